// SPDX-License-Identifier: GPL-2.0-only
/*
 * Pixels to dots: dither and rotation. Pure, and built on the host too.
 */

#include <linux/kernel.h>
#include <linux/string.h>

#include "bytes.h"
#include "filter.h"
#include "render.h"

#define DITHER_SIZE	8

/* The pixels under one row of dots. */
static struct glcd_walk glcd_walk_row(const struct glcd_frame *frame, unsigned int rotation,
				      int row)
{
	int right = frame->width - 1, bottom = frame->height - 1;

	switch (rotation) {
	case 90:
		return (struct glcd_walk){ .x = row, .y = right, .dy = -1 };
	case 180:
		return (struct glcd_walk){ .x = right, .y = bottom - row, .dx = -1 };
	case 270:
		return (struct glcd_walk){ .x = bottom - row, .dy = 1 };
	default:
		return (struct glcd_walk){ .y = row, .dx = 1 };
	}
}

/*
 * An 8x8 Bayer matrix, spread between the solid levels. It depends on the place
 * alone, so a pixel that keeps its colour keeps its dot.
 */
static u8 glcd_dither_threshold(unsigned int x, unsigned int y)
{
	unsigned int rank = 0, bit;

	for (bit = 0; bit < 3; bit++)
		rank = rank << 2 | ((x ^ y) >> bit & 1) << 1 | (y >> bit & 1);

	return GLCD_SOLID_LEVELS + 1 + (2 * rank + 1) * (255 - 2 * GLCD_SOLID_LEVELS) / 128;
}

/* Which of eight levels are white, the first in bit 7. */
static u8 glcd_whites(const u8 *levels, const u8 *thresholds)
{
	u64 level = glcd_load_bytes(levels), threshold = glcd_load_bytes(thresholds);
	/* Compares the low 7 bits of all at once: no borrow gets past a top bit that is set. */
	u64 low = (level | GLCD_TOP_BITS) - (threshold & ~GLCD_TOP_BITS);
	u64 white = (level & ~threshold) | (~(level ^ threshold) & low);

	/* The product has the top bit of byte n in bit 63 - n. */
	return ((white & GLCD_TOP_BITS) >> 7) * 0x8040201008040201ULL >> 56;
}

static void glcd_pack_row(u8 *dots, const struct glcd_frame *frame, const u8 *level,
			  const u8 *threshold, bool drive_black)
{
	unsigned int per_byte = frame->dots_per_byte, width = frame->width, x;
	u8 flip = drive_black ? 0xff : 0;

	for (x = 0; x < width; x += per_byte) {
		u8 driven = glcd_whites(&level[x], &threshold[x % DITHER_SIZE]) ^ flip;

		*dots++ = driven >> (8 - per_byte);
	}

	/* The last byte may reach past the glass. */
	dots[-1] &= 0xff << (x - width);
}

static void glcd_make_dots(struct glcd_frame *frame, const struct glcd_picture *picture,
			   const struct glcd_style *style)
{
	/* Rows are doubled, so that eight thresholds can be read from any phase. */
	u8 threshold[DITHER_SIZE][2 * DITHER_SIZE];
	u8 level[GLCD_MAX_WIDTH + 8] = { };
	unsigned int row, i;

	memset(threshold, style->threshold, sizeof(threshold));
	for (row = 0; style->dither && row < DITHER_SIZE; row++) {
		struct glcd_walk walk = glcd_walk_row(frame, style->rotation, row);

		for (i = 0; i < DITHER_SIZE; i++)
			threshold[row][i] = glcd_dither_threshold(walk.x + i * walk.dx,
								  walk.y + i * walk.dy);
		memcpy(&threshold[row][DITHER_SIZE], threshold[row], DITHER_SIZE);
	}

	for (row = 0; row < frame->height; row++) {
		struct glcd_walk walk = glcd_walk_row(frame, style->rotation, row);

		glcd_read_levels(level, frame->width, picture, &walk);
		glcd_pack_row(&frame->dots[row * frame->pitch], frame, level,
			      threshold[row % DITHER_SIZE], style->drive_black);
	}
}

static bool glcd_has_filter(const struct glcd_style *style)
{
	return style->dither && style->dither_mode != GLCD_ORDERED;
}

/* A filter works on the picture as it is drawn, so that turning the glass changes no dot. */
static struct glcd_filter glcd_filter_for(const struct glcd_frame *frame,
					  const struct glcd_style *style)
{
	bool sideways = style->rotation % 180;

	return (struct glcd_filter){
		.width = sideways ? frame->height : frame->width,
		.height = sideways ? frame->width : frame->height,
	};
}

/* The bytes that &glcd_style.storage needs, which may be none. */
size_t glcd_render_storage(const struct glcd_frame *frame, const struct glcd_style *style)
{
	struct glcd_filter filter = glcd_filter_for(frame, style);

	return glcd_has_filter(style) ? filter.width * (GLCD_SPARE_ROWS + filter.height) : 0;
}

/**
 * glcd_render() - work out every dot of a frame
 * @frame: receives the dots
 * @picture: has the frame's size, with the sides swapped at 90 and 270 degrees
 * @style: how its pixels become dots
 */
void glcd_render(struct glcd_frame *frame, const struct glcd_picture *picture,
		 const struct glcd_style *style)
{
	struct glcd_filter filter = glcd_filter_for(frame, style);
	struct glcd_picture filtered = { .line_length = filter.width, .depth = 8 };

	if (glcd_has_filter(style)) {
		filter.spare = style->storage;
		filter.levels = style->storage + filter.width * GLCD_SPARE_ROWS;
		if (style->dither_mode == GLCD_DIFFUSION)
			glcd_diffuse(&filter, picture);
		else
			glcd_steady(&filter, picture);

		filtered.pixels = filter.levels;
		picture = &filtered;
	}

	glcd_make_dots(frame, picture, style);
}
