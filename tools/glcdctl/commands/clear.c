// SPDX-License-Identifier: GPL-2.0-only
/*
 * glcdctl clear
 */

#include "commands.h"

static int run_clear(const char *name, int argc, char **argv)
{
	struct canvas canvas;
	struct panel panel;

	expect_arguments(argc, argv, 0, 0);
	panel = choose_panel(name);
	canvas = update_open(&panel);
	update_to_empty(&canvas);
	clear_text_plane(&panel);

	return EXIT_SUCCESS;
}

const struct command clear_command = {
	.name = "clear",
	.summary = "empty the glass",
	.help =
		"Usage: glcdctl [-d PANEL] clear\n"
		"Empty the glass, and show the framebuffer's first page if a program has left\n"
		"another showing. Only root can empty the controller's own text plane too.\n",
	.run = run_clear,
};
