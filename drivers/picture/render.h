/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef GLCDFB_RENDER_H
#define GLCDFB_RENDER_H

#include "pixels.h"

#define GLCD_MAX_WIDTH		640
#define GLCD_MAX_HEIGHT		256

/**
 * struct glcd_frame - which dots are driven, as the glass is built
 * @dots: rows from the top; a byte has its leftmost dot in its highest used bit
 * @width: dots in a row
 * @height: rows
 * @dots_per_byte: 5 to 8, in the lowest bits
 * @pitch: bytes from row to row, a multiple of 4; the padding stays zero
 */
struct glcd_frame {
	u8 *dots;
	unsigned int width;
	unsigned int height;
	unsigned int dots_per_byte;
	unsigned int pitch;
};

/**
 * enum glcd_dither_mode - how greys become patterns of dots
 * @GLCD_ORDERED: a dot depends on its own level and its place alone
 * @GLCD_DIFFUSION: a dot makes up for the errors of those before it
 * @GLCD_STEADY: as %GLCD_ORDERED, but a change that may be noise is ignored
 * @GLCD_DITHER_MODES: how many there are
 */
enum glcd_dither_mode {
	GLCD_ORDERED,
	GLCD_DIFFUSION,
	GLCD_STEADY,
	GLCD_DITHER_MODES,
};

/**
 * struct glcd_style - how pixels become dots
 * @rotation: degrees that the glass is turned counterclockwise
 * @drive_black: dark pixels are the driven dots
 * @dither: use @dither_mode and not @threshold
 * @threshold: the least luminance that counts as white
 * @dither_mode: the kind of dither
 * @storage: glcd_render_storage() bytes, zeroed at first, and kept from frame to frame
 */
struct glcd_style {
	unsigned int rotation;
	bool drive_black;
	bool dither;
	u8 threshold;
	enum glcd_dither_mode dither_mode;
	u8 *storage;
};

size_t glcd_render_storage(const struct glcd_frame *frame, const struct glcd_style *style);
void glcd_render(struct glcd_frame *frame, const struct glcd_picture *picture,
		 const struct glcd_style *style);

#endif
