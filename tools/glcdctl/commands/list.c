// SPDX-License-Identifier: GPL-2.0-only
/*
 * glcdctl list
 */

#include "commands.h"

static void print_setting(const char *name, const char *value)
{
	printf("  %-20s%s\n", name, value);
}

static int run_list(const char *name, int argc, char **argv)
{
	struct panel *panel = find_panels();

	expect_arguments(argc, argv, 0, 0);

	if (name || !panel->sysfs) {
		panel[0] = choose_panel(name);
		panel[1] = (struct panel){ };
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
		"Usage: glcdctl [-d PANEL] list\n"
		"Show each panel's device, controller, bus, size, settings and health.\n",
	.run = run_list,
};
