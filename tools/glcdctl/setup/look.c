// SPDX-License-Identifier: GPL-2.0-only
/*
 * The patterns, and the questions about them, that serve more than one controller.
 */

#include "setup.h"

/* Each letter has a square this wide. Every chip's size is a multiple of it, so none is cut. */
#define TILE		16
#define DIGIT_SCALE	4
#define DIGIT_BOX	(5 * DIGIT_SCALE)

static const char *const side_names[] = { "right", "top", "left", "bottom" };

void give_up(const char *advice)
{
	printf("\n%s\nThe manual's troubleshooting.md has more.\n", advice);
	exit(EXIT_FAILURE);
}

void draw_letters(struct setup *setup, int left, int width)
{
	int x, y;

	for (y = 0; y < (int)setup->canvas.var.yres; y += TILE)
		for (x = left; x < left + width; x += TILE)
			canvas_print(&setup->canvas, x + 5, y + 3, 2, "F");
}

/* A large digit around a point, which the user sees upright however the panel is turned. */
void draw_upright(struct setup *setup, int x, int y, int digit)
{
	u8 dots[DIGIT_BOX][DIGIT_BOX] = { };
	struct canvas box = {
		.var = { .xres = DIGIT_BOX, .yres = DIGIT_BOX, .bits_per_pixel = 8 },
		.pitch = DIGIT_BOX,
		.white = 0xff,
		.pixels = (u8 *)dots,
	};
	int i, j, turn;

	canvas_print(&box, DIGIT_SCALE, 0, DIGIT_SCALE, format("%d", digit));
	for (j = 0; j < DIGIT_BOX; j++) {
		for (i = 0; i < DIGIT_BOX; i++) {
			int across = i, down = j;

			for (turn = 0; turn < setup->turns; turn++) {
				int was = across;

				across = DIGIT_BOX - 1 - down;
				down = was;
			}
			canvas_box(&setup->canvas, x - DIGIT_BOX / 2 + across,
				   y - DIGIT_BOX / 2 + down, 1, 1, dots[j][i]);
		}
	}
}

void look_at_polarity(struct setup *setup)
{
	const char *pot = "Turn the contrast potentiometer until the glass is at its clearest.\n";
	int answer = ask_choice(format("%sWhat are the marks on the glass like?\n"
				       "   a) dark, on a light background\n"
				       "   b) light, on a dark background\n"
				       "   c) there are none, or only random dots",
				       setup->controller->voltage_steps ? "" : pot), 3);

	if (answer == 2)
		give_up("Check the panel's power and its contrast, and that each wire is on\n"
			"the pin that its parameter names: sudo glcdctl wiring");

	setup->positive = answer == 0;
}

/* Whether the user sees this dot of an F that is @mirrored and then turned, in a box of 5x5. */
static bool in_letter(int x, int y, int turns, bool mirrored)
{
	static const char *const letter[] = { " ### ", " #   ", " ##  ", " #   ", " #   " };

	while (turns--) {
		int was = x;

		x = 4 - y;
		y = was;
	}

	return letter[y][mirrored ? 4 - x : x] == '#';
}

/* A row of four choices, each a picture of the letter. */
static const char *pictures(bool mirrored)
{
	const char *text = "";
	int x, y, turns;

	for (y = 0; y < 5; y++) {
		text = format("%s\n", text);
		for (turns = 0; turns < SIDES; turns++) {
			text = y ? format("%s      ", text) :
				   format("%s   %c) ", text, 'a' + SIDES * mirrored + turns);
			for (x = 0; x < 5; x++)
				text = format("%s%s", text,
					      in_letter(x, y, turns, mirrored) ? "##" : "  ");
		}
	}

	return format("%s\n", text);
}

/* Finds the turns from draw_letters(). Returns whether the columns run backwards too. */
bool look_at_letters(struct setup *setup, bool mirrors)
{
	const char *question = "Hold the panel as you will use it. How do its letters look?";
	int answer = ask_choice(format("%s\n%s%s", question, pictures(false),
				       mirrors ? pictures(true) : ""), mirrors ? 2 * SIDES : SIDES);

	setup->turns = answer % SIDES;

	return answer >= SIDES;
}

/* Draws a bar along the top, and again every @rows, and asks whether the glass has two. */
bool look_for_two_bars(struct setup *setup, u32 rows)
{
	u32 y;

	canvas_clear(&setup->canvas);
	for (y = 0; y < setup->canvas.var.yres; y += rows)
		canvas_box(&setup->canvas, 0, y + 2, setup->canvas.var.xres, 4, true);
	canvas_show(&setup->canvas);

	return ask_choice("How many bars run across the glass?\n   a) one\n   b) two", 2);
}

struct edge {
	struct setup *setup;
	enum side side;
};

static const char *show_line(const struct knob *knob)
{
	const struct edge *edge = knob->data;
	struct canvas *canvas = &edge->setup->canvas;
	bool row = edge->side == TOP || edge->side == BOTTOM;

	canvas_clear(canvas);
	if (row)
		canvas_box(canvas, 0, knob->value, canvas->var.xres, 1, true);
	else
		canvas_box(canvas, knob->value, 0, 1, canvas->var.yres, true);
	canvas_show(canvas);

	return format("position %d", knob->value + 1);
}

/* Returns the canvas's column or row that is outermost on that @side of the glass. */
int look_for_edge(struct setup *setup, enum side side, struct knob knob)
{
	struct edge edge = { setup, side };
	enum side seen = (side + setup->turns) % SIDES;
	static const char *const inwards[] = { "left", "down", "right", "up" };

	knob.plus_lowers = side == TOP || side == LEFT;
	knob.up = knob.plus_lowers ? (seen + 2) % SIDES : seen;
	knob.step = knob.step ?: 1;
	knob.show = show_line;
	knob.data = &edge;
	if (knob.value > knob.most)
		knob.value = knob.most;
	if (knob.value < knob.least)
		knob.value = knob.least;

	return ask_knob(format("Move the line to the %s edge with the arrows, and press Enter.\n"
			       "If you see no line, keep moving it %s until it shows.\n"
			       "It is at the edge when one more step would %s.",
			       side_names[seen], inwards[seen],
			       knob.wraps ? "lose it, or send it across" :
					    "lose it, or not move it"), &knob);
}
