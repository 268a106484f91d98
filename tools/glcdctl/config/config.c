// SPDX-License-Identifier: GPL-2.0-only
/*
 * Changes a configuration, and keeps the values that are not given at their defaults.
 */

#include "config.h"

/* NULL for a property that has no parameter of its own. */
const char *parameter_name(enum glcd_key key)
{
	const struct glcd_row *row = &glcd_rows[key];

	if (row->name || row->type == GLCD_PINS || row->type == GLCD_MASKS ||
	    row->type == GLCD_OTHER)
		return row->name;

	return strchr(row->property, ',') ? strchr(row->property, ',') + 1 : row->property;
}

struct config config_new(const struct overlay *overlay)
{
	struct config config = { overlay };

	config_resolve(&config);

	return config;
}

/* Whether its overlay has this parameter. */
bool config_takes(const struct config *config, enum glcd_key key)
{
	struct glcd_row setting;

	return parameter_name(key) && glcd_find_row(&setting, key, config->overlay->where);
}

/* Whether the panel's node has this value: it is given, or the overlay has it by default. */
bool config_has(const struct config *config, enum glcd_key key)
{
	if (glcd_rows[key].type == GLCD_PIN)
		return config_pin(config, key);

	return config->values.given[key] || glcd_config_get(&config->overlay->defaults, key) ||
	       key == KEY(label);
}

static int position(const struct config *config, enum glcd_key key)
{
	int i = 0;

	while (i < config->count && config->order[i] != key)
		i++;

	return i;
}

/* Whether both are given, in this order. */
static bool given_in_order(const struct config *config, enum glcd_key first, enum glcd_key second)
{
	return config->values.given[second] && position(config, first) < position(config, second);
}

/* The first parameter that chooses the bus, or GLCD_NO_KEY. */
enum glcd_key config_bus_key(const struct config *config)
{
	int i;

	for (i = 0; i < config->count; i++)
		if (glcd_rows[config->order[i]].flags & GLCD_CHOOSES_BUS)
			return config->order[i];

	return GLCD_NO_KEY;
}

/* NULL unless @key is a pin that the panel has. */
struct glcd_pin *config_pin(const struct config *config, enum glcd_key key)
{
	struct glcd_pin *pin = glcd_config_field(&config->values, key);

	return glcd_rows[key].type == GLCD_PIN && pin->wired ? pin : NULL;
}

enum glcd_key config_next_pin(const struct config *config, enum glcd_key key)
{
	while (++key < GLCD_KEYS)
		if (config_pin(config, key))
			return key;

	return GLCD_NO_KEY;
}

/* The kernel's name for the expander of an overlay that has one. */
const char *config_expander(const struct config *config)
{
	return config->values.where & GLCD_ON_PCF8574 ? "pcf8574" : "mcp23017";
}

/* Whether a pin that the panel has is a line of the overlay's own expander. */
bool config_is_on_expander(const struct config *config, enum glcd_key key)
{
	return config->values.where & GLCD_ON_EXPANDER && !config_pin(config, key)->chip &&
	       !(glcd_rows[key].flags & GLCD_KNOB);
}

bool config_is_active_low(const struct config *config, enum glcd_key key)
{
	if (key == KEY(backlight_gpio))
		return config->values.backlight_low;
	if (strcmp(glcd_rows[key].function, "cs"))
		return glcd_rows[key].flags & GLCD_ACTIVE_LOW;

	/* spi-gpio goes by the device's spi-cs-high. */
	if (config->values.where & GLCD_ON_SPI_GPIO)
		return false;
	/* cs-codes gives the levels themselves. As in the overlay, a later cs-low inverts them. */
	if (config_has(config, KEY(cs_codes)))
		return given_in_order(config, KEY(cs_codes), KEY(cs_low));

	return config_takes(config, KEY(cs_low)) ? config->values.cs_low : !config->values.cs_high;
}

static bool has_knob(const struct config *config)
{
	int i;

	for (i = 0; i < config->count; i++)
		if (glcd_rows[config->order[i]].flags & GLCD_KNOB)
			return true;

	return false;
}

/* Whether a setting is given, or comes from the preset. Any of the knob's stands for "knob". */
static bool is_in_force(const struct config *config, enum glcd_key key)
{
	if (key == KEY(knob))
		return has_knob(config);

	return key && (config->values.given[key] || glcd_config_get(&config->preset->values, key));
}

static void take_default(struct config *config, enum glcd_key key)
{
	const struct glcd_config *from = &config->preset->values;
	struct glcd_config *values = &config->values;
	struct glcd_pin *pin = glcd_config_field(values, key);
	struct glcd_row setting;

	/* A preset has pins only if it is a board for an SPI controller. */
	glcd_find_row(&setting, key, values->where);
	if (!glcd_config_get(from, key) ||
	    (setting.type == GLCD_PIN && !(values->where & GLCD_ON_SPI)))
		from = &config->overlay->defaults;
	memcpy(glcd_config_field(values, key), glcd_config_field(from, key), setting.size);

	if (setting.type == GLCD_PIN)
		pin->wired = (pin->spare ? is_in_force(config, setting.implied_by) : pin->wired) &&
			     !is_in_force(config, setting.excludes);
	else if (values->given[setting.implied_by])
		glcd_config_put(values, key, setting.implied_value);
}

static u32 count_pins(const struct config *config, const char *function)
{
	enum glcd_key key;
	u32 count = 0;

	for_each_pin(config, key)
		count += !strcmp(glcd_rows[key].function, function);

	return count;
}

/* Works out all that is not given, as the overlay and then the driver would. */
void config_resolve(struct config *config)
{
	struct glcd_config *values = &config->values;
	struct glcd_masks *codes = &values->chip_select_codes;
	const char *digit = "";
	enum glcd_key key;

	values->where = config->overlay->where;
	config->preset = find_module(values->where,
				     values->given[KEY(module)] ? values->module : "");
	values->glass = config->preset->values.glass;
	values->chip = config->preset->values.chip;
	values->driven_as = config->preset->values.driven_as;

	glcd_for_each_key(key)
		if (!values->given[key])
			take_default(config, key);
	glcd_config_fill_defaults(values);
	values->label = values->label ?: find_module(values->where, "")->device;

	values->knob = has_knob(config);
	values->enable_gpios = count_pins(config, "enable");
	values->cs_gpios = count_pins(config, "cs");
	if (values->given[KEY(cs_codes)])
		digit = glcd_rows[KEY(cs_codes)].range.names[values->cs_codes];
	while (*digit)
		codes->mask[codes->count++] = *digit++ - '0';
}

/* For the parser, which resolves a whole line at once. A value keeps its place in the line. */
void config_note_given(struct config *config, enum glcd_key key)
{
	if (!config->values.given[key])
		config->order[config->count++] = key;
	config->values.given[key] = true;
}

void config_unset(struct config *config, enum glcd_key key)
{
	enum glcd_key *at = &config->order[position(config, key)];

	if (!config->values.given[key])
		return;

	memmove(at, at + 1, (&config->order[--config->count] - at) * sizeof(*at));
	config->values.given[key] = false;
	config_resolve(config);
}

/* A number, a choice or a flag. A flag that is off is not given. */
void config_set(struct config *config, enum glcd_key key, u32 value)
{
	if (glcd_rows[key].type == GLCD_FLAG && !value) {
		config_unset(config, key);
		return;
	}

	glcd_config_put(&config->values, key, value);
	config_note_given(config, key);
	config_resolve(config);
}

/* An empty text is not given. */
void config_set_text(struct config *config, enum glcd_key key, const char *text)
{
	if (!*text) {
		config_unset(config, key);
		return;
	}

	*(const char **)glcd_config_field(&config->values, key) = text;
	config_note_given(config, key);
	config_resolve(config);
}

void config_set_pin(struct config *config, enum glcd_key key, const char *chip, u32 line)
{
	*(struct glcd_pin *)glcd_config_field(&config->values, key) =
		(struct glcd_pin){ .line = line, .wired = true, .chip = chip };
	config_note_given(config, key);
	config_resolve(config);
}

/* As config_set(), but a value that would only repeat the default is not given. */
void config_choose(struct config *config, enum glcd_key key, u32 value)
{
	struct config usual = *config;

	config_unset(&usual, key);
	if (glcd_config_get(&usual.values, key) == value)
		*config = usual;
	else
		config_set(config, key, value);
}
