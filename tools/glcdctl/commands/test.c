// SPDX-License-Identifier: GPL-2.0-only
/*
 * glcdctl test
 */

#include "commands.h"

static int run_test(const char *name, int argc, char **argv)
{
	struct canvas canvas;
	struct panel panel;

	expect_arguments(argc, argv, 0, 0);
	panel = choose_panel(name);
	canvas = canvas_open(&panel, O_RDWR);
	draw_pattern(&canvas);
	canvas_show(&canvas);

	printf("%s should show an unbroken border, an F at the top left, numbers in\n"
	       "order along the bottom, and one straight diagonal. If it does not, see\n"
	       "troubleshooting.md in the manual.\n", panel.device);

	return EXIT_SUCCESS;
}

const struct command test_command = {
	.name = "test",
	.summary = "draw a pattern that shows up wrong settings",
	.help =
		"Usage: glcdctl [-d PANEL] test\n"
		"Draw a border, an F, a number for each 64 columns, and a diagonal. A mirror, an\n"
		"offset, swapped halves and a wrong FS setting each spoil one of them.\n",
	.run = run_test,
};
