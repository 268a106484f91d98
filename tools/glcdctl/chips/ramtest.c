// SPDX-License-Identifier: GPL-2.0-only
/*
 * Writes a panel's RAM and reads it back, to find faults beyond the level shifter.
 *
 * A bad data line spoils instructions too, so this uses as few as it can and does
 * not rely on any. It does not compare byte with byte, but looks at all that came
 * back: a bit that never changes is stuck, and two that never differ are shorted.
 */

#include "chips.h"

/* Twice the longest stretch within which an address wraps. */
#define BYTES		256

static void exchange(struct chip *chip)
{
	const struct controller *controller = chip->wiring->controller;

	chip_reset(chip);
	chip_select(chip);
	if (controller->exchange) {
		controller->exchange(chip);
	} else {
		write_patterns(chip, BYTES);
		read_patterns(chip);
	}
}

/* A byte that tells the chips apart, on a bus of 4 bits too. */
static u8 mark_of(const struct chip *chip)
{
	return 0x10 << (chip - chip->wiring->chips);
}

static void write_mark(struct chip *chip)
{
	int i;

	chip_select(chip);
	if (chip->wiring->controller->write_mark) {
		chip->wiring->controller->write_mark(chip, mark_of(chip));
		return;
	}

	for (i = 0; i < BYTES; i++)
		chip_write(chip, true, mark_of(chip));
}

static u8 read_mark(struct chip *chip)
{
	chip_select(chip);
	if (chip->wiring->controller->read_mark)
		return chip->wiring->controller->read_mark(chip);

	/* The dummy read, which may take two nibbles. */
	chip_read(chip, true);
	chip_read(chip, true);
	return chip_read(chip, true);
}

/* Whether any value that was read has @set bits high and @clear bits low. */
static bool ever(const struct chip *chip, u8 set, u8 clear)
{
	int value;

	for (value = 0; value < 256; value++)
		if (chip->seen[value] && (value & (set | clear)) == set)
			return true;

	return false;
}

static bool changes(const struct chip *chip, int line)
{
	return ever(chip, BIT(line), 0) && ever(chip, 0, BIT(line));
}

static int first_line(const struct wiring *wiring)
{
	return wiring->pins[PIN_DB0].name ? 0 : 4;
}

static bool answered(const struct chip *chip)
{
	int values = 0, value;

	for (value = 0; value < 256; value++)
		values += chip->seen[value];

	return values >= 8 - first_line(chip->wiring);
}

static void report_silence(struct chip *chip)
{
	struct wiring *wiring = chip->wiring;
	bool has_status = wiring->controller->odd_status;
	u8 odd = has_status ? wiring->controller->odd_status(chip) : 0;
	struct pin *pin;

	printf("Nothing came back from the panel. Check its power, and");
	for (pin = next_pin(wiring, NULL); pin; pin = next_pin(wiring, pin)) {
		int role = pin - wiring->pins;

		/* A bad data line can silence such a chip, and may show in its status. */
		if (role >= PIN_DC ? __builtin_popcount(odd) != 1 :
		    has_status && (!odd || odd & BIT(role)))
			printf(" %s", pin->name);
	}
	puts(".");
}

static bool check_lines(const struct chip *chip)
{
	bool sound = true;
	int a, b;

	for (a = first_line(chip->wiring); a < 8; a++) {
		if (!changes(chip, a)) {
			printf("DB%d is stuck %s, or not connected.\n", a,
			       ever(chip, BIT(a), 0) ? "high" : "low");
			sound = false;
			continue;
		}
		for (b = a + 1; b < 8; b++) {
			if (ever(chip, BIT(a), BIT(b)) || ever(chip, BIT(b), BIT(a)))
				continue;
			printf("DB%d is shorted to DB%d.\n", a, b);
			sound = false;
		}
	}

	if (!sound && chip->wiring->chip_count > 1)
		printf("That was found on %s.\n", chip->name);

	return sound;
}

/* Each chip passes on its own even if two of them are really the same one. */
static bool check_apart(struct chip *chips, struct chip *end)
{
	struct chip *chip, *later;
	bool sound = true;

	for (chip = chips; chip < end; chip++)
		write_mark(chip);

	for (chip = chips; chip < end - 1; chip++) {
		u8 mark = read_mark(chip);

		for (later = chip + 1; later < end; later++) {
			if (mark != mark_of(later))
				continue;
			printf("What is written to %s lands in %s. Check %s.\n", later->name,
			       chip->name, later->suspects);
			sound = false;
		}
	}

	return sound;
}

bool test_ram(struct wiring *wiring)
{
	struct chip *chip, *end = wiring->chips + wiring->chip_count;
	unsigned int silent = 0;

	for (chip = wiring->chips; chip < end; chip++) {
		exchange(chip);
		if (!answered(chip))
			silent++;
		else if (!check_lines(chip))
			return false;
	}

	if (silent == wiring->chip_count) {
		report_silence(end - 1);
		return false;
	}

	for (chip = wiring->chips; chip < end; chip++)
		if (!answered(chip))
			printf("Nothing came back from %s. Check %s.\n", chip->name,
			       chip->suspects);
	if (silent || (wiring->chip_count > 1 && !check_apart(wiring->chips, end)))
		return false;

	puts("The panel's RAM can be written and read on every data line.");
	return true;
}
