// SPDX-License-Identifier: GPL-2.0-only
/*
 * glcdctl wiring. Unless the bus is readable, nothing here lets the panel drive it.
 */

#include "wiring.h"

#define SETTLE_US	200

/* Nothing asserted and the data lines low, with the panel told to keep off them first. */
void rest_pins(struct node *node)
{
	struct pin *pin;

	pin_assert(&node->pins[PIN_STROBE], false);
	pin_assert(&node->pins[PIN_READ], false);
	for (pin = next_pin(node, NULL); pin; pin = next_pin(node, pin))
		pin_assert(pin, false);
}

/* Returns whether all pins are free. */
static bool report_holders(struct node *node)
{
	bool all_free = true;
	struct pin *pin;

	printf("%s\n", node->name);
	for (pin = next_pin(node, NULL); pin; pin = next_pin(node, pin)) {
		const char *holder = pin_holder(pin);

		printf("  %-6s%s line %-3u %s%s\n", pin->name, pin->chip + strlen("/dev/"),
		       pin->offset, holder ? "held by " : "free", holder ?: "");
		all_free &= !holder;
	}
	if (strstr(node->device, "/spi/"))
		puts("  The clock, data and chip select belong to the SPI controller.");

	return all_free;
}

static bool starts_a_read(const struct node *node, const struct pin *pin)
{
	return node->is_8080 && pin == &node->pins[PIN_READ];
}

static bool prompt(struct pin *pin, int level)
{
	char line[256];

	pin_drive(pin, level);
	printf("%s (line %u) is %s. Measure it at the panel, then press Enter.\n", pin->name,
	       pin->offset, level ? "high" : "low");
	fflush(stdout);

	return fgets(line, sizeof(line), stdin);
}

static int step(struct node *node)
{
	struct pin *pin;

	for (pin = next_pin(node, NULL); pin; pin = next_pin(node, pin)) {
		rest_pins(node);
		if (starts_a_read(node, pin)) {
			printf("%s stays high: low, it would let the panel drive the data lines.\n",
			       pin->name);
			continue;
		}

		if (!prompt(pin, 1))
			break;
		if (node->controller == T6963C && pin == &node->pins[PIN_RESET])
			printf("%s stays high: a T6963C that is held in reset harms its glass.\n",
			       pin->name);
		else if (!prompt(pin, 0))
			break;
	}
	rest_pins(node);

	return EXIT_SUCCESS;
}

/* The pins that read high while @driven is at @level. */
static u32 sample(struct node *node, struct pin *driven, int level)
{
	struct pin *pin;
	u32 highs = 0;

	pin_drive(driven, level);
	usleep(SETTLE_US);
	for (pin = next_pin(node, NULL); pin; pin = next_pin(node, pin))
		highs |= pin_sense(pin) << (pin - node->pins);

	return highs;
}

/* Drives one pin while the others float, and sees which of them follow. */
static bool test_pin(struct node *node, struct pin *driven)
{
	struct pin *read = &node->pins[PIN_READ], *pin;
	struct pin *guard = driven == read ? &node->pins[PIN_STROBE] : read;
	u32 own = BIT(driven - node->pins), low, high;
	bool sound = true;

	rest_pins(node);
	for (pin = next_pin(node, NULL); pin; pin = next_pin(node, pin))
		if (pin != guard && pin != driven)
			pin_drive(pin, PIN_FLOAT);
	low = sample(node, driven, 0);
	high = sample(node, driven, 1);

	if (!((low ^ high) & own)) {
		printf("%s is stuck %s.\n", driven->name, low & own ? "high" : "low");
		return false;
	}

	for (pin = next_pin(node, NULL); pin; pin = next_pin(node, pin)) {
		if (pin > driven && high & ~low & BIT(pin - node->pins)) {
			printf("%s is shorted to %s.\n", driven->name, pin->name);
			sound = false;
		}
	}

	return sound;
}

static int test(struct node *node)
{
	bool sound = true;
	struct pin *pin;

	for (pin = next_pin(node, NULL); pin; pin = next_pin(node, pin))
		if (!starts_a_read(node, pin))
			sound &= test_pin(node, pin);
	rest_pins(node);

	if (sound)
		puts("At the host's end, no pin is stuck or shorted.");
	if (sound && node->readable)
		sound = test_ram(node);
	else if (sound)
		puts("The panel's end cannot be read without readable-bus;\n"
		     "--step helps to measure it.");
	rest_pins(node);

	return sound ? EXIT_SUCCESS : EXIT_FAILURE;
}

int command_wiring(const char *name, int argc, char **argv)
{
	static const struct option options[] = { { "step", no_argument, NULL, 's' }, { } };
	bool stepping = false, all_free;
	struct node node;

	while (next_option(argc, argv, ":", options) != -1)
		stepping = true;
	expect_arguments(argc, argv, 0, 0);

	node = choose_node(name);
	all_free = report_holders(&node);

	if (!access(format("%s/driver", node.device), F_OK))
		die("the driver has the pins. To test them, first run\n"
		    "  echo %s | sudo tee %s/driver/unbind",
		    node.name, node.device);
	if (!all_free)
		die("something else holds a pin; turn that off, or choose another pin");

	return stepping ? step(&node) : test(&node);
}
