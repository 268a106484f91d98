/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A panel's configuration as an overlay's line has it: parsed, changed, checked and printed.
 * The rows are those of drivers/config/table.h. Nothing here looks at the machine.
 */
#ifndef GLCDCTL_CONFIG_H
#define GLCDCTL_CONFIG_H

#include "../system/system.h"

#include "../../../drivers/config/config.h"

#define KEY		GLCD_KEY
/* In the rows of overlays and presets */
#define PIN(number)	{ .line = (number), .wired = true }
#define SPARE(number)	{ .line = (number), .spare = true }

struct overlay {
	const char *name;	/* less "glcdfb-" */
	u32 where;
	const char *info;	/* for the README */
	struct glcd_config defaults;
};

/* What a compatible stands for. A bare controller's has an empty @module. */
struct preset {
	u32 controller;
	const char *module;
	const char *compatible;
	const char *device;	/* the compatible, less its vendor */
	const char *name;
	struct glcd_config values;
};

/* A chip that has another maker's name, and is driven as a preset is. */
struct clone {
	const char *name;
	u32 controller;
	const char *module;	/* empty for the bare controller */
	const char *source;	/* who says so, for the manual */
};

/* A preset that is for a 3D printer's display, which has a plug with dangers of its own. */
struct printer_display {
	const char *module;
	const char *other_names;	/* those of its printers, and Marlin's for it */
	const char *warning;		/* a sentence or two; or NULL */
};

/*
 * Read @values directly, but change them only through config_set() and its like. A value
 * that is not given is then the preset's, or else the overlay's, or else its row's.
 * A config can be copied.
 */
struct config {
	const struct overlay *overlay;
	const struct preset *preset;
	struct glcd_config values;
	int count;
	enum glcd_key order[GLCD_KEYS];	/* of those that are given */
};

/* overlays.c and presets.c. Each list ends with an empty row. */
extern const struct overlay overlays[];
extern const struct preset presets[];
extern const struct clone clones[];
const struct preset *find_preset(char *const *compatibles);
const struct preset *find_module(u32 where, const char *module);
const struct printer_display *find_printer_display(const struct preset *preset);
const char *preset_line(const struct preset *preset);

/* config.c */
const char *parameter_name(enum glcd_key key);
struct config config_new(const struct overlay *overlay);
bool config_takes(const struct config *config, enum glcd_key key);
bool config_has(const struct config *config, enum glcd_key key);
enum glcd_key config_bus_key(const struct config *config);
struct glcd_pin *config_pin(const struct config *config, enum glcd_key key);
enum glcd_key config_next_pin(const struct config *config, enum glcd_key key);
const char *config_expander(const struct config *config);
bool config_is_on_expander(const struct config *config, enum glcd_key key);
bool config_is_active_low(const struct config *config, enum glcd_key key);
void config_note_given(struct config *config, enum glcd_key key);
void config_resolve(struct config *config);
void config_unset(struct config *config, enum glcd_key key);
void config_set(struct config *config, enum glcd_key key, u32 value);
void config_set_text(struct config *config, enum glcd_key key, const char *text);
void config_set_pin(struct config *config, enum glcd_key key, const char *chip, u32 line);
void config_choose(struct config *config, enum glcd_key key, u32 value);

/* parse.c. What returns a string returns what is wrong, or NULL. */
enum glcd_key find_parameter(const char *name);
int find_choice(enum glcd_key key, const char *name);
const char *config_parse(struct config *config, const char *line);
const char *parse_in_range(struct glcd_config *values, enum glcd_key key, const char *text);
const char *line_label(const char *line);

/* check.c */
const char *check_words(const struct config *config);
const char *check_values(const struct config *config);
const char *check_pins(const struct config *config);

/* print.c */
const char *config_value_text(const struct config *config, enum glcd_key key);
const char *config_word(const struct config *config, enum glcd_key key);
const char *config_pin_word(const struct config *config, enum glcd_key key);
const char *config_line(const struct config *config);
const char *masks_line(const struct glcd_masks *masks);
const char *config_settings(const struct config *config);
const char *config_properties(const struct config *config);
const char *config_pins(const struct config *config);
const char *config_knob_steps(const struct config *config);

/* help.c */
const char *default_text(const struct config *config, enum glcd_key key);
const char *wrap(const char *heading, int indent, const char *text);
const char *parameters_help(const struct overlay *overlay, int indent, u32 without);

/* The keys of the pins that a config has. */
#define for_each_pin(config, key) \
	for (key = config_next_pin(config, GLCD_NO_KEY); key; key = config_next_pin(config, key))

#endif
