// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reads a line such as "st7565r,module=dogm128,rotation=180", as the Pi's firmware would.
 */

#include <ctype.h>

#include "config.h"

#define LABEL_LETTERS	"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_."
#define MAX_LABEL	48
#define MAX_PIN		65534

/* GLCD_NO_KEY if no overlay has such a parameter. */
enum glcd_key find_parameter(const char *name)
{
	enum glcd_key key;

	glcd_for_each_key(key)
		if (!strcmp(parameter_name(key) ?: ",", name))
			return key;

	return GLCD_NO_KEY;
}

/* This and the next three return -1 for anything else. */
int find_choice(enum glcd_key key, const char *name)
{
	const struct glcd_range *range = &glcd_rows[key].range;
	int i = range->count;

	while (i-- && strcmp(name, range->names[i]))
		;

	return i;
}

static s64 to_number(const char *text)
{
	char *end;
	unsigned long long value = strtoull(text, &end, 0);

	return isdigit((u8)*text) && !*end && value <= UINT_MAX ? (s64)value : -1;
}

static s64 to_switch(const char *text)
{
	static const char *const words[] = {
		"0", "1", "off", "on", "no", "yes", "n", "y", "false", "true",
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(words); i++)
		if (!strcmp(text, words[i]))
			return i % 2;

	return *text ? -1 : 1;
}

/* NUMBER or CHIP:NUMBER. To the firmware 010 is 8, which is not what its writer meant. */
static s64 to_pin(const char *text)
{
	const char *colon = strrchr(text, ':'), *digits = colon ? colon + 1 : text;
	s64 pin = to_number(digits);

	if (colon == text || pin > MAX_PIN || (digits[0] == '0' && isdigit((u8)digits[1])))
		return -1;

	return pin;
}

static s64 to_value(enum glcd_key key, const char *text)
{
	switch (glcd_rows[key].type) {
	case GLCD_NUMBER:
		return to_number(text);
	case GLCD_PIN:
		return to_pin(text);
	case GLCD_CHOICE:
		return find_choice(key, text);
	case GLCD_TEXT:
		return *text ? 0 : -1;
	default:
		return to_switch(text);
	}
}

static char *refuse_value(enum glcd_key key, const char *text)
{
	static const char *const wants[] = {
		[GLCD_FLAG] = "no value, or on or off",
		[GLCD_SWITCH] = "0 or 1",
		[GLCD_NUMBER] = "a number",
		[GLCD_CHOICE] = "a value",
		[GLCD_TEXT] = "a value",
		[GLCD_PIN] = "a line's number with no 0 in front, or CHIP:NUMBER",
	};
	const struct glcd_row *row = &glcd_rows[key];
	char names[GLCD_WORDS];

	if (!*text)
		return format("%s takes %s", parameter_name(key), wants[row->type]);

	glcd_range_text(&row->range, names);

	return format("%s takes %s, not '%s'", parameter_name(key),
		      row->type == GLCD_CHOICE ? names : wants[row->type], text);
}

/* One number, choice or flag, for a panel that is at @values->where. */
const char *parse_in_range(struct glcd_config *values, enum glcd_key key, const char *text)
{
	s64 value = to_value(key, text);
	char range[GLCD_WORDS];
	struct glcd_row row;

	if (value < 0)
		return refuse_value(key, text);

	glcd_find_row(&row, key, values->where);
	glcd_range_text(&row.range, range);
	if (!glcd_range_has(&row.range, value))
		return format("%s takes %s, not '%s'", parameter_name(key), range, text);

	glcd_config_put(values, key, value);

	return NULL;
}

static void store(struct config *config, enum glcd_key key, char *text, u32 value)
{
	void *field = glcd_config_field(&config->values, key);
	char *colon = strrchr(text, ':');

	if (glcd_rows[key].type == GLCD_TEXT) {
		*(const char **)field = text;
	} else if (glcd_rows[key].type == GLCD_PIN) {
		*(struct glcd_pin *)field = (struct glcd_pin){
			.line = value, .wired = true, .chip = colon ? text : NULL,
		};
		text[colon ? colon - text : 0] = '\0';
	} else {
		glcd_config_put(&config->values, key, value);
	}
	config_note_given(config, key);
}

static char *parse_parameter(struct config *config, char *word)
{
	char *name = trim(strsep(&word, "=")), *text = word ? trim(word) : strchr(name, '\0');
	const char *overlay = config->overlay->name;
	enum glcd_key key = find_parameter(name);
	s64 value;

	if (!*name && !word)
		return NULL;
	if (!key || !config_takes(config, key))
		return format("%s has no parameter '%s'; 'glcdctl attach --list %s' lists them",
			      overlay, name, overlay);
	if (config->values.given[key])
		return format("%s is given twice", name);

	value = to_value(key, text);
	if (value < 0)
		return refuse_value(key, text);
	if (key == KEY(module) && !find_module(config->overlay->where, text))
		return format("module: %s has no preset '%s'; 'glcdctl presets' lists them",
			      overlay, text);
	if (key == KEY(label) &&
	    (text[strspn(text, LABEL_LETTERS)] || *text == '.' || strlen(text) > MAX_LABEL))
		return format("label takes up to %d letters, digits, - and _, not '%s'", MAX_LABEL,
			      text);

	/* A flag that is off is as if not given. */
	if (glcd_rows[key].type != GLCD_FLAG || value)
		store(config, key, text, value);

	return NULL;
}

/* The config points into @rest, which is cut up. It has only what is given. */
static char *parse_in_place(struct config *config, char *rest)
{
	const struct overlay *overlay = overlays;
	char *problem = NULL;
	const char *name;

	if (strchr(rest, '\n'))
		return format("give the overlay and its parameters on one line");

	name = skip_prefix(skip_prefix(trim(strsep(&rest, ",")), "dtoverlay="), "glcdfb-");
	while (overlay->name && strcmp(overlay->name, name))
		overlay++;
	if (!overlay->name)
		return format("there is no overlay '%s'; 'glcdctl attach --list' lists them", name);

	*config = (struct config){ overlay };
	while (rest && !problem)
		problem = parse_parameter(config, strsep(&rest, ","));

	return problem;
}

const char *config_parse(struct config *config, const char *line)
{
	const char *problem = parse_in_place(config, format("%s", line));

	if (!problem)
		config_resolve(config);

	return problem;
}

/* The label of a line, or "" if it is wrong. This frees all else, since lines can be many. */
const char *line_label(const char *line)
{
	struct config config;
	char *copy = format("%s", line), *problem = parse_in_place(&config, copy);
	const char *label = "";

	if (!problem && config.values.label)
		label = format("%s", config.values.label);
	else if (!problem)
		label = find_module(config.overlay->where, "")->device;
	free(problem);
	free(copy);

	return label;
}
