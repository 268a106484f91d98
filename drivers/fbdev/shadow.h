/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef GLCDFB_SHADOW_H
#define GLCDFB_SHADOW_H

#include <linux/fb.h>

#include "../core/frontend.h"

#define GLCD_PALETTE_SIZE	256

/**
 * struct glcd_mappings - the mappings of a shadow buffer
 * @lock: guards @nodes
 * @nodes: the device nodes that they were made through
 * @written: a page has been made writable since the last frame; lockless
 */
struct glcd_mappings {
	struct mutex lock; /* see above */
	struct list_head nodes;
	atomic_t written;
};

/**
 * struct glcd_shadow - a framebuffer device, as a panel's front end; it is &fb_info.par
 * @front: its reference to the panel
 * @info: the device, whose last reference frees all of this
 * @picture: the page of the shadow buffer that is shown; under the console lock
 * @palette: the luminance of each colour; a race with rendering is redrawn
 * @brightest: the index that the console uses for white at 8 bits; lockless
 * @darkest: the same for black
 * @open_files: how many there are; under &fb_info.lock
 * @defio: fbdev's fsync() waits for nothing without one
 * @mappings: for mmap.c
 * @drawn_nodes: for fsync.c
 */
struct glcd_shadow {
	struct glcd_frontend front;
	struct fb_info *info;
	struct glcd_picture picture;
	u8 palette[GLCD_PALETTE_SIZE];
	u8 brightest;
	u8 darkest;
	unsigned int open_files;
	struct fb_deferred_io defio;
	struct glcd_mappings mappings;
	struct list_head drawn_nodes;
};

#endif
