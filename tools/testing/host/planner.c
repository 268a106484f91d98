// SPDX-License-Identifier: GPL-2.0-only
/*
 * Seeded properties of the planner, on the host.
 */

#include <linux/bitmap.h>
#include <stdlib.h>

#include "kselftest.h"

#include "../../../drivers/picture/plan.h"

#define SMALL	12

struct subject {
	const char *name;
	unsigned int width, height, max_origin;
	struct glcd_layout layout;
};

#define WORDS(down, bytes, folded) \
	{ GLCD_BY_ROWS, 1, down, 64, bytes, 2, 8, folded, false, { 144, 52 } }
#define PAGES(across, down, pages, bytes, run) \
	{ GLCD_BY_PAGES, across, down, pages, bytes, 1, 8, false, false, { run, 1 } }
#define LINEAR(down, lines, bytes, dots) \
	{ GLCD_BY_ROWS, 1, down, lines, bytes, 1, dots, false, true, { 5, 1, 5 } }

static const struct subject subjects[] = {
	{ "folded", 128, 64, 32, WORDS(1, 32, true) },
	{ "words", 144, 32, 32, WORDS(1, 18, false) },
	{ "part_of_a_word", 100, 32, 32, WORDS(1, 14, false) },
	{ "words_in_two_chips", 192, 64, 32, WORDS(2, 24, false) },
	{ "three_chips", 192, 64, 63, PAGES(3, 1, 8, 64, 1) },
	{ "four_chips_in_a_row", 256, 64, 63, PAGES(4, 1, 8, 64, 1) },
	{ "four_chips_in_a_square", 128, 128, 63, PAGES(2, 2, 8, 64, 1) },
	{ "two_short_chips", 128, 32, 63, PAGES(2, 1, 8, 64, 1) },
	{ "short_ring", 101, 29, 63, PAGES(1, 1, 8, 101, 12) },
	{ "icon_row", 99, 65, 63, PAGES(1, 1, 9, 99, 6) },
	{ "linear", 160, 128, 281, LINEAR(1, 409, 20, 8) },
	{ "five_dots", 160, 32, 32, LINEAR(1, 64, 32, 5) },
	{ "six_dots", 128, 64, 28, LINEAR(1, 92, 22, 6) },
	{ "seven_dots", 128, 64, 64, LINEAR(1, 128, 19, 7) },
	{ "one_whole_stretch", 240, 128, 128, LINEAR(1, 256, 40, 6) },
	{ "dual_scan", 240, 128, 72, LINEAR(2, 136, 30, 8) },
	{ "largest", 640, 256, 128, LINEAR(2, 256, 80, 8) },
};

static unsigned int below(unsigned int limit)
{
	return lrand48() % limit;
}

static unsigned int price(unsigned int send, const struct glcd_cost *cost)
{
	unsigned int total = 0;

	while (send) {
		unsigned int len;

		send >>= __builtin_ctz(send);
		len = __builtin_ctz(~send);
		send >>= len;
		total += len == 1 && cost->lone ? cost->lone : cost->run + len * cost->unit;
	}

	return total;
}

/* Tries every set of units that includes the changed ones. */
static unsigned int brute_force(unsigned int changed, unsigned int units,
				const struct glcd_cost *cost)
{
	unsigned int rest = ~changed & ((1 << units) - 1), extra = 0, best = ~0U;

	do {
		if (price(changed | extra, cost) < best)
			best = price(changed | extra, cost);
		extra = (extra - rest) & rest;
	} while (extra);

	return best;
}

static bool is_cheapest(unsigned int changed, unsigned int units, const struct glcd_cost *cost)
{
	unsigned int start = below(8), quoted, claimed, send;
	unsigned long map;

	/* Its neighbours have changed too, and are none of its business. */
	map = changed << start | (~0UL << (start + units)) | ((1 << start) - 1);
	quoted = glcd_join_runs(&map, start, start + units, cost, false);
	claimed = glcd_join_runs(&map, start, start + units, cost, true);
	send = map >> start & ((1 << units) - 1);

	return (send & changed) == changed && claimed == price(send, cost) &&
	       claimed == brute_force(changed, units, cost) && quoted == claimed;
}

static bool runs_are_cheapest(void)
{
	static const struct glcd_cost costs[] = {
		{ 144, 52 }, { 1, 1 }, { 2, 1 }, { 5, 1, 5 }, { 8, 1, 7 },
	};
	unsigned int changed, i;

	for (i = 0; i < sizeof(costs) / sizeof(*costs); i++)
		for (changed = 0; changed < 1 << SMALL; changed++)
			if (!is_cheapest(changed, SMALL, &costs[i]))
				return false;

	/* Longer and sparser, where one choice depends on the next. */
	for (i = 0; i < 300; i++) {
		struct glcd_cost cost = { 1 + below(7), 1 + below(3) };

		cost.lone = 1 + below(cost.run + cost.unit);
		if (!is_cheapest(below(1 << 16) & below(1 << 16), 16, &cost))
			return false;
	}

	return true;
}

/* Where the controller finds a dot, worked out without the planner. */
static bool shown(const struct subject *s, const u8 *ram, unsigned int origin, unsigned int x,
		  unsigned int y)
{
	unsigned int line = s->layout.line_bytes, dots = s->layout.dots_per_byte;
	unsigned int width = s->width / s->layout.across, height = s->height / s->layout.down;

	ram += (y / height * s->layout.across + x / width) * s->layout.lines * line;
	x %= width;
	y %= height;

	if (s->layout.order == GLCD_BY_PAGES) {
		y = y < 64 ? (y + origin) % 64 : y;
		return ram[y / 8 * line + x] >> y % 8 & 1;
	}
	if (s->layout.folded && y >= 32) {
		x += 128;
		y -= 32;
	}

	return ram[(origin + y) * line + x / dots] >> (dots - 1 - x % dots) & 1;
}

static void change(u8 *picture, unsigned int width, unsigned int height)
{
	unsigned int moved = (1 + below(below(4) ? 9 : height - 1)) * width, size = width * height;
	unsigned int from = 0, to = size, one_in = below(2) ? 2 : 40;

	switch (below(6)) {
	case 0 ... 1:
		memmove(picture, picture + moved, size - moved);
		from = size - moved;
		break;
	case 2:
		memmove(picture + moved, picture, size - moved);
		to = moved;
		break;
	case 3 ... 4:
		from = below(size);
		to = from + below(size - from < 400 ? size - from : 400);
		break;
	}
	for (; from < to; from++)
		picture[from] = below(one_in) ? 0 : 255;
}

static bool apply(const struct glcd_ram *copy, u8 *ram)
{
	const struct glcd_layout *layout = &copy->layout;
	unsigned int size = layout->lines * layout->line_bytes, chip;

	for (chip = 0; chip < layout->across * layout->down; chip++, ram += size) {
		struct glcd_run run = { .chip = chip };

		while (glcd_ram_next_run(copy, &run)) {
			unsigned int at = run.line * layout->line_bytes + run.offset;

			if ((run.offset | run.len) % layout->unit_bytes || at + run.len > size ||
			    (!layout->linear && run.offset + run.len > layout->line_bytes))
				return false;
			memcpy(ram + at, run.bytes, run.len);
		}
	}

	return true;
}

static bool plans_give_the_frame(const struct subject *s)
{
	u8 *storage = calloc(1, glcd_ram_storage(&s->layout, s->width, s->height));
	unsigned int lines = s->layout.across * s->layout.down * s->layout.lines;
	size_t size = lines * s->layout.line_bytes;
	struct glcd_planner *planner = calloc(1, sizeof(*planner));
	u8 *picture = calloc(s->width, s->height), *ram = malloc(size),
	   palette[256] = { [255] = 255 };
	const struct glcd_picture drawn = {
		.pixels = picture, .line_length = s->width, .depth = 8, .palette = palette,
	};
	const struct glcd_style style = { .threshold = 128 };
	unsigned int rounds = s->width > 256 ? 60 : 400, round, moves = 0, i;
	bool ok = true;

	planner->motion.hash = calloc(2 * s->height, sizeof(u16));
	glcd_ram_init(&planner->ram, &s->layout, s->width, s->height, storage);
	for (round = 0; round < rounds && ok; round++) {
		unsigned int max_origin = below(20) ? s->max_origin : 0, before = planner->origin;
		unsigned int line = round ? below(lines) : 0;
		unsigned int end = round ? line + !below(4) : lines;

		/* Some RAM goes bad, and the planner is told so. */
		for (i = line * s->layout.line_bytes; i < end * s->layout.line_bytes; i++)
			ram[i] = below(256);
		glcd_ram_invalidate(&planner->ram, line, end);

		change(picture, s->width, s->height);
		glcd_render(&planner->ram.frame, &drawn, &style);
		glcd_plan(planner, max_origin, true);
		ok = apply(&planner->ram, ram) && planner->origin <= max_origin;
		moves += planner->origin != before;

		for (i = 0; ok && i < s->width * s->height; i++)
			ok = shown(s, ram, planner->origin, i % s->width, i / s->width) ==
			     !!picture[i];

		/* The same frame again is free. */
		if (ok && !below(8))
			ok = !glcd_plan(planner, max_origin, true);
	}

	while (ok && glcd_ram_commit_stale(&planner->ram))
		ok = apply(&planner->ram, ram);
	ok = ok && !memcmp(ram, planner->ram.bytes, size) && moves > rounds / 4;

	free(planner->motion.hash);
	free(planner);
	free(storage);
	free(picture);
	free(ram);
	return ok;
}

/* Beside the copy of the RAM, the planner wants a few frames at most. */
static bool storage_grows_with_the_dots(void)
{
	const struct subject *s;

	for (s = subjects; s < subjects + sizeof(subjects) / sizeof(*subjects); s++) {
		size_t copy = s->layout.across * s->layout.down * s->layout.lines *
			      s->layout.line_bytes;
		size_t frame = s->width * s->height / s->layout.dots_per_byte;

		if (glcd_ram_storage(&s->layout, s->width, s->height) > copy + 7 * frame / 2 + 128)
			return false;
	}

	return true;
}

static bool luminance_is_bt601(void)
{
	u32 rgb;

	for (rgb = 0; rgb < 1 << 24; rgb++)
		if (glcd_luminance(rgb | rgb << 24) !=
		    (77 * (rgb >> 16) + 150 * (rgb >> 8 & 255) + 29 * (rgb & 255)) / 256)
			return false;

	return true;
}

int main(void)
{
	size_t count = sizeof(subjects) / sizeof(*subjects), i;

	ksft_print_header();
	ksft_set_plan(3 + count);
	srand48(1);

	ksft_test_result(luminance_is_bt601(), "luminance_is_bt601\n");
	ksft_test_result(runs_are_cheapest(), "runs_cost_what_brute_force_finds\n");
	ksft_test_result(storage_grows_with_the_dots(), "storage_grows_with_the_dots\n");
	for (i = 0; i < count; i++)
		ksft_test_result(plans_give_the_frame(&subjects[i]), "a_plan_gives_the_frame.%s\n",
				 subjects[i].name);

	ksft_finished();
}
