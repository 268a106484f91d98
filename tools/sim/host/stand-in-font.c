// SPDX-License-Identifier: GPL-2.0-only
/*
 * stand-in-font UNIFONT.hex <SMALL.psf: prints a font for the models, in place of
 * the chips' ROMs: Unifont for the ST7920, and a 5x8 console font for the T6963C.
 */

#include <err.h>
#include <iconv.h>
#include <stdlib.h>
#include <wchar.h>

#include "../model/model.h"

static u8 font[SIM_FONT_BYTES];

/* A character's code on the ST7920, or -1. */
static int st7920_code(iconv_t to_gb2312, wchar_t c)
{
	size_t in_left = sizeof(c), out_left = 2;
	u8 code[2];
	char *in = (char *)&c, *out = (char *)code;

	if (iconv(to_gb2312, &in, &in_left, &out, &out_left) == (size_t)-1)
		return -1;

	return out_left ? code[0] : code[0] << 8 | code[1];
}

static void add_unifont(const char *path)
{
	iconv_t to_gb2312 = iconv_open("GB2312", "WCHAR_T");
	FILE *file = fopen(path, "r");
	char hex[129];
	u32 c;

	if (!file || to_gb2312 == (iconv_t)-1)
		err(1, "%s", path);

	while (fscanf(file, "%x:%128s", &c, hex) == 2) {
		int code = st7920_code(to_gb2312, c), bytes = strlen(hex) / 2, i;

		for (i = 0; code >= 0 && i < bytes && bytes <= SIM_GLYPH_BYTES; i++)
			font[code * SIM_GLYPH_BYTES + i * SIM_GLYPH_BYTES / bytes] =
				strtoul((char[]){ hex[2 * i], hex[2 * i + 1], 0 }, NULL, 16);
	}
	fclose(file);
}

/* The font has ASCII in its own places, and the T6963C has it from 0. */
static void add_psf(void)
{
	static u8 psf[32 + 128 * 8];
	size_t header, c, row;

	if (fread(psf, sizeof(psf), 1, stdin) != 1 || (psf[0] != 0x36 && psf[0] != 0x72))
		errx(1, "standard input is not a console font");

	header = psf[0] == 0x36 ? 4 : 32;
	for (c = ' '; c < 0x7f; c++)
		for (row = 0; row < 8; row++)
			font[(SIM_FONT_T6963C + c - ' ') * SIM_GLYPH_BYTES + 2 * row] =
				psf[header + 8 * c + row];
}

int main(int argc, char **argv)
{
	if (argc != 2)
		errx(2, "usage: stand-in-font UNIFONT.hex <SMALL.psf");

	add_unifont(argv[1]);
	add_psf();

	return fwrite(font, sizeof(font), 1, stdout) != 1;
}
