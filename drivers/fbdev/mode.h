/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef GLCDFB_MODE_H
#define GLCDFB_MODE_H

#include <linux/fb.h>

int glcd_check_var(struct fb_var_screeninfo *var, struct fb_info *info);
int glcd_set_par(struct fb_info *info);
int glcd_pan_display(struct fb_var_screeninfo *var, struct fb_info *info);
int glcd_setcmap(struct fb_cmap *cmap, struct fb_info *info);
int glcd_set_blank(int mode, struct fb_info *info);

#endif
