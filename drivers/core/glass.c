// SPDX-License-Identifier: GPL-2.0-only
/*
 * Makes the glass match what is wanted: renders, plans, and calls the controller.
 *
 * A retry has to send the modes before the RAM. So a mode that brings RAM into
 * view is changed only once that RAM has been written without an error.
 *
 * A text plane is written and restored from a copy too. While it is blank it is not in
 * use: nothing is sent for it, and the graphics have all of the RAM to scroll in.
 */

#include <linux/slab.h>
#include <linux/string.h>
#include <linux/vmalloc.h>

#include "glass.h"

/* Gives the panel a blank plane, if its controller has @ops and its RAM has the room. */
static int glcd_text_probe(struct glcd_panel *panel, const struct glcd_text_ops *ops,
			   const struct glcd_layout *layout)
{
	unsigned int columns, rows, codes;
	struct glcd_text *text;

	if (!ops)
		return 0;

	columns = layout->line_bytes / (layout->folded ? 2 : 1);
	rows = panel->config->height / ops->cell_height;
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

/* Returns whether a change has brought the plane into use, or taken it out of use. */
static bool glcd_text_update_use(struct glcd_text *text)
{
	bool in_use = text->cursor != GLCD_CURSOR_OFF ||
		      memchr_inv(text->codes.bytes, text->ops->blank, text->codes.size);

	if (in_use == text->in_use)
		return false;

	text->in_use = in_use;
	text->shown = false;

	return true;
}

static void glcd_text_invalidate(struct glcd_panel *panel)
{
	struct glcd_text *text = panel->text;

	if (!text)
		return;

	glcd_text_mark_dirty(&text->codes, 0, text->codes.size);
	glcd_text_mark_dirty(&text->glyphs, 0, text->glyphs.size);
}

static unsigned int glcd_text_max_origin(const struct glcd_panel *panel)
{
	if (panel->text && panel->text->in_use)
		return panel->text->ops->max_origin(panel);

	return panel->max_origin;
}

/* Sends what the controller lacks. Returns whether its modes have to follow. */
static bool glcd_text_flush(struct glcd_panel *panel)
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

/* Only warns, because the limit comes from the node, which may name the wrong chip. */
static void glcd_check_contrast(const struct glcd_panel *panel)
{
	if (panel->contrast > panel->safe_contrast)
		dev_warn_ratelimited(panel->dev,
				     "contrast: %u is past the chip's voltage limit, and may damage it; give at most %u\n",
				     panel->contrast, panel->safe_contrast);
}

/* Sends nothing. glcd_glass_free() follows this, even if it fails. */
int glcd_glass_probe(struct glcd_glass *glass, const struct glcd_controller *controller)
{
	struct glcd_layout layout = { .across = 1, .down = 1, .unit_bytes = 1, .dots_per_byte = 8 };
	struct glcd_panel *panel = &glass->panel;
	u32 width = panel->config->width, height = panel->config->height;

	glass->controller = controller;
	panel->priv = kzalloc(controller->priv_size, GFP_KERNEL);
	if (!panel->priv)
		return -ENOMEM;

	panel->contrast = panel->config->contrast;
	panel->safe_contrast = controller->max_contrast;
	controller->probe(panel, &layout);
	glcd_check_contrast(panel);
	panel->chips = glcd_chips(&layout);

	glass->planner.motion.hash = kcalloc(2 * height, sizeof(u16), GFP_KERNEL);
	if (!glass->planner.motion.hash)
		return -ENOMEM;

	/* Whole pages waste less than powers of two would, and 240x128 fits one of a Pi 5's. */
	glass->storage = vzalloc(glcd_ram_storage(&layout, width, height));
	if (!glass->storage)
		return -ENOMEM;

	glcd_ram_init(&glass->planner.ram, &layout, width, height, glass->storage);

	return glcd_text_probe(panel, controller->text, &layout);
}

void glcd_glass_free(struct glcd_glass *glass)
{
	vfree(glass->storage);
	kfree(glass->planner.motion.hash);
	kfree(glass->panel.priv);
	kfree(glass->panel.config);
}

/* Makes @picture the next frame, or with NULL asks for a sleeping panel. */
void glcd_glass_render(struct glcd_glass *glass, const struct glcd_picture *picture,
		       const struct glcd_style *style)
{
	u64 start = ktime_get_ns();

	glass->blanked = !picture;
	if (glass->blanked)
		return;

	glcd_render(&glass->planner.ram.frame, picture, style);
	glass->new_frame = true;
	glass->frames++;
	glass->plan_ns += ktime_get_ns() - start;
}

void glcd_glass_set_contrast(struct glcd_glass *glass, u32 contrast)
{
	glass->panel.contrast = contrast;
	glass->modes_due = true;
	glcd_check_contrast(&glass->panel);
}

static void glcd_invalidate_other_ram(struct glcd_glass *glass)
{
	glcd_text_invalidate(&glass->panel);
	glass->wipe_due = true;
}

/* Has one of @slices parts of the RAM written again. Lines out of sight wait until shown. */
void glcd_glass_invalidate(struct glcd_glass *glass, unsigned int slice, unsigned int slices)
{
	struct glcd_ram *ram = &glass->planner.ram;
	unsigned int lines = glass->panel.chips * ram->layout.lines;

	glcd_ram_invalidate(ram, lines * slice / slices, lines * (slice + 1) / slices);
	if (slice == slices - 1)
		glcd_invalidate_other_ram(glass);
}

void glcd_glass_invalidate_all(struct glcd_glass *glass)
{
	glcd_glass_invalidate(glass, 0, 1);
	glass->modes_due = true;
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

/* Follows any change to the copy of the text plane. */
void glcd_glass_text_changed(struct glcd_glass *glass)
{
	struct glcd_ram *ram = &glass->planner.ram;
	struct glcd_text *text = glass->panel.text;
	unsigned int lines = ram->layout.lines, beyond, chip;

	if (!glcd_text_update_use(text))
		return;

	/* Where text and graphics share a RAM, the lines beyond have held text. */
	beyond = text->ops->max_origin(&glass->panel) + ram->window;
	for (chip = 0; chip < glass->panel.chips; chip++)
		glcd_ram_invalidate(ram, chip * lines + beyond, (chip + 1) * lines);
	glcd_invalidate_other_ram(glass);
	glass->modes_due |= text->ops->has_modes;
}

void glcd_glass_set_modes(struct glcd_glass *glass)
{
	glass->controller->set_modes(&glass->panel);
	glass->modes_due = false;
}

static void glcd_start_controller(struct glcd_glass *glass)
{
	glass->panel.lit = false;
	glass->controller->start(&glass->panel);
	glcd_glass_invalidate_all(glass);
	if (!glass->panel.bus->error)
		glass->state = GLCD_RUNNING;
}

static void glcd_write_runs(struct glcd_glass *glass)
{
	glcd_bus_gather(glass->panel.bus);
	glass->controller->write(&glass->panel, &glass->planner.ram);
	glcd_bus_flush(glass->panel.bus);
}

static void glcd_paint(struct glcd_glass *glass, bool may_scroll)
{
	struct glcd_planner *planner = &glass->planner;
	struct glcd_panel *panel = &glass->panel;
	u64 start = ktime_get_ns();
	unsigned int cost;

	cost = glcd_plan(planner, may_scroll ? glcd_text_max_origin(panel) : 0, glass->new_frame);
	glass->new_frame = false;
	glass->plan_ns += ktime_get_ns() - start;

	if (cost)
		glcd_write_runs(glass);

	if (panel->origin != planner->origin && !panel->bus->error) {
		panel->origin = planner->origin;
		glass->moves++;
		/* A dark panel may have no modes yet. It gets its origin with them. */
		if (panel->lit)
			glass->controller->set_origin(panel);
	}
}

static void glcd_write_other_ram(struct glcd_glass *glass, bool cold)
{
	const struct glcd_controller *controller = glass->controller;

	/* Known contents make the hidden RAM cheap to scroll into. */
	while (cold && glcd_ram_commit_stale(&glass->planner.ram))
		glcd_write_runs(glass);

	glass->modes_due |= glcd_text_flush(&glass->panel);

	if (glass->wipe_due && controller->wipe)
		controller->wipe(&glass->panel);
	glass->wipe_due = false;
}

/**
 * glcd_glass_update() - send the controller all that it lacks
 * @glass: not stopped; if it is cold, the caller has just reset the controller
 * @may_scroll: scrolls and flips are allowed
 *
 * Return: whether &glcd_panel.lit has been set anew, which a backlight has to follow.
 */
bool glcd_glass_update(struct glcd_glass *glass, bool may_scroll)
{
	bool lit = !glass->blanked, cold = glass->state == GLCD_COLD;
	struct glcd_panel *panel = &glass->panel;
	bool switched;

	if (cold)
		glcd_start_controller(glass);

	if (lit) {
		glcd_paint(glass, may_scroll);
		glcd_write_other_ram(glass, cold);
		if (panel->bus->error)
			lit = panel->lit;
	}

	switched = cold || lit != panel->lit;
	panel->lit = lit;
	if (switched || glass->modes_due)
		glcd_glass_set_modes(glass);

	return switched;
}

/* Puts the controller to sleep, unless @keep_picture, and uses the bus no more. */
void glcd_glass_stop(struct glcd_glass *glass, bool keep_picture)
{
	if (!keep_picture && glass->state == GLCD_RUNNING) {
		glass->panel.lit = false;
		glcd_bus_recover(glass->panel.bus);
		glcd_glass_set_modes(glass);
	}

	glass->state = GLCD_STOPPED;
}
