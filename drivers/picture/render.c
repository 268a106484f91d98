// SPDX-License-Identifier: GPL-2.0-only
/*
 * Pixels to dots: luminance, dither and rotation. Pure, and built on the host too.
 */

#include <linux/kernel.h>
#include <linux/string.h>

#include "bytes.h"
#include "render.h"

#define DITHER_SIZE	8
/* Levels this near to black or white are solid: codecs rarely hit 0 or 255. */
#define SOLID_LEVELS	8

/* The pixels under one row of dots: where they start, and the step to the next. */
struct glcd_walk {
	int x, y;
	int dx, dy;
};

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

	return SOLID_LEVELS + 1 + (2 * rank + 1) * (255 - 2 * SOLID_LEVELS) / 128;
}

static u32 glcd_rgb565_to_xrgb(u32 pixel)
{
	u32 red_blue = (pixel & 0xf800) << 8 | (pixel & 0x001f) << 3;
	u32 green = (pixel & 0x07e0) << 5;

	return red_blue | (red_blue >> 5 & 0x070007) | green | (green >> 6 & 0x000300);
}

static void glcd_fetch_row(u8 *level, unsigned int count, const struct glcd_picture *picture,
			   const struct glcd_walk *walk)
{
	int pitch = picture->line_length * 8, depth = picture->depth;
	int bit = walk->y * pitch + walk->x * depth;
	int bit_step = walk->dy * pitch + walk->dx * depth;
	const u8 *pixels = picture->pixels, *end = level + count;
	long at = bit / 8, step = bit_step / 8;
	unsigned int order = picture->msb_first ? 7 : 0;

	switch (depth) {
	case 32:
		for (; level + 4 <= end; level += 4, at += 4 * step) {
			const u8 *first = &pixels[at];

			level[0] = glcd_luminance(*(const u32 *)first);
			level[1] = glcd_luminance(*(const u32 *)(first + step));
			level[2] = glcd_luminance(*(const u32 *)(first + 2 * step));
			level[3] = glcd_luminance(*(const u32 *)(first + 3 * step));
		}
		for (; level < end; at += step)
			*level++ = glcd_luminance(*(const u32 *)&pixels[at]);
		break;
	case 24:
		for (; level < end; at += step)
			*level++ = glcd_luminance(pixels[at] | pixels[at + 1] << 8 |
						  pixels[at + 2] << 16);
		break;
	case 16:
		for (; level < end; at += step)
			*level++ = glcd_luminance(glcd_rgb565_to_xrgb(*(const u16 *)&pixels[at]));
		break;
	case 8:
		for (; level < end; at += step)
			*level++ = picture->palette[pixels[at]];
		break;
	default:
		for (; level < end; bit += bit_step)
			*level++ = pixels[bit / 8] >> (bit % 8 ^ order) & 1 ? 255 : 0;
	}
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

/**
 * glcd_render() - work out every dot of a frame
 * @frame: receives the dots
 * @picture: has the frame's size, with the sides swapped at 90 and 270 degrees
 * @style: how its pixels become dots
 */
void glcd_render(struct glcd_frame *frame, const struct glcd_picture *picture,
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

		glcd_fetch_row(level, frame->width, picture, &walk);
		glcd_pack_row(&frame->dots[row * frame->pitch], frame, level,
			      threshold[row % DITHER_SIZE], style->drive_black);
	}
}
