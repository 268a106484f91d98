/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef GLCDFB_SHADOW_H
#define GLCDFB_SHADOW_H

#include <linux/fb.h>

#include "../core/frontend.h"
#include "fsync.h"

#define GLCD_PALETTE_SIZE	256

/**
 * struct glcd_defio - what defio.c keeps; all of it is constant or lockless
 * @pages: fbdev's tracking of writes to mappings
 * @protect_pages: fbdev's own function for &fb_info.deferred_work
 * @vm_ops: fbdev's own operations on a mapping; set by mmap()
 * @drawn: when something was last drawn, in microseconds
 * @runs: how often &fb_info.deferred_work has begun
 */
struct glcd_defio {
	struct fb_deferred_io pages;
	work_func_t protect_pages;
	const struct vm_operations_struct *vm_ops;
	u32 drawn;
	atomic_t runs;
};

/**
 * struct glcd_shadow - a framebuffer device, as a panel's front end; it is &fb_info.par
 * @front: its hold on the panel
 * @info: the device, whose last reference frees all of this
 * @picture: the page of the shadow buffer that is on offer; under the console lock
 * @palette: the luminance of each colour; a race with rendering is redrawn
 * @brightest: the index that the console uses for white at 8 bits; lockless
 * @darkest: the same for black
 * @defio: the way from drawing to a flush
 * @files: the way from a failed flush to fsync()
 */
struct glcd_shadow {
	struct glcd_frontend front;
	struct fb_info *info;
	struct glcd_picture picture;
	u8 palette[GLCD_PALETTE_SIZE];
	u8 brightest;
	u8 darkest;
	struct glcd_defio defio;
	struct glcd_files files;
};

#endif
