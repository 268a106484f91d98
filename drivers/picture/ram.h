/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef GLCDFB_RAM_H
#define GLCDFB_RAM_H

#include <linux/bitmap.h>
#include <linux/kernel.h>

#include "render.h"
#include "runs.h"

#define GLCD_MAX_LINE_BYTES	132
#define GLCD_PAGES		8
#define GLCD_RING_ROWS		(8 * GLCD_PAGES)

/**
 * enum glcd_order - how a controller's RAM maps to dots
 * @GLCD_BY_ROWS: a line is a row of dots, and the glass shows a window of lines
 *	that starts at the origin and must not run off the end
 * @GLCD_BY_PAGES: a byte is 8 dots of a column, bit 0 on top; a line is a page;
 *	the origin rotates a ring of 8 pages, and a ninth stays where it is
 */
enum glcd_order {
	GLCD_BY_ROWS,
	GLCD_BY_PAGES,
};

/**
 * struct glcd_layout - a panel's RAM; constant after probe
 * @order: how it maps to dots
 * @across: chips side by side; only %GLCD_BY_PAGES can have more than one
 * @down: chips one above the other
 * @lines: lines in one chip, hidden ones included
 * @line_bytes: bytes in a line
 * @unit_bytes: the least that can be written, 1 or 2
 * @dots_per_byte: 5 to 8
 * @folded: a line is a row of the top half, and then its twin in the bottom half
 * @linear: the address advances from the end of a line into the next
 * @cost: what runs cost
 *
 * A chip is whatever shows an equal part of the glass from a RAM of its own. The
 * chips count in reading order, and all of them have the same origin.
 */
struct glcd_layout {
	enum glcd_order order;
	unsigned int across;
	unsigned int down;
	unsigned int lines;
	unsigned int line_bytes;
	unsigned int unit_bytes;
	unsigned int dots_per_byte;
	bool folded;
	bool linear;
	struct glcd_cost cost;
};

/**
 * struct glcd_ram - a copy of a panel's RAM, and the writes that it awaits
 * @layout: its shape
 * @window: the lines that a frame takes in each chip
 * @frame: what the glass should show
 * @bytes: what the RAM holds once the runs are written, chip by chip
 * @stale: a bit for each line of @bytes, set if the real RAM may differ
 * @columns: for %GLCD_BY_PAGES, each 64 rows of @frame by columns, the top row in bit 0
 * @first_line: the line at which each chip's part of @send starts
 * @send: a bit for each unit of each chip's window, set to write it; neighbours make a run
 */
struct glcd_ram {
	struct glcd_layout layout;
	unsigned int window;
	struct glcd_frame frame;
	u8 *bytes;
	unsigned long *stale;
	u64 *columns;
	unsigned int first_line;
	unsigned long *send;
};

/**
 * struct glcd_run - bytes for one address
 * @chip: the chip that gets them
 * @line: the line of the first byte, in that chip
 * @offset: the place of that byte in its line
 * @bytes: the bytes
 * @len: how many there are
 */
struct glcd_run {
	unsigned int chip;
	unsigned int line;
	unsigned int offset;
	const u8 *bytes;
	unsigned int len;
};

size_t glcd_ram_storage(const struct glcd_layout *layout, unsigned int width, unsigned int height);
void glcd_ram_init(struct glcd_ram *ram, const struct glcd_layout *layout, unsigned int width,
		   unsigned int height, u8 *storage);
void glcd_ram_load(struct glcd_ram *ram);
unsigned int glcd_ram_price(struct glcd_ram *ram, unsigned int origin);
unsigned int glcd_ram_price_all(const struct glcd_ram *ram);
unsigned int glcd_ram_commit(struct glcd_ram *ram, unsigned int origin);
void glcd_ram_invalidate(struct glcd_ram *ram, unsigned int line, unsigned int end);
bool glcd_ram_commit_stale(struct glcd_ram *ram);

static inline unsigned int glcd_chips(const struct glcd_layout *layout)
{
	return layout->across * layout->down;
}

static inline unsigned int glcd_line_units(const struct glcd_layout *layout)
{
	return layout->line_bytes / layout->unit_bytes;
}

/**
 * glcd_ram_next_run() - step to a chip's next run
 * @ram: after a commit
 * @run: the previous run; to begin, one that is zero but for its chip
 *
 * A controller gets its runs as data, and reads them with this.
 *
 * Return: false when that chip has no more.
 */
static inline bool glcd_ram_next_run(const struct glcd_ram *ram, struct glcd_run *run)
{
	const struct glcd_layout *layout = &ram->layout;
	unsigned int per_line = glcd_line_units(layout);
	unsigned int start = run->chip * ram->window * per_line;
	unsigned int end = start + ram->window * per_line;
	unsigned int unit = start + (max(run->line, ram->first_line) - ram->first_line) * per_line;

	unit += (run->offset + run->len) / layout->unit_bytes;
	unit = find_next_bit(ram->send, end, unit);
	if (unit >= end)
		return false;

	if (!layout->linear)
		end = roundup(unit + 1, per_line);

	run->line = ram->first_line + (unit - start) / per_line;
	run->offset = unit % per_line * layout->unit_bytes;
	run->bytes = &ram->bytes[(run->chip * layout->lines + run->line) * layout->line_bytes +
				 run->offset];
	run->len = (find_next_zero_bit(ram->send, end, unit) - unit) * layout->unit_bytes;

	return true;
}

#endif
