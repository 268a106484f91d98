// SPDX-License-Identifier: GPL-2.0-only
/*
 * Panels behind an expander, with the kernel's GPIO driver and with the parameter "stream".
 */

#include "bench.h"

static const struct board {
	const char *plain, *streamed;
	double transfers_a_byte;	/* at most, without stream */
	double full_ms;			/* at most, with it; or 0 */
} boards[] = {
	{ "ks0108_mcp23017", "ks0108_stream", 2.04, 105 },
	{ "st7920_mcp23017", "st7920_stream_8bit", 2.07 },
	{ "t6963c_mcp23017", "t6963c_stream", 2.04 },
	{ "st7920_pcf8574", "st7920_stream", 4.07, 110 },
	{ "st7920_pcf8574_100khz", "st7920_stream_100khz", 4.07, 430 },
};

static void measure_board(const struct board *board)
{
	struct shape plain = measure_shape(board->plain), streamed = measure_shape(board->streamed);

	/* A strobe has to start and to end, and D/C has to change before and after each address. */
	print_target(plain.name, "I2C transfers a byte", plain.full.transfers / plain.full.bytes,
		     board->transfers_a_byte);

	if (board->full_ms)
		print_target(streamed.name, "ms for a full frame", streamed.full.time,
			     board->full_ms);
	print_target(streamed.name, "ms for a cell, against the same without stream",
		     streamed.cell.time, plain.cell.time);
	print_target(streamed.name, "the same from the write(), with the check of the expander",
		     streamed.cell.latency, plain.cell.latency);
}

void measure_expanders(void)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(boards); i++)
		measure_board(&boards[i]);

	measure_shape("ks0108_stream_1mhz");
	measure_shape("st7920_stream_1mhz");
	measure_shape("st7920_stream_rw");
}

/* Through Linux's own driver, in a guest that has no panel in its tree. */
void measure_usb(void)
{
	struct result cell, full;
	struct panel p;

	cell = measure_ours(&p, "hid_cp2112_stream", CELL);
	full = measure_ours(&p, "hid_cp2112_stream", FULL);

	print_target(p.name, "I2C messages for a full frame", full.transfers, 130);
	print_figure(p.name, "ms for it", full.time);
	print_figure(p.name, "I2C messages for a cell", cell.transfers);
	print_figure(p.name, "ms for it, from the write()", cell.latency);
}
