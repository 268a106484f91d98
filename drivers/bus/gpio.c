// SPDX-License-Identifier: GPL-2.0-only
/*
 * Claims the pins of a "<name>-gpios" property.
 */

#include <linux/device.h>
#include <linux/gpio/driver.h>
#include <linux/minmax.h>

#include "gpio.h"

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
