// SPDX-License-Identifier: GPL-2.0-only
/*
 * The T6963C's text plane. While it is in use it takes the top of the RAM from
 * the graphics: the glyphs for codes 80 to FF, and below them the codes. With
 * dual scan each screen has its own codes, and its own copy of the glyphs.
 */

#include <linux/minmax.h>
#include <linux/sizes.h>

#include "t6963c.h"

#define GLYPH_BYTES	SZ_1K
/* The offset register picks a block for 256 glyphs, of which the ROM hides the first half. */
#define OFFSET_BLOCK	SZ_2K

static int t6963c_glyph_home(const struct glcd_panel *panel)
{
	const struct t6963c *chip = panel->priv;

	return chip->ram_bytes - GLYPH_BYTES;
}

/* Negative if the RAM is too small. */
static int t6963c_text_home(const struct glcd_panel *panel)
{
	return t6963c_glyph_home(panel) - panel->text->codes.size / panel->chips;
}

static int t6963c_text_max_origin(const struct glcd_panel *panel)
{
	const struct t6963c *chip = panel->priv;
	int lines = t6963c_text_home(panel) / (int)chip->area;

	return min_t(int, lines - panel->config->height / panel->chips, panel->max_origin);
}

static void t6963c_write_codes(struct glcd_panel *panel, unsigned int from, unsigned int to)
{
	const struct glcd_text_store *codes = &panel->text->codes;
	unsigned int each = codes->size / panel->chips;

	while (from < to) {
		unsigned int len = min(to - from, each - from % each);

		t6963c_write_ram(panel, from / each, t6963c_text_home(panel) + from % each,
				 codes->bytes + from, len);
		from += len;
	}
}

static void t6963c_write_glyphs(struct glcd_panel *panel, unsigned int from, unsigned int to)
{
	unsigned int screen;

	for (screen = 0; screen < panel->chips; screen++)
		t6963c_write_ram(panel, screen, t6963c_glyph_home(panel) + from,
				 panel->text->glyphs.bytes + from, to - from);
}

static void t6963c_place_cursor(struct glcd_panel *panel)
{
	const struct glcd_text *text = panel->text;
	unsigned int each = text->rows / panel->chips;
	u8 row = text->cursor_row / each * T6963C_LOWER_ROW + text->cursor_row % each;

	t6963c_set(panel, T6963C_CURSOR_POINTER, row << 8 | text->cursor_column);
}

/* Returns the plane's bits for the display mode. */
u8 t6963c_set_text_modes(struct glcd_panel *panel)
{
	static const u8 mix[] = {
		[GLCD_MIX_OR] = T6963C_MODE_OR,
		[GLCD_MIX_XOR] = T6963C_MODE_EXOR,
		[GLCD_MIX_AND] = T6963C_MODE_AND,
	};
	static const u8 cursor[] = {
		[GLCD_CURSOR_STEADY] = T6963C_CURSOR,
		[GLCD_CURSOR_BLINK] = T6963C_CURSOR | T6963C_BLINK,
	};
	const struct glcd_text *text = panel->text;

	if (!text || !text->shown) {
		t6963c_command(panel, T6963C_MODE_OR);
		return 0;
	}

	t6963c_set(panel, T6963C_TEXT_HOME, t6963c_text_home(panel));
	t6963c_set(panel, T6963C_TEXT_AREA, text->columns);
	t6963c_set(panel, T6963C_OFFSET, t6963c_glyph_home(panel) / OFFSET_BLOCK);
	t6963c_place_cursor(panel);
	t6963c_command(panel, T6963C_CURSOR_PATTERN | (text->cursor_height - 1));
	t6963c_command(panel, mix[text->mix]);

	return T6963C_TEXT | cursor[text->cursor];
}

const struct glcd_text_ops t6963c_text_ops = {
	.cell_height = 8,
	.glyph_bytes = GLYPH_BYTES,
	.has_modes = true,
	.max_origin = t6963c_text_max_origin,
	.write_codes = t6963c_write_codes,
	.write_glyphs = t6963c_write_glyphs,
};
