// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finds the bus, the GPIO chips and the kernel's modules that a line needs on this machine.
 */

#include "setup.h"

/* The bus that a line asks for. */
struct wanted {
	enum glcd_key key;	/* the parameter to name in a message */
	struct bus_query query;
	unsigned int select;
};

/* The kernel's own drivers, for what may lie between the host and a panel. */
static const struct host {
	u32 where;
	const char *module, *driver, *option;
} hosts[] = {
	{ GLCD_ON_SPI_GPIO, "spi-gpio", "platform/drivers/spi_gpio", "SPI_GPIO" },
	{ GLCD_ON_MCP23017, "i2c:mcp23017", "i2c/drivers/mcp230xx", "PINCTRL_MCP23S08" },
	{ GLCD_ON_PCF8574, "i2c:pcf8574", "i2c/drivers/pcf857x", "GPIO_PCF857X" },
};

static const struct host *find_host(const struct config *config)
{
	const struct host *host;

	for (host = hosts; host < hosts + ARRAY_SIZE(hosts); host++)
		if (host->where & config->values.where && !config->values.stream)
			return host;

	return NULL;
}

void load_modules(const struct config *config)
{
	const char *driver = find_controller(config->values.where)->module;
	const struct host *host = find_host(config);

	if (!load_module(driver, format("bus/platform/drivers/%s", driver))) {
		need_fb_device();
		die("cannot load the module %s; 'sudo modprobe %s' says why", driver, driver);
	}
	if (host && !load_module(host->module, format("bus/%s", host->driver)))
		die("%s needs a kernel with CONFIG_%s, which this one lacks%s",
		    config->overlay->name, host->option,
		    config_takes(config, KEY(stream)) ? "; add stream, which needs none" : "");
	if (!load_module("glcdfb-attach", "module/glcdfb_attach") && !mount_items())
		die("cannot load the module glcdfb-attach, which needs CONFIG_%s",
		    drivers_are_built_in() ? "GLCDFB_ATTACH" : "CONFIGFS_FS");
}

void load_knob_modules(const struct config *config)
{
	const char *lacks = NULL;

	if (!config->values.knob)
		return;

	if (!load_module("gpio-keys", "bus/platform/drivers/gpio-keys"))
		lacks = "KEYBOARD_GPIO";
	if (!load_module("rotary-encoder", "bus/platform/drivers/rotary-encoder"))
		lacks = "INPUT_GPIO_ROTARY_ENCODER";
	if (lacks)
		die("knob needs a kernel with CONFIG_%s, which this one lacks", lacks);
}

static struct wanted wanted_spi(const struct config *config)
{
	struct wanted wanted = { config_bus_key(config) ?: KEY(spi0_0) };
	const char *given = config->values.spi, *text = given ?: parameter_name(wanted.key);
	const char *end = strrchr(text, given ? '.' : '-'), *name;
	unsigned int number;
	char more;

	if (!end || end == text || sscanf(end + 1, "%3u%c", &wanted.select, &more) != 1)
		die("spi takes a controller and a chip select, as in spi0.1, not '%s'", text);

	name = format("%.*s", (int)(end - text), text);
	if (sscanf(name, "%u%c", &number, &more) == 1 ||
	    sscanf(name, "spidev%u%c", &number, &more) == 1 ||
	    sscanf(name, "/dev/spidev%u%c", &number, &more) == 1)
		name = format("spi%u", number);
	wanted.query.name = name;

	return wanted;
}

static struct wanted wanted_i2c(const struct config *config)
{
	enum glcd_key key = config_bus_key(config) ?: KEY(i2c);
	const char *name = config->values.i2c_path ?: parameter_name(key);
	unsigned int number;
	char more;

	if (key != KEY(i2c) && key != KEY(i2c_path) && sscanf(name, "i2c%u", &number) == 1)
		return (struct wanted){ key, { format("i2c-%u", number) } };
	if (key != KEY(i2c))
		return (struct wanted){ key, { name, tree_find(name) ?: "none" } };

	/* On a PC, the overlays' default would be the bus of a monitor or of the memory. */
	if (!config->values.i2c &&
	    strncmp(tree_string(tree_root(), "model"), "Raspberry Pi", strlen("Raspberry Pi")))
		return (struct wanted){ key };

	name = config->values.i2c ?: "1";
	if (sscanf(skip_prefix(name, "/dev/i2c-"), "%u%c", &number, &more) == 1)
		name = format("i2c-%u", number);

	return (struct wanted){ key, { name } };
}

/* The device that has the line's gpiochip, or NULL. */
static const char *chip_parent(const struct config *config)
{
	const char *name = config->values.gpiochip;
	const struct gpio_chip *chip = name ? find_gpio_chip(all_gpio_chips(), name) : NULL;

	return chip ? gpio_chip_parent(chip->path) : NULL;
}

/* Names the SPI device or the I2C client in @name. Returns which bus is not there, or NULL. */
static const char *locate_bus(const struct config *config, const char **name)
{
	bool spi = config->values.where & GLCD_ON_SPI;
	const char *what = spi ? "SPI controller" : "I2C adapter";
	struct wanted wanted = spi ? wanted_spi(config) : wanted_i2c(config);
	const struct bus *buses = all_buses(spi), *bus;
	int count;

	if (!wanted.query.name)
		return format("give i2c=NUMBER, to choose the adapter. %s", list_buses(buses));

	count = find_bus(buses, &wanted.query, &bus);
	if (!count)
		return format("%s: there is no %s '%s'. %s", parameter_name(wanted.key), what,
			      wanted.query.name, list_buses(buses));

	/* A line that was saved while its bridge was the only one names a driver that both have. */
	if (count > 1) {
		wanted.query.beside = chip_parent(config);
		count = find_bus(buses, &wanted.query, &bus);
	}
	if (count != 1)
		die("%s: '%s' is more than one %s. %s", parameter_name(wanted.key),
		    wanted.query.name, what, list_buses(buses));

	if (!strcmp(bus->names[BY_DRIVER], "spi-ch341"))
		warnx("warning: Linux's spi-ch341 cannot show a picture. It cuts each transfer to\n"
		      "31 bytes, sends bit 0 first, inverts the select, and ignores the speed.");

	*name = spi ? format("spi%u.%u", bus->number, wanted.select) :
		      format("%u-%04x", bus->number, config->values.addr);

	return NULL;
}

static void check_device_is_free(const char *name, bool spi)
{
	const char *device = sysfs_path("bus/%s/devices/%s", spi ? "spi" : "i2c", name);
	const char *driver = sysfs_link(device, "driver");

	if (*driver && strcmp(driver, "spidev"))
		die("%s is taken by %s; choose another %s", name, driver,
		    spi ? "with spi=" : "addr");
	if (identify(device))
		die("%s is a panel in the device tree; take its overlay out first", name);
}

/* The kernel's lookup tables go by the label alone. */
static void check_label_is_unique(const struct gpio_chip *chips, const struct gpio_chip *chip)
{
	for (; chips->path; chips++)
		if (chips != chip && !strcmp(chips->label, chip->label))
			die("gpiochip: %s and %s are both labelled %s, so that the kernel cannot\n"
			    "tell their pins apart; unplug one", base_name(chip->path),
			    base_name(chips->path), chip->label);
}

/* Gives each pin its chip's label, in @config alone. Returns which chip is not there, or NULL. */
static const char *locate_pins(struct config *config, const struct gpio_chip *chips)
{
	enum glcd_key key;

	for_each_pin(config, key) {
		struct glcd_pin *pin = config_pin(config, key);
		const char *name = pin->chip ?: config->values.gpiochip;
		const struct gpio_chip *chip = find_gpio_chip(chips, name);

		if (config_is_on_expander(config, key))
			continue;
		if (!chip && !name)
			return format("give gpiochip=LABEL, for %s. %s",
				      config_pin_word(config, key), list_gpio_chips(chips));
		if (!chip)
			return format("%s: there is no GPIO chip '%s'. %s",
				      parameter_name(pin->chip ? key : KEY(gpiochip)), name,
				      list_gpio_chips(chips));

		check_label_is_unique(chips, chip);
		if (pin->line >= chip->lines)
			die("%s: %s has only the lines 0 to %u", config_pin_word(config, key),
			    chip->label, chip->lines - 1);
		pin->chip = chip->label;
	}

	if (check_pins(config))
		die("%s", check_pins(config));

	return NULL;
}

static void check_pins_are_free(const struct config *config, const struct gpio_chip *chips)
{
	enum glcd_key key;

	for_each_pin(config, key) {
		const struct glcd_pin *given = config_pin(config, key);
		struct pin pin = { config_pin_word(config, key), .offset = given->line };

		if (!given->chip)
			continue;
		pin.chip = find_gpio_chip(chips, given->chip)->path;
		if (pin_holder(&pin))
			die("%s: that line of %s is taken by %s", pin.name, given->chip,
			    pin_holder(&pin));
	}
}

/* The driver makes a GPIO chip of the expander, with the name of the @client for its label. */
static void put_pins_on_client(struct config *config, const char *client)
{
	enum glcd_key key;

	for_each_pin(config, key)
		if (config_is_on_expander(config, key))
			config_pin(config, key)->chip = client;
}

/* Fills in an item. Returns which hardware is not there, or NULL. Any other fault is fatal. */
const char *locate(const struct config *config, struct item *item, bool must_be_free)
{
	const struct gpio_chip *chips = all_gpio_chips();
	const char *name = NULL, *absent = NULL;
	struct config located = *config;
	u32 where = config->values.where;

	if (where & (GLCD_ON_SPI | GLCD_ON_ADAPTER))
		absent = locate_bus(config, &name);
	if (!absent)
		absent = locate_pins(&located, chips);
	if (absent)
		return absent;

	if (must_be_free && name)
		check_device_is_free(name, where & GLCD_ON_SPI);
	if (must_be_free)
		check_pins_are_free(&located, chips);
	if (config->values.stream)
		put_pins_on_client(&located, name);

	*item = (struct item){
		.device = "", .expander = "", .properties = config_properties(config),
		.pins = config_pins(&located), .knob_steps = config_knob_steps(config),
		.note = config_line(config),
	};
	if (where & GLCD_ON_EXPANDER && !config->values.stream)
		item->expander = format("%s %s", config_expander(config), name);
	else
		item->device = where & GLCD_ON_SPI_GPIO ? "spi-gpio" : name ?: "";

	return NULL;
}

/* A HID device's name ends in a count of pluggings, and its adapter's may have a hidraw number. */
static bool is_passing_hid_name(const struct bus *bus, const char *name)
{
	return bus->is_hid && (!strcmp(name, bus->names[BY_PARENT]) || strstr(name, "hidraw"));
}

/* Returns whether the config has changed. */
static bool rename_bus(struct config *config, bool numbers_too)
{
	bool spi = config->values.where & GLCD_ON_SPI;
	const struct bus *buses, *bus;
	const char *name = NULL;
	struct wanted wanted;

	if (!(config->values.where & (GLCD_ON_SPI | GLCD_ON_ADAPTER)))
		return false;

	buses = all_buses(spi);
	wanted = spi ? wanted_spi(config) : wanted_i2c(config);

	/* A bus that has an alias keeps its number. */
	if (!wanted.query.name || wanted.query.node || find_bus(buses, &wanted.query, &bus) != 1 ||
	    tree_has(tree_root(), format("aliases/%s%u", spi ? "spi" : "i2c", bus->number)))
		return false;

	/* Whoever chose a name other than the number meant that very bridge. */
	if (is_passing_hid_name(bus, wanted.query.name))
		name = lasting_bus_name(buses, bus, BY_SOCKET);
	else if (numbers_too && !strcmp(wanted.query.name, bus->names[BY_NUMBER]))
		name = lasting_bus_name(buses, bus, BY_DRIVER);
	if (!name || !strcmp(name, wanted.query.name))
		return false;

	config_unset(config, wanted.key);
	config_set_text(config, spi ? KEY(spi) : KEY(i2c),
			spi ? format("%s.%u", name, wanted.select) : name);

	return true;
}

/* Returns whether the config named a HID bridge in a way that ends when that is pulled out. */
bool name_hid_bridge_by_socket(struct config *config)
{
	return rename_bus(config, false);
}

static const char *lasting_chip_name(const struct gpio_chip *chips, const char *name)
{
	const struct gpio_chip *chip = find_gpio_chip(chips, name);

	return chip && !strpbrk(chip->label, ",#") ? chip->label : name ?: "";
}

/* Names the bus and the GPIO chips in ways that hold after a reboot, when numbers may change. */
struct config with_lasting_names(struct config config)
{
	const struct gpio_chip *chips = all_gpio_chips();
	enum glcd_key key;

	for_each_pin(&config, key) {
		const struct glcd_pin *pin = config_pin(&config, key);

		if (pin->chip)
			config_set_pin(&config, key, lasting_chip_name(chips, pin->chip),
				       pin->line);
		else if (!config_is_on_expander(&config, key))
			config_set_text(&config, KEY(gpiochip),
					lasting_chip_name(chips, config.values.gpiochip));
	}
	rename_bus(&config, true);

	return config;
}
