// SPDX-License-Identifier: GPL-2.0-only
/*
 * The questions for a chip whose pins choose its scan. Until that is known, it is driven as
 * dual scan with the same in both halves, which looks right on either kind.
 */

#include "setup.h"

#define STEP		8
/* Every size of RAM is a multiple of this, so rows of this many bytes stay aligned if they wrap. */
#define EVEN_COLUMNS	64
#define GROUP_BYTES	8

static void try_scan(struct setup *setup, u32 width, bool dual)
{
	struct config config = plain_config(setup, width, 2 * setup->controller->shape.rows);

	config_set(&config, KEY(dual_scan), dual);
	try_slowly(setup, config);
}

/* With fewer than 8 dots a byte its top bits are not shown, so count lines in bits 7 to 4. */
static u32 find_dots(struct setup *setup, u32 columns)
{
	u32 byte, line;

	config_unset(&setup->found, KEY(dots_per_byte));

	/* This clears the rows that only a tall single scan shows. */
	try_scan(setup, 8 * columns, false);
	canvas_show(&setup->canvas);

	try_scan(setup, 8 * columns, true);
	for (byte = 0; byte < columns; byte += GROUP_BYTES)
		for (line = 0; line < 4; line++)
			canvas_box(&setup->canvas, 8 * (byte + line) + 3 - line, 0, 1,
				   setup->canvas.var.yres, true);
	canvas_show(&setup->canvas);
	look_at_polarity(setup);

	return 5 + ask_choice("The thin lines stand in groups. How many lines has a whole group?\n"
			      "   a) one, so that they are far apart\n"
			      "   b) two\n"
			      "   c) three\n"
			      "   d) four", 4);
}

static void find_height(struct setup *setup)
{
	const struct ram_shape *ram = &setup->controller->shape;
	struct knob bottom = { .most = 2 * ram->rows - 1, .step = STEP };
	u32 first;
	bool dual;

	try_scan(setup, setup->width, true);
	dual = look_for_two_bars(setup, ram->rows);
	config_set(&setup->found, KEY(dual_scan), dual);
	if (!dual)
		try_scan(setup, setup->width, false);

	/* With dual scan, the line moves in the lower screen. */
	first = dual ? ram->rows : 0;
	bottom.least = first + ram->least_dots - 1;
	bottom.value = first + (setup->height >> dual) / STEP * STEP - 1;
	setup->height = (look_for_edge(setup, BOTTOM, bottom) + 1 - first) << dual;
}

void setup_scanned(struct setup *setup)
{
	const struct ram_shape *ram = &setup->controller->shape;
	u32 dots = setup->found.values.dots_per_byte;
	u32 columns = setup->width > EVEN_COLUMNS * dots ? ram->columns : EVEN_COLUMNS;
	struct knob right = {
		.value = setup->width - 1, .least = ram->least_dots - 1, .step = STEP,
	};

	dots = find_dots(setup, columns);
	config_choose(&setup->found, KEY(dots_per_byte), dots);

	try_scan(setup, dots * columns, true);
	draw_letters(setup, 0, dots * columns);
	canvas_show(&setup->canvas);
	look_at_letters(setup, false);

	right.most = dots * columns - 1;
	setup->width = look_for_edge(setup, RIGHT, right) + 1;
	canvas_clear(&setup->canvas);
	canvas_show(&setup->canvas);

	find_height(setup);
}
