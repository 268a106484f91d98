// SPDX-License-Identifier: GPL-2.0-only
/*
 * From a user's text to a controller's codes. Anything that cannot be shown ends
 * the program, before the panel has been touched.
 */

#include "chips.h"

#define BYTE_ORDER_MARK	0xfeff
/* The user's glyphs are the first characters of Unicode's private use area. */
#define FIRST_GLYPH	0xe000
#define MAX_GLYPHS	256

/* The characters without a byte-order mark, each line ended by \n alone, and then a 0. */
static wchar_t *decode(const char *bytes, size_t len)
{
	const char *encoding = detect_encoding(bytes, len);
	wchar_t *text = allocate(len + 1, sizeof(*text)), *out = text;
	size_t left = len, count, i;

	if (!strcmp(encoding, "UTF-8") && memchr(bytes, 0, len))
		die("the text " NUL_ADVICE);

	count = recode(encoding, "WCHAR_T", bytes, &left, text, len * sizeof(*text)) /
		sizeof(*text);
	if (left)
		die("the text is not %s at byte %zu (0x%02x);\n"
		    "convert it, as in 'iconv -f GBK -t UTF-8'",
		    encoding, len - left + 1, (u8)bytes[len - left]);

	for (i = 0; i < count; i++) {
		if (!text[i])
			die("the text has a NUL character; remove it");
		if (text[i] != BYTE_ORDER_MARK && (text[i] != '\r' || text[i + 1] != '\n'))
			*out++ = text[i] == '\r' ? '\n' : text[i];
	}
	*out = 0;

	return text;
}

/* A character's codes in the ROM or among the glyphs. Returns how many: 0 if it has none. */
static size_t encode(const struct plane *plane, wchar_t c, u8 codes[2])
{
	u32 glyph = c - FIRST_GLYPH;

	if (c < ' ' || (c >= 0x7f && c < 0xa0))
		return 0;

	return plane->controller->text->encode(c, glyph < MAX_GLYPHS ? (int)glyph : -1, codes);
}

static const char *name_of(wchar_t c)
{
	char utf8[8] = "";
	size_t left = sizeof(c);

	if (c < ' ' || (c >= 0x7f && c < 0xa0))
		return format("U+%04X%s", (u32)c, c == '\t' ? " (a tab)" : "");

	recode("WCHAR_T", "UTF-8", &c, &left, utf8, sizeof(utf8) - 1);
	return format("'%s' (U+%04X)", utf8, (u32)c);
}

static void put(struct plane *plane, unsigned int at, const u8 *codes, size_t len)
{
	u8 *word = &plane->codes[at & ~1];

	/* Half of a full-width character or glyph would be another one. */
	if (plane->controller->text->in_words && (!word[0] || word[0] & 0x80))
		memset(word, plane->controller->text->blank, 2);

	memcpy(&plane->codes[at], codes, len);
}

static void end_line(struct plane *plane, unsigned int row, unsigned int x)
{
	for (; plane->clears_rows && row < plane->rows && x < plane->columns; x++)
		put(plane, row * plane->columns + x, &plane->controller->text->blank, 1);
}

/* Each line starts at @column. */
void plane_print(struct plane *plane, unsigned int row, unsigned int column, const char *bytes,
		 size_t len)
{
	unsigned int x = column, line = 1;
	const wchar_t *text;

	for (text = decode(bytes, len); *text; text++) {
		u8 codes[2];

		if (*text == '\n') {
			end_line(plane, row, x);
			x = column;
			row++;
			line++;
			continue;
		}

		len = encode(plane, *text, codes);
		if (!len)
			die("line %u: the %s has no character %s; replace it, or use a glyph",
			    line, plane->controller->name, name_of(*text));
		if (row >= plane->rows)
			die("line %u does not fit, from %s: the panel has rows 0 to %u", line,
			    name_of(*text), plane->rows - 1);

		/* A full-width character can only start on an even column. */
		if (len == 2 && x % 2)
			put(plane, row * plane->columns + x++, (const u8 *)" ", 1);
		if (x + len > plane->columns)
			die("line %u does not fit, from %s: the panel has columns 0 to %u", line,
			    name_of(*text), plane->columns - 1);

		put(plane, row * plane->columns + x, codes, len);
		x += len;
	}

	/* What follows the last line end is no line. */
	if (line == 1 || x > column)
		end_line(plane, row, x);
}
