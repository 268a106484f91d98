// SPDX-License-Identifier: GPL-2.0-only
/*
 * The questions for a chip that makes the glass's voltage, and may be bonded to it in any way.
 * All of its RAM is drawn, and the user finds the edges of the part that the glass shows.
 */

#include "setup.h"

struct ladder {
	struct setup *setup;
	struct voltage steps[MAX_VOLTAGE_STEPS];
	const struct voltage *probed;
};

/* With @extra_rows for the icon page. */
static void try_all_ram(struct setup *setup, u32 extra_rows)
{
	const struct ram_shape *ram = &setup->controller->shape;
	struct config config = plain_config(setup, ram->columns, ram->rows + extra_rows);

	config_set(&config, KEY(column_offset), 0);
	try_slowly(setup, config);
}

static void set_voltage(struct config *config, const struct voltage *voltage)
{
	config_set(config, KEY(bias), voltage->bias);
	config_set(config, KEY(resistor_ratio), voltage->ratio);
	config_set(config, KEY(contrast), voltage->volume);
}

static const char *show_step(const struct knob *knob)
{
	struct ladder *ladder = knob->data;
	const struct voltage *step = &ladder->steps[knob->value], *probed = ladder->probed;
	struct setup *setup = ladder->setup;

	set_voltage(&setup->found, step);
	if (probed && probed->bias == step->bias && probed->ratio == step->ratio) {
		const char *volume = format("%u\n", step->volume);

		write_file(format("%s/contrast", setup->trial.panel.sysfs), volume, strlen(volume));
	} else {
		/*
		 * One probe brings the bias, the ratio and the volume, and the chip sleeps
		 * until it has all three. A new ratio with the old volume could be too much.
		 */
		try_all_ram(setup, 0);
		draw_letters(setup, 0, setup->canvas.var.xres);
		canvas_show(&setup->canvas);
		ladder->probed = step;
	}

	return format("step %d of %d%s", knob->value + 1, knob->most + 1,
		      knob->value == knob->most ? ", the most that is safe for the chip" : "");
}

/* Leaves the letters on the glass. Only a key raises the voltage, and never time. */
static void find_voltage(struct setup *setup)
{
	struct ladder ladder = { setup };
	struct knob knob = {
		.most = setup->controller->voltage_steps(&setup->found, ladder.steps) - 1,
		.step = 1, .up = TOP, .any_axis = true, .one_by_one = true,
		.show = show_step, .data = &ladder,
	};
	int step = ask_knob("The glass starts at its lowest voltage, so it may be blank.\n"
			    "Press the up arrow until letters show, often near step 30.\n"
			    "The down arrow goes back. Press Enter where they are clearest.",
			    &knob);

	set_voltage(&setup->found, &ladder.steps[step]);
}

static void toggle(struct config *config, enum glcd_key key)
{
	config_choose(config, key, !glcd_config_get(&config->values, key));
}

static void find_mirrors(struct setup *setup)
{
	if (!look_at_letters(setup, true))
		return;

	/* Mirrored and upside down is just the rows reversed. */
	toggle(&setup->found, setup->turns >= 2 ? KEY(com_reverse) : KEY(adc_reverse));
	setup->turns %= 2;
	try_all_ram(setup, 0);
}

static void find_columns(struct setup *setup, const struct ram_shape *ram)
{
	struct knob left = {
		.value = setup->found.values.column_offset, .most = ram->columns - ram->least_dots,
	};
	struct knob right = { .most = ram->columns - 1 };
	u32 offset = look_for_edge(setup, LEFT, left);

	config_choose(&setup->found, KEY(column_offset), offset);
	right.least = offset + ram->least_dots - 1;
	right.value = offset + setup->width - 1;
	setup->width = look_for_edge(setup, RIGHT, right) + 1 - offset;
}

static void find_rows(struct setup *setup, const struct ram_shape *ram)
{
	struct knob top = { .most = ram->rows - 1, .wraps = true };
	struct knob bottom = {
		.value = setup->height - 1, .least = ram->least_dots - 1, .most = ram->rows - 1,
	};
	u32 start = setup->found.values.start_line + ram->rows - look_for_edge(setup, TOP, top);

	config_choose(&setup->found, KEY(start_line), start % ram->rows);
	try_all_ram(setup, 1);
	setup->height = look_for_edge(setup, BOTTOM, bottom) + 1;
}

/* The icon page's row follows no mirror, so it has to end up as the glass's own last row. */
static void find_last_row(struct setup *setup, const struct ram_shape *ram)
{
	static const char *const sides[] = { "bottom", "right", "top", "left" };
	struct config *found = &setup->found;
	int answer;

	canvas_clear(&setup->canvas);
	canvas_box(&setup->canvas, 0, ram->rows, ram->columns, 1, true);
	canvas_show(&setup->canvas);

	answer = ask_choice(format("Some modules have one row more. Is there a line now?\n"
				   "   a) no, or only symbols\n"
				   "   b) yes, along the %s edge\n"
				   "   c) yes, along the %s edge",
				   sides[setup->turns], sides[(setup->turns + 2) % SIDES]), 3);
	setup->height += answer > 0;
	if (answer < 2)
		return;

	setup->turns = (setup->turns + 2) % SIDES;
	toggle(found, KEY(adc_reverse));
	toggle(found, KEY(com_reverse));
	config_choose(found, KEY(column_offset),
		      ram->columns - setup->width - found->values.column_offset);
	config_choose(found, KEY(start_line), (ram->rows - found->values.start_line) % ram->rows);
}

void setup_bonded(struct setup *setup)
{
	const struct ram_shape *ram = &setup->controller->shape;

	find_voltage(setup);
	look_at_polarity(setup);
	find_mirrors(setup);
	find_columns(setup, ram);
	find_rows(setup, ram);
	if (setup->height == ram->rows)
		find_last_row(setup, ram);

	setup->controller->choose_preset(&setup->found, setup->width, setup->height);
}
