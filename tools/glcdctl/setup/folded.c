// SPDX-License-Identifier: GPL-2.0-only
/*
 * The questions for a RAM that the glass may fold in half. All of its columns are drawn, and
 * the glass shows those that it has.
 */

#include "setup.h"

void setup_folded(struct setup *setup)
{
	const struct ram_shape *ram = &setup->controller->shape;
	bool two_chips = setup->found.values.enable_gpios == 2;
	struct knob right = {
		.value = setup->width - 1, .least = ram->least_dots - 1, .most = ram->columns - 1,
	};

	setup->height = two_chips ? 2 * ram->rows : ram->rows;
	try_slowly(setup, plain_config(setup, ram->columns, setup->height));
	draw_letters(setup, 0, ram->columns);
	canvas_show(&setup->canvas);
	look_at_polarity(setup);
	look_at_letters(setup, false);

	/* The usual glass has the right half of the columns below the left. */
	if (!two_chips && look_for_two_bars(setup, ram->rows)) {
		setup->width = ram->columns / 2;
		setup->height = 2 * ram->rows;
	} else {
		setup->width = look_for_edge(setup, RIGHT, right) + 1;
	}
}
