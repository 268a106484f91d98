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

static const struct subject subjects[] = {
	{ "folded", 128, 64, 32, { GLCD_BY_ROWS, 64, 32, 2, 8, true, false, { 144, 52 } } },
	{ "words", 144, 32, 32, { GLCD_BY_ROWS, 64, 18, 2, 8, false, false, { 144, 52 } } },
	{ "three_chips", 192, 64, 63, { GLCD_BY_PAGES, 24, 64, 1, 8, false, false, { 1, 1 } } },
	{ "short_ring", 101, 29, 63, { GLCD_BY_PAGES, 8, 101, 1, 8, false, false, { 12, 1 } } },
	{ "linear", 160, 128, 281, { GLCD_BY_ROWS, 409, 20, 1, 8, false, true, { 5, 1, 5 } } },
	{ "six_dots", 128, 64, 28, { GLCD_BY_ROWS, 92, 22, 1, 6, false, true, { 5, 1, 5 } } },
	{ "largest", 240, 128, 128, { GLCD_BY_ROWS, 256, 40, 1, 6, false, true, { 5, 1, 5 } } },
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
	unsigned int start = below(8), claimed, send;
	unsigned long map;

	/* Its neighbours have changed too, and are none of its business. */
	map = changed << start | (~0UL << (start + units)) | ((1 << start) - 1);
	claimed = glcd_join_runs(&map, start, start + units, cost);
	send = map >> start & ((1 << units) - 1);

	return (send & changed) == changed && claimed == price(send, cost) &&
	       claimed == brute_force(changed, units, cost);
}

static bool runs_are_cheapest(void)
{
	static const struct glcd_cost costs[] = { { 144, 52 }, { 1, 1 }, { 2, 1 }, { 5, 1, 5 } };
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

	if (s->layout.order == GLCD_BY_PAGES) {
		y = (y + origin) % 64;
		return ram[(x / line * 8 + y / 8) * line + x % line] >> y % 8 & 1;
	}
	if (s->layout.folded && y >= 32)
		return shown(s, ram, origin, x + 128, y - 32);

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
	struct glcd_run run = { };

	while (glcd_ram_next_run(copy, &run)) {
		if ((run.offset | run.len) % layout->unit_bytes ||
		    (!layout->linear && run.offset + run.len > layout->line_bytes))
			return false;
		memcpy(ram + run.line * layout->line_bytes + run.offset, run.bytes, run.len);
	}

	return true;
}

static bool plans_give_the_frame(const struct subject *s)
{
	u8 *storage = calloc(1, glcd_ram_storage(&s->layout, s->width, s->height));
	size_t size = s->layout.lines * s->layout.line_bytes;
	struct glcd_planner *planner = calloc(1, sizeof(*planner));
	u8 *picture = calloc(s->width, s->height), *ram = malloc(size),
	   palette[256] = { [255] = 255 };
	const struct glcd_picture drawn = {
		.pixels = picture, .line_length = s->width, .depth = 8, .palette = palette,
	};
	const struct glcd_style style = { .threshold = 128 };
	unsigned int round, moves = 0, i;
	bool ok = true;

	glcd_ram_init(&planner->ram, &s->layout, s->width, s->height, storage);
	for (round = 0; round < 400 && ok; round++) {
		unsigned int max_origin = below(20) ? s->max_origin : 0, before = planner->origin;
		unsigned int line = round ? below(s->layout.lines) : 0;
		unsigned int end = round ? line + !below(4) : s->layout.lines;

		/* Some RAM goes bad, and the planner is told so. */
		for (i = line * s->layout.line_bytes; i < end * s->layout.line_bytes; i++)
			ram[i] = below(256);
		glcd_ram_distrust(&planner->ram, line, end);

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
	ok = ok && !memcmp(ram, planner->ram.bytes, size) && moves > 100;

	free(planner);
	free(storage);
	free(picture);
	free(ram);
	return ok;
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
	ksft_set_plan(2 + count);
	srand48(1);

	ksft_test_result(luminance_is_bt601(), "luminance_is_bt601\n");
	ksft_test_result(runs_are_cheapest(), "runs_cost_what_brute_force_finds\n");
	for (i = 0; i < count; i++)
		ksft_test_result(plans_give_the_frame(&subjects[i]), "a_plan_gives_the_frame.%s\n",
				 subjects[i].name);

	ksft_finished();
}
