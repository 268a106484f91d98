// SPDX-License-Identifier: GPL-2.0-only
/*
 * Which pins of its own expander a panel is wired to.
 *
 * The pins are a GPIO chip, for the panel alone. So its properties name them as they would
 * any others, and the reset line and the backlight can be on either this chip or another.
 */

#include <linux/device.h>
#include <linux/module.h>

#include "../compat.h"
#include "pinout.h"

/* The chip goes with the panel, and would leave any other user with a dead pin. */
static int glcd_pin_request(struct gpio_chip *chip, unsigned int offset)
{
	struct glcd_pinout *pinout = gpiochip_get_data(chip);

	return READ_ONCE(pinout->dev->links.status) == DL_DEV_PROBING ? 0 : -EBUSY;
}

static int glcd_pin_output(struct gpio_chip *chip, unsigned int offset, int value)
{
	struct glcd_pinout *pinout = gpiochip_get_data(chip);

	return pinout->set(pinout, BIT(offset), value);
}

static void __maybe_unused glcd_pin_set(struct gpio_chip *chip, unsigned int offset, int value)
{
	glcd_pin_output(chip, offset, value);
}

static void glcd_remove_chip(void *chip)
{
	gpiochip_remove(chip);
}

/*
 * It has no parent, or the panel's own pins would keep its driver from being unloaded.
 * In newer kernels, devm_gpiochip_add_data() would give it one.
 */
static int glcd_add_chip(struct glcd_pinout *pinout, unsigned int count)
{
	struct gpio_chip *chip = &pinout->chip;
	struct device *dev = pinout->dev;
	int ret;

	chip->label = dev_name(dev);
	chip->fwnode = dev_fwnode(dev);
	chip->owner = THIS_MODULE;
	chip->base = -1;
	chip->ngpio = count;
	chip->can_sleep = true;
	chip->request = glcd_pin_request;
	chip->direction_output = glcd_pin_output;
	chip->set = GLCD_GPIO_SETTER(glcd_pin_output, glcd_pin_set);

	ret = gpiochip_add_data(chip, pinout);
	if (ret)
		return ret;

	return devm_add_action_or_reset(dev, glcd_remove_chip, chip);
}

/* Finds the @pin of a line, which may be NULL. Returns false if it is on another chip. */
static bool glcd_wire(struct glcd_pinout *pinout, struct gpio_desc *line, u16 *pin)
{
	if (!line)
		return true;
	if (gpiod_to_chip(line) != &pinout->chip)
		return false;

	*pin = BIT(desc_to_gpio(line) - pinout->chip.base);
	pinout->wired |= *pin;
	if (gpiod_is_active_low(line))
		pinout->active_low |= *pin;

	return true;
}

/**
 * glcd_pinout_get() - make GPIOs of an expander's pins, and claim those of the bus
 * @pinout: has its @set, which a GPIO hog may call at once
 * @count: how many pins the expander has
 * @bus: as for glcd_lines_get()
 * @pins: likewise
 *
 * Return: 0, or an error that has been reported.
 */
int glcd_pinout_get(struct glcd_pinout *pinout, unsigned int count, struct glcd_bus *bus,
		    const struct glcd_pins *pins)
{
	struct glcd_lines *lines = &pinout->lines;
	unsigned int i;
	bool ours;
	int ret;

	pinout->dev = bus->dev;
	ret = glcd_add_chip(pinout, count);
	if (ret)
		return dev_err_probe(bus->dev, ret, "expander: cannot make GPIOs of its pins\n");

	ret = glcd_lines_get(lines, bus, pins);
	if (ret)
		return ret;

	ours = glcd_wire(pinout, lines->rd, &pinout->rd);
	for (i = 0; i < GLCD_MAX_CHIPS; i++)
		ours &= glcd_wire(pinout, lines->strobe[i], &pinout->strobe[i]);
	for (i = 0; i < LINE_COUNT; i++)
		ours &= glcd_wire(pinout, lines->latched[i], &pinout->latched[i]);
	if (!ours)
		return dev_err_probe(bus->dev, -EINVAL,
				     "expander: put every line on it, except for reset and the backlight\n");

	pinout->data = glcd_pins_of(pinout, DATA_LINES);

	return 0;
}

/* @lines has a bit for each LINE_*. */
u16 glcd_pins_of(const struct glcd_pinout *pinout, unsigned long lines)
{
	unsigned int i;
	u16 pins = 0;

	for_each_set_bit(i, &lines, LINE_COUNT)
		pins |= pinout->latched[i];

	return pins;
}

/* What the data lines carry while the pins have these @levels. */
u8 glcd_data_on(const struct glcd_pinout *pinout, u16 levels)
{
	unsigned int i;
	u8 data = 0;

	for (i = 0; i < pinout->lines.width; i++)
		if ((levels ^ pinout->active_low) & pinout->latched[i])
			data |= BIT(i);

	return data;
}
