// SPDX-License-Identifier: GPL-2.0-only
/*
 * The copy of a panel's RAM: where a frame's dots go in it, and which runs
 * bring it up to date. Pure, and built on the host too.
 */

#include <linux/bitmap.h>
#include <linux/bitops.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "bytes.h"
#include "ram.h"

static unsigned int glcd_pitch(const struct glcd_layout *layout, unsigned int width)
{
	return round_up(DIV_ROUND_UP(width, layout->dots_per_byte), 4);
}

/* In @columns, where the 64 rows that include @y start. */
static unsigned int glcd_band(unsigned int width, unsigned int y)
{
	return y / GLCD_RING_ROWS * round_up(width, 8);
}

static size_t glcd_columns_size(const struct glcd_layout *layout, unsigned int width,
				unsigned int height)
{
	if (layout->order != GLCD_BY_PAGES)
		return 0;

	return glcd_band(width, round_up(height, GLCD_RING_ROWS)) * sizeof(u64);
}

static unsigned int glcd_window(const struct glcd_layout *layout, unsigned int height)
{
	if (layout->order == GLCD_BY_PAGES)
		return layout->lines;

	return height / layout->down / (layout->folded ? 2 : 1);
}

static unsigned int glcd_frame_units(const struct glcd_layout *layout, unsigned int height)
{
	return glcd_chips(layout) * glcd_window(layout, height) * glcd_line_units(layout);
}

static size_t glcd_bitmaps_size(const struct glcd_layout *layout, unsigned int height)
{
	return sizeof(long) * (BITS_TO_LONGS(glcd_frame_units(layout, height)) +
			       BITS_TO_LONGS(glcd_chips(layout) * layout->lines));
}

/* The bytes that glcd_ram_init() wants. */
size_t glcd_ram_storage(const struct glcd_layout *layout, unsigned int width, unsigned int height)
{
	return glcd_columns_size(layout, width, height) + glcd_bitmaps_size(layout, height) +
	       glcd_pitch(layout, width) * height +
	       glcd_chips(layout) * layout->lines * layout->line_bytes;
}

/* Both @ram and @storage come zeroed, and @storage is aligned to 8 bytes. */
void glcd_ram_init(struct glcd_ram *ram, const struct glcd_layout *layout, unsigned int width,
		   unsigned int height, u8 *storage)
{
	u8 *bitmaps = storage + glcd_columns_size(layout, width, height);

	ram->layout = *layout;
	ram->window = glcd_window(layout, height);
	ram->columns = (u64 *)storage;
	ram->send = (unsigned long *)bitmaps;
	ram->stale = ram->send + BITS_TO_LONGS(glcd_frame_units(layout, height));
	ram->frame = (struct glcd_frame){
		.dots = bitmaps + glcd_bitmaps_size(layout, height),
		.width = width,
		.height = height,
		.dots_per_byte = layout->dots_per_byte,
		.pitch = glcd_pitch(layout, width),
	};
	ram->bytes = ram->frame.dots + ram->frame.pitch * height;
}

static u64 glcd_swap_bits(u64 word, u64 mask, unsigned int distance)
{
	u64 differ = (word ^ word >> distance) & mask;

	return word ^ differ ^ differ << distance;
}

/* Bit c of byte r becomes bit r of byte c. */
static u64 glcd_transpose(u64 tile)
{
	tile = glcd_swap_bits(tile, 0x00aa00aa00aa00aaULL, 7);
	tile = glcd_swap_bits(tile, 0x0000cccc0000ccccULL, 14);
	return glcd_swap_bits(tile, 0x00000000f0f0f0f0ULL, 28);
}

/* Takes in a frame that has just been rendered. */
void glcd_ram_load(struct glcd_ram *ram)
{
	const struct glcd_frame *frame = &ram->frame;
	unsigned int x, y, i;

	if (ram->layout.order != GLCD_BY_PAGES)
		return;

	memset(ram->columns, 0, glcd_columns_size(&ram->layout, frame->width, frame->height));
	for (y = 0; y < frame->height; y += 8) {
		u64 *columns = &ram->columns[glcd_band(frame->width, y)];
		unsigned int rows = min(frame->height - y, 8U);

		for (x = 0; x < frame->width; x += 8) {
			const u8 *dots = &frame->dots[y * frame->pitch + x / 8];
			u64 tile = 0;

			for (i = 0; i < rows; i++)
				tile |= (u64)dots[i * frame->pitch] << 8 * i;
			tile = glcd_transpose(tile);
			for (i = 8; i--; tile >>= 8)
				columns[x + i] |= (tile & 0xff) << y % GLCD_RING_ROWS;
		}
	}
}

static u8 glcd_ring_byte(u64 ring, unsigned int row)
{
	return ring >> row | ring << (-row % GLCD_RING_ROWS);
}

static void glcd_wanted_page(const struct glcd_ram *ram, unsigned int origin, unsigned int chip,
			     unsigned int page, const u8 *have, u8 *want)
{
	unsigned int across = ram->layout.across, len = ram->layout.line_bytes, i;
	unsigned int top = (chip / across + page / GLCD_PAGES) * GLCD_RING_ROWS;
	unsigned int rows = min_t(unsigned int, ram->frame.height - top, GLCD_RING_ROWS);
	unsigned int row = page < GLCD_PAGES ? (page * 8 - origin) % GLCD_RING_ROWS : 0;
	const u64 *column = &ram->columns[glcd_band(ram->frame.width, top) + chip % across * len];
	/* Rows that a short panel does not show stay as they are. */
	u8 hidden = ~glcd_ring_byte(~0ULL >> (GLCD_RING_ROWS - rows), row);

	for (i = 0; i < len; i++)
		want[i] = glcd_ring_byte(column[i], row) | (have[i] & hidden);
}

/* What line @index of a chip's window should hold, given that it holds @have. */
static const u8 *glcd_wanted_line(const struct glcd_ram *ram, unsigned int origin,
				  unsigned int chip, unsigned int index, const u8 *have, u8 *buffer)
{
	const struct glcd_frame *frame = &ram->frame;
	unsigned int len = ram->layout.line_bytes;

	if (ram->layout.order == GLCD_BY_PAGES) {
		glcd_wanted_page(ram, origin, chip, index, have, buffer);
		return buffer;
	}

	if (!ram->layout.folded)
		return &frame->dots[(chip * ram->window + index) * frame->pitch];

	memcpy(buffer, &frame->dots[index * frame->pitch], len / 2);
	memcpy(buffer + len / 2, &frame->dots[(index + ram->window) * frame->pitch], len / 2);
	return buffer;
}

/* Where in @send line @index of a chip's window starts. */
static unsigned int glcd_first_unit(const struct glcd_ram *ram, unsigned int chip,
				    unsigned int index)
{
	return (chip * ram->window + index) * glcd_line_units(&ram->layout);
}

/* If that line is stale, has all of it written and returns true. */
static bool glcd_mark_stale(struct glcd_ram *ram, unsigned int chip, unsigned int index)
{
	unsigned int line = chip * ram->layout.lines + ram->first_line + index;

	if (!test_bit(line, ram->stale))
		return false;

	__clear_bit(line, ram->stale);
	bitmap_set(ram->send, glcd_first_unit(ram, chip, index), glcd_line_units(&ram->layout));

	return true;
}

static void glcd_mark_changes(struct glcd_ram *ram, unsigned int unit, const u8 *have,
			      const u8 *want)
{
	unsigned int len = ram->layout.line_bytes, shift = ram->layout.unit_bytes - 1, i;

	/* Mostly, all of eight bytes have changed or none has. */
	for (i = 0; i + 8 <= len; i += 8) {
		u64 differ = glcd_load_bytes(have + i) ^ glcd_load_bytes(want + i);
		unsigned int at;

		if (!((differ - (GLCD_TOP_BITS >> 7)) & ~differ & GLCD_TOP_BITS)) {
			bitmap_set(ram->send, unit + (i >> shift), 8 >> shift);
			continue;
		}
		for (at = i; differ; at++, differ >>= 8)
			if (differ & 0xff)
				__set_bit(unit + (at >> shift), ram->send);
	}

	for (; i < len; i++)
		if (have[i] != want[i])
			__set_bit(unit + (i >> shift), ram->send);
}

static void glcd_compare_chip(struct glcd_ram *ram, unsigned int origin, unsigned int chip,
			      bool commit)
{
	unsigned int len = ram->layout.line_bytes, i;
	u8 *have = &ram->bytes[(chip * ram->layout.lines + ram->first_line) * len];
	u8 buffer[GLCD_MAX_LINE_BYTES];

	for (i = 0; i < ram->window; i++, have += len) {
		const u8 *want = glcd_wanted_line(ram, origin, chip, i, have, buffer);

		if (!commit || !glcd_mark_stale(ram, chip, i)) {
			if (!memcmp(have, want, len))
				continue;
			glcd_mark_changes(ram, glcd_first_unit(ram, chip, i), have, want);
		}
		if (commit)
			memcpy(have, want, len);
	}
}

/* Joins a chip's changes into runs, and returns their cost. */
static unsigned int glcd_join_chip(struct glcd_ram *ram, unsigned int chip, bool commit)
{
	const struct glcd_layout *layout = &ram->layout;
	unsigned int stretch = layout->linear ? GLCD_MAX_STRETCH : glcd_line_units(layout);
	unsigned int end = glcd_first_unit(ram, chip + 1, 0), cost = 0, unit;

	for (unit = glcd_first_unit(ram, chip, 0); unit < end; unit += stretch)
		cost += glcd_join_runs(ram->send, unit, min(unit + stretch, end), &layout->cost,
				       commit);

	return cost;
}

static unsigned int glcd_compare(struct glcd_ram *ram, unsigned int origin, bool commit)
{
	unsigned int cost = 0, chip;

	ram->first_line = ram->layout.order == GLCD_BY_ROWS ? origin : 0;
	bitmap_zero(ram->send, glcd_frame_units(&ram->layout, ram->frame.height));

	for (chip = 0; chip < glcd_chips(&ram->layout); chip++) {
		glcd_compare_chip(ram, origin, chip, commit);
		cost += glcd_join_chip(ram, chip, commit);
	}

	return cost;
}

/*
 * What the frame would cost at @origin. Stale lines are priced as if they were
 * valid, since they have to be rewritten whichever origin is chosen now.
 */
unsigned int glcd_ram_price(struct glcd_ram *ram, unsigned int origin)
{
	return glcd_compare(ram, origin, false);
}

/* What a frame costs when every unit changes. */
unsigned int glcd_ram_price_all(const struct glcd_ram *ram)
{
	const struct glcd_layout *layout = &ram->layout;
	unsigned int runs = glcd_chips(layout) * (layout->linear ? 1 : ram->window);

	return runs * layout->cost.run +
	       glcd_frame_units(layout, ram->frame.height) * layout->cost.unit;
}

/* Puts the frame at @origin. The caller must write the runs; returns their cost. */
unsigned int glcd_ram_commit(struct glcd_ram *ram, unsigned int origin)
{
	return glcd_compare(ram, origin, true);
}

/* Has the lines from @line up to @end, chip by chip, written whole when they are next shown. */
void glcd_ram_invalidate(struct glcd_ram *ram, unsigned int line, unsigned int end)
{
	bitmap_set(ram->stale, line, end - line);
}

/* Makes runs of up to a window of stale lines, shown or not; false if there are none. */
bool glcd_ram_commit_stale(struct glcd_ram *ram)
{
	unsigned int chips = glcd_chips(&ram->layout), lines = ram->layout.lines, chip, i;
	unsigned int first = find_first_bit(ram->stale, chips * lines);

	if (first >= chips * lines)
		return false;

	ram->first_line = first % lines;
	bitmap_zero(ram->send, glcd_frame_units(&ram->layout, ram->frame.height));
	for (chip = 0; chip < chips; chip++)
		for (i = 0; i < ram->window && ram->first_line + i < lines; i++)
			glcd_mark_stale(ram, chip, i);

	return true;
}
