// SPDX-License-Identifier: GPL-2.0-only
/*
 * From a panel in the device tree back to the overlay and parameters that describe it.
 */

#include "../../drivers/controllers/st7567-mainline.h"
#include "attach.h"
#include "wiring.h"

/* The folder in sysfs of the chip that has the panel's D/C pin, or "". */
static const char *chip_of(const char *device)
{
	struct pin dc;

	if (!read_pins(device, "dc-gpios", &dc, 1))
		return "";

	return realpath(format(SYS "/bus/gpio/devices%s/..", strrchr(dc.chip, '/')), NULL) ?: "";
}

static enum place find_place(const char *device)
{
	const char *bus = link_name(format("%s/subsystem", device));
	const char *host = read_line(format("%s/../of_node/compatible", device));
	const char *chip = read_line(format("%s/of_node/compatible", chip_of(device)));

	if (!strcmp(bus, "i2c"))
		return ON_I2C;
	if (!strcmp(bus, "spi"))
		return strcmp(host, "spi-gpio") ? ON_SPI : ON_SPI_GPIO;
	if (strstr(chip, "mcp23017"))
		return ON_MCP23017;

	return strstr(chip, "pcf8574") ? ON_PCF8574 : ON_GPIO;
}

/* If none is for its very place, one for the same bus. */
static const struct overlay *find_overlay(const struct panel *panel, enum controller controller)
{
	const struct overlay *overlay, *found = NULL;
	enum place place = find_place(panel->sysfs);

	for (overlay = overlays; overlay->name; overlay++)
		if (overlay->controller == controller &&
		    !strcmp(overlay->wiring, get_text(panel, "wiring")) &&
		    (!found || overlay->place == place))
			found = overlay;
	if (!found)
		die("no overlay is for %s on the %s bus", get_text(panel, "controller"),
		    get_text(panel, "wiring"));

	return found;
}

/* Gives the parameter, unless @value is what it has anyway. */
static void set_number(struct request *request, const char *name, u32 value)
{
	if (!request_value(request, name) || request_number(request, name, 0) != value)
		request_set(request, name, format(strcmp(name, "addr") ? "%u" : "%#x", value));
}

static void recover_settings(struct request *request, const char *device)
{
	const char *label = read_line(format("%s/of_node/label", device));
	const struct setting *setting;
	u32 value;

	if (*label && strcmp(label, request_value(request, "label")))
		request_set(request, "label", label);

	for (setting = settings; setting->parameter; setting++) {
		if (!request_takes(request, setting->parameter))
			continue;
		if (setting->kind == FLAG && has_flag(device, setting->property))
			request_set(request, setting->parameter, "");
		else if (setting->kind == TEXT && has_flag(device, setting->property))
			request_set(request, setting->parameter,
				    read_line(format("%s/of_node/%s", device, setting->property)));
		else if (read_cells(device, setting->property, &value, 1) == 1)
			set_number(request, setting->parameter, value);
	}
}

static bool is_mainline_node(const struct request *request, const char *device)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(st7567_own_properties); i++)
		if (has_flag(device, st7567_own_properties[i]))
			return false;

	return request->controller == ST7567 && !request_get(request, "module") &&
	       has_flag(device, "panel-timing");
}

/* One number, or the least, the typical and the greatest. */
static u32 read_timing(const char *device, const char *name)
{
	u32 cells[3] = { };
	int count = read_cells(device, format("panel-timing/%s", name), cells, 3);

	return cells[count == 3];
}

/* Spells out what the driver makes of a node for mainline's ST7567 binding. */
static void recover_mainline(struct request *request, const char *device)
{
	set_number(request, "width", read_timing(device, "hactive"));
	set_number(request, "height", read_timing(device, "vactive"));
	set_number(request, "bias", ST7567_MAINLINE_BIAS);
	set_number(request, "resistor-ratio", ST7567_MAINLINE_RATIO);
	set_number(request, "contrast", ST7567_MAINLINE_VOLUME);
	set_number(request, "com-reverse", true);
	if (has_flag(device, "sitronix,inverted"))
		request_set(request, "invert", "");
}

static void recover_adapter(struct request *request, const char *node)
{
	static const char *const flags[] = {
		"i2c0", "i2c2", "i2c3", "i2c4", "i2c5", "i2c6", "i2c_csi_dsi",
	};
	size_t i;

	if (!node || !strcmp(node, find_node("i2c_arm")))
		return;

	for (i = 0; i < ARRAY_SIZE(flags); i++) {
		if (!strcmp(node, find_node(flags[i]))) {
			request_set(request, flags[i], "");
			return;
		}
	}

	request_set(request, "i2c-path", node + strlen(realpath(TREE, NULL)));
}

static void recover_bus(struct request *request, const char *device)
{
	const char *client = has_expander(request->overlay) ? chip_of(device) : device;
	const char *name = link_name(client), *flag;
	unsigned int bus, address;

	if (sscanf(name, "spi%u.%u", &bus, &address) == 2) {
		flag = format("spi%u-%u", bus, address);
		if ((bus || address) && request_takes(request, flag))
			request_set(request, flag, "");
	} else if (sscanf(name, "%u-%x", &bus, &address) == 2) {
		recover_adapter(request, realpath(format("%s/of_node/..", client), NULL));
		set_number(request, "addr", address);
	}
}

static const char *find_backlight(const char *device)
{
	u32 phandle;

	if (read_cells(device, "backlight", &phandle, 1) != 1)
		return "";

	return find_device(SYS "/bus/platform/devices/*", phandle) ?: "";
}

/* Returns how many pins the tree has for a function. */
static u8 find_pins(const struct request *request, const char *device, const char *function,
		    struct pin pins[MAX_LINES])
{
	if (!strcmp(function, "backlight"))
		return read_pins(find_backlight(device), "gpios", pins, MAX_LINES);
	if (!strcmp(function, "hog"))
		return read_cells(chip_of(device), "psb-hog/gpios", &pins->offset, 1) == 1;
	if (request->overlay->place == ON_SPI_GPIO && strcmp(function, "reset"))
		device = format("%s/..", device);

	return read_pins(device, format("%s-gpios", function), pins, MAX_LINES);
}

static const struct line *find_line(const struct description *description, const struct wire *wire)
{
	const struct line *line;

	for (line = description->lines; line < description->lines + description->count; line++)
		if (line->wire == wire)
			return line;

	return NULL;
}

/* Gives each pin that is not where the parameters so far would have it. */
static void recover_pins(struct request *request, const char *device)
{
	struct description usual = describe_request(request);
	struct pin pins[MAX_LINES] = { };
	const char *function = "";
	const struct wire *wire;
	unsigned int count = 0, i = 0;

	for (wire = wires; wire->parameter; wire++) {
		const struct line *line = find_line(&usual, wire);

		if (!request_takes(request, wire->parameter))
			continue;

		i++;
		if (strcmp(wire->function, function)) {
			function = wire->function;
			count = find_pins(request, device, function, pins);
			i = 0;
		}

		if (!count && line && wire->unless)
			request_set(request, wire->unless, "");
		if (i >= count || pins[i].offset == PIN_IN_A_BANK)
			continue;
		if (!line || line->offset != pins[i].offset)
			request_set(request, wire->parameter, format("%u", pins[i].offset));
		if (!strcmp(function, "backlight") && pins[i].active_low &&
		    request_takes(request, "backlight-low"))
			request_set(request, "backlight-low", "");
	}
}

static void recover_pwm(struct request *request, const char *device)
{
	const char *backlight = find_backlight(device);
	const struct {
		const char *parameter, *device, *property;
		int cell;
	} numbers[] = {
		{ "backlight-pwm-chan", backlight, "pwms", 1 },
		{ "backlight-def-brightness", backlight, "default-brightness-level" },
		{ "backlight-pwm-gpio", NULL, "brcm,pins" },
		{ "backlight-pwm-func", NULL, "brcm,function" },
	}, *number;
	u32 cells[2];

	if (!has_flag(backlight, "pwms"))
		return;

	request_set(request, "no-backlight", NULL);
	request_set(request, "backlight-pwm", "");
	for (number = numbers; number < numbers + ARRAY_SIZE(numbers); number++) {
		int count = number->device ? read_cells(backlight, number->property, cells, 2) :
			    read_linked_cells(backlight, "pinctrl-0", number->property, cells, 2);
		const char *value = count > number->cell ? format("%u", cells[number->cell]) : NULL;
		const char *usual = overlay_default(request->overlay, number->parameter, '?');

		if (value && strcmp(value, usual))
			request_set(request, number->parameter, value);
	}
}

static void recover_selects(struct request *request, const char *device)
{
	struct pin pins[MAX_SELECTS];
	int count = read_pins(device, "cs-gpios", pins, MAX_SELECTS), chips, i;
	const char *text = "";
	u32 codes[MAX_CHIPS];

	chips = read_cells(device, "samsung,chip-select-codes", codes, MAX_CHIPS);
	for (i = 0; i < chips; i++)
		text = format("%s%u", text, codes[i]);

	if (are_known_codes(text))
		request_set(request, "cs-codes", text);
	else if (count && !pins->active_low && request_takes(request, "cs-high"))
		request_set(request, "cs-high", "");

	if (count && pins->active_low && request_takes(request, "cs-low"))
		request_set(request, "cs-low", "");
}

struct request recover_request(const struct panel *panel)
{
	const struct preset *preset = identify(panel->sysfs);
	struct request request = { };

	if (!preset)
		die("%s is neither in the device tree, nor attached by glcdctl", panel->device);

	request.controller = preset->controller;
	request.overlay = find_overlay(panel, preset->controller);
	request.name = request.overlay->name;
	request_set(&request, "module", preset->module);

	recover_bus(&request, panel->sysfs);
	recover_settings(&request, panel->sysfs);
	if (is_mainline_node(&request, panel->sysfs))
		recover_mainline(&request, panel->sysfs);
	recover_pins(&request, panel->sysfs);
	recover_pwm(&request, panel->sysfs);
	if (request.controller == KS0108)
		recover_selects(&request, panel->sysfs);

	return request;
}
