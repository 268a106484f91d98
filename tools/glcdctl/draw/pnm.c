// SPDX-License-Identifier: GPL-2.0-only
/*
 * Netpbm's pictures: PBM, PGM and PPM, each plain or raw, and PAM.
 */

#include <ctype.h>

#include "draw.h"

#define MAX_SAMPLE	65535
#define MAX_CHANNELS	4

struct pnm {
	struct picture *picture;
	bool plain;
	bool bits;		/* a PBM, in which 1 is black */
	u32 width, height;
	u32 channels;		/* grey, or red, green and blue; and then perhaps alpha */
	u32 most;		/* the value of a full sample */
};

static int next_byte(const struct pnm *pnm)
{
	int c = getc_unlocked(pnm->picture->file);

	if (c == EOF)
		picture_damaged(pnm->picture, "it ends too soon");

	return c;
}

static void skip_line(const struct pnm *pnm)
{
	int c;

	do
		c = next_byte(pnm);
	while (c != '\n' && c != '\r');
}

/* Returns the first byte that is neither a space nor in a comment. */
static int skip_space(const struct pnm *pnm)
{
	for (;;) {
		int c = next_byte(pnm);

		if (c == '#')
			skip_line(pnm);
		else if (!isspace(c))
			return c;
	}
}

/* Takes the one space that follows too, since raw pixels may come next. */
static u32 read_number(const struct pnm *pnm)
{
	int c = skip_space(pnm);
	u64 value = 0;

	for (; isdigit(c); c = getc_unlocked(pnm->picture->file))
		value = MIN(value * 10 + c - '0', UINT_MAX);

	if (c == '#')
		skip_line(pnm);
	else if (c != EOF && !isspace(c))
		picture_damaged(pnm->picture, "it has something else in place of a number");

	return value;
}

/* The type of tuple adds nothing to the depth, and is skipped. */
static void read_pam_header(struct pnm *pnm)
{
	char word[16];

	for (;;) {
		size_t len = 0;
		int c;

		for (c = skip_space(pnm); !isspace(c) && len < sizeof(word) - 1; c = next_byte(pnm))
			word[len++] = c;
		word[len] = '\0';

		if (!strcmp(word, "WIDTH"))
			pnm->width = read_number(pnm);
		else if (!strcmp(word, "HEIGHT"))
			pnm->height = read_number(pnm);
		else if (!strcmp(word, "DEPTH"))
			pnm->channels = read_number(pnm);
		else if (!strcmp(word, "MAXVAL"))
			pnm->most = read_number(pnm);
		else if (!strcmp(word, "ENDHDR"))
			return;
		else if (strcmp(word, "TUPLTYPE"))
			picture_damaged(pnm->picture, "its header has an unknown line");
		else if (c != '\n')
			skip_line(pnm);
	}
}

static void read_header(struct pnm *pnm)
{
	char magic[2];
	int kind;

	if (!fread(magic, sizeof(magic), 1, pnm->picture->file) || magic[1] < '1' || magic[1] > '7')
		picture_unknown(pnm->picture);
	kind = magic[1] - '0';

	if (kind == 7) {
		read_pam_header(pnm);
	} else {
		pnm->plain = kind <= 3;
		pnm->bits = kind % 3 == 1;
		pnm->channels = kind % 3 ? 1 : 3;
		pnm->width = read_number(pnm);
		pnm->height = read_number(pnm);
		pnm->most = pnm->bits ? 1 : read_number(pnm);
	}

	if (!pnm->most || pnm->most > MAX_SAMPLE)
		picture_damaged(pnm->picture, "its greatest value is not from 1 to 65535");
	if (!pnm->channels || pnm->channels > MAX_CHANNELS)
		picture_damaged(pnm->picture, "its depth is not from 1 to 4");
}

static u8 read_sample(const struct pnm *pnm)
{
	u32 value;

	if (pnm->plain && pnm->bits)
		value = '1' - skip_space(pnm);
	else if (pnm->plain)
		value = read_number(pnm);
	else
		value = next_byte(pnm);
	if (!pnm->plain && pnm->most > 0xff)
		value = value << 8 | next_byte(pnm);

	if (value > pnm->most)
		picture_damaged(pnm->picture, "a pixel is out of range");

	return (value * 255 + pnm->most / 2) / pnm->most;
}

static u8 read_pixel(const struct pnm *pnm)
{
	u8 rgba[4];

	rgba[0] = read_sample(pnm);
	rgba[1] = pnm->channels < 3 ? rgba[0] : read_sample(pnm);
	rgba[2] = pnm->channels < 3 ? rgba[0] : read_sample(pnm);
	rgba[3] = pnm->channels % 2 ? 0xff : read_sample(pnm);

	return picture_level(pnm->picture, rgba);
}

static void read_row(const struct pnm *pnm, u8 *levels)
{
	u32 x, byte = 0;

	for (x = 0; x < pnm->width; x++) {
		if (pnm->plain || !pnm->bits) {
			levels[x] = read_pixel(pnm);
			continue;
		}
		byte = x % 8 ? byte << 1 : (u32)next_byte(pnm);
		levels[x] = byte & 0x80 ? 0x00 : 0xff;
	}
}

/* A file may have more pictures, which are not read. */
void decode_pnm(struct picture *picture)
{
	struct pnm pnm = { picture };
	u8 *levels;
	u32 y;

	read_header(&pnm);
	picture_begin(picture, pnm.width, pnm.height);

	levels = allocate(pnm.width, 1);
	for (y = 0; y < pnm.height; y++) {
		read_row(&pnm, levels);
		picture_add(picture, 0, y, 1, levels);
	}
}
