// SPDX-License-Identifier: GPL-2.0-only
/*
 * Claims a node's pins, if they make a parallel bus that its controller has.
 */

#include <linux/device.h>
#include <linux/minmax.h>

#include "gpio.h"
#include "lines.h"

/* What is wrong with the node's pins, or NULL. */
static const char *glcd_miswired(struct device *dev, const struct glcd_pins *pins, bool readable)
{
	unsigned int enable = glcd_gpio_count(dev, "enable"), wr = glcd_gpio_count(dev, "wr");
	unsigned int rw = glcd_gpio_count(dev, "rw"), rd = glcd_gpio_count(dev, "rd");
	unsigned int width = glcd_gpio_count(dev, "data");
	bool has_4bit = pins->parallel & GLCD_BUS_6800_4BIT;
	bool has_6800 = pins->parallel & GLCD_BUS_6800;
	bool has_8080 = pins->parallel & GLCD_BUS_8080;

	if (!pins->parallel)
		return "compatible: this controller needs a node under an SPI or I2C controller";
	if (pins->max_enables && enable > pins->max_enables)
		return "enable-gpios: name the pin that is wired to E, or one for each chip";

	/* From here on, an E for each chip counts as one. */
	if (pins->max_enables)
		enable = min(enable, 1U);

	if (enable && wr)
		return "enable-gpios and wr-gpios: keep one, E for 6800 or /WR for 8080";
	if (!has_8080 && enable != 1)
		return "enable-gpios: name the one pin that is wired to E; this is a 6800 bus";
	if (!has_6800 && wr != 1)
		return "wr-gpios: name the one pin that is wired to /WR; this is an 8080 bus";
	if (enable + wr != 1)
		return "enable-gpios or wr-gpios: name one pin, E for 6800 or /WR for 8080";
	if (rw > enable)
		return "rw-gpios: name one pin, beside enable-gpios; for 8080 use rd-gpios";
	if (rd > wr)
		return "rd-gpios: name one pin, beside wr-gpios; for 6800 use rw-gpios";
	if (width != 8 && !has_4bit)
		return "data-gpios: list 8 pins, DB0 to DB7";
	if (width != 8 && width != 4)
		return "data-gpios: list 8 pins, DB0 to DB7, or 4 pins, DB4 to DB7";
	if (glcd_gpio_count(dev, "dc") != 1)
		return "dc-gpios: name the one pin that is wired to RS, A0, D/I or C/D";
	if (glcd_gpio_count(dev, "cs") > pins->max_selects)
		return "cs-gpios: more pins than this controller has chip selects; remove the rest";
	if (readable && !rw && !rd)
		return enable ? "readable-bus: add rw-gpios, or remove the property" :
				"readable-bus: add rd-gpios, or remove the property";

	return NULL;
}

/* glcd_miswired() has checked how many pins each property has. */
static int glcd_claim_lines(struct glcd_lines *lines, struct device *dev)
{
	const struct {
		const char *name;
		struct gpio_desc **gpios;
	} properties[] = {
		{ "rw", &lines->latched[LINE_RW] },
		{ "rd", &lines->rd },
		{ "enable", lines->strobe },
		{ "wr", lines->strobe },
		{ "cs", &lines->latched[LINE_CS] },
		{ "dc", &lines->latched[LINE_DC] },
		{ "data", lines->latched },
	};
	unsigned int i;
	int ret;

	for (i = 0; i < ARRAY_SIZE(properties); i++) {
		const char *name = properties[i].name;

		ret = glcd_gpio_get(dev, name, glcd_gpio_count(dev, name), properties[i].gpios);
		if (ret)
			return ret;
	}

	for (i = 1; i < GLCD_MAX_CHIPS; i++)
		lines->strobe[i] = lines->strobe[i] ?: lines->strobe[0];

	return 0;
}

/**
 * glcd_lines_get() - claim the lines of a parallel bus, and leave them as they are
 * @lines: receives them
 * @bus: has had glcd_bus_init(), and learns which kind of bus it is
 * @pins: what the controller has
 *
 * Return: 0, or an error that has been reported.
 */
int glcd_lines_get(struct glcd_lines *lines, struct glcd_bus *bus, const struct glcd_pins *pins)
{
	struct device *dev = bus->dev;
	const char *problem = glcd_miswired(dev, pins, glcd_bus_readable(bus));

	if (problem)
		return dev_err_probe(dev, -EINVAL, "%s\n", problem);

	lines->width = glcd_gpio_count(dev, "data");
	bus->enables = glcd_gpio_count(dev, "enable");
	bus->selects = glcd_gpio_count(dev, "cs");
	if (bus->enables)
		bus->where |= lines->width == 4 ? GLCD_BUS_6800_4BIT : GLCD_BUS_6800;
	else
		bus->where |= GLCD_BUS_8080;
	if (glcd_bus_readable(bus))
		bus->if_silent = "check its power and wiring, or remove readable-bus";

	return glcd_claim_lines(lines, dev);
}

void glcd_lines_check_flags(const struct glcd_lines *lines, const struct glcd_bus *bus,
			    const struct glcd_pins *pins)
{
	struct device *dev = bus->dev;

	glcd_gpio_check_flags(dev, "data", lines->latched, lines->width, false);
	glcd_gpio_check_flags(dev, "dc", &lines->latched[LINE_DC], 1, false);
	glcd_gpio_check_flags(dev, "rw", &lines->latched[LINE_RW], 1, false);
	glcd_gpio_check_flags(dev, "rd", &lines->rd, 1, true);
	if (bus->enables)
		glcd_gpio_check_flags(dev, "enable", lines->strobe, bus->enables, false);
	else
		glcd_gpio_check_flags(dev, "wr", lines->strobe, 1, true);
	if (pins->select_low)
		glcd_gpio_check_flags(dev, "cs", &lines->latched[LINE_CS], bus->selects, true);
}
