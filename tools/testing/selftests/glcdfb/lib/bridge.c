// SPDX-License-Identifier: GPL-2.0-only
/*
 * Simulated modules on bridges, which no device tree knows of, and their attach lines.
 */

#include <glob.h>
#include <limits.h>

#include "test.h"

/* The pins are numbered as in tools/sim/panels.dtsi. */
#define DB0_TO_3	",d0-gpio=0,d1-gpio=1,d2-gpio=2,d3-gpio=3"
#define PARALLEL	",d4-gpio=4,d5-gpio=5,d6-gpio=6,d7-gpio=7,dc-gpio=8,reset-gpio=14"
#define BUS_6800	DB0_TO_3 PARALLEL ",enable-gpio=9"
#define BUS_8080	DB0_TO_3 PARALLEL ",wr-gpio=9"
#define SPI_DC		",dc-gpio=8,reset-gpio=14"
#define SPI_GPIO	",sck-gpio=17,mosi-gpio=18,cs-gpio=11,reset-gpio=14"

#define SELECT		"sleeps selects=<1>"
#define SPIDEV		" spi-device=dh2228fv"
#define I2C(address)	" clock-frequency=<400000> address=<" #address ">"
#define MCP23017(port_a) I2C(0x20) " expander=mcp23017 expander-pins=[" port_a "0001020304050607]"
#define PCF8574 I2C(0x27) " expander=pcf8574 expander-pins=[080a091004050607ffffffffffffffff]"
#define KS0108_PORT_A	"ffff0b0c0e080a09"
#define ST7920_PORT_A	"ff100effff090a08"
#define T6963C_PORT_A	"ffff0bff0e080a09"

/* The clock of a USB bridge comes first, and so counts. */
#define AT_100_KHZ	"no-wait clock-frequency=<100000>"
#define AT_400_KHZ	"no-wait"

/* The group "overlays" has a panel for each overlay, and "buses" one for each kind of device. */
static const struct bridge {
	const char *name, *groups;
	const char *chip, *wiring;
	const char *model;	/* more properties of the bridge and its module */
	const char *line;	/* less the GPIO chip and the bus */
	struct usb_bridge usb;	/* if it has a chip, what stands between the driver and the model */
} bridges[] = {
	{ "usb_ks0108", "overlays", "ks0108", "6800", "sleeps selects=<2>",
	  "ks0108" BUS_6800 ",cs1-gpio=11,cs2-gpio=12" },
	{ "usb_ks0108_mcp23017", "overlays", "ks0108", "6800",
	  "selects=<2> select-high" MCP23017(KS0108_PORT_A), "ks0108-mcp23017" },
	{ "usb_st7565r", "overlays buses", "st7565r", "serial", SELECT, "st7565r" SPI_DC },
	{ "usb_st7565r_6800", "overlays", "st7565r", "6800", SELECT,
	  "st7565r-6800" BUS_6800 ",cs-gpio=11" },
	{ "usb_st7565r_8080", "overlays", "st7565r", "8080", SELECT,
	  "st7565r-8080" BUS_8080 ",cs-gpio=11" },
	{ "usb_st7565r_spi_gpio", "overlays", "st7565r", "serial", "selects=<1>",
	  "st7565r-spi-gpio" SPI_GPIO ",dc-gpio=8" },
	{ "usb_st7567", "overlays", "st7567", "serial", SELECT, "st7567" SPI_DC },
	{ "usb_st7567_i2c", "overlays buses", "st7567", "i2c", I2C(0x3f), "st7567-i2c" },
	{ "usb_st7567_spi_gpio", "overlays", "st7567", "serial", "selects=<1>",
	  "st7567-spi-gpio" SPI_GPIO ",dc-gpio=8" },
	{ "usb_st7920", "overlays", "st7920", "serial", SELECT " select-high",
	  "st7920,reset-gpio=14" },
	{ "usb_st7920_4bit", "overlays", "st7920", "6800-4bit", "sleeps",
	  "st7920-4bit" PARALLEL ",enable-gpio=9" },
	{ "usb_st7920_8bit", "overlays", "st7920", "6800", "sleeps", "st7920-8bit" BUS_6800 },
	{ "usb_st7920_mcp23017", "overlays", "st7920", "6800", MCP23017(ST7920_PORT_A),
	  "st7920-mcp23017" },
	{ "usb_st7920_pcf8574", "overlays buses", "st7920", "6800-4bit", PCF8574,
	  "st7920-pcf8574" },
	{ "usb_st7920_spi_gpio", "overlays buses", "st7920", "serial",
	  "selects=<1> select-high access-time-ns=<300>", "st7920-spi-gpio" SPI_GPIO },
	{ "usb_t6963c", "overlays buses", "t6963c", "8080", SELECT,
	  "t6963c" BUS_8080 ",cs-gpio=11" },
	{ "usb_t6963c_mcp23017", "overlays", "t6963c", "8080",
	  "selects=<1>" MCP23017(T6963C_PORT_A), "t6963c-mcp23017" },

	{ "usb_ks0108_stream", "streams", "ks0108", "6800",
	  "selects=<2> select-high" MCP23017(KS0108_PORT_A), "ks0108-mcp23017,stream" },
	{ "usb_st7920_stream", "streams buses", "st7920", "6800-4bit", PCF8574,
	  "st7920-pcf8574,stream" },
	{ "usb_st7920_stream_8bit", "streams", "st7920", "6800", MCP23017(ST7920_PORT_A),
	  "st7920-mcp23017,stream" },
	{ "usb_t6963c_stream", "streams", "t6963c", "8080", "selects=<1>" MCP23017(T6963C_PORT_A),
	  "t6963c-mcp23017,stream" },
	{ "usb_knob_stream", "", "st7920", "6800-4bit", PCF8574 " knob", "st7920-pcf8574,stream" },

	{ "usb_t6963c_rw", "", "t6963c", "8080", SELECT " readable busy-ns=<7000>",
	  "t6963c" BUS_8080 ",cs-gpio=11,readable-bus,rd-gpio=10" },
	{ "usb_knob", "", "st7920", "serial", SELECT " select-high knob", "st7920,module=ender3" },
	{ "usb_knob_pcf8574", "", "st7920", "6800-4bit", PCF8574 " knob", "st7920-pcf8574" },
	{ "usb_knob_st7565r", "", "st7565r", "serial", "selects=<1> knob", "st7565r" SPI_DC },
	{ "usb_st7565r_spidev", "spidev", "st7565r", "serial", SELECT SPIDEV, "st7565r" SPI_DC },
	{ "usb_st7920_spidev", "spidev", "st7920", "serial",
	  SELECT " select-high gpio-select" SPIDEV, "st7920,reset-gpio=14" },
	{ "usb_sensor", "", "st7565r", "serial", SELECT " spi-device=glcd-sim-sensor",
	  "st7565r" SPI_DC },
	{ "usb_st7920_tied", "", "st7920", "serial", "sleeps no-cs-high min-speed-hz=<325000>",
	  "st7920,reset-gpio=14" },

	{ "hid_cp2112", "hid", "st7567", "i2c", AT_100_KHZ I2C(0x3f), "st7567-i2c", { "cp2112" } },
	{ "hid_cp2112_twin", "", "st7567", "i2c", AT_100_KHZ I2C(0x3f), "st7567-i2c",
	  { "cp2112", .socket = 1 } },
	{ "hid_cp2112_pcf8574", "hid_soldered", "st7920", "6800-4bit", AT_100_KHZ PCF8574,
	  "st7920-pcf8574", { "cp2112" } },
	{ "hid_cp2112_stream", "hid_stream", "st7920", "6800-4bit", AT_100_KHZ PCF8574,
	  "st7920-pcf8574,stream", { "cp2112" } },
	{ "hid_cp2112_stream_8bit", "hid_stream", "st7920", "6800",
	  AT_100_KHZ MCP23017(ST7920_PORT_A), "st7920-mcp23017,stream", { "cp2112" } },
	{ "hid_mcp2221", "hid", "st7567", "i2c", AT_400_KHZ I2C(0x3f), "st7567-i2c",
	  { "mcp2221" } },
	{ "hid_mcp2221_mcp23017", "hid_soldered", "st7920", "6800",
	  AT_400_KHZ MCP23017(ST7920_PORT_A), "st7920-mcp23017", { "mcp2221" } },
	{ "hid_mcp2221_stream", "hid_stream", "st7920", "6800", AT_400_KHZ MCP23017(ST7920_PORT_A),
	  "st7920-mcp23017,stream", { "mcp2221" } },
	{ "hid_ft260", "hid", "st7567", "i2c", AT_100_KHZ I2C(0x3f), "st7567-i2c",
	  { "ft260", .gadget = true } },
	{ "hid_ft260_twin", "", "st7567", "i2c", AT_100_KHZ I2C(0x3f), "st7567-i2c",
	  { "ft260", .gadget = true, .socket = 1 } },
	{ "hid_ft260_mcp23017", "hid_soldered", "st7920", "6800",
	  AT_100_KHZ MCP23017(ST7920_PORT_A), "st7920-mcp23017", { "ft260", .gadget = true } },
	{ "hid_ft260_stream", "hid_stream", "st7920", "6800", AT_100_KHZ MCP23017(ST7920_PORT_A),
	  "st7920-mcp23017,stream", { "ft260", .gadget = true } },
};

/* Returns the name of bridge @i and sets @groups, or returns NULL after the last. */
const char *bridge_name(size_t i, const char **groups)
{
	if (i >= ARRAY_SIZE(bridges))
		return NULL;
	*groups = bridges[i].groups;

	return bridges[i].name;
}

/* Gives the panel its whole attach line, which names the parts of its own bridge. */
void panel_set_line(struct panel *p, const char *line)
{
	const char *bus = "";

	if (p->usb) {
		snprintf(p->line, sizeof(p->line), "%s,i2c=%s", line, p->usb->chip);
		return;
	}

	if (!strcmp(p->wiring, "i2c") || *p->expander)
		bus = str(",i2c=sim-%s:i2c", p->name);
	else if (!strcmp(p->wiring, "serial") && !strstr(line, "spi-gpio"))
		bus = str(",spi=sim-%s:spi.0", p->name);

	snprintf(p->line, sizeof(p->line), "%s,gpiochip=sim-%s:gpio%s", line, p->name, bus);
}

/* Returns false if there is no bridge of the panel's name. One that is plugged in stays. */
bool bridge_plug(struct panel *p)
{
	const struct bridge *bridge = bridges;
	const char *expander;

	while (strcmp(bridge->name, p->name))
		if (++bridge == bridges + ARRAY_SIZE(bridges))
			return false;

	snprintf(p->chip, sizeof(p->chip), "%s", bridge->chip);
	snprintf(p->wiring, sizeof(p->wiring), "%s", bridge->wiring);
	expander = strstr(bridge->model, "expander=");
	if (expander)
		sscanf(expander, "expander=%15s", p->expander);
	p->streams = strstr(bridge->line, ",stream");
	p->width = strcmp(p->chip, "t6963c") ? 128 : 160;
	p->height = strcmp(p->chip, "t6963c") ? 64 : 128;
	p->xres = p->width;
	p->yres = p->height;
	p->usb = bridge->usb.chip ? &bridge->usb : NULL;
	panel_set_line(p, bridge->line);

	CHECK(!write_file(SIM_ROOT "/plug",
			  str("%s controller=%s wiring=%s width=<%d> height=<%d> %s", p->name,
			      p->chip, p->wiring, p->width, p->height, bridge->model)) ||
	      errno == EEXIST);
	if (p->usb)
		usb_plug(p->name, p->usb);

	return true;
}

/* Plugs the panel's bridge in anew, with another module. Of two properties, the first counts. */
void bridge_rebuild(struct panel *p, const char *properties)
{
	const struct bridge *bridge = bridges;

	while (strcmp(bridge->name, p->name))
		bridge++;

	bridge_pull(p);
	CHECK(!write_file(SIM_ROOT "/plug", str("%s controller=%s wiring=%s %s %s", p->name,
						p->chip, p->wiring, properties, bridge->model)));
}

void bridge_pull(struct panel *p)
{
	if (p->usb)
		usb_pull(p->name, p->usb);
	CHECK(!write_file(SIM_ROOT "/pull", p->name));
}

/* Leaves no attached panel, no saved one, and no bridge. */
void bridge_pull_all(void)
{
	glob_t items = { };
	size_t i;

	glob(ITEMS "/*", 0, NULL, &items);
	for (i = 0; i < items.gl_pathc; i++)
		rmdir(items.gl_pathv[i]);
	globfree(&items);

	unlink(SAVED);
	rmdir(SAVED_FOLDER);
	for (i = 0; i < ARRAY_SIZE(bridges); i++) {
		if (bridges[i].usb.chip)
			usb_pull(bridges[i].name, &bridges[i].usb);
		write_file(SIM_ROOT "/pull", bridges[i].name);
	}
}

/* Takes up the panel that glcdctl has attached as /dev/fb@fb. */
void panel_adopt(struct panel *p, int fb)
{
	char device[PATH_MAX];

	if (!realpath(str("/sys/class/graphics/fb%d/device", fb), device))
		fail("there is no /dev/fb%d; glcdctl said: %s", fb, read_text("/tmp/output"));
	snprintf(p->device, sizeof(p->device), "%.127s", device);
	p->bus = strstr(device, "/spi_master/") ? "spi" :
		 strstr(device, "/i2c-") ? "i2c" : "platform";
}

void panel_attach(struct panel *p, const char *options)
{
	int fb;

	check_runs(str("glcdctl attach %s %s", options, p->line));
	if (sscanf(read_text("/tmp/output"), "/dev/fb%d:", &fb) != 1)
		fail("attach did not name a framebuffer: %s", read_text("/tmp/output"));
	panel_adopt(p, fb);
}

void panel_detach(struct panel *p)
{
	check_runs("glcdctl detach");
}
