/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef GLCDFB_LINES_H
#define GLCDFB_LINES_H

#include "bus.h"

/* The lines that the strobe latches, as bits. Data comes first, whatever its width. */
#define LINE_DC			8
#define LINE_RW			9
#define LINE_CS			10
#define LINE_COUNT		(LINE_CS + GLCD_MAX_CHIPS)
#define DATA_LINES		GENMASK(LINE_DC - 1, 0)

/**
 * struct glcd_lines - the lines of a 6800 or 8080 bus
 * @latched: those that the strobe latches, by LINE_*; NULL where there is none
 * @strobe: for each chip, E or /WR
 * @rd: /RD, or NULL
 * @width: data lines
 */
struct glcd_lines {
	struct gpio_desc *latched[LINE_COUNT];
	struct gpio_desc *strobe[GLCD_MAX_CHIPS];
	struct gpio_desc *rd;
	unsigned int width;
};

int glcd_lines_get(struct glcd_lines *lines, struct glcd_bus *bus, const struct glcd_pins *pins);
void glcd_lines_check_flags(const struct glcd_lines *lines, const struct glcd_bus *bus,
			    const struct glcd_pins *pins);

/* The latched lines that choose a chip, and a kind of byte. */
static inline unsigned long glcd_address(const struct glcd_bus *bus, unsigned int chip, bool dc)
{
	return bus->select[chip] << LINE_CS | dc << LINE_DC;
}

#endif
