// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finds a panel and its pins in the device tree, whether or not it has a driver.
 */

#include "chips.h"

/* Returns how many there are. If there are several, their names are numbered. */
static int read_role(struct wiring *wiring, const char *property, enum role role, int most,
		     const char *name)
{
	int count = tree_pins(wiring->node, property, &wiring->pins[role], most), i;

	for (i = 0; i < count; i++)
		wiring->pins[role + i].name = count > 1 ? format("%s%d", name, i + 1) : name;

	return count;
}

static void read_wires(struct wiring *wiring)
{
	int count = tree_pins(wiring->node, "data-gpios", wiring->pins, 8), i;
	struct glcd_row setting;
	int enables = 1 + glcd_find_row(&setting, KEY(enable2_gpio),
					wiring->controller->id | GLCD_6800S);
	struct pin *pin;

	/* The last data pin is DB7. */
	memmove(&wiring->pins[8 - count], wiring->pins, count * sizeof(*wiring->pins));
	for (i = 0; i < 8; i++)
		wiring->pins[i].name = i >= 8 - count ? format("DB%d", i) : NULL;

	read_role(wiring, "dc-gpios", PIN_DC, 1, wiring->controller->dc_name);
	wiring->is_8080 = read_role(wiring, "wr-gpios", PIN_STROBE, 1, "/WR");
	read_role(wiring, "enable-gpios", PIN_STROBE, enables, "E");
	read_role(wiring, wiring->is_8080 ? "rd-gpios" : "rw-gpios", PIN_READ, 1,
		  wiring->is_8080 ? "/RD" : "R/W");
	read_role(wiring, "cs-gpios", PIN_CS0, MAX_SELECTS, "CS");
	read_role(wiring, "reset-gpios", PIN_RESET, 1, "RESET");

	for (pin = next_pin(wiring, NULL); pin; pin = next_pin(wiring, pin))
		if (pin->offset == PIN_IN_A_BANK)
			die("%s is given by its bank, and wiring needs a line's number", pin->name);

	wiring->readable = tree_has(wiring->node, "readable-bus") && wiring->pins[PIN_READ].name &&
			 wiring->pins[PIN_STROBE].name;
}

static bool is_called(const char *device, const char *name)
{
	const char *last = base_name(name);

	return *last && (!strcmp(last, base_name(device)) ||
			 !strcmp(last, tree_string(tree_node_of(device), "label")) ||
			 sysfs_has(device, format("graphics/%s", last)));
}

/* @name is what --device said, or NULL. */
void read_wiring(struct wiring *wiring, const char *name)
{
	const char *names = "";
	char **device;
	int count = 0;

	*wiring = (struct wiring){ };
	for (device = sysfs_bus_devices(); *device; device++) {
		if (!identify(*device) || (name && !is_called(*device, name)))
			continue;
		wiring->device = *device;
		names = format("%s %s", names, base_name(*device));
		count++;
	}

	if (!count)
		die("the device tree has no panel%s; check the dtoverlay line in config.txt.\n"
		    "wiring cannot check a panel that 'glcdctl attach' made",
		    name ? format(" called %s", name) : "");
	if (count > 1)
		die("there are several panels; choose one with -d:%s", names);

	wiring->node = tree_node_of(wiring->device);
	if (tree_has(wiring->node, "expander"))
		die("only the driver can move the pins of %s, because of the parameter stream.\n"
		    "To test its wires, boot once without that", base_name(wiring->device));

	wiring->preset = identify(wiring->device);
	wiring->controller = find_controller(wiring->preset->controller);
	read_wires(wiring);

	if (wiring->controller->find_chips)
		wiring->controller->find_chips(wiring);
	if (!wiring->chip_count)
		add_chip(wiring, (struct chip){ .name = "the panel", .select = BIT(0) });
}
