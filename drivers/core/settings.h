/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef GLCDFB_SETTINGS_H
#define GLCDFB_SETTINGS_H

#include "../controllers/controller.h"

/* From 1, so that black is never white and the console stays legible. */
#define GLCD_MIN_THRESHOLD	1
#define GLCD_MAX_THRESHOLD	255

/**
 * struct glcd_settings - how the user wants a panel to show its picture
 * @style: how pixels become dots; its rotation is constant
 * @positive: driven dots look dark; constant
 * @keep_picture: do not blank at shutdown; constant
 * @hardware_scroll: scrolls and flips are allowed
 * @width_mm: the width of the picture, or 0 if it is not known; constant
 * @height_mm: its height, likewise
 *
 * &glcd_device.lock guards what is not constant.
 */
struct glcd_settings {
	struct glcd_style style;
	bool positive;
	bool keep_picture;
	bool hardware_scroll;
	u32 width_mm;
	u32 height_mm;
};

int glcd_check_flags(struct device *dev);
int glcd_settings_read(struct glcd_settings *settings, struct device *dev,
		       const struct glcd_preset *preset);
int glcd_settings_dither(struct glcd_settings *settings, const struct glcd_frame *frame,
			 bool dither, enum glcd_dither_mode mode);
void glcd_settings_free(struct glcd_settings *settings);

#endif
