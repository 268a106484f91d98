// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the decoders of pictures share: their errors, and the cells that take their pixels.
 */

#include "draw.h"

#include "../../../drivers/picture/render.h"

#define MAX_SIDE	65535
#define MAX_MEGAPIXELS	128
/* Along each side. That is two cells for each dot of the widest panel. */
#define MAX_CELLS	(2 * GLCD_MAX_WIDTH)

void picture_damaged(const struct picture *picture, const char *why)
{
	die("%s is damaged: %s", picture->name, why);
}

void picture_unknown(const struct picture *picture)
{
	die("%s is not a PNG, JPEG, BMP, PBM, PGM, PPM or PAM picture", picture->name);
}

void picture_read(const struct picture *picture, void *bytes, size_t size)
{
	if (fread(bytes, 1, size, picture->file) != size)
		picture_damaged(picture, "it ends too soon");
}

void picture_check_size(const struct picture *picture, u32 width, u32 height)
{
	if (!width || !height)
		picture_damaged(picture, "it has no pixels");
	if (width > MAX_SIDE || height > MAX_SIDE || width * height > MAX_MEGAPIXELS * 1000000)
		die("%s is too large, at %ux%u: the limits are %d megapixels, and %d a side",
		    picture->name, width, height, MAX_MEGAPIXELS, MAX_SIDE);
}

void picture_begin(struct picture *picture, u32 width, u32 height)
{
	u32 x;

	picture_check_size(picture, width, height);
	picture->width = width;
	picture->height = height;
	picture->columns = MIN(width, MAX_CELLS);
	picture->rows = MIN(height, MAX_CELLS);
	picture->sums = allocate(picture->columns * picture->rows, sizeof(*picture->sums));
	picture->column_of = allocate(width, sizeof(*picture->column_of));
	for (x = 0; x < width; x++)
		picture->column_of[x] = x * picture->columns / width;
}

u8 picture_level(const struct picture *picture, const u8 rgba[4])
{
	u8 level = glcd_luminance(rgba[0] << 16 | rgba[1] << 8 | rgba[2]), alpha = rgba[3];

	return (level * alpha + picture->background * (255 - alpha) + 127) / 255;
}

/* Takes the levels of every @step'th pixel of row @y, from @x on. Each pixel must come once. */
void picture_add(struct picture *picture, u32 x, u32 y, u32 step, const u8 *levels)
{
	u32 *sums = &picture->sums[y * picture->rows / picture->height * picture->columns];

	for (; x < picture->width; x += step)
		sums[picture->column_of[x]] += *levels++;
}
