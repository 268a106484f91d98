// SPDX-License-Identifier: GPL-2.0-only
/*
 * glcdctl screenshot. The dots come from the driver's own renderer.
 */

#include <png.h>

#include "commands.h"

#include "../../../drivers/picture/render.h"

/* A byte for each dot, as bright as it looks on the glass. */
static u8 *render(const struct canvas *canvas)
{
	/* A driver that was loaded before an upgrade may have no such attribute. */
	int mode = find_choice(KEY(dither_mode), sysfs_text(canvas->panel->sysfs, "dither_mode"));
	u8 palette[256];
	const struct glcd_picture picture = {
		.pixels = canvas->pixels,
		.line_length = canvas->pitch,
		.depth = canvas->var.bits_per_pixel,
		.msb_first = canvas->var.nonstd,
		.palette = canvas_palette(canvas, palette),
	};
	struct glcd_style style = {
		.drive_black = sysfs_number(canvas->panel->sysfs, "invert"),
		.dither = sysfs_number(canvas->panel->sysfs, "dither"),
		.threshold = sysfs_number(canvas->panel->sysfs, "threshold"),
		.dither_mode = mode < 0 ? GLCD_ORDERED : mode,
	};
	struct glcd_frame frame = {
		.width = canvas->var.xres,
		.height = canvas->var.yres,
		.dots_per_byte = 8,
		.pitch = GLCD_MAX_WIDTH / 8,
	};
	u8 *grey = allocate(frame.width, frame.height);
	unsigned int x, y;

	frame.dots = allocate(frame.height, frame.pitch);
	style.storage = allocate(1, glcd_render_storage(&frame, &style));

	glcd_render(&frame, &picture, &style);
	for (y = 0; y < frame.height; y++)
		for (x = 0; x < frame.width; x++)
			grey[y * frame.width + x] =
				frame.dots[y * frame.pitch + x / 8] & 0x80 >> x % 8 ? 255 : 0;

	return grey;
}

static int run_screenshot(const char *name, int argc, char **argv)
{
	png_image image = { .version = PNG_IMAGE_VERSION, .format = PNG_FORMAT_GRAY };
	struct canvas canvas;
	struct panel panel;
	const char *path;
	FILE *file;
	u8 *grey;

	expect_arguments(argc, argv, 1, 1);
	path = argv[optind];
	panel = choose_panel(name);
	canvas = canvas_open(&panel, O_RDONLY);
	image.width = canvas.var.xres;
	image.height = canvas.var.yres;
	grey = render(&canvas);

	file = strcmp(path, "-") ? fopen(path, "w") : stdout;
	if (!file || !png_image_write_to_stdio(&image, file, 0, grey, 0, NULL) || fflush(file))
		die_errno("write", path);

	return EXIT_SUCCESS;
}

const struct command screenshot_command = {
	.name = "screenshot",
	.summary = "write the picture as a PNG",
	.help =
		"Usage: glcdctl [-d PANEL] screenshot FILE\n"
		"Write the panel's dots as a PNG. A FILE of - is standard output.\n",
	.run = run_screenshot,
};
