// SPDX-License-Identifier: GPL-2.0-only
/*
 * glcdctl show
 */

#include "commands.h"

static int run_show(const char *name, int argc, char **argv)
{
	static const struct option options[] = { { "box", required_argument, NULL, 'b' }, { } };
	const char *box = NULL, *path;
	struct canvas canvas;
	struct bitmap bitmap;
	struct panel panel;
	int fd = STDIN_FILENO;

	while (next_option(argc, argv, ":b:", options) != -1)
		box = optarg;
	expect_arguments(argc, argv, isatty(STDIN_FILENO), 1);

	path = argv[optind];
	if (path && strcmp(path, "-"))
		fd = open(path, O_RDONLY);
	else
		path = "standard input";
	if (fd < 0)
		die("cannot read %s: %m", path);

	panel = choose_panel(name);
	canvas = update_open(&panel);
	bitmap = bitmap_for(&canvas, box);
	draw_image(&bitmap, path, fd, canvas.positive);
	update_box(&canvas, &bitmap);

	return EXIT_SUCCESS;
}

const struct command show_command = {
	.name = "show",
	.summary = "draw a picture",
	.help =
		"Usage: glcdctl [-d PANEL] show [-b X,Y,W,H] [FILE]\n"
		"Fit a PNG, JPEG, BMP, PBM, PGM, PPM or PAM picture to the panel, and dither it.\n"
		"With no FILE, or with -, it is read from standard input.\n"
		"\n"
		"  -b, --box X,Y,W,H  fit it to this box, and leave the rest of the glass\n",
	.run = run_show,
};
