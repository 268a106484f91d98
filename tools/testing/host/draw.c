// SPDX-License-Identifier: GPL-2.0-only
/*
 * glcdctl's drawing without a panel, for pictures.sh and fonts.sh. Each prints a PGM.
 *
 *   draw levels WIDTH HEIGHT BACKGROUND <PICTURE	what is dithered
 *   draw dots WIDTH HEIGHT <PICTURE			driven dots are white
 *   draw text WIDTH HEIGHT FONT SIZE <TEXT		the status is 3 if it is cut off
 *
 * A FONT or a SIZE of - is the default.
 */

#include "../../glcdctl/draw/draw.h"

static bool draw_input(struct bitmap *bitmap, const char *font, const char *size)
{
	static wchar_t text[1 << 16];
	static u8 bytes[ARRAY_SIZE(text) - 1];
	struct bytes input = { bytes, fread(bytes, 1, sizeof(bytes), stdin) };
	struct layout layout = {
		.font = font_open(strcmp(font, "-") ? font : NULL),
		.fit = !strcmp(size, "fit"),
	};

	if (atoi(size) && !font_resize(&layout.font, atoi(size)))
		die("there is no such size");
	utf8_decode(to_utf8(input), text);
	make_printable(text);

	return draw_text(bitmap, &layout, text);
}

int main(int argc, char **argv)
{
	struct box box = { 0, 0, atoi(argv[2]), atoi(argv[3]) };
	struct bitmap bitmap = { box, allocate(box.width, box.height) };
	const u8 *levels = NULL;
	bool whole = true;
	unsigned int i;

	if (!strcmp(argv[1], "levels"))
		levels = load_image("it", STDIN_FILENO, box, atoi(argv[4]));
	else if (!strcmp(argv[1], "dots"))
		draw_image(&bitmap, "it", STDIN_FILENO, false);
	else
		whole = draw_input(&bitmap, argv[4], argv[5]);

	printf("P5 %u %u 255\n", box.width, box.height);
	for (i = 0; i < box.width * box.height; i++)
		putchar(levels ? levels[i] : 255 * bitmap.dots[i]);

	return whole ? 0 : 3;
}
