// SPDX-License-Identifier: GPL-2.0-only
/*
 * Wraps text, and aligns it in a bitmap.
 */

#include "draw.h"

struct line {
	const wchar_t *start, *end;
	const wchar_t *next;	/* NULL after the last line */
	int width;
	bool splits_word;
};

/* The worst that happens to a text at some size. */
enum fit { FITS, SPLITS_A_WORD, OVERFLOWS };

/* Soft hyphens, joiners, marks of direction, variation selectors and the byte-order mark */
static bool is_invisible(wchar_t c)
{
	return c == 0xad || (c >= 0x200b && c <= 0x200f) || (c >= 0x202a && c <= 0x202e) ||
	       (c >= 0x2060 && c <= 0x206f) || (c >= 0xfe00 && c <= 0xfe0f) || c == 0xfeff;
}

/* Leaves \n, for any kind of line end, as the only control character. */
void make_printable(wchar_t *text)
{
	wchar_t *out = text;

	for (; *text; text++) {
		if (is_invisible(*text) || (*text == '\r' && text[1] == '\n'))
			continue;

		if (*text == '\r' || *text == '\n')
			*out++ = '\n';
		else if (*text == '\t')
			*out++ = ' ';
		else if (*text < ' ' || (*text >= 0x7f && *text < 0xa0))
			*out++ = REPLACEMENT_CHARACTER;
		else
			*out++ = *text;
	}
	*out = 0;
}

/* Ends at the last space that leaves it within @room, or else within a word. */
static struct line wrap_line(const struct font *font, const wchar_t *text, int room)
{
	struct line at_space = { };
	const wchar_t *c;
	int width = 0;

	for (c = text; *c && *c != '\n'; c++) {
		int advance = font_advance(font, *c);

		if (*c == ' ' && c > text && c[-1] != ' ')
			at_space = (struct line){ text, c, c + wcsspn(c, L" "), width };
		if (*c != ' ' && c > text && advance && width + advance > room)
			return at_space.start ? at_space :
						(struct line){ text, c, c, MIN(width, room), true };

		/* Spaces may hang over the edge. */
		width = *c == ' ' ? MIN(width + advance, MAX(width, room)) : width + advance;
	}

	return (struct line){ text, c, *c ? c + 1 : NULL, width };
}

static struct box room_in(const struct bitmap *bitmap, const struct layout *layout)
{
	return (struct box){
		layout->x, layout->y, bitmap->box.width - layout->x, bitmap->box.height - layout->y
	};
}

/* Counts the lines that are to be drawn. That is at least one, even if it is cut. */
static enum fit measure(const struct font *font, struct box room, const wchar_t *text,
			unsigned int *lines)
{
	enum fit fit = font->height > room.height ? OVERFLOWS : FITS;
	struct line line;

	for (*lines = 0; text && *lines < MAX(1, room.height / font->height); ++*lines) {
		line = wrap_line(font, text, room.width);
		if (line.width > (int)room.width)
			fit = OVERFLOWS;
		else if (line.splits_word)
			fit = MAX(fit, SPLITS_A_WORD);
		text = line.next;
	}

	return text ? OVERFLOWS : fit;
}

/* Outlines are no longer legible below this. */
#define LEAST_FITTED_HEIGHT	8

/* Tries each size from the largest down. If none is as good as @wanted, the smallest stays. */
static bool shrink_until(struct font *font, struct box room, const wchar_t *text, enum fit wanted)
{
	unsigned int most = room.height, lines;

	while (most >= MIN(room.height, LEAST_FITTED_HEIGHT) && font_resize(font, most)) {
		if (measure(font, room, text, &lines) <= wanted)
			return true;
		most = font->height - 1;
	}

	return false;
}

static int align(enum alignment alignment, int room, int size)
{
	return MAX(0, room - size) * alignment / 2;
}

/* Fills the whole bitmap. @text has to be printable. Returns false if some of it is cut off. */
bool draw_text(struct bitmap *bitmap, struct layout *layout, const wchar_t *text)
{
	struct box room = room_in(bitmap, layout);
	struct font *font = &layout->font;
	unsigned int lines;
	enum fit fit;
	int x, y;

	if (layout->fit && !shrink_until(font, room, text, FITS))
		shrink_until(font, room, text, SPLITS_A_WORD);
	fit = measure(font, room, text, &lines);

	memset(bitmap->dots, layout->inverse, bitmap->box.width * bitmap->box.height);
	for (y = room.y + align(layout->down, room.height, lines * font->height); lines--;
	     y += font->height) {
		struct line line = wrap_line(font, text, room.width);

		x = room.x + align(layout->across, room.width, line.width);
		for (; text < line.end; x += font_advance(font, *text++))
			font_draw(font, *text, bitmap, x, y, !layout->inverse);
		text = line.next;
	}

	return fit != OVERFLOWS;
}

/* The end of @text that fills the bitmap. */
const wchar_t *last_lines(const struct bitmap *bitmap, const struct layout *layout,
			  const wchar_t *text)
{
	struct box room = room_in(bitmap, layout);
	unsigned int rows = MAX(1, room.height / layout->font.height), count = 0;
	const wchar_t *starts[rows];

	do {
		starts[count++ % rows] = text;
		text = wrap_line(&layout->font, text, room.width).next;
	} while (text);

	return starts[count < rows ? 0 : count % rows];
}
