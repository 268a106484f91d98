// SPDX-License-Identifier: GPL-2.0-only
/*
 * The benchmark's other panels: the large ones, those of several chips, and those on I2C.
 */

#include "bench.h"

/* Nine clocks at 400 kHz. */
#define I2C_BYTE_MS	0.0225

struct shape measure_shape(const char *name)
{
	struct shape shape = { .name = name };
	struct panel p;

	panel_plug(&p, name);
	shape.dots = p.width * p.height;
	shape.kib = memory_for_binding(&p) / 1024.0;
	finish(&p);

	shape.cell = measure_ours(&p, name, CELL);
	shape.full = measure_ours(&p, name, FULL);

	printf("shape|%s|%.0f|%.2f|%.0f|%.2f|%s|%.2f|%.1f\n", name, shape.cell.bytes,
	       shape.cell.time, shape.full.bytes, shape.full.time,
	       shape.full.transfers ? str("%.0f", shape.full.transfers) : "",
	       shape.full.plan, shape.kib);

	return shape;
}

/* Returns the large one. */
static struct shape measure_growth(const struct shape *small, const char *name)
{
	struct shape large = measure_shape(name);
	double times = (double)large.dots / small->dots;

	print_target(name, str("times as long to render and plan as %s", small->name),
		     large.full.plan / small->full.plan, times);
	print_target(name, "times its memory", large.kib / small->kib, times);

	return large;
}

/* If the chips took no turns, this would be over 1. */
static void check_turns(struct shape shape, int chips)
{
	print_target(shape.name, "a full frame's time, over the least for one chip after another",
		     shape.full.time / (chips * shape.full.least), 0.6);
}

void measure_shapes(void)
{
	struct shape small = measure_shape("t6963c_128x64"), i2c;

	print_target(small.name, "ms to render and plan", small.full.plan, 0.25);
	measure_growth(&small, "t6963c_240x128");
	measure_growth(&small, "t6963c_dual");
	measure_growth(&small, "t6963c_320x128");
	measure_growth(&small, "t6963c_640x256");

	small = measure_shape("ks0108");
	check_turns(measure_growth(&small, "ks0108_256x64"), 4);
	check_turns(measure_growth(&small, "ks0108_128x128"), 4);

	small = measure_shape("st7920_192x32");
	check_turns(measure_growth(&small, "st7920_192x64"), 2);

	i2c = measure_shape("st7567_i2c");
	print_target(i2c.name, "a full frame's time, over that of its dots alone at 400 kHz",
		     i2c.full.time / (i2c.dots / 8 * I2C_BYTE_MS), 1.1);
}
