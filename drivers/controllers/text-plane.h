/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A controller's own text plane.
 */
#ifndef GLCDFB_TEXT_PLANE_H
#define GLCDFB_TEXT_PLANE_H

#include "controller.h"

enum glcd_text_mix {
	GLCD_MIX_OR,
	GLCD_MIX_XOR,
	GLCD_MIX_AND,
};

enum glcd_cursor {
	GLCD_CURSOR_OFF,
	GLCD_CURSOR_STEADY,
	GLCD_CURSOR_BLINK,
};

/**
 * struct glcd_text_store - the wanted contents of a RAM
 * @bytes: the contents
 * @size: their length
 * @from: the first byte that the controller lacks
 * @to: the byte after the last one; 0 if it lacks none
 */
struct glcd_text_store {
	u8 *bytes;
	unsigned int size;
	unsigned int from;
	unsigned int to;
};

/**
 * struct glcd_text - a text plane; &glcd_device.lock guards it
 * @ops: the controller's verbs for it
 * @columns: codes in a row
 * @rows: rows
 * @codes: the codes in screen order
 * @glyphs: the user's glyphs
 * @in_use: a code is not blank, or the cursor is on
 * @shown: it is in use, and has been written since it came into use
 * @mix: how text meets graphics, an &enum glcd_text_mix
 * @cursor: an &enum glcd_cursor
 * @cursor_column: where it is
 * @cursor_row: where it is
 * @cursor_height: its rows of dots
 * @storage: the bytes of @codes and @glyphs
 */
struct glcd_text {
	const struct glcd_text_ops *ops;
	unsigned int columns;
	unsigned int rows;
	struct glcd_text_store codes;
	struct glcd_text_store glyphs;
	bool in_use;
	bool shown;
	unsigned int mix;
	unsigned int cursor;
	unsigned int cursor_column;
	unsigned int cursor_row;
	unsigned int cursor_height;
	u8 storage[];
};

/**
 * struct glcd_text_ops - a controller's verbs for its text plane
 * @cell_height: rows of dots in a character; it is as wide as a byte of graphics
 * @blank: the code that shows nothing
 * @glyph_bytes: the size of the user's glyphs in all
 * @has_modes: &glcd_controller.set_modes honours the mix and the cursor
 * @max_origin: the greatest origin of the graphics while the plane is in use;
 *	negative if the RAM has no room for both
 * @write_codes: send the codes from @from up to @to
 * @write_glyphs: the same for the bytes of the glyphs
 */
struct glcd_text_ops {
	unsigned int cell_height;
	u8 blank;
	unsigned int glyph_bytes;
	bool has_modes;
	int (*max_origin)(const struct glcd_panel *panel);
	void (*write_codes)(struct glcd_panel *panel, unsigned int from, unsigned int to);
	void (*write_glyphs)(struct glcd_panel *panel, unsigned int from, unsigned int to);
};

#endif
