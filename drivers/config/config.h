/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A panel's configuration, with a field for each row of table.h. glcdctl shares all of this
 * folder but node.c, so that it refuses just what the driver does.
 */
#ifndef GLCDFB_CONFIG_H
#define GLCDFB_CONFIG_H

#ifdef __KERNEL__
#include <linux/kernel.h>
#else
#include <stdarg.h>
#include <stddef.h>
#include <stdio.h>
#endif
#include <linux/string.h>

#include "st7565r-chips.h"

/*
 * Where a panel is: its controller, its bus, and what the bus hangs on. A panel has one bit
 * of each group. A row that has no bit of a group is for all of that group.
 */
#define GLCD_ANY		0

#define GLCD_ST7920		BIT(0)
#define GLCD_KS0108		BIT(1)
#define GLCD_ST7565R		BIT(2)
#define GLCD_ST7567		BIT(3)
#define GLCD_T6963C		BIT(4)
#define GLCD_ST756X		(GLCD_ST7565R | GLCD_ST7567)
#define GLCD_CONTROLLERS	0x0000ffff

#define GLCD_BUS_SERIAL		BIT(16)	/* SPI with a start byte, and no D/C line */
#define GLCD_BUS_SPI		BIT(17)
#define GLCD_BUS_I2C		BIT(18)
#define GLCD_BUS_6800		BIT(19)
#define GLCD_BUS_6800_4BIT	BIT(20)
#define GLCD_BUS_8080		BIT(21)
#define GLCD_6800S		(GLCD_BUS_6800 | GLCD_BUS_6800_4BIT)
#define GLCD_EIGHT_BITS		(GLCD_BUS_6800 | GLCD_BUS_8080)
#define GLCD_PARALLEL		(GLCD_6800S | GLCD_BUS_8080)
#define GLCD_BUSES		0x00ff0000

#define GLCD_ON_GPIO		BIT(24)	/* To the driver, so is an expander without "stream". */
#define GLCD_ON_SPI		BIT(25)
#define GLCD_ON_SPI_GPIO	BIT(26)
#define GLCD_ON_I2C		BIT(27)
#define GLCD_ON_MCP23017	BIT(28)
#define GLCD_ON_PCF8574		BIT(29)
#define GLCD_ON_EXPANDER	(GLCD_ON_MCP23017 | GLCD_ON_PCF8574)
#define GLCD_ON_ADAPTER		(GLCD_ON_I2C | GLCD_ON_EXPANDER)
#define GLCD_HOSTS		0xff000000

#define GLCD_MAX_CHIPS		4
/* A number below this was meant as kHz or MHz. At this clock a frame takes seconds. */
#define GLCD_MIN_SPI_HZ		10000
/* The datasheet gives data 72 us, but every driver in wide use goes this fast. */
#define ST7920_DATA_GAP_NS	26000
#define KS0108_CHIP_DOTS	64
#define T6963C_MAX_COLUMNS	80

/* Each type has a C type of the same name, with _T. */
enum glcd_type {
	GLCD_FLAG,	/* a property without a value */
	GLCD_SWITCH,	/* 0 or 1, so that it can also turn off what a preset has on */
	GLCD_NUMBER,
	GLCD_CHOICE,	/* one of the row's names, kept as its index */
	GLCD_TEXT,
	GLCD_PIN,	/* a parameter for one pin */
	GLCD_PINS,	/* a property that lists pins, kept as their count; the bus claims them */
	GLCD_MASKS,	/* a number for each chip */
	GLCD_OTHER,	/* a property that its user reads from the node */
};

#define GLCD_FLAG_T	bool
#define GLCD_SWITCH_T	u32
#define GLCD_NUMBER_T	u32
#define GLCD_CHOICE_T	u32
#define GLCD_TEXT_T	const char *
#define GLCD_PIN_T	struct glcd_pin
#define GLCD_PINS_T	u32
#define GLCD_MASKS_T	struct glcd_masks
#define GLCD_OTHER_T	struct { }

/**
 * struct glcd_pin - the value of a pin's parameter
 * @line: its number
 * @wired: the panel has it
 * @spare: it is wired only if the row's @implied_by is given
 * @chip: its GPIO chip, or NULL for the one that the other pins have
 */
struct glcd_pin {
	u32 line;
	bool wired;
	bool spare;
	const char *chip;
};

struct glcd_masks {
	u32 count;
	u32 mask[GLCD_MAX_CHIPS];
};

/* A kind is only likely if no datasheet gives it, or if the module is sold with both. */
enum glcd_glass_kind {
	GLCD_NEGATIVE,
	GLCD_LIKELY_NEGATIVE,
	GLCD_LIKELY_POSITIVE,
	GLCD_POSITIVE,
};

#ifdef __KERNEL__
#define PARAMETER(...)
#else
#define PARAMETER	PROPERTY
#endif
#define VARIANT(...)
#define PARAMETER_VARIANT(...)

#define GLCD_KEY(field)	glcd_key_##field

enum glcd_key {
	GLCD_NO_KEY,
#define PROPERTY(field, ...)	GLCD_KEY(field),
#include "table.h"
#undef PROPERTY
	GLCD_KEYS
};

#define glcd_for_each_key(key)	for (key = GLCD_NO_KEY + 1; key < GLCD_KEYS; key++)

/**
 * struct glcd_config - a panel's configuration, or a preset's part of one
 * @where: its controller, bus and host
 * @glass: from the preset: whether driven dots look dark
 * @chip: from the preset: the chip of the ST7565's family that the module has
 * @driven_as: from the preset: the one whose instructions it is sent
 * @given: which fields the user has set. In any other, 0 stands for the row's default
 *	until glcd_config_fill_defaults()
 */
struct glcd_config {
#define PROPERTY(field, type, ...)	GLCD_##type##_T field;
#include "table.h"
#undef PROPERTY
	u32 where;
	enum glcd_glass_kind glass;
	enum st7565r_chip chip;
	enum st7565r_chip driven_as;
	bool given[GLCD_KEYS];
};

#undef PARAMETER
#undef VARIANT
#undef PARAMETER_VARIANT

/**
 * struct glcd_range - the values that a number may have
 * @min: the least
 * @max: the greatest; if it and @count are 0, any value will do
 * @step: if not 0, only its multiples count
 * @count: if not 0, only this many @values count, and the fields above do not
 * @values: the numbers, in rising order
 * @names: in their place, the words of a choice
 */
struct glcd_range {
	u32 min;
	u32 max;
	u32 step;
	u32 count;
	const u32 *values;
	const char *const *names;
};

#define GLCD_CHOOSES_BUS	BIT(0)
#define GLCD_ATTACH_ONLY	BIT(1)	/* A device tree has no need of it. */
#define GLCD_PWM		BIT(2)	/* Only a device tree can have it. */
#define GLCD_ACTIVE_LOW		BIT(3)
#define GLCD_HEX		BIT(4)
#define GLCD_KNOB		BIT(5)	/* It implies "knob". Such a pin is never an expander's. */

/**
 * struct glcd_row - a row of table.h
 * @key: its field
 * @offset: the place of that in &struct glcd_config
 * @size: and its size
 * @type: its type
 * @name: the name of a PARAMETER
 * @property: the name of a PROPERTY, or of the property that a PARAMETER makes
 * @help: one line about it, outside the kernel; NULL if the row above tells of it
 * @where: the panels that have it
 * @range: its values
 * @value: its default
 * @value_in_words: in place of that, if the default has to be worked out
 * @excludes: a setting that cannot be given with it. A pin is left out if that is given
 * @implied_by: a setting that changes its default, or that wires a spare pin
 * @implied_value: that default
 * @flags: GLCD_CHOOSES_BUS and so on
 * @function: of a pin: what configfs calls it, which is its property less "-gpios"
 * @made_from: of a property without a parameter: the parameters to mend it with
 * @listed_as: the name that the help gives to it and to the rows without help below
 * @see: its place in the manual
 */
struct glcd_row {
	enum glcd_key key;
	u16 offset;
	u16 size;
	enum glcd_type type;
	const char *name;
	const char *property;
	const char *help;
	u32 where;
	struct glcd_range range;
	u32 value;
	const char *value_in_words;
	enum glcd_key excludes;
	enum glcd_key implied_by;
	u32 implied_value;
	u32 flags;
	const char *function;
	const char *made_from;
	const char *listed_as;
	const char *see;
};

/* The rows without their variants, by key. */
extern const struct glcd_row glcd_rows[GLCD_KEYS];

#define GLCD_WORDS	128

/**
 * struct glcd_refusal - what is wrong with a configuration
 * @key: the setting at fault, or GLCD_NO_KEY
 * @clash: the setting that it cannot be given with, if that is the fault
 * @wanted: otherwise, what it takes
 * @advice: optional; another way out
 */
struct glcd_refusal {
	enum glcd_key key;
	enum glcd_key clash;
	char wanted[GLCD_WORDS];
	const char *advice;
};

/* config.c */
bool glcd_find_row(struct glcd_row *setting, enum glcd_key key, u32 where);
const char *glcd_bus_name(u32 where);
u32 glcd_config_get(const struct glcd_config *config, enum glcd_key key);
void glcd_config_put(struct glcd_config *config, enum glcd_key key, u32 value);
void glcd_config_fill_defaults(struct glcd_config *config);
bool glcd_range_has(const struct glcd_range *range, u32 value);
void glcd_range_text(const struct glcd_range *range, char text[GLCD_WORDS]);
__printf(2, 3) void glcd_append(char text[GLCD_WORDS], const char *format, ...);

/* check.c */
bool glcd_config_clashes(const struct glcd_config *config, enum glcd_key key);
bool glcd_config_check(const struct glcd_config *config, struct glcd_refusal *refusal);

static inline void *glcd_config_field(const struct glcd_config *config, enum glcd_key key)
{
	return (char *)config + glcd_rows[key].offset;
}

static inline u32 ks0108_chips(const struct glcd_config *config)
{
	return config->width / KS0108_CHIP_DOTS * (config->height > KS0108_CHIP_DOTS ? 2 : 1);
}

#endif
