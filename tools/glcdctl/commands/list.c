// SPDX-License-Identifier: GPL-2.0-only
/*
 * glcdctl list
 */

#include "commands.h"

static void print_setting(const char *name, const char *value)
{
	printf("  %-20s%s\n", name, value);
}

/* In ASCII, so that a label in any encoding makes sound JSON. */
static void print_json_string(const char *text)
{
	const u8 *at = (const u8 *)text, *end = at + strlen(text);

	putchar('"');
	while (at < end) {
		u32 c = utf8_next(&at, end);

		if (c > 0xffff)
			printf("\\u%04x\\u%04x", 0xd800 | (c - 0x10000) >> 10,
			       0xdc00 | (c & 0x3ff));
		else if (c < ' ' || c > '~' || c == '"' || c == '\\')
			printf("\\u%04x", c);
		else
			putchar(c);
	}
	putchar('"');
}

static void print_json_member(const char *name, const char *value)
{
	/* A label is a string even if it has only digits. */
	bool is_number = *value && !value[strspn(value, "0123456789")] && strcmp(name, "label");

	printf(",\n    \"%s\": ", name);
	if (is_number)
		fputs(value, stdout);
	else
		print_json_string(value);
}

static void print_json(const struct panel *panels)
{
	const struct panel *panel;
	unsigned int width, height;

	putchar('[');
	for (panel = panels; panel->sysfs; panel++) {
		printf("%s\n  {\n    \"device\": ", panel == panels ? "" : ",");
		print_json_string(panel->device);
		print_json_member("controller", sysfs_text(panel->sysfs, "controller"));
		printf(",\n    \"wiring\": ");
		print_json_string(sysfs_text(panel->sysfs, "wiring"));
		if (panel_size(panel, &width, &height))
			printf(",\n    \"width\": %u,\n    \"height\": %u", width, height);
		list_settings(panel, print_json_member);
		printf("\n  }");
	}
	puts(panels->sysfs ? "\n]" : "]");
}

static int run_list(const char *name, int argc, char **argv)
{
	static const struct option options[] = { { "json", no_argument, NULL, 'j' }, { } };
	struct panel *panel = find_panels();
	bool json = false;

	while (next_option(argc, argv, ":", options) != -1)
		json = true;
	expect_arguments(argc, argv, 0, 0);

	if (name || (!panel->sysfs && !json)) {
		panel[0] = choose_panel(name);
		panel[1] = (struct panel){ };
	}

	if (json) {
		print_json(panel);
		return EXIT_SUCCESS;
	}
	for (; panel->sysfs; panel++) {
		puts(panel_summary(panel));
		list_settings(panel, print_setting);
	}

	return EXIT_SUCCESS;
}

const struct command list_command = {
	.name = "list",
	.summary = "show each panel and its settings",
	.help =
		"Usage: glcdctl [-d PANEL] list [--json]\n"
		"Show each panel's device, controller, bus, size, settings and health.\n"
		"\n"
		"  --json  print an array, with an object for each panel\n",
	.run = run_list,
};
