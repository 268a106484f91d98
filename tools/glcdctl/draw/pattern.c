// SPDX-License-Identifier: GPL-2.0-only
/*
 * The test pattern, in which each wrong setting spoils something.
 */

#include "draw.h"

#define CHIP_WIDTH	64

void draw_pattern(struct canvas *canvas)
{
	int width = canvas->var.xres, height = canvas->var.yres;
	int scale = height >= 64 ? 4 : height >= 32 ? 2 : 1;
	int margin = scale > 1 ? 4 : 2, x;

	/* A border on the outermost dots, and a tick every 4 dots: an offset loses some. */
	canvas_box(canvas, 0, 0, width, height, true);
	canvas_box(canvas, 1, 1, width - 2, height - 2, false);
	for (x = 0; x < width; x += 4)
		canvas_box(canvas, x, 0, 1, x % 8 ? 2 : 4, true);

	/* No mirror or turn leaves an F looking right. */
	canvas_print(canvas, 3, 3 * scale, scale, "F");

	/* A number for each chip of 64 columns. */
	for (x = 0; x < width; x += CHIP_WIDTH)
		canvas_print(canvas, x + 3, height - 5 * scale - margin, scale,
			     format("%d", x / CHIP_WIDTH + 1));

	/* Swapped chips or a wrong FS setting break a diagonal. */
	for (x = 0; x < width; x++)
		canvas_box(canvas, x, x * height / width, 1, DIV_ROUND_UP(height, width), true);
}
