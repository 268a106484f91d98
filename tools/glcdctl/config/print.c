// SPDX-License-Identifier: GPL-2.0-only
/*
 * Prints a configuration: as an overlay's line, and as the properties and pins of an item.
 */

#include "config.h"

/* What follows the = in a line. It is empty for a flag. */
const char *config_value_text(const struct config *config, enum glcd_key key)
{
	const struct glcd_row *row = &glcd_rows[key];
	const struct glcd_pin *pin = config_pin(config, key);
	u32 value = glcd_config_get(&config->values, key);

	if (row->type == GLCD_FLAG)
		return "";
	if (row->type == GLCD_TEXT)
		return *(const char **)glcd_config_field(&config->values, key) ?: "";
	if (row->type == GLCD_CHOICE)
		return row->range.names[value];
	if (pin && pin->chip)
		return format("%s:%u", pin->chip, value);

	return format(row->flags & GLCD_HEX ? "0x%02x" : "%u", value);
}

/* NAME or NAME=VALUE */
const char *config_word(const struct config *config, enum glcd_key key)
{
	const char *text = config_value_text(config, key);

	return format("%s%s%s", parameter_name(key), *text ? "=" : "", text);
}

/* For a message about a pin. */
const char *config_pin_word(const struct config *config, enum glcd_key key)
{
	return format("%s=%u%s", parameter_name(key), config_pin(config, key)->line,
		      config->values.given[key] ? "" : " (the default)");
}

const char *config_line(const struct config *config)
{
	const char *line = config->overlay->name;
	int i;

	for (i = 0; i < config->count; i++)
		line = format("%s,%s", line, config_word(config, config->order[i]));

	return line;
}

/* The property that has the chips' select codes; nothing, if there are none. */
const char *masks_line(const struct glcd_masks *masks)
{
	const char *text = glcd_rows[KEY(chip_select_codes)].property;
	u32 i;

	for (i = 0; i < masks->count; i++)
		text = format("%s %u", text, masks->mask[i]);

	return masks->count ? format("%s\n", text) : "";
}

/* The properties less those that tell of the wires, which a panel in the device tree keeps. */
const char *config_settings(const struct config *config)
{
	const char *text = format("compatible \"%s\"\n", config->preset->compatible);
	enum glcd_key key;

	glcd_for_each_key(key) {
		const struct glcd_row *row = &glcd_rows[key];

		if (!row->property || !config_has(config, key))
			continue;
		text = format(row->type == GLCD_FLAG ? "%s%s%s\n" :
			      row->type == GLCD_TEXT || row->type == GLCD_CHOICE ?
			      "%s%s \"%s\"\n" : "%s%s %s\n",
			      text, row->property, config_value_text(config, key));
	}

	return text;
}

const char *config_properties(const struct config *config)
{
	const char *expander = format("expander \"%s\"\n", config_expander(config));

	return format("%s%s%s%s", config_settings(config),
		      config->values.where & GLCD_BUS_SERIAL ? "spi-cs-high\n" : "",
		      config->values.stream ? expander : "",
		      masks_line(&config->values.chip_select_codes));
}

/* The pin that stands in the place of @key, in its function's list. */
static enum glcd_key listed_pin(const struct config *config, enum glcd_key key)
{
	if (!config->values.knob_reverse)
		return key;

	return key == KEY(knob_a_gpio) ? KEY(knob_b_gpio) :
	       key == KEY(knob_b_gpio) ? KEY(knob_a_gpio) : key;
}

const char *config_pins(const struct config *config)
{
	const char *text = "";
	enum glcd_key key;

	for_each_pin(config, key) {
		const struct glcd_pin *pin = config_pin(config, listed_pin(config, key));

		text = format("%s%s %u %s%s%s\n", text, glcd_rows[key].function, pin->line,
			      config_is_active_low(config, key) ? "low" : "high",
			      pin->chip ? " " : "", pin->chip ?: "");
	}

	return text;
}

/* Empty if there is no knob. */
const char *config_knob_steps(const struct config *config)
{
	return config->values.knob ? config_value_text(config, KEY(knob_steps)) : "";
}
