// SPDX-License-Identifier: GPL-2.0-only
/*
 * The rows as a controller has them, on whichever bus.
 */

#include <ctype.h>

#include "tables.h"

/* As a name in C, too. */
char *upper_case(const char *text)
{
	char *upper = format("%s", text), *c;

	for (c = upper; *c; c++)
		*c = *c == '-' ? '_' : toupper(*c);

	return upper;
}

const struct overlay *find_overlay(const char *name)
{
	const struct overlay *overlay;

	for (overlay = overlays; overlay->name; overlay++)
		if (!strcmp(overlay->name, name))
			return overlay;

	die("tools/glcdctl/config/overlays.c has no row for the overlay %s", name);
}

u32 controller_named(const char *name)
{
	const struct preset *preset;

	for (preset = presets; preset->module; preset++)
		if (!*preset->module && !strcmp(preset->device, name))
			return preset->controller;

	die("there is no controller called %s", name);
}

/*
 * Returns whether a property is that controller's own, or differs on it. With a @controller
 * of 0, it returns whether all controllers have it.
 */
bool find_controllers_row(struct glcd_row *setting, enum glcd_key key, u32 controller)
{
	const struct glcd_row *row = &glcd_rows[key];
	u32 any_bus = controller | GLCD_BUSES;
	bool has = glcd_find_row(setting, key, any_bus | GLCD_HOSTS);

	glcd_find_row(setting, key, any_bus);
	if (!row->property || !has)
		return false;
	if (!controller)
		return !(row->where & GLCD_CONTROLLERS);

	return row->where & GLCD_CONTROLLERS || setting->help != row->help ||
	       setting->range.max != row->range.max || setting->range.count != row->range.count;
}

/* What a node has that gives nothing. With a @controller of 0, what all such nodes have. */
struct config controllers_defaults(u32 controller)
{
	struct config config = { .values.where = controller | GLCD_BUSES };

	glcd_config_fill_defaults(&config.values);

	return config;
}

/* It ignores case, as a reader does. */
static int compare_lines(const void *one, const void *other)
{
	return strcasecmp(*(char *const *)one, *(char *const *)other);
}

void print_sorted(FILE *out, const char *text)
{
	char **lines = split_lines(text);
	size_t count = 0;

	while (lines[count])
		count++;
	qsort(lines, count, sizeof(*lines), compare_lines);

	for (; *lines; lines++)
		fprintf(out, "%s\n", *lines);
}
