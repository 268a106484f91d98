// SPDX-License-Identifier: GPL-2.0-only
/*
 * Console fonts, in both versions of the PC Screen Font format.
 */

#include "draw.h"

#define PSF1_MAGIC	0x0436
#define PSF1_HEADER	4
#define PSF1_MODE_512	BIT(0)
#define PSF1_MODE_TABLE	(BIT(1) | BIT(2))
#define PSF1_SEQUENCES	0xfffe
#define PSF1_SEPARATOR	0xffff

#define PSF2_MAGIC	0x864ab572
#define PSF2_HEADER	32
#define PSF2_HAS_TABLE	BIT(0)
#define PSF2_SEQUENCES	0xfe
#define PSF2_SEPARATOR	0xff

#define MAX_SIDE	256
#define MAX_GLYPHS	0xffff
/* The console has no characters beyond these. */
#define CHARACTERS	0x10000

struct psf {
	struct face face;
	u32 width, height, count;
	u32 glyph_size;
	const u8 *glyphs;
	u16 numbers[CHARACTERS];	/* of each character's glyph, from 1; or 0 */
};

static unsigned int psf_resize(struct face *face, unsigned int most)
{
	return face->usual_height <= most ? face->usual_height : 0;
}

static bool psf_load(struct face *face, wchar_t c, struct glyph *glyph)
{
	const struct psf *psf = (struct psf *)face;
	/* A combining accent fills a cell too, which is that of the letter before it. */
	bool combines = c >= 0x300 && c < 0x370;

	if ((u32)c >= CHARACTERS || !psf->numbers[c])
		return false;

	*glyph = (struct glyph){
		.bits = psf->glyphs + (psf->numbers[c] - 1) * psf->glyph_size,
		.pitch = DIV_ROUND_UP(psf->width, 8),
		.width = psf->width,
		.height = psf->height,
		.left = combines ? -psf->width : 0,
		.advance = combines ? 0 : psf->width,
	};

	return true;
}

/* The next entry of the table of characters, as version 1 has it. */
static u32 next_entry(const u8 **at, const u8 *end, int version)
{
	if (version == 1) {
		*at += 2;
		return get_le(*at - 2, 2);
	}
	if (**at >= PSF2_SEQUENCES)
		return *(*at)++ == PSF2_SEPARATOR ? PSF1_SEPARATOR : PSF1_SEQUENCES;

	return utf8_next(at, end);
}

/* Each glyph has its characters, then any sequences, which are not used, then a separator. */
static bool read_table(struct psf *psf, const u8 *at, const u8 *end, int version)
{
	bool in_sequences = false;
	u32 glyph = 0;

	while (glyph < psf->count && end - at >= (version == 1 ? 2 : 1)) {
		u32 entry = next_entry(&at, end, version);

		if (entry == PSF1_SEPARATOR || entry == PSF1_SEQUENCES) {
			in_sequences = entry == PSF1_SEQUENCES;
			glyph += !in_sequences;
		} else if (!in_sequences && entry < CHARACTERS && !psf->numbers[entry]) {
			psf->numbers[entry] = glyph + 1;
		}
	}

	return glyph == psf->count;
}

static bool is_sound(const struct psf *psf, u32 header, size_t size)
{
	return psf->width && psf->width <= MAX_SIDE && psf->height && psf->height <= MAX_SIDE &&
	       psf->count <= MAX_GLYPHS &&
	       psf->glyph_size >= psf->height * DIV_ROUND_UP(psf->width, 8) &&
	       header + (u64)psf->count * psf->glyph_size <= size;
}

/* The face points into @file. */
struct face *psf_open(const char *name, struct bytes file)
{
	struct psf *psf = allocate(1, sizeof(*psf));
	const u8 *data = file.data;
	u32 header, c;
	bool has_table;
	int version;

	if (file.size >= PSF1_HEADER && get_le(data, 2) == PSF1_MAGIC) {
		version = 1;
		header = PSF1_HEADER;
		has_table = data[2] & PSF1_MODE_TABLE;
		psf->count = data[2] & PSF1_MODE_512 ? 512 : 256;
		psf->glyph_size = data[3];
		psf->height = data[3];
		psf->width = 8;
	} else if (file.size >= PSF2_HEADER && get_le(data, 4) == PSF2_MAGIC) {
		version = 2;
		header = get_le(data + 8, 4);
		has_table = get_le(data + 12, 4) & PSF2_HAS_TABLE;
		psf->count = get_le(data + 16, 4);
		psf->glyph_size = get_le(data + 20, 4);
		psf->height = get_le(data + 24, 4);
		psf->width = get_le(data + 28, 4);
	} else {
		return NULL;
	}

	if (!is_sound(psf, header, file.size))
		die("%s is damaged: its header does not fit its glyphs", name);
	psf->glyphs = data + header;
	psf->face = (struct face){ psf_resize, psf_load, psf->height };

	if (has_table &&
	    !read_table(psf, psf->glyphs + psf->count * psf->glyph_size, data + file.size, version))
		die("%s is damaged: its table of characters ends too soon", name);
	/* Without a table, only ASCII is sure to be in its place. */
	for (c = 0; !has_table && c < psf->count && c < 0x7f; c++)
		psf->numbers[c] = c + 1;

	return &psf->face;
}
