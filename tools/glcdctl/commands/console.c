// SPDX-License-Identifier: GPL-2.0-only
/*
 * glcdctl console
 */

#include "commands.h"

static int run_console(const char *name, int argc, char **argv)
{
	static const struct option options[] = { { "font", required_argument, NULL, 'f' }, { } };
	const char *font = NULL;
	struct canvas canvas;
	struct panel panel;
	bool on;

	while (next_option(argc, argv, ":", options) != -1)
		font = optarg;
	expect_arguments(argc, argv, 1, 1);
	on = !strcmp(argv[optind], "on");
	if (!on && strcmp(argv[optind], "off"))
		usage_error("console takes on or off, not '%s'", argv[optind]);

	panel = choose_panel(name);
	if (on) {
		console_on(&panel, active_terminal(), font);
	} else if (console_off(&panel)) {
		canvas = canvas_open(&panel, O_RDWR);
		canvas_clear(&canvas);
		canvas_show(&canvas);
	}

	return EXIT_SUCCESS;
}

const struct command console_command = {
	.name = "console",
	.summary = "move the console to the panel, or back",
	.help =
		"Usage: glcdctl [-d PANEL] console on [--font FONT]\n"
		"       glcdctl [-d PANEL] console off\n"
		"Move the active terminal to the panel, with a small font; or move it back.\n"
		"\n"
		"  --font FONT  load this font with setfont; the default is glcdctl's own, of 5x8\n",
	.run = run_console,
};
