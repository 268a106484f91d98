// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finds the fastest pace at which a panel takes every byte, by halving a list of paces.
 */

#include "setup.h"

#define MARGIN_PERCENT	125
/* The least part of its full speed that a bus has: a Pi 4's core idles at 200 of 500 MHz. */
#define IDLE_PERCENT	40
/* No chip's bytes are this wide or high, so a lost byte breaks the pattern. */
#define SQUARE		5

/* NULL if there is nothing to set. */
static const struct paces *paces_of(const struct setup *setup)
{
	return setup->found.values.where & GLCD_ON_SPI ? setup->controller->spi_paces :
							 setup->controller->paces;
}

static bool is_a_clock(const struct paces *paces)
{
	return paces->key == KEY(speed);
}

static bool is_slower(const struct paces *paces, u32 value, u32 than)
{
	return is_a_clock(paces) ? value < than : value > than;
}

/* The user may know that the first of the list is too fast. */
static u32 safe_pace(const struct config *config, const struct paces *paces)
{
	u32 given = glcd_config_get(&config->values, paces->key) ?: paces->usual;

	return is_slower(paces, given, *paces->values) ? given : *paces->values;
}

/* Tries @config at a pace that any panel can take. */
void try_slowly(struct setup *setup, struct config config)
{
	const struct paces *paces = paces_of(setup);

	if (paces)
		config_set(&config, paces->key, safe_pace(&config, paces));
	try_exactly(setup, &config);
}

/* Where the bus is what keeps the pace, a shorter wait would pass without being tried. */
static int count_paces(const struct config *config, const struct paces *paces)
{
	bool slow_bus = config->values.where & (GLCD_ON_EXPANDER | GLCD_ON_SPI_GPIO);
	int count = 0;

	while (count < MAX_PACES && paces->values[count] &&
	       !(slow_bus && is_slower(paces, paces->usual, paces->values[count])))
		count++;

	return count;
}

/* One chip at a time, since bytes that go to several in turn reach each at a slower pace. */
static void show_board(struct setup *setup, bool inverse)
{
	const struct ram_shape *shape = &setup->controller->shape;
	u32 width = shape->kind == RAM_TILED ? shape->columns : setup->width;
	u32 height = shape->kind == RAM_TILED || shape->kind == RAM_FOLDED ? shape->rows :
									     setup->height;
	u32 left, top, x, y;

	for (top = 0; top < setup->height; top += height) {
		for (left = 0; left < setup->width; left += width) {
			for (y = top; y < top + height; y++)
				for (x = left; x < left + width; x++)
					canvas_box(&setup->canvas, x, y, 1, 1,
						   (x / SQUARE + y / SQUARE) % 2 != inverse);
			canvas_show(&setup->canvas);
		}
	}
}

/* @words say what @config has that is new. */
static bool is_clean(struct setup *setup, const struct config *config, const char *words)
{
	/* If nothing at all arrives, the glass must not be left with the last good board. */
	canvas_clear(&setup->canvas);
	canvas_show(&setup->canvas);

	setup->throttled |= !raise_cpu_clock();
	try_exactly(setup, config);
	show_board(setup, true);
	show_board(setup, false);
	release_cpu_clock();

	return ask_yes(format("Trying %s. Does an even chessboard fill the glass,\n"
			      "with no stray, missing or shifted dots?", words));
}

static bool is_clean_at(struct setup *setup, const struct paces *paces, u32 pace)
{
	struct config config = plain_config(setup, setup->width, setup->height);

	config_set(&config, paces->key, pace);

	return is_clean(setup, &config, config_word(&config, paces->key));
}

/* fast-pace has its own default speed, so drop the one that was given. */
static void use_fast_pace(struct config *config)
{
	config_unset(config, KEY(speed));
	config_set(config, KEY(fast_pace), true);
}

/* The step beyond the fastest clock, unless the user has given a busy time. */
static void try_fast_pace(struct setup *setup)
{
	struct config config = plain_config(setup, setup->width, setup->height);

	if (!config_takes(&config, KEY(fast_pace)) || config_has(&config, KEY(busy_time_ns)) ||
	    questions_left() <= 1)
		return;

	use_fast_pace(&config);
	if (!is_clean(setup, &config, "fast-pace") || setup->throttled)
		return;

	use_fast_pace(&setup->found);
	puts("\nfast-pace leaves no margin. If dots go astray later, run setup again then.");
}

/* A pace that holds even if the bus was at its slowest when @pace was clean. */
static u32 allow_for_throttling(const struct config *config, const struct paces *paces, u32 pace)
{
	u32 safe = safe_pace(config, paces);

	puts("\nThe processor did not reach its full clock, which may have slowed the bus.\n"
	     "The pace allows for that, and may be slower than it need be.");

	/* There the bus's own time may have stood in for any of the waits. */
	if (config->values.where & GLCD_ON_EXPANDER)
		return safe;
	if (!is_a_clock(paces))
		return pace;

	pace = pace / 100 * IDLE_PERCENT;

	return pace > safe ? pace : safe;
}

void find_pace(struct setup *setup)
{
	struct config *found = &setup->found;
	const struct paces *paces = paces_of(setup);
	int clean = 0, spoilt;
	u32 pace;

	/* A driver that can read waits for just as long as the chip is busy. */
	if (!paces || found->values.readable_bus)
		return;

	/* One question is kept for the end. */
	for (spoilt = count_paces(found, paces); spoilt - clean > 1 && questions_left() > 1;) {
		int middle = (clean + spoilt) / 2;

		if (is_clean_at(setup, paces, paces->values[middle]))
			clean = middle;
		else
			spoilt = middle;
	}

	pace = clean ? paces->values[clean] : safe_pace(found, paces);
	if (setup->throttled)
		pace = allow_for_throttling(found, paces, pace);
	if (!is_slower(paces, pace, *paces->values))
		pace = is_a_clock(paces) ? pace / MARGIN_PERCENT * 100 :
					   pace / 100 * MARGIN_PERCENT;
	config_set(found, paces->key, pace);

	if (clean == count_paces(found, paces) - 1 && !setup->throttled)
		try_fast_pace(setup);
}
