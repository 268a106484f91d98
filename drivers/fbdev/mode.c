// SPDX-License-Identifier: GPL-2.0-only
/*
 * Depths, panning, the palette and blanking.
 */

#include <linux/string.h>

#include "fbdev.h"

/**
 * struct glcd_format - a depth
 * @depth: bits in a pixel
 * @visual: what a pixel's value means
 * @red: where red is in it
 * @green: where green is
 * @blue: where blue is
 */
struct glcd_format {
	u32 depth;
	u32 visual;
	struct fb_bitfield red;
	struct fb_bitfield green;
	struct fb_bitfield blue;
};

static const struct glcd_format glcd_formats[] = {
	{  1, FB_VISUAL_MONO10,      {  0, 1 }, { 0, 1 }, { 0, 1 } },
	{  8, FB_VISUAL_PSEUDOCOLOR, {  0, 8 }, { 0, 8 }, { 0, 8 } },
	{ 16, FB_VISUAL_TRUECOLOR,   { 11, 5 }, { 5, 6 }, { 0, 5 } },
	{ 24, FB_VISUAL_TRUECOLOR,   { 16, 8 }, { 8, 8 }, { 0, 8 } },
	{ 32, FB_VISUAL_TRUECOLOR,   { 16, 8 }, { 8, 8 }, { 0, 8 } },
};

static const struct glcd_format *glcd_find_format(u32 depth)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(glcd_formats); i++)
		if (glcd_formats[i].depth >= depth)
			return &glcd_formats[i];

	return NULL;
}

/* As fbdev expects: what is too small is rounded up, and what is too big is refused. */
int glcd_check_var(struct fb_var_screeninfo *var, struct fb_info *info)
{
	const struct glcd_format *format = glcd_find_format(var->bits_per_pixel);
	const struct glcd_shadow *shadow = info->par;
	u32 xres = shadow->front.xres, yres = shadow->front.yres;
	u32 yres_virtual = max(var->yres_virtual, yres);

	if (!format || var->xres > xres || var->yres > yres || var->xres_virtual > xres ||
	    yres_virtual > 2 * yres)
		return -EINVAL;

	*var = (struct fb_var_screeninfo){
		.xres = xres,
		.yres = yres,
		.xres_virtual = xres,
		.yres_virtual = yres_virtual,
		.yoffset = min(var->yoffset, yres_virtual - yres),
		.bits_per_pixel = format->depth,
		.grayscale = format->depth == 8 && var->grayscale,
		.red = format->red,
		.green = format->green,
		.blue = format->blue,
		.nonstd = format->depth == 1 ? var->nonstd & FB_NONSTD_REV_PIX_IN_B : 0,
		.activate = var->activate,
		.width = shadow->front.width_mm,
		.height = shadow->front.height_mm,
	};

	return 0;
}

static void glcd_load_grey_ramp(struct fb_info *info)
{
	unsigned int i;

	for (i = 0; i < GLCD_PALETTE_SIZE; i++) {
		info->cmap.red[i] = i * 0x0101;
		info->cmap.green[i] = i * 0x0101;
		info->cmap.blue[i] = i * 0x0101;
	}
	glcd_setcmap(&info->cmap, info);
}

int glcd_set_par(struct fb_info *info)
{
	const struct fb_var_screeninfo *var = &info->var;
	struct glcd_shadow *shadow = info->par;
	struct glcd_picture *picture = &shadow->picture;
	const u8 *palette = var->grayscale ? NULL : shadow->palette;
	bool msb_first = var->nonstd;

	info->fix.visual = var->grayscale ? FB_VISUAL_TRUECOLOR :
					    glcd_find_format(var->bits_per_pixel)->visual;
	info->fix.line_length = DIV_ROUND_UP(var->xres * var->bits_per_pixel, 8);
	WRITE_ONCE(info->screen_size, info->fix.line_length * var->yres_virtual);

	/* The console sets the same mode again and again, even in an oops. */
	if (picture->depth == var->bits_per_pixel && picture->msb_first == msb_first &&
	    picture->palette == palette)
		return 0;

	*picture = (struct glcd_picture){
		.pixels = info->screen_buffer + var->yoffset * info->fix.line_length,
		.line_length = info->fix.line_length,
		.depth = var->bits_per_pixel,
		.msb_first = msb_first,
		.palette = palette,
	};

	/* The old pixels mean nothing now. Clear them out of sight, to leave the glass undriven. */
	glcd_set_picture(&shadow->front, NULL);
	memset(info->screen_buffer, shadow->front.positive ? 0xff : 0, info->fix.smem_len);
	if (picture->depth == 8)
		glcd_load_grey_ramp(info);
	glcd_set_picture(&shadow->front, picture);

	glcd_damage(&shadow->front);

	return 0;
}

int glcd_pan_display(struct fb_var_screeninfo *var, struct fb_info *info)
{
	struct glcd_shadow *shadow = info->par;
	const u8 *pixels = info->screen_buffer + var->yoffset * shadow->picture.line_length;

	if (pixels == shadow->picture.pixels)
		return 0;

	/* Once this returns, nothing reads the old page, and the program may draw on it. */
	shadow->picture.pixels = pixels;
	glcd_set_picture(&shadow->front, &shadow->picture);
	glcd_damage(&shadow->front);

	return 0;
}

/* In true colour and in grey, the palette only tells the console which colour is brighter. */
int glcd_setcmap(struct fb_cmap *cmap, struct fb_info *info)
{
	struct glcd_shadow *shadow = info->par;
	u8 brightest = 0, darkest = 0;
	unsigned int i;

	if (cmap->start > GLCD_PALETTE_SIZE || cmap->len > GLCD_PALETTE_SIZE - cmap->start)
		return -EINVAL;

	for (i = 0; i < cmap->len; i++)
		shadow->palette[cmap->start + i] = glcd_luminance((cmap->red[i] & 0xff00) << 8 |
								  (cmap->green[i] & 0xff00) |
								  cmap->blue[i] >> 8);

	for (i = 0; i < GLCD_PALETTE_SIZE; i++) {
		if (shadow->palette[i] > shadow->palette[brightest])
			brightest = i;
		if (shadow->palette[i] < shadow->palette[darkest])
			darkest = i;
	}
	WRITE_ONCE(shadow->brightest, brightest);
	WRITE_ONCE(shadow->darkest, darkest);

	if (READ_ONCE(shadow->picture.depth) == 8)
		glcd_damage(&shadow->front);

	return 0;
}

int glcd_set_blank(int mode, struct fb_info *info)
{
	struct glcd_shadow *shadow = info->par;

	glcd_blank(&shadow->front, mode != FB_BLANK_UNBLANK);

	return 0;
}
