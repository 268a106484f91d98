// SPDX-License-Identifier: GPL-2.0-only
/*
 * The copy of a controller's RAM: where a frame's dots go in it, and which runs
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

static size_t glcd_columns_size(const struct glcd_layout *layout, unsigned int width)
{
	return layout->order == GLCD_BY_PAGES ? round_up(width, 8) * sizeof(u64) : 0;
}

/* The bytes that glcd_ram_init() wants. */
size_t glcd_ram_storage(const struct glcd_layout *layout, unsigned int width, unsigned int height)
{
	return glcd_columns_size(layout, width) + glcd_pitch(layout, width) * height +
	       layout->lines * layout->line_bytes;
}

/* Both @ram and @storage come zeroed, and @storage is aligned to 8 bytes. */
void glcd_ram_init(struct glcd_ram *ram, const struct glcd_layout *layout, unsigned int width,
		   unsigned int height, u8 *storage)
{
	ram->layout = *layout;
	ram->frame = (struct glcd_frame){
		.dots = storage + glcd_columns_size(layout, width),
		.width = width,
		.height = height,
		.dots_per_byte = layout->dots_per_byte,
		.pitch = glcd_pitch(layout, width),
	};
	ram->columns = (u64 *)storage;
	ram->bytes = ram->frame.dots + ram->frame.pitch * height;

	if (layout->order == GLCD_BY_PAGES)
		ram->window = layout->lines;
	else
		ram->window = layout->folded ? height / 2 : height;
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

	memset(ram->columns, 0, glcd_columns_size(&ram->layout, frame->width));
	for (y = 0; y < frame->height; y += 8) {
		unsigned int rows = min(frame->height - y, 8U);

		for (x = 0; x < frame->width; x += 8) {
			const u8 *dots = &frame->dots[y * frame->pitch + x / 8];
			u64 tile = 0;

			for (i = 0; i < rows; i++)
				tile |= (u64)dots[i * frame->pitch] << 8 * i;
			tile = glcd_transpose(tile);
			for (i = 8; i--; tile >>= 8)
				ram->columns[x + i] |= (tile & 0xff) << y;
		}
	}
}

static u8 glcd_ring_byte(u64 ring, unsigned int row)
{
	return ring >> row | ring << (-row % GLCD_RING_ROWS);
}

/* What line @index of the window should hold, given that it holds @have. */
static const u8 *glcd_wanted_line(const struct glcd_ram *ram, unsigned int origin,
				  unsigned int index, const u8 *have, u8 *buffer)
{
	const struct glcd_frame *frame = &ram->frame;
	unsigned int len = ram->layout.line_bytes, i;

	if (ram->layout.order == GLCD_BY_PAGES) {
		const u64 *column = &ram->columns[index / GLCD_PAGES * len];
		unsigned int row = (index * 8 - origin) % GLCD_RING_ROWS;
		/* Rows that a short panel does not show stay as they are. */
		u8 hidden = ~glcd_ring_byte(~0ULL >> (GLCD_RING_ROWS - frame->height), row);

		for (i = 0; i < len; i++)
			buffer[i] = glcd_ring_byte(column[i], row) | (have[i] & hidden);
		return buffer;
	}

	if (!ram->layout.folded)
		return &frame->dots[index * frame->pitch];

	memcpy(buffer, &frame->dots[index * frame->pitch], len / 2);
	memcpy(buffer + len / 2, &frame->dots[(index + ram->window) * frame->pitch], len / 2);
	return buffer;
}

static void glcd_mark_line(struct glcd_ram *ram, unsigned int index)
{
	bitmap_set(ram->send, index * glcd_line_units(ram), glcd_line_units(ram));
}

static void glcd_mark_changes(struct glcd_ram *ram, unsigned int index, const u8 *have,
			      const u8 *want)
{
	unsigned int unit = index * glcd_line_units(ram), len = ram->layout.line_bytes;
	unsigned int shift = ram->layout.unit_bytes - 1, i;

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

static unsigned int glcd_compare(struct glcd_ram *ram, unsigned int origin, bool commit)
{
	const struct glcd_layout *layout = &ram->layout;
	unsigned int units = ram->window * glcd_line_units(ram);
	unsigned int stretch = layout->linear ? units : glcd_line_units(ram);
	unsigned int len = layout->line_bytes, cost = 0, i;
	u8 buffer[GLCD_MAX_LINE_BYTES];

	ram->first_line = layout->order == GLCD_BY_ROWS ? origin : 0;
	bitmap_zero(ram->send, units);

	for (i = 0; i < ram->window; i++) {
		unsigned int line = ram->first_line + i;
		u8 *have = &ram->bytes[line * len];
		const u8 *want = glcd_wanted_line(ram, origin, i, have, buffer);

		if (commit && test_bit(line, ram->stale)) {
			__clear_bit(line, ram->stale);
			glcd_mark_line(ram, i);
		} else if (memcmp(have, want, len)) {
			glcd_mark_changes(ram, i, have, want);
		} else {
			continue;
		}
		if (commit)
			memcpy(have, want, len);
	}

	for (i = 0; i < units; i += stretch)
		cost += glcd_join_runs(ram->send, i, i + stretch, &layout->cost);

	return cost;
}

/*
 * What the frame would cost at @origin. Stale lines are priced as if they were
 * sound: their repair is owed sooner or later, whichever origin is chosen now.
 */
unsigned int glcd_ram_price(struct glcd_ram *ram, unsigned int origin)
{
	return glcd_compare(ram, origin, false);
}

/* What a frame costs when every unit changes. */
unsigned int glcd_ram_price_all(const struct glcd_ram *ram)
{
	const struct glcd_cost *cost = &ram->layout.cost;

	return (ram->layout.linear ? 1 : ram->window) * cost->run +
	       ram->window * glcd_line_units(ram) * cost->unit;
}

/* Puts the frame at @origin. The caller must write the runs; returns their cost. */
unsigned int glcd_ram_commit(struct glcd_ram *ram, unsigned int origin)
{
	return glcd_compare(ram, origin, true);
}

/* Has the lines from @line up to @end written whole when they are next shown. */
void glcd_ram_distrust(struct glcd_ram *ram, unsigned int line, unsigned int end)
{
	bitmap_set(ram->stale, line, end - line);
}

/* Makes runs of up to a window of stale lines, shown or not; false if there are none. */
bool glcd_ram_commit_stale(struct glcd_ram *ram)
{
	unsigned int lines = ram->layout.lines, line, end;

	ram->first_line = find_first_bit(ram->stale, lines);
	bitmap_zero(ram->send, GLCD_MAX_UNITS);

	end = min(ram->first_line + ram->window, lines);
	for (line = ram->first_line; line < end && test_bit(line, ram->stale); line++) {
		__clear_bit(line, ram->stale);
		glcd_mark_line(ram, line - ram->first_line);
	}

	return ram->first_line < lines;
}
