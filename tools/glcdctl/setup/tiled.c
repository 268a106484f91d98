// SPDX-License-Identifier: GPL-2.0-only
/*
 * The questions for chips side by side. Each way to select a chip is sent a digit, one after
 * another, and a chip keeps the last that reaches it. So the digits tell how the panel is built.
 */

#include "setup.h"

/*
 * @digits are in the order of the chips. With two pins, a digit is 1 more than the levels
 * of CS2 and CS1. With more, it is the pin that is active at the polarity that was given.
 */
static const struct build {
	int pins;
	const char *digits;
	int down;
	enum { AS_GIVEN, OPPOSITE, ACTIVE_LOW, ACTIVE_HIGH, DECODED } selects;
	const char *codes;
} builds[] = {
	{ 2, "32", 1, ACTIVE_LOW },
	{ 2, "23", 1, ACTIVE_HIGH },
	{ 2, "123", 1, DECODED, "012" },
	{ 2, "132", 1, DECODED, "021" },
	{ 2, "1234", 1, DECODED, "0123" },
	{ 2, "1234", 2, DECODED, "0123" },
	{ 2, "32", 2, ACTIVE_LOW },
	{ 2, "23", 2, ACTIVE_HIGH },
	{ 3, "123", 1, AS_GIVEN },
	{ 3, "332", 1, OPPOSITE },
	{ 4, "1234", 1, AS_GIVEN },
	{ 4, "4443", 1, OPPOSITE },
	{ 4, "1234", 2, AS_GIVEN },
	{ 4, "4443", 2, OPPOSITE },
};

static bool selects_high(const struct config *config)
{
	return config_takes(config, KEY(cs_high)) ? config->values.cs_high : !config->values.cs_low;
}

/* An overlay takes cs-high or cs-low, whichever is not its default. Codes need neither. */
static void set_selects(struct config *config, bool high, const char *codes)
{
	bool usually_low = config_takes(config, KEY(cs_high));

	config_set(config, usually_low ? KEY(cs_high) : KEY(cs_low), !codes && high == usually_low);
	if (codes)
		config_set(config, KEY(cs_codes), find_choice(KEY(cs_codes), codes));
	else
		config_unset(config, KEY(cs_codes));
}

/* One chip at a time, and every byte, since another select may have reached the same chip. */
static void show_on_each(struct setup *setup, int pins, bool digits)
{
	/* Both pins low, or both high, may select two chips, so those come first. */
	static const int two_pins[GLCD_MAX_CHIPS] = { 0, 3, 1, 2 };
	struct canvas *canvas = &setup->canvas;
	int dots = setup->controller->shape.columns, i, pass;

	for (i = 0; i < (int)canvas->var.xres / dots; i++) {
		int chip = pins == 2 ? two_pins[i] : i, left = chip * dots;

		for (pass = 0; pass < 3; pass++) {
			canvas_box(canvas, left, 0, dots, canvas->var.yres, pass == 1);
			if (pass == 2 && digits)
				draw_upright(setup, left + dots / 2, dots / 4, chip + 1);
			else if (pass == 2)
				draw_letters(setup, left, dots);
			canvas_show(canvas);
		}
	}
}

/* The digits as the user reads them, with " over " between the rows. */
static const char *reading(const struct build *build, int turns)
{
	int across = strlen(build->digits) / build->down;
	int columns = turns % 2 ? build->down : across, rows = turns % 2 ? across : build->down;
	const char *text = "";
	int x, y;

	for (y = 0; y < rows; y++) {
		for (x = 0; x < columns; x++) {
			int back_x = columns - 1 - x, back_y = rows - 1 - y;
			const int chips[] = {
				y * across + x, x * across + back_y,
				back_y * across + back_x, back_x * across + y,
			};

			text = format("%s%s%c", text, x ? " " : y ? " over " : "",
				      build->digits[chips[turns]]);
		}
	}

	return text;
}

static const struct build *find_build(struct setup *setup, int pins)
{
	const char *question = "Which digits does the glass show?";
	const struct build *first = builds, *build;
	int answer;

	while (first->pins != pins)
		first++;
	for (build = first; build < builds + ARRAY_SIZE(builds) && build->pins == pins; build++)
		question = format("%s\n   %c) %s", question, (int)('a' + build - first),
				  reading(build, setup->turns));
	question = format("%s\n   %c) something else", question, (int)('a' + build - first));

	show_on_each(setup, pins, true);
	answer = ask_choice(question, build - first + 1);
	if (first + answer == build)
		give_up("Then a chip select is loose, missing or in the wrong order.\n"
			"Check cs1-gpio to cs4-gpio against the module's pins.");

	return first + answer;
}

void setup_tiled(struct setup *setup)
{
	const struct ram_shape *ram = &setup->controller->shape;
	struct knob bottom = {
		.value = setup->height - 1, .least = ram->least_dots - 1, .most = ram->rows - 1,
	};
	struct config *found = &setup->found;
	bool high = selects_high(found);
	int pins = found->values.cs_gpios, down = 1;

	set_selects(found, high, pins == 2 ? "0123" : NULL);
	setup->width = ram->columns * (pins == 2 ? GLCD_MAX_CHIPS : pins ?: 1);
	try_slowly(setup, plain_config(setup, setup->width, ram->rows));
	show_on_each(setup, pins, false);
	look_at_polarity(setup);
	look_at_letters(setup, false);

	if (pins) {
		const struct build *build = find_build(setup, pins);

		if (build->selects != AS_GIVEN)
			high = build->selects == OPPOSITE ? !high : build->selects == ACTIVE_HIGH;
		set_selects(found, high, build->codes);
		down = build->down;
		setup->width = ram->columns * strlen(build->digits) / down;
	}

	setup->height = ram->rows * down;
	if (down == 1) {
		try_slowly(setup, plain_config(setup, setup->width, ram->rows));
		setup->height = look_for_edge(setup, BOTTOM, bottom) + 1;
	}
}
