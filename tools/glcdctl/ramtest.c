// SPDX-License-Identifier: GPL-2.0-only
/*
 * Writes a panel's RAM and reads it back, to find faults beyond the level shifter.
 *
 * A bad data line spoils instructions too, so this uses as few as it can and does
 * not rely on any. It does not compare byte with byte, but looks at all that came
 * back: a bit that never changes is stuck, and two that never differ are shorted.
 */

#include "wiring.h"

/* Longer than any of the controllers is busy, so that no flag has to be trusted. */
#define BYTE_US		250
/* No more than a pulse, since a T6963C in reset puts DC on its glass. */
#define RESET_US	1000
#define AFTER_RESET_US	50000
/* Twice the longest stretch within which an address wraps. */
#define BYTES		256

/* What a T6963C's status is when it is idle, and the bits that say so. */
#define T6963C_IDLE	0xa3

/* The values that were read. */
struct seen {
	bool value[256];
};

static void strobe(struct pin *pin, bool asserted)
{
	usleep(1);
	pin_assert(pin, asserted);
	usleep(1);
}

static void put(struct node *node, bool dc, u8 byte)
{
	int i;

	pin_assert(&node->pins[PIN_READ], false);
	pin_assert(&node->pins[PIN_DC], dc);
	for (i = 0; i < 8; i++)
		pin_assert(&node->pins[i], byte >> i & 1);

	strobe(&node->pins[PIN_STROBE], true);
	strobe(&node->pins[PIN_STROBE], false);
	usleep(BYTE_US);
}

static u8 get(struct node *node, bool dc)
{
	struct pin *pin = &node->pins[node->is_8080 ? PIN_READ : PIN_STROBE];
	u8 byte = 0;
	int i;

	for (i = 0; i < 8; i++)
		if (node->pins[i].name)
			pin_drive(&node->pins[i], PIN_FLOAT);
	pin_assert(&node->pins[PIN_DC], dc);
	pin_assert(&node->pins[PIN_READ], !node->is_8080);

	strobe(pin, true);
	for (i = 0; i < 8; i++)
		if (node->pins[i].name)
			byte |= pin_sense(&node->pins[i]) << i;
	strobe(pin, false);
	usleep(BYTE_US);

	return byte;
}

/* In any 16 of these in a row, every line changes, and every two lines differ. */
static u8 pattern(int index)
{
	u8 bit = 1 << index % 8;

	return index % 16 < 8 ? bit : ~bit;
}

static void reset(struct node *node)
{
	pin_assert(&node->pins[PIN_RESET], true);
	usleep(RESET_US);
	pin_assert(&node->pins[PIN_RESET], false);
	usleep(AFTER_RESET_US);
}

/* The ST7565R's column does not wrap, so it is put back in every way there is. */
static void rewind_st7565r(struct node *node)
{
	put(node, false, 0xe2);
	put(node, false, 0x10);
	put(node, false, 0x00);
	reset(node);
}

static void exchange_plain(struct node *node, struct seen *seen)
{
	int count = node->controller == ST7565R ? 64 : BYTES, i;

	if (node->controller == ST7565R)
		rewind_st7565r(node);
	for (i = 0; i < count; i++)
		put(node, true, pattern(i));

	if (node->controller == ST7565R)
		rewind_st7565r(node);
	get(node, true);	/* the dummy read */
	for (i = 0; i < 32; i++)
		seen->value[get(node, true)] = true;
}

static void t6963c_put(struct node *node, bool command, u8 byte)
{
	get(node, true);
	put(node, command, byte);
}

static void t6963c_get(struct node *node, struct seen *seen)
{
	get(node, true);
	seen->value[get(node, false)] = true;
}

static void t6963c_home(struct node *node)
{
	t6963c_put(node, true, 0xb2);
	t6963c_put(node, false, 0);
	t6963c_put(node, false, 0);
	t6963c_put(node, true, 0x24);
}

/* Every access takes a command, so there are three ways, which need different lines. */
static void exchange_t6963c(struct node *node, struct seen *seen)
{
	int i;

	t6963c_home(node);
	for (i = 0; i < 16; i++) {
		t6963c_put(node, false, pattern(i));
		t6963c_put(node, true, 0xc4);
		t6963c_put(node, true, 0xc5);
		t6963c_get(node, seen);
	}

	for (i = 0; i < 32; i++) {
		t6963c_put(node, false, pattern(i));
		t6963c_put(node, true, 0xc0);
	}
	t6963c_put(node, true, 0xc3);
	for (i = 0; i < 16; i++) {
		t6963c_put(node, true, 0xc3);
		t6963c_get(node, seen);
	}

	t6963c_home(node);
	t6963c_put(node, true, 0xb0);
	for (i = 0; i < 16; i++)
		t6963c_put(node, false, pattern(i));
	t6963c_home(node);
	t6963c_put(node, true, 0xb1);
	for (i = 0; i < 16; i++)
		t6963c_get(node, seen);
	t6963c_put(node, true, 0xb2);
}

/* Whether any value that was read has @set bits high and @clear bits low. */
static bool ever(const struct seen *seen, u8 set, u8 clear)
{
	int value;

	for (value = 0; value < 256; value++)
		if (seen->value[value] && (value & (set | clear)) == set)
			return true;

	return false;
}

static bool changes(const struct seen *seen, int line)
{
	return ever(seen, BIT(line), 0) && ever(seen, 0, BIT(line));
}

static void report_silence(struct node *node, unsigned int chip)
{
	u8 odd = node->controller == T6963C ? get(node, true) ^ T6963C_IDLE : 0;
	struct pin *pin;

	printf("Nothing came back from %s. Check its power, and", node->chips > 1 ?
	       format("chip %u", chip + 1) : "the panel");
	for (pin = next_pin(node, NULL); pin; pin = next_pin(node, pin)) {
		int role = pin - node->pins;

		/* A bad data line stops a T6963C's commands, and may show in its status. */
		if (role >= PIN_DC ? __builtin_popcount(odd) != 1 :
		    node->controller == T6963C && (!odd || odd & BIT(role)))
			printf(" %s", pin->name);
	}
	puts(".");
}

static bool diagnose(struct node *node, unsigned int chip, const struct seen *seen)
{
	int first = node->pins[0].name ? 0 : 4, values = 0, a, b;
	bool sound = true;

	for (a = 0; a < 256; a++)
		values += seen->value[a];
	if (values < 8 - first) {
		report_silence(node, chip);
		return false;
	}

	for (a = first; a < 8; a++) {
		if (!changes(seen, a)) {
			printf("DB%d is stuck %s, or not connected.\n", a,
			       ever(seen, BIT(a), 0) ? "high" : "low");
			sound = false;
			continue;
		}
		for (b = a + 1; b < 8; b++) {
			if (ever(seen, BIT(a), BIT(b)) || ever(seen, BIT(b), BIT(a)))
				continue;
			printf("DB%d is shorted to DB%d.\n", a, b);
			sound = false;
		}
	}

	return sound;
}

bool test_ram(struct node *node)
{
	unsigned int chip, line;

	for (chip = 0; chip < node->chips; chip++) {
		struct seen seen = { };

		reset(node);
		for (line = 0; line < 3; line++)
			pin_assert(&node->pins[PIN_CS0 + line], node->select[chip] >> line & 1);

		if (node->controller == T6963C)
			exchange_t6963c(node, &seen);
		else
			exchange_plain(node, &seen);
		if (!diagnose(node, chip, &seen))
			return false;
	}

	puts("The panel's RAM can be written and read on every data line.");
	return true;
}
