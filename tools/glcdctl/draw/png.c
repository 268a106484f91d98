// SPDX-License-Identifier: GPL-2.0-only
/*
 * PNG pictures, through libpng.
 */

#include <png.h>

#include "draw.h"

#define SIGNATURE_SIZE	8

static void fail(png_struct *png, const char *message)
{
	picture_damaged(png_get_error_ptr(png), message);
}

static void ignore(png_struct *png, const char *message)
{
}

static void read_bytes(png_struct *png, u8 *bytes, size_t size)
{
	picture_read(png_get_io_ptr(png), bytes, size);
}

/* An interlaced picture has seven of these, each of which has some of its pixels. */
static void read_pass(struct picture *picture, png_struct *png, u32 x, u32 y, u32 across, u32 down)
{
	u8 *rgba = allocate(picture->width, 4), *levels = allocate(picture->width, 1);
	u32 i;

	for (; x < picture->width && y < picture->height; y += down) {
		png_read_row(png, rgba, NULL);
		for (i = 0; x + i * across < picture->width; i++)
			levels[i] = picture_level(picture, &rgba[4 * i]);
		picture_add(picture, x, y, across, levels);
	}
}

static void read_pixels(struct picture *picture, png_struct *png, png_info *info)
{
	int pass;

	png_set_expand(png);
	png_set_scale_16(png);
	png_set_gray_to_rgb(png);
	png_set_add_alpha(png, 0xff, PNG_FILLER_AFTER);
	png_read_update_info(png, info);

	if (png_get_interlace_type(png, info) == PNG_INTERLACE_NONE) {
		read_pass(picture, png, 0, 0, 1, 1);
		return;
	}
	for (pass = 0; pass < PNG_INTERLACE_ADAM7_PASSES; pass++)
		read_pass(picture, png, PNG_PASS_START_COL(pass), PNG_PASS_START_ROW(pass),
			  PNG_PASS_COL_OFFSET(pass), PNG_PASS_ROW_OFFSET(pass));
}

void decode_png(struct picture *picture)
{
	png_struct *png = png_create_read_struct(PNG_LIBPNG_VER_STRING, picture, fail, ignore);
	png_info *info = png_create_info_struct(png);
	u8 signature[SIGNATURE_SIZE], *exif;
	u32 size;

	if (!info)
		die("out of memory");
	if (!fread(signature, sizeof(signature), 1, picture->file) ||
	    png_sig_cmp(signature, 0, sizeof(signature)))
		picture_unknown(picture);

	png_set_read_fn(png, picture, read_bytes);
	png_set_sig_bytes(png, sizeof(signature));
	/* picture_begin() has the limits, and a clearer message. */
	png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
	/* Text and colour profiles are of no use here, and can unpack to any size. */
	png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_NEVER, NULL, -1);
	png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_AS_DEFAULT, (const u8 *)"eXIf", 1);

	png_read_info(png, info);
	picture_begin(picture, png_get_image_width(png, info), png_get_image_height(png, info));
	picture->one_bit = png_get_bit_depth(png, info) == 1;
	read_pixels(picture, png, info);

	/* Some programs put the EXIF data after the pixels. */
	png_read_end(png, info);
	if (png_get_eXIf_1(png, info, &size, &exif))
		picture->orientation = exif_orientation(exif, size);
	png_destroy_read_struct(&png, &info, NULL);
}
