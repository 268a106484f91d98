// SPDX-License-Identifier: GPL-2.0-only
/*
 * Moves the pins of a parallel bus by hand, slowly enough for any controller.
 */

#include "chips.h"

/* Longer than any of the controllers is busy, so that no flag has to be trusted. */
#define BYTE_US		250
/* No more than a pulse, since a T6963C in reset puts DC on its glass. */
#define RESET_US	1000
#define AFTER_RESET_US	50000

/* The first of the panel's pins after @pin, or of all if that is NULL. */
struct pin *next_pin(struct wiring *wiring, struct pin *pin)
{
	for (pin = pin ? pin + 1 : wiring->pins; pin < wiring->pins + PIN_COUNT; pin++)
		if (pin->name)
			return pin;

	return NULL;
}

void add_chip(struct wiring *wiring, struct chip chip)
{
	chip.wiring = wiring;
	chip.strobe = chip.strobe ?: PIN_STROBE;
	wiring->chips[wiring->chip_count++] = chip;
}

static void strobe(struct pin *pin, bool asserted)
{
	usleep(1);
	pin_assert(pin, asserted);
	usleep(1);
}

void chip_write(struct chip *chip, bool dc, u8 byte)
{
	struct wiring *wiring = chip->wiring;
	int i;

	pin_assert(&wiring->pins[PIN_READ], false);
	pin_assert(&wiring->pins[PIN_DC], dc);
	for (i = 0; i < 8; i++)
		pin_assert(&wiring->pins[i], byte >> i & 1);

	strobe(&wiring->pins[chip->strobe], true);
	strobe(&wiring->pins[chip->strobe], false);
	usleep(BYTE_US);
}

u8 chip_read(struct chip *chip, bool dc)
{
	struct wiring *wiring = chip->wiring;
	struct pin *pin = &wiring->pins[wiring->is_8080 ? PIN_READ : chip->strobe];
	u8 byte = 0;
	int i;

	for (i = 0; i < 8; i++)
		if (wiring->pins[i].name)
			pin_drive(&wiring->pins[i], PIN_FLOAT);
	pin_assert(&wiring->pins[PIN_DC], dc);
	pin_assert(&wiring->pins[PIN_READ], !wiring->is_8080);

	strobe(pin, true);
	for (i = 0; i < 8; i++)
		if (wiring->pins[i].name)
			byte |= pin_sense(&wiring->pins[i]) << i;
	strobe(pin, false);
	usleep(BYTE_US);

	return byte;
}

/* In any 16 of these in a row, every line changes, and every two lines differ. */
u8 ram_pattern(int index)
{
	u8 bit = 1 << index % 8;

	return index % 16 < 8 ? bit : ~bit;
}

void chip_reset(struct chip *chip)
{
	pin_assert(&chip->wiring->pins[PIN_RESET], true);
	usleep(RESET_US);
	pin_assert(&chip->wiring->pins[PIN_RESET], false);
	usleep(AFTER_RESET_US);
}

void chip_select(struct chip *chip)
{
	int line;

	for (line = 0; line < MAX_SELECTS; line++)
		pin_assert(&chip->wiring->pins[PIN_CS0 + line], chip->select >> line & 1);
}

void write_patterns(struct chip *chip, int count)
{
	int i;

	for (i = 0; i < count; i++)
		chip_write(chip, true, ram_pattern(i));
}

void read_patterns(struct chip *chip)
{
	int i;

	chip_read(chip, true);	/* the dummy read */
	for (i = 0; i < 32; i++)
		chip->seen[chip_read(chip, true)] = true;
}
