// SPDX-License-Identifier: GPL-2.0-only
/*
 * The copy of a text plane, from which it is written and restored.
 *
 * While the plane is blank it is not in use: nothing is sent for it, and the
 * graphics have all of the RAM to scroll in.
 */

#include <linux/string.h>

#include "text.h"

/* Gives the panel a blank plane, if its controller has @ops and its RAM has the room. */
int glcd_text_probe(struct glcd_panel *panel, const struct glcd_text_ops *ops,
		    const struct glcd_layout *layout)
{
	unsigned int columns, rows, codes;
	struct glcd_text *text;

	if (!ops)
		return 0;

	columns = layout->line_bytes / (layout->folded ? 2 : 1);
	rows = panel->height / ops->cell_height;
	codes = columns * rows;
	text = devm_kzalloc(panel->dev, struct_size(text, storage, codes + ops->glyph_bytes),
			    GFP_KERNEL);
	if (!text)
		return -ENOMEM;

	text->ops = ops;
	text->columns = columns;
	text->rows = rows;
	text->codes = (struct glcd_text_store){ text->storage, codes };
	text->glyphs = (struct glcd_text_store){ text->storage + codes, ops->glyph_bytes };
	text->cursor_height = 1;
	memset(text->codes.bytes, ops->blank, codes);

	panel->text = text;
	if (ops->max_origin(panel) < 0)
		panel->text = NULL;

	return 0;
}

static void glcd_text_mark_dirty(struct glcd_text_store *store, unsigned int from, unsigned int to)
{
	store->from = store->to ? min(store->from, from) : from;
	store->to = max(store->to, to);
}

/* The caller has checked that the bytes fit. */
void glcd_text_put(struct glcd_text_store *store, const u8 *bytes, unsigned int at,
		   unsigned int count)
{
	for (; count--; at++, bytes++) {
		if (store->bytes[at] != *bytes)
			glcd_text_mark_dirty(store, at, at + 1);
		store->bytes[at] = *bytes;
	}
}

/* Returns whether a change has brought the plane into use, or taken it out of use. */
bool glcd_text_update_use(struct glcd_text *text)
{
	bool in_use = text->cursor != GLCD_CURSOR_OFF ||
		      memchr_inv(text->codes.bytes, text->ops->blank, text->codes.size);

	if (in_use == text->in_use)
		return false;

	text->in_use = in_use;
	text->shown = false;

	return true;
}

void glcd_text_invalidate(struct glcd_panel *panel)
{
	struct glcd_text *text = panel->text;

	if (!text)
		return;

	glcd_text_mark_dirty(&text->codes, 0, text->codes.size);
	glcd_text_mark_dirty(&text->glyphs, 0, text->glyphs.size);
}

unsigned int glcd_text_max_origin(const struct glcd_panel *panel)
{
	if (panel->text && panel->text->in_use)
		return panel->text->ops->max_origin(panel);

	return panel->max_origin;
}

/* Sends what the controller lacks. Returns whether its modes have to follow. */
bool glcd_text_flush(struct glcd_panel *panel)
{
	struct glcd_text *text = panel->text;

	if (!text || !text->in_use)
		return false;

	if (text->glyphs.to)
		text->ops->write_glyphs(panel, text->glyphs.from, text->glyphs.to);
	if (text->codes.to)
		text->ops->write_codes(panel, text->codes.from, text->codes.to);

	text->glyphs.to = 0;
	text->codes.to = 0;

	if (text->shown || panel->bus->error)
		return false;

	text->shown = true;

	return text->ops->has_modes;
}
