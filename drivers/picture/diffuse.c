// SPDX-License-Identifier: GPL-2.0-only
/*
 * Error diffusion, for still pictures. Pure, and built on the host too.
 *
 * Each pixel becomes black or white, and its neighbours make up for the difference:
 * 7/16 of it goes ahead, 4/16 below and behind, and 5/16 below. The rows run in turn
 * to the right and to the left, so that the patterns have no slant.
 */

#include <linux/string.h>

#include "filter.h"

/* Errors are counted in sixteenths of a level. */
#define FINE	16
#define WHITE	(255 * FINE)

/*
 * Diffusion sharpens edges, as if the threshold moved away from a pixel's level. Moving
 * it this many sixteenths towards the level undoes some of that. At 8 none is left, and
 * the picture measures best, but looks soft on so few dots.
 */
#define SOFTEN	5

static bool glcd_is_solid(u8 level)
{
	return level <= GLCD_SOLID_LEVELS || level >= 255 - GLCD_SOLID_LEVELS;
}

/*
 * @owed has the error that each pixel gets from above, and receives the next row's. It has
 * an entry beyond each end. Both pointers are at the first pixel, and move by @step.
 */
static void glcd_diffuse_row(u8 *level, s16 *owed, unsigned int count, long step)
{
	int ahead = 0, below = 0;

	for (; count; count--, level += step, owed += step) {
		int error = 0, behind;

		/* An error ends at a solid pixel, so text neither frays nor stirs the greys. */
		if (!glcd_is_solid(*level)) {
			int threshold = (FINE - SOFTEN) * 128 + SOFTEN * *level;

			error = *level * FINE + ahead + *owed;
			*level = error >= threshold ? 255 : 0;
			error -= *level ? WHITE : 0;
		}

		ahead = 7 * error >> 4;
		behind = error >> 2;
		owed[-step] = below + behind;
		below = error - ahead - behind;
	}
	owed[-step] = below;
}

void glcd_diffuse(const struct glcd_filter *filter, const struct glcd_picture *picture)
{
	unsigned int width = filter->width, y;
	s16 *owed = (s16 *)filter->spare + 1;
	u8 *row = filter->levels;

	memset(owed, 0, width * sizeof(*owed));

	for (y = 0; y < filter->height; y++, row += width) {
		unsigned int first = y % 2 ? width - 1 : 0;

		glcd_read_row(row, width, picture, y);
		glcd_diffuse_row(&row[first], &owed[first], width, y % 2 ? -1 : 1);
	}
}
