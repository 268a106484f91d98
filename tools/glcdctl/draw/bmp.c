// SPDX-License-Identifier: GPL-2.0-only
/*
 * BMP pictures, with each of Windows' headers and OS/2's first.
 */

#include "draw.h"

#define FILE_HEADER	14
#define CORE_HEADER	12
#define INFO_HEADER	40
#define V5_HEADER	124

enum { BI_RGB, BI_RLE8, BI_RLE4, BI_BITFIELDS, BI_ALPHABITFIELDS = 6 };
/* What follows a count of 0. Anything greater is a number of pixels that are given one by one. */
enum { RLE_END_OF_ROW, RLE_END, RLE_JUMP };

struct bmp {
	struct picture *picture;
	u32 position;		/* in the file, until the pixels start */
	u32 depth;
	u32 compression;
	bool top_down;
	u32 masks[4];		/* of red, green, blue and alpha */
	u8 palette[256];	/* as levels */
	u32 colours;
	u8 *levels;		/* of the row that is being read */
	u32 rows_done;
};

static u32 read_number(struct bmp *bmp, int size)
{
	u8 bytes[4];

	picture_read(bmp->picture, bytes, size);
	bmp->position += size;

	return get_le(bytes, size);
}

static void skip_to(struct bmp *bmp, u32 position)
{
	if (position < bmp->position)
		picture_damaged(bmp->picture, "its pixels start within its header");
	while (bmp->position < position)
		read_number(bmp, MIN(position - bmp->position, 4));
}

static bool is_known_format(const struct bmp *bmp)
{
	switch (bmp->compression) {
	case BI_RGB:
		return bmp->depth == 24 ||
		       (bmp->depth && bmp->depth <= 32 && !(bmp->depth & (bmp->depth - 1)));
	case BI_RLE8:
		return bmp->depth == 8;
	case BI_RLE4:
		return bmp->depth == 4;
	case BI_BITFIELDS:
	case BI_ALPHABITFIELDS:
		return bmp->depth == 16 || bmp->depth == 32;
	default:
		return false;
	}
}

/* They follow the first 40 bytes of the header, whether or not that counts them as its own. */
static void read_masks(struct bmp *bmp, u32 header)
{
	static const u32 rgb555[4] = { 0x7c00, 0x03e0, 0x001f };
	static const u32 rgb888[4] = { 0xff0000, 0x00ff00, 0x0000ff };
	bool has_alpha = bmp->compression == BI_ALPHABITFIELDS || header >= INFO_HEADER + 16;
	int i;

	memcpy(bmp->masks, bmp->depth == 16 ? rgb555 : rgb888, sizeof(bmp->masks));
	for (i = 0; bmp->compression >= BI_BITFIELDS && i < 3 + has_alpha; i++)
		bmp->masks[i] = read_number(bmp, 4);
}

/* Returns the header's size. */
static u32 read_info(struct bmp *bmp)
{
	u32 header = read_number(bmp, 4), width, height;
	int side = header == CORE_HEADER ? 2 : 4;

	if (header != CORE_HEADER && (header < INFO_HEADER || header > V5_HEADER))
		picture_damaged(bmp->picture, "its header has an unknown size");

	width = read_number(bmp, side);
	height = read_number(bmp, side);
	bmp->top_down = (int)height < 0;
	read_number(bmp, 2);	/* planes */
	bmp->depth = read_number(bmp, 2);
	if (header != CORE_HEADER) {
		bmp->compression = read_number(bmp, 4);
		skip_to(bmp, FILE_HEADER + 32);
		bmp->colours = read_number(bmp, 4);
		skip_to(bmp, FILE_HEADER + INFO_HEADER);
	}

	if (!is_known_format(bmp))
		die("cannot decode %s: it has %u bits a pixel, and compression %u",
		    bmp->picture->name, bmp->depth, bmp->compression);
	picture_begin(bmp->picture, width, bmp->top_down ? -height : height);
	bmp->picture->one_bit = bmp->depth == 1;

	read_masks(bmp, header);
	skip_to(bmp, MAX(bmp->position, FILE_HEADER + header));

	return header;
}

/* One of the four channels of a pixel, from 0 to 255. */
static u8 channel(const struct bmp *bmp, u32 pixel, int i)
{
	u32 mask = bmp->masks[i];

	if (!mask)
		return i == 3 ? 0xff : 0;

	return ((pixel & mask) * 255ULL + mask / 2) / mask;
}

static u8 colour_level(const struct bmp *bmp, u32 pixel)
{
	u8 rgba[4];
	int i;

	for (i = 0; i < 4; i++)
		rgba[i] = channel(bmp, pixel, i);

	return picture_level(bmp->picture, rgba);
}

/* It may have fewer colours than the header says, if the pixels start before its end. */
static void read_palette(struct bmp *bmp, int entry_size, u32 end)
{
	u32 most = MIN(bmp->colours ?: UINT_MAX, 1U << bmp->depth);

	for (bmp->colours = 0; bmp->colours < most && bmp->position + entry_size <= end;)
		bmp->palette[bmp->colours++] = colour_level(bmp, read_number(bmp, entry_size));
}

/* The level of pixel @x of those that are packed in @bytes. */
static u8 pixel_level(const struct bmp *bmp, const u8 *bytes, u32 x)
{
	u32 bit = x * bmp->depth, index;

	if (bmp->depth > 8)
		return colour_level(bmp, get_le(&bytes[bit / 8], bmp->depth / 8));

	index = (u8)(bytes[bit / 8] << bit % 8) >> (8 - bmp->depth);
	if (index >= bmp->colours)
		picture_damaged(bmp->picture, "a pixel's colour is not in its palette");

	return bmp->palette[index];
}

/* Pixels that a compressed picture leaves out are transparent. */
static void end_row(struct bmp *bmp)
{
	struct picture *picture = bmp->picture;
	u32 y = bmp->rows_done++;

	picture_add(picture, 0, bmp->top_down ? y : picture->height - 1 - y, 1, bmp->levels);
	memset(bmp->levels, picture->background, picture->width);
}

static void read_rows(struct bmp *bmp)
{
	u32 width = bmp->picture->width, size = DIV_ROUND_UP(width * bmp->depth, 32) * 4, x;
	u8 *bytes = allocate(size, 1);

	while (bmp->rows_done < bmp->picture->height) {
		picture_read(bmp->picture, bytes, size);
		for (x = 0; x < width; x++)
			bmp->levels[x] = pixel_level(bmp, bytes, x);
		end_row(bmp);
	}
}

/* Returns the next x. Some programs also compress the padding at the end of a row. */
static u32 put_run(struct bmp *bmp, u32 x, const u8 *bytes, u32 count)
{
	u32 i;

	for (i = 0; i < count && x < bmp->picture->width; i++)
		bmp->levels[x++] = pixel_level(bmp, bytes, i);

	return x;
}

static void read_runs(struct bmp *bmp)
{
	u32 height = bmp->picture->height, x = 0, rows;
	u8 code[2], bytes[256];

	while (bmp->rows_done < height) {
		picture_read(bmp->picture, code, sizeof(code));
		rows = 0;

		if (code[0]) {
			x = put_run(bmp, x, memset(bytes, code[1], code[0]), code[0]);
		} else if (code[1] == RLE_JUMP) {
			picture_read(bmp->picture, code, sizeof(code));
			x = MIN(x + code[0], bmp->picture->width);
			rows = code[1];
		} else if (code[1] > RLE_JUMP) {
			picture_read(bmp->picture, bytes,
				     DIV_ROUND_UP(code[1] * bmp->depth, 16) * 2);
			x = put_run(bmp, x, bytes, code[1]);
		} else {
			x = 0;
			rows = code[1] == RLE_END ? height : 1;
		}

		while (rows-- && bmp->rows_done < height)
			end_row(bmp);
	}
}

void decode_bmp(struct picture *picture)
{
	struct bmp bmp = { picture, .position = FILE_HEADER };
	u8 start[FILE_HEADER];
	u32 header, pixels;

	if (!fread(start, sizeof(start), 1, picture->file) || start[1] != 'M')
		picture_unknown(picture);
	pixels = get_le(&start[10], 4);

	header = read_info(&bmp);
	if (bmp.depth <= 8)
		read_palette(&bmp, header == CORE_HEADER ? 3 : 4, pixels);
	skip_to(&bmp, pixels);

	bmp.levels = memset(allocate(picture->width, 1), picture->background, picture->width);
	if (bmp.compression == BI_RLE8 || bmp.compression == BI_RLE4)
		read_runs(&bmp);
	else
		read_rows(&bmp);
}
