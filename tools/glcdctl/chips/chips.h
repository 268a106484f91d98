/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * All that glcdctl knows of each controller, beyond its rows in the table of settings.
 */
#ifndef GLCDCTL_CHIPS_H
#define GLCDCTL_CHIPS_H

#include <wchar.h>

#include "../config/config.h"

#define MAX_SELECTS		4
#define MAX_PACES		16
#define MAX_VOLTAGE_STEPS	64

enum role {
	PIN_DB0,
	PIN_DC = 8,
	PIN_STROBE,	/* E or /WR */
	PIN_STROBE2,	/* the E of a second chip */
	PIN_READ,	/* R/W or /RD */
	PIN_CS0,
	PIN_RESET = PIN_CS0 + MAX_SELECTS,
	PIN_COUNT
};

/* What has RAM of its own: one of a panel's chips, or a half of a dual scan. */
struct chip {
	struct wiring *wiring;
	const char *name;
	const char *suspects;	/* what to check if only this one fails */
	enum role strobe;
	u32 select;		/* the chip selects to assert */
	u16 base;		/* the address of its RAM */
	bool seen[256];		/* the values that have been read from it */
};

/* A panel's wires, as the device tree describes them. */
struct wiring {
	const char *device;	/* in sysfs */
	const char *node;
	const struct preset *preset;
	const struct controller *controller;
	bool is_8080;
	bool readable;
	unsigned int chip_count;
	struct chip chips[GLCD_MAX_CHIPS];
	struct pin pins[PIN_COUNT];
};

/* How the glass shows the RAM, which decides the questions that setup asks. */
struct ram_shape {
	enum {
		RAM_TILED,	/* chips side by side, each with a select or a code */
		RAM_FOLDED,	/* the right half of the columns may be below the left */
		RAM_BONDED,	/* any part of the RAM, either way round */
		RAM_SCANNED,	/* pins set the dots in a byte, and a single or dual scan */
	} kind;
	u32 columns;		/* of one chip, in dots; in bytes if it is scanned */
	u32 rows;
	u32 least_dots;		/* the least width or height that setup offers */
};

/* The values of busy-time-ns or speed to try. The first is taken to be safe. */
struct paces {
	enum glcd_key key;
	u32 usual;		/* the driver's, or the slowest of them */
	u32 values[MAX_PACES];
};

/* The settings that make the voltage for the glass. */
struct voltage {
	u32 bias, ratio, volume;
};

/* A controller's own characters. */
struct text_rom {
	u8 blank;
	bool in_words;		/* a code of two bytes starts at an even column */
	/* Returns how many codes a character has, or 0. @glyph is the user's number, or -1. */
	size_t (*encode)(wchar_t c, int glyph, u8 codes[2]);
};

/* All that follows @shape is optional. */
struct controller {
	u32 id;			/* its bit in a config's "where" */
	const char *name;
	const char *module;	/* of the kernel */
	const char *heading;	/* of its presets */
	const char *dc_name;
	struct ram_shape shape;

	const struct paces *paces;
	const struct paces *spi_paces;	/* in their place on an SPI controller */
	const struct text_rom *text;
	bool reset_harms_glass;
	u8 i2c_nop[2];		/* a message that does nothing */

	/* The RAM test. Without these it is one chip, whose address counts up and wraps. */
	void (*find_chips)(struct wiring *wiring);
	void (*exchange)(struct chip *chip);
	void (*write_mark)(struct chip *chip, u8 mark);
	u8 (*read_mark)(struct chip *chip);
	/* Returns the bits of the status that are not as they should be. */
	u8 (*odd_status)(struct chip *chip);

	/* Lists safe voltages, from the least. Returns how many. */
	int (*voltage_steps)(const struct config *config, struct voltage *steps);
	/* Restates the voltage and the bonding of this glass by the preset that is nearest. */
	void (*choose_preset)(struct config *config, u32 width, u32 height);

	/* Adds to @config what only this controller's nodes have. */
	void (*recover)(struct config *config, const char *node);
	/* The properties that give @config's wiring to a panel that keeps the pins of @node. */
	const char *(*rewire)(const struct config *config, const char *node);
};

/* controllers.c, and the file of each */
extern const struct controller st7920, ks0108, st7565r, st7567, t6963c;
const struct controller *find_controller(u32 where);
const struct controller *panel_controller(const struct panel *panel);
const struct preset *identify(const char *device);

/* wiring.c */
void read_wiring(struct wiring *wiring, const char *name);

/* parallel.c */
struct pin *next_pin(struct wiring *wiring, struct pin *pin);
void add_chip(struct wiring *wiring, struct chip chip);
void chip_reset(struct chip *chip);
void chip_select(struct chip *chip);
void chip_write(struct chip *chip, bool dc, u8 byte);
u8 chip_read(struct chip *chip, bool dc);
u8 ram_pattern(int index);
void write_patterns(struct chip *chip, int count);
void read_patterns(struct chip *chip);

/* ramtest.c */
bool test_ram(struct wiring *wiring);

/* text.c: a copy of a controller's text plane */
struct plane {
	const struct controller *controller;
	unsigned int columns;
	unsigned int rows;
	u8 *codes;
	bool clears_rows;	/* a line blanks the rest of its row */
};

void plane_print(struct plane *plane, unsigned int row, unsigned int column, const char *bytes,
		 size_t len);

#endif
