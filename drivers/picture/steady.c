// SPDX-License-Identifier: GPL-2.0-only
/*
 * Hysteresis, for film and cameras. Pure, and built on the host too.
 *
 * A pixel keeps the level that it had until it is further from it than noise would go.
 * That alone would leave a fade behind, and a faint ghost where something has been. But
 * noise cancels out over many pixels and a real change does not, so a tile that shows
 * one is taken whole. Nothing depends on time, so a still picture needs no more frames.
 */

#include <linux/kernel.h>
#include <linux/string.h>

#include "filter.h"

#define TILE	GLCD_SPARE_ROWS

/* Four times a noise of 2 levels. Were it more, a pure black or white could be held as grey. */
#define HOLD	GLCD_SOLID_LEVELS
/* A change in one pixel that is surely no noise. */
#define JUMP	(3 * HOLD)
/* The same for the sum of what a tile holds back: a level and a half for each pixel. */
#define DRIFT	(3 * TILE * TILE / 2)

/* Lets through the changes of single pixels, and returns whether the whole tile has to follow. */
static bool glcd_follow_pixels(u8 *held, const u8 *drawn, unsigned int pitch, unsigned int width,
			       unsigned int height)
{
	int drift = 0;
	unsigned int x;

	for (; height; height--, held += pitch, drawn += pitch) {
		for (x = 0; x < width; x++) {
			int change = drawn[x] - held[x];

			if (change >= -HOLD && change <= HOLD)
				drift += change;
			else if (change >= -JUMP && change <= JUMP)
				held[x] = drawn[x];
			else
				return true;
		}
	}

	return drift < -DRIFT || drift > DRIFT;
}

static void glcd_steady_band(u8 *held, const u8 *drawn, unsigned int pitch, unsigned int height)
{
	unsigned int x, y;

	for (x = 0; x < pitch; x += TILE, held += TILE, drawn += TILE) {
		unsigned int width = pitch - x < TILE ? pitch - x : TILE;

		if (glcd_follow_pixels(held, drawn, pitch, width, height))
			for (y = 0; y < height; y++)
				memcpy(&held[y * pitch], &drawn[y * pitch], width);
	}
}

void glcd_steady(const struct glcd_filter *filter, const struct glcd_picture *picture)
{
	unsigned int width = filter->width, top, rows;
	u8 *drawn = filter->spare;

	for (top = 0; top < filter->height; top += rows) {
		for (rows = 0; rows < TILE && top + rows < filter->height; rows++)
			glcd_read_row(&drawn[rows * width], width, picture, top + rows);
		glcd_steady_band(&filter->levels[top * width], drawn, width, rows);
	}
}
