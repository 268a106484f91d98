/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef GLCDFB_PINOUT_H
#define GLCDFB_PINOUT_H

#include <linux/gpio/driver.h>

#include "lines.h"

/**
 * struct glcd_pinout - a parallel bus on an expander; each u16 has a bit for each of its pins
 * @set: the owner's; makes a pin that is not part of the bus an output, at a level
 * @dev: the panel
 * @chip: the pins as GPIOs
 * @lines: those that make the bus
 * @latched: the pin of each line, by LINE_*, or 0
 * @strobe: for each chip, that of E or /WR
 * @rd: that of /RD, or 0
 * @data: all data lines
 * @wired: all lines of the bus
 * @active_low: those of them that are
 */
struct glcd_pinout {
	int (*set)(struct glcd_pinout *pinout, u16 pin, bool high);
	struct device *dev;
	struct gpio_chip chip;
	struct glcd_lines lines;
	u16 latched[LINE_COUNT];
	u16 strobe[GLCD_MAX_CHIPS];
	u16 rd;
	u16 data;
	u16 wired;
	u16 active_low;
};

int glcd_pinout_get(struct glcd_pinout *pinout, unsigned int count, struct glcd_bus *bus,
		    const struct glcd_pins *pins);
u16 glcd_pins_of(const struct glcd_pinout *pinout, unsigned long lines);
u8 glcd_data_on(const struct glcd_pinout *pinout, u16 levels);

#endif
