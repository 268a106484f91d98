// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finds the default pins in a compiled overlay.
 */

#include <err.h>
#include <libfdt.h>
#include <stdio.h>

#include "overlay.h"

#define GPIO_CELLS	3
#define UNRESOLVED	0xffffffff

static char tree[0x20000] __attribute__((aligned(8)));

static const struct function {
	const char *property;
	enum line first, last;
} functions[] = {
	{ "data-gpios", DB0, DB7 },
	{ "cs-gpios", CS1, CS2 },
	{ "dc-gpios", DC, DC },
	{ "enable-gpios", ENABLE, ENABLE },
	{ "rw-gpios", RW, RW },
	{ "wr-gpios", WR, WR },
	{ "rd-gpios", RD, RD },
	{ "reset-gpios", RESET, RESET },
	{ "sck-gpios", SCK, SCK },
	{ "mosi-gpios", MOSI, MOSI },
	{ "gpios", BACKLIGHT, BACKLIGHT },
};

int header_pin(int gpio_or_rail)
{
	for (int pin = 1; pin <= HEADER_PINS; pin++)
		if (header[pin] == gpio_or_rail)
			return pin;

	errx(1, "GPIO %d is not on the header", gpio_or_rail);
}

enum line line_of(const struct overlay *overlay, const struct pin *pin)
{
	for (size_t i = 0; i < ARRAY_SIZE(pin->lines); i++)
		if (overlay->gpio[pin->lines[i]] != ABSENT)
			return pin->lines[i];

	return NO_LINE;
}

static int first_cell(int node, const char *property)
{
	const fdt32_t *cells = fdt_getprop(tree, node, property, NULL);

	if (!cells)
		errx(1, "%s has no %s", fdt_get_name(tree, node, NULL), property);

	return fdt32_ld(cells);
}

static bool is_in(int node, const char *kind)
{
	int part = fdt_supernode_atdepth_offset(tree, node, 2, NULL);

	return part >= 0 && !strcmp(fdt_get_name(tree, part, NULL), kind);
}

/* Whether the node's fragment is for the base tree's node with this label. */
static bool goes_under(int node, const char *label)
{
	int fragment = fdt_supernode_atdepth_offset(tree, node, 1, NULL);
	char place[64];

	snprintf(place, sizeof(place), "/%s:target:0", fdt_get_name(tree, fragment, NULL));

	return fdt_stringlist_search(tree, fdt_path_offset(tree, "/__fixups__"), label, place) >= 0;
}

/* An expander's overlay keeps what only "stream" needs in a fragment that goes nowhere. */
static bool is_dropped(int node)
{
	int fragment = fdt_supernode_atdepth_offset(tree, node, 1, NULL);
	const fdt32_t *target = fdt_getprop(tree, fragment, "target", NULL);

	return target &&
	       fdt32_ld(target) == fdt_get_phandle(tree, fdt_path_offset(tree, "/nowhere"));
}

static void read_controller(struct overlay *overlay, int device)
{
	for (const struct controller *host = controllers; host->label; host++) {
		unsigned int reg;

		if (!goes_under(device, host->label))
			continue;

		reg = first_cell(device, "reg");
		if (host->bus == I2C) {
			overlay->gpio[SCL] = host->clock;
			overlay->gpio[SDA] = host->data;
			overlay->address = reg;
			return;
		}

		if (reg >= ARRAY_SIZE(host->selects))
			errx(1, "%s has no chip select %u", host->label, reg);
		overlay->gpio[SCK] = host->clock;
		overlay->gpio[MOSI] = host->data;
		overlay->gpio[CS1] = host->selects[reg];
	}
}

static void read_function(struct overlay *overlay, const char *name, const fdt32_t *cells,
			  unsigned int count)
{
	const struct function *function = functions;
	enum line line;

	while (strcmp(function->property, name))
		if (++function == functions + ARRAY_SIZE(functions))
			errx(1, "%s is not a function that can be drawn", name);

	if (count > function->last - function->first + 1)
		errx(1, "%s has more lines than can be drawn", name);

	/* A 4-bit bus has the upper half. */
	line = function->first == DB0 ? DB7 + 1 - count : function->first;
	for (; count--; cells += GPIO_CELLS) {
		/* The Pi's own chip is in the base tree, so an overlay has no phandle for it. */
		if (overlay->expander && fdt32_ld(cells) == UNRESOLVED)
			errx(1, "%s is not on the expander", name);
		overlay->gpio[line++] = fdt32_ld(cells + 1);
	}
}

/* An SPI controller lists the selects of all its devices. */
static bool read_selects(struct overlay *overlay, int node, int panel)
{
	const fdt32_t *cells;
	int bytes, cell;

	cells = fdt_getprop(tree, node, "cs-gpios", &bytes);
	if (!cells || !fdt_getprop(tree, panel, "spi-max-frequency", NULL))
		return false;

	cell = first_cell(panel, "reg") * GPIO_CELLS + 1;
	if (cell >= bytes / (int)sizeof(*cells))
		errx(1, "cs-gpios has no line for the panel");
	overlay->gpio[CS1] = fdt32_ld(cells + cell);

	return true;
}

static void read_lines(struct overlay *overlay, int node, int panel)
{
	int property;

	/* The one pin that an overlay holds at a level is an ST7920's PSB. */
	if (fdt_getprop(tree, node, "gpio-hog", NULL)) {
		overlay->gpio[PSB] = first_cell(node, "gpios");
		return;
	}

	fdt_for_each_property_offset(property, tree, node) {
		const fdt32_t *cells;
		const char *name;
		int bytes;

		cells = fdt_getprop_by_offset(tree, property, &name, &bytes);
		if (!strstr(name, "gpios"))
			continue;
		if (strcmp(name, "cs-gpios") || !read_selects(overlay, node, panel))
			read_function(overlay, name, cells, bytes / sizeof(*cells) / GPIO_CELLS);
	}
}

static void read_dormant(struct overlay *overlay, int node, const char *property, enum line line)
{
	const fdt32_t *cells = fdt_getprop(tree, node, property, NULL);

	if (cells)
		overlay->dormant[line] = fdt32_ld(cells + 1);
}

/* By its label, since "knob-reverse" has a fragment with the same lines in another order. */
static void read_contacts(struct overlay *overlay, const char *label, enum line first,
			  enum line last)
{
	const char *path = fdt_getprop(tree, fdt_path_offset(tree, "/__symbols__"), label, NULL);
	const fdt32_t *cells;
	int bytes;

	if (!path)
		return;

	cells = fdt_getprop(tree, fdt_path_offset(tree, path), "gpios", &bytes);
	if (!cells || bytes / sizeof(*cells) != (last - first + 1) * GPIO_CELLS)
		errx(1, "%s has the wrong number of lines", label);
	for (enum line line = first; line <= last; line++, cells += GPIO_CELLS)
		overlay->dormant[line] = fdt32_ld(cells + 1);
}

/* Returns the panel's node. */
static int find_devices(struct overlay *overlay)
{
	int panel = -1;

	for (int node = 0; node >= 0; node = fdt_next_node(tree, node, NULL)) {
		if (!is_in(node, "__overlay__"))
			continue;

		if (fdt_getprop(tree, node, "label", NULL)) {
			panel = node;
			read_controller(overlay, node);
		} else if (fdt_getprop(tree, node, "gpio-controller", NULL)) {
			overlay->expander = expanders;
			while (fdt_node_check_compatible(tree, node, overlay->expander->compatible))
				if (!(++overlay->expander)->compatible)
					errx(1, "parts.c lacks this overlay's expander");
			read_controller(overlay, node);
		}
	}
	if (panel < 0)
		errx(1, "the overlay has no panel with a label");

	return panel;
}

static enum bus find_bus(const struct overlay *overlay)
{
	if (overlay->gpio[ENABLE] != ABSENT)
		return BUS_6800;
	if (overlay->gpio[WR] != ABSENT)
		return BUS_8080;
	if (overlay->gpio[SCK] != ABSENT)
		return SPI;
	if (overlay->gpio[SCL] != ABSENT)
		return I2C;

	errx(1, "the panel has no strobe, and is on no controller that parts.c has");
}

static const struct module *find_module(const struct overlay *overlay, int panel)
{
	for (const struct module *module = modules; module->compatible; module++)
		if (!fdt_node_check_compatible(tree, panel, module->compatible) &&
		    (module->buses & overlay->bus) && (overlay->expander || !module->on_expander))
			return module;

	errx(1, "parts.c lacks a module for this overlay");
}

static bool is_on_expander(const struct overlay *overlay, enum line line)
{
	return overlay->expander && line != SDA && line != SCL;
}

static bool has_port(const struct expander *expander, unsigned int port)
{
	return port < ARRAY_SIZE(expander->ports) && expander->ports[port].name;
}

/* A drawing must have every line of the overlay, and leave no pin in the air. */
static void check_pins(const struct overlay *overlay)
{
	bool drawn[LINES] = { [SDA] = overlay->expander, [SCL] = overlay->expander };

	for (const struct pin *pin = overlay->module->pins; pin->name; pin++) {
		bool may_go_without = (pin->high | pin->low | pin->open) & overlay->bus;
		enum line line = line_of(overlay, pin);

		drawn[line] = true;
		if (pin->role == CATHODE && overlay->expander)
			drawn[BACKLIGHT] = true;
		if (pin->role == LOGIC && !line && !may_go_without)
			errx(1, "the overlay has no line for the module's %s", pin->name);
	}

	for (enum line line = DB0; line < LINES; line++) {
		int gpio = overlay->gpio[line];

		if (gpio == ABSENT)
			continue;
		if (!drawn[line])
			errx(1, "the module has no pin for GPIO %d", gpio);
		if (is_on_expander(overlay, line) && !has_port(overlay->expander, gpio))
			errx(1, "the expander has no pin %d", gpio);

		for (enum line other = DB0; other < line; other++)
			if (overlay->gpio[other] == gpio &&
			    is_on_expander(overlay, other) == is_on_expander(overlay, line))
				errx(1, "two lines are on GPIO %d", gpio);
	}
}

void read_overlay(struct overlay *overlay, const char *path)
{
	const char *name = basename(path);
	FILE *file = fopen(path, "r");
	size_t bytes;
	int panel;

	if (!file)
		err(1, "%s", path);
	bytes = fread(tree, 1, sizeof(tree), file);
	fclose(file);
	if (fdt_check_full(tree, bytes))
		errx(1, "%s is not a compiled overlay", path);

	*overlay = (struct overlay){ .name = strndup(name, strcspn(name, ".")) };
	for (enum line line = NO_LINE; line < LINES; line++) {
		overlay->gpio[line] = ABSENT;
		overlay->dormant[line] = ABSENT;
	}

	panel = find_devices(overlay);
	for (int node = 0; node >= 0; node = fdt_next_node(tree, node, NULL)) {
		if (is_dropped(node))
			continue;

		if (is_in(node, "__overlay__")) {
			read_lines(overlay, node, panel);
		} else if (is_in(node, "__dormant__")) {
			read_dormant(overlay, node, "rw-gpios", RW);
			read_dormant(overlay, node, "rd-gpios", RD);
		}
	}

	read_contacts(overlay, "contacts", KNOB_A, KNOB_B);
	read_contacts(overlay, "click_contact", CLICK, CLICK);

	overlay->bus = find_bus(overlay);
	overlay->module = find_module(overlay, panel);
	check_pins(overlay);
}
