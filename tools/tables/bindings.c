// SPDX-License-Identifier: GPL-2.0-only
/*
 * Writes the parts of the bindings that the rows have. The rules among properties are by hand.
 */

#include "tables.h"

#define TYPES	"/schemas/types.yaml#/definitions/"

void write_compatibles(FILE *out, u32 controller, const char *old)
{
	const struct preset *preset;
	const char *lines = "";

	for (preset = presets; preset->module; preset++)
		if (preset->controller == controller && *preset->module)
			lines = format("%s              - %s\n", lines, preset->compatible);

	fputs("          - enum:\n", out);
	print_sorted(out, lines);
}

static void write_range(FILE *out, const struct glcd_range *range)
{
	u32 i;

	if (range->min)
		fprintf(out, "    minimum: %u\n", range->min);
	if (range->max)
		fprintf(out, "    maximum: %u\n", range->max);
	if (range->step)
		fprintf(out, "    multipleOf: %u\n", range->step);

	for (i = 0; i < range->count; i++)
		fprintf(out, "%s%s%s", i ? ", " : "    enum: [",
			range->names ? range->names[i] : format("%u", range->values[i]),
			i == range->count - 1 ? "]\n" : "");
}

/* The core schemas know the type of a label, and of a name that ends in its unit. */
static void write_type(FILE *out, const struct glcd_row *setting)
{
	const char *unit = strrchr(setting->property, '-') ?: "";

	if (setting->type == GLCD_FLAG)
		fputs("    type: boolean\n", out);
	else if (setting->type == GLCD_CHOICE)
		fputs("    $ref: " TYPES "string\n", out);
	else if (setting->type != GLCD_TEXT && strcmp(unit, "-ms") && strcmp(unit, "-ns"))
		fputs("    $ref: " TYPES "uint32\n", out);
}

void write_binding_properties(FILE *out, u32 controller, const char *old)
{
	struct config usual = controllers_defaults(controller);
	struct glcd_row setting;
	const char *between = "";
	enum glcd_key key;

	glcd_for_each_key(key) {
		if (!find_controllers_row(&setting, key, controller) || !parameter_name(key))
			continue;

		fprintf(out, "%s  %s:\n", between, setting.property);
		write_type(out, &setting);
		fprintf(out, "    description: >\n%s",
			wrap("", 6, format("%s.%s", setting.help, !setting.value_in_words ? "" :
					   format(" The default is %s.", setting.value_in_words))));
		write_range(out, &setting.range);
		if (!setting.name && !setting.value_in_words &&
		    (setting.range.max || setting.range.count))
			fprintf(out, "    default: %s\n", default_text(&usual, key));
		between = "\n";
	}
}
