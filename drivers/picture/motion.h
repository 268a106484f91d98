/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef GLCDFB_MOTION_H
#define GLCDFB_MOTION_H

#include "render.h"

#define GLCD_MOTION_GUESSES	3

/**
 * struct glcd_motion - finds out how far a picture scrolled
 * @hash: the rows of the last two frames; 0 stands for a row of one colour. Its owner
 *	allocates it, zeroed, for twice the frame's height
 * @latest: which half of @hash holds the later frame
 */
struct glcd_motion {
	u16 *hash;
	bool latest;
};

void glcd_motion_add(struct glcd_motion *motion, const struct glcd_frame *frame);
unsigned int glcd_motion_guess(const struct glcd_motion *motion, unsigned int height,
			       int shift[GLCD_MOTION_GUESSES]);

#endif
