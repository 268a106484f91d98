// SPDX-License-Identifier: GPL-2.0-only
/*
 * From a panel in the device tree back to the overlay and parameters that describe it.
 */

#include "setup.h"

#define MAX_PINS	32

/* The node of the chip that has the panel's D/C pin, or NULL. */
static const char *chip_of(const char *node)
{
	struct pin dc;

	if (tree_has(node, "expander"))
		return node;

	return tree_pins(node, "dc-gpios", &dc, 1) ? tree_node_of(gpio_chip_parent(dc.chip)) : NULL;
}

static u32 find_host(const char *device, const char *node)
{
	const char *bus = sysfs_link(device, "subsystem");
	bool streams = tree_has(node, "expander");
	const char *chip = tree_string(chip_of(node), streams ? "expander" : "compatible");

	if (!strcmp(bus, "i2c") && !streams)
		return GLCD_ON_I2C;
	if (!strcmp(bus, "spi"))
		return strcmp(tree_string(tree_parent(node), "compatible"), "spi-gpio") ?
		       GLCD_ON_SPI : GLCD_ON_SPI_GPIO;
	if (strstr(chip, "mcp23017"))
		return GLCD_ON_MCP23017;

	return strstr(chip, "pcf8574") ? GLCD_ON_PCF8574 : GLCD_ON_GPIO;
}

/* The overlay for this controller, bus and @host; or else one for the same controller and bus. */
static const struct overlay *find_overlay(const char *device, u32 controller, u32 host)
{
	const char *wiring = sysfs_text(device, "wiring");
	const struct overlay *overlay, *found = NULL;

	for (overlay = overlays; overlay->name; overlay++)
		if (overlay->where & controller && !strcmp(glcd_bus_name(overlay->where), wiring) &&
		    (!found || overlay->where & host))
			found = overlay;
	if (!found)
		die("no overlay is for %s on the %s bus", sysfs_text(device, "controller"), wiring);

	return found;
}

/* Gives the parameter, unless the overlay would put that in the node anyway. */
static void recover_number(struct config *config, enum glcd_key key, u32 value)
{
	if (!config_has(config, key) || glcd_config_get(&config->values, key) != value)
		config_set(config, key, value);
}

static void recover_settings(struct config *config, const char *node)
{
	enum glcd_key key;
	u32 value;

	glcd_for_each_key(key) {
		const struct glcd_row *row = &glcd_rows[key];
		const char *text;

		if (!row->property || !config_takes(config, key) || !tree_has(node, row->property))
			continue;

		text = tree_string(node, row->property);
		if (row->type == GLCD_FLAG)
			config_set(config, key, true);
		else if (row->type == GLCD_CHOICE && find_choice(key, text) >= 0)
			config_set(config, key, find_choice(key, text));
		else if (row->type == GLCD_TEXT && strcmp(text, config_value_text(config, key)))
			config_set_text(config, key, text);
		else if ((row->type == GLCD_NUMBER || row->type == GLCD_SWITCH) &&
			 tree_cells(node, row->property, &value, 1) == 1)
			recover_number(config, key, value);
	}
}

/* The flags that choose an adapter are named as the adapters' aliases and labels are. */
static void recover_adapter(struct config *config, const char *adapter)
{
	enum glcd_key key;

	if (!adapter || !strcmp(adapter, tree_find("i2c_arm") ?: ""))
		return;

	glcd_for_each_key(key) {
		const struct glcd_row *row = &glcd_rows[key];

		if (row->flags & GLCD_CHOOSES_BUS && row->type == GLCD_FLAG &&
		    config_takes(config, key) && !strcmp(adapter, tree_find(row->name) ?: "")) {
			config_set(config, key, true);
			return;
		}
	}

	config_set_text(config, KEY(i2c_path), skip_prefix(adapter, tree_root()));
}

static void recover_bus(struct config *config, const char *device, const char *node)
{
	const char *client = config->values.where & GLCD_ON_EXPANDER ? chip_of(node) : node;
	unsigned int bus, select;
	enum glcd_key key;
	u32 address;

	if (sscanf(link_name(device), "spi%u.%u", &bus, &select) == 2) {
		key = find_parameter(format("spi%u-%u", bus, select));
		if ((bus || select) && key && config_takes(config, key))
			config_set(config, key, true);
	} else if (config_takes(config, KEY(addr)) && tree_cells(client, "reg", &address, 1) == 1) {
		recover_adapter(config, tree_parent(client));
		recover_number(config, KEY(addr), address);
	}
}

/* Returns how many pins the tree has for a function. */
static unsigned int find_pins(const struct config *config, const char *node, const char *function,
			      struct pin pins[MAX_PINS])
{
	if (!strcmp(function, "backlight") && !tree_has(node, "backlight-gpios"))
		return tree_pins(tree_follow(node, "backlight"), "gpios", pins, MAX_PINS);
	if (!strcmp(function, "knob"))
		return tree_pins(node, "knob/gpios", pins, MAX_PINS);
	if (!strcmp(function, "click"))
		return tree_pins(node, "click/key/gpios", pins, MAX_PINS);
	if (!strcmp(function, "hog"))
		return tree_cells(chip_of(node), "psb-hog/gpios", &pins->offset, 1) == 1;
	if (config->values.where & GLCD_ON_SPI_GPIO && strcmp(function, "reset") &&
	    strcmp(function, "dc"))
		node = tree_parent(node);

	return tree_pins(node, format("%s-gpios", function), pins, MAX_PINS);
}

/* Gives each pin that is not where the parameters so far would have it. */
static void recover_pins(struct config *config, const char *node)
{
	const struct config before = *config;
	struct pin pins[MAX_PINS] = { };
	unsigned int count = 0, i = 0;
	const char *function = "";
	enum glcd_key key;

	glcd_for_each_key(key) {
		const struct glcd_row *row = &glcd_rows[key];
		const struct glcd_pin *usual = config_pin(&before, key);

		if (row->type != GLCD_PIN || !config_takes(config, key))
			continue;

		i++;
		if (strcmp(row->function, function)) {
			function = row->function;
			count = find_pins(config, node, function, pins);
			i = 0;
		}

		if (!count && usual && row->excludes)
			config_set(config, row->excludes, true);
		if (i >= count || pins[i].offset == PIN_IN_A_BANK)
			continue;
		if (!usual || usual->line != pins[i].offset)
			config_set_pin(config, key, NULL, pins[i].offset);
		if (key == KEY(backlight_gpio))
			config_set(config, KEY(backlight_low), pins[i].active_low);
	}
}

/* Takes the cell at @index of a property, if it is there. */
static void recover_cell(struct config *config, enum glcd_key key, const char *node,
			 const char *property, int index)
{
	u32 cells[4];

	if (tree_cells(node, property, cells, index + 1) > index)
		config_choose(config, key, cells[index]);
}

static void recover_pwm(struct config *config, const char *light)
{
	const char *pin = tree_follow(light, "pinctrl-0");

	config_unset(config, KEY(no_backlight));
	config_set(config, KEY(backlight_pwm), true);
	recover_cell(config, KEY(backlight_pwm_chan), light, "pwms", 1);
	recover_cell(config, KEY(backlight_low), light, "pwms", 3);
	recover_cell(config, KEY(backlight_def_brightness), light, "default-brightness-level", 0);
	recover_cell(config, KEY(backlight_pwm_gpio), pin, "brcm,pins", 0);
	recover_cell(config, KEY(backlight_pwm_func), pin, "brcm,function", 0);
}

/* A reversed knob comes back with its pins swapped, which is the same tree. */
static void recover_knob(struct config *config, const char *node)
{
	u32 detents;

	if (!tree_has(node, "knob/gpios"))
		return;

	config_set(config, KEY(knob), true);
	if (tree_cells(node, "knob/rotary-encoder,steps-per-period", &detents, 1) == 1 &&
	    glcd_range_has(&glcd_rows[KEY(knob_steps)].range, detents))
		config_choose(config, KEY(knob_steps), 4 / detents);
}

struct config recover_config(const struct panel *panel)
{
	const struct preset *preset = identify(panel->sysfs);
	const char *node = tree_node_of(panel->sysfs);
	const struct controller *controller;
	struct config config;

	if (!preset)
		die("%s is neither in the device tree, nor attached by glcdctl", panel->device);

	controller = find_controller(preset->controller);
	config = config_new(find_overlay(panel->sysfs, controller->id,
					 find_host(panel->sysfs, node)));
	config_set_text(&config, KEY(module), preset->module);
	if (config_takes(&config, KEY(stream)))
		config_set(&config, KEY(stream), tree_has(node, "expander"));

	recover_bus(&config, panel->sysfs, node);
	recover_settings(&config, node);
	recover_knob(&config, node);
	recover_pins(&config, node);
	if (tree_has(tree_follow(node, "backlight"), "pwms"))
		recover_pwm(&config, tree_follow(node, "backlight"));
	if (controller->recover)
		controller->recover(&config, node);

	return config;
}
