// SPDX-License-Identifier: GPL-2.0-only
/*
 * Claims the pins of a "<name>-gpios" property.
 */

#include <linux/device.h>
#include <linux/gpio/driver.h>
#include <linux/ktime.h>
#include <linux/minmax.h>
#include <linux/pci.h>

#include "gpio.h"

#define READ_SAMPLES	16
#define LOCAL_READ_NS	500

unsigned int glcd_gpio_count(struct device *dev, const char *name)
{
	int count = gpiod_count(dev, name);

	return max(count, 0);
}

/**
 * glcd_gpio_get() - claim pins for as long as the driver is bound
 * @dev: the panel
 * @name: the property, less "-gpios"
 * @count: how many pins to claim, which may be 0
 * @flags: their first state
 * @gpios: receives them
 *
 * Return: 0, or an error that has been reported.
 */
int glcd_gpio_get(struct device *dev, const char *name, unsigned int count,
		  enum gpiod_flags flags, struct gpio_desc **gpios)
{
	unsigned int i;

	for (i = 0; i < count; i++) {
		struct gpio_desc *gpio = devm_gpiod_get_index(dev, name, i, flags);
		struct gpio_chip *chip;

		if (IS_ERR(gpio))
			return dev_err_probe(dev, PTR_ERR(gpio),
					     "%s-gpios: cannot claim entry %u; name a pin that nothing else uses\n",
					     name, i);
		gpios[i] = gpio;

		/*
		 * Have the panel unbound before its GPIO chip goes. Older kernels
		 * oops on a pin without a chip, and fw_devlink may be off.
		 */
		chip = gpiod_to_chip(gpio);
		if (chip && chip->parent &&
		    !device_link_add(dev, chip->parent, DL_FLAG_AUTOREMOVE_CONSUMER))
			return dev_err_probe(dev, -EINVAL, "%s-gpios: cannot link to %s\n", name,
					     dev_name(chip->parent));
	}

	return 0;
}

/*
 * Whether a write may still be on its way when the call returns: on a Pi 5 the
 * GPIO chip is across PCIe. A slow read betrays any other such bridge.
 */
bool glcd_gpio_is_posted(struct gpio_desc *gpio)
{
	const struct gpio_chip *chip = gpiod_to_chip(gpio);
	const struct device *dev;
	ktime_t start;
	int i;

	if (gpiod_cansleep(gpio))
		return false;

	for (dev = chip ? chip->parent : NULL; dev; dev = dev->parent)
		if (dev_is_pci(dev))
			return true;

	start = ktime_get();
	for (i = 0; i < READ_SAMPLES; i++)
		gpiod_get_raw_value(gpio);

	return ktime_get() - start > READ_SAMPLES * LOCAL_READ_NS;
}
