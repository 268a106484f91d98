/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef GLCDFB_CONSOLE_H
#define GLCDFB_CONSOLE_H

#include <linux/fb.h>

void glcd_fillrect(struct fb_info *info, const struct fb_fillrect *rect);
void glcd_copyarea(struct fb_info *info, const struct fb_copyarea *area);
void glcd_imageblit(struct fb_info *info, const struct fb_image *image);

#endif
