// SPDX-License-Identifier: GPL-2.0-only
/*
 * Any font file that FreeType reads, hinted for one bit a dot.
 */

#include "draw.h"

#ifdef HAVE_FREETYPE

#include <ft2build.h>
#include FT_FREETYPE_H
#include FT_BITMAP_H

#define USUAL_HEIGHT	16

/* FreeType's lengths are in 64ths of a dot. */
struct freetype {
	struct face face;
	FT_Library library;
	FT_Face file;
	FT_Bitmap unpacked;
};

static unsigned int line_height(const struct freetype *font)
{
	const FT_Size_Metrics *metrics = &font->file->size->metrics;

	return (metrics->ascender - metrics->descender) / 64;
}

static unsigned int resize_outlines(struct face *face, unsigned int most)
{
	struct freetype *font = (struct freetype *)face;
	unsigned int em;

	/* A line is seldom shorter than an em. Hinting rounds it, so each size has to be tried. */
	for (em = most + most / 4; em; em--)
		if (!FT_Set_Pixel_Sizes(font->file, 0, em) && line_height(font) <= most)
			return line_height(font);

	return 0;
}

static unsigned int resize_bitmaps(struct face *face, unsigned int most)
{
	struct freetype *font = (struct freetype *)face;
	unsigned int tallest = 0;
	int best = 0, i;

	for (i = 0; i < font->file->num_fixed_sizes; i++) {
		if (FT_Select_Size(font->file, i) || line_height(font) > most ||
		    line_height(font) <= tallest)
			continue;
		tallest = line_height(font);
		best = i;
	}

	return FT_Select_Size(font->file, best) ? 0 : tallest;
}

/* A font's own bitmaps may have greys. */
static bool make_one_bit(struct freetype *font, const FT_Bitmap *from)
{
	FT_Bitmap *to = &font->unpacked;
	unsigned int x, y;

	if (FT_Bitmap_Convert(font->library, from, to, 1))
		return false;

	for (y = 0; y < to->rows; y++) {
		u8 *row = &to->buffer[y * to->pitch];

		for (x = 0; x < to->width; x++) {
			bool ink = row[x] >= to->num_grays / 2;

			row[x / 8] = (x % 8 ? row[x / 8] : 0) | ink << (7 - x % 8);
		}
	}

	return true;
}

static bool freetype_load(struct face *face, wchar_t c, struct glyph *glyph)
{
	struct freetype *font = (struct freetype *)face;
	unsigned int index = FT_Get_Char_Index(font->file, c);
	FT_GlyphSlot slot = font->file->glyph;

	if (!index || FT_Load_Glyph(font->file, index, FT_LOAD_RENDER | FT_LOAD_TARGET_MONO) ||
	    slot->bitmap.pitch < 0 || !make_one_bit(font, &slot->bitmap))
		return false;

	*glyph = (struct glyph){
		.bits = font->unpacked.buffer,
		.pitch = font->unpacked.pitch,
		.width = font->unpacked.width,
		.height = font->unpacked.rows,
		.left = slot->bitmap_left,
		.top = font->file->size->metrics.ascender / 64 - slot->bitmap_top,
		.advance = (slot->advance.x + 32) / 64,
	};

	return true;
}

struct face *freetype_open(const char *path)
{
	struct freetype *font = allocate(1, sizeof(*font));
	int error = FT_Init_FreeType(&font->library) ?:
		    FT_New_Face(font->library, path, 0, &font->file);

	if (error == FT_Err_Unknown_File_Format)
		return NULL;
	if (error)
		die("%s is damaged, or is not a font: FreeType's error is 0x%02x", path, error);

	/* Where a font has no table for Unicode, its own is likely to agree on ASCII. */
	if (!font->file->charmap && font->file->num_charmaps)
		FT_Set_Charmap(font->file, font->file->charmaps[0]);

	if (FT_IS_SCALABLE(font->file))
		font->face = (struct face){ resize_outlines, freetype_load, USUAL_HEIGHT };
	else
		font->face = (struct face){ resize_bitmaps, freetype_load,
					    resize_bitmaps(&font->face, UINT_MAX) };

	return &font->face;
}

#else

struct face *freetype_open(const char *path)
{
	die("%s is not a console font, and this glcdctl was built without FreeType", path);
}

#endif
