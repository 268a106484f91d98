// SPDX-License-Identifier: GPL-2.0-only
/*
 * Sitronix ST7920: 64 rows of 16 words, of which the glass shows 32 rows. A panel
 * of 64 rows has the right half of them below the left, or else a second chip.
 */

#include "../core/driver.h"
#include "st7920.h"
#include "turns.h"

#define RAM_ROWS		64
#define SHOWN_ROWS		32
#define WORD_DOTS		16

#define FIRST_CLEAR_US		10000

/*
 * Gets the chip to the bus's width and to the start of a byte, from any state,
 * and without the busy flag, which cannot be read until then.
 *
 * On a 4-bit bus, 83 82 is a harmless address to a chip that is in step. One
 * that is a nibble out sees 38, turns to 8 bits, and takes the last 2 as a
 * whole function set for 4 bits. One that is at 8 bits ends the same way.
 * On an 8-bit bus, a chip at 4 bits finds 33 in three function sets.
 */
static void st7920_resync(struct glcd_panel *panel)
{
	static const u8 narrow[] = { ST7920_ADDRESS | 3, ST7920_ADDRESS | 2 };
	const u8 function = st7920_function_code(panel, true);
	const u8 wide[] = { function, function, function };
	const struct st7920 *chip = panel->priv;

	if (glcd_bus_readable(panel->bus))
		glcd_bus_pause(panel->bus, chip->resync.gap_ns / NSEC_PER_USEC);

	if (glcd_bus_is_4bit(panel->bus))
		st7920_send_burst(panel, &chip->resync, narrow, sizeof(narrow));
	else
		st7920_send_burst(panel, &chip->resync, wide, sizeof(wide));
}

/* Lines that float may never look busy, but they do not echo an address. */
static void st7920_check_presence(struct glcd_panel *panel)
{
	static const struct glcd_poll echo = { .mask = 0xff, .value = 0x15 };
	unsigned int i;

	if (!glcd_bus_readable(panel->bus))
		return;

	st7920_send(panel, ST7920_ADDRESS | echo.value);
	for (i = 0; i < panel->chips; i++)
		glcd_bus_expect(panel->bus, i, &echo);
}

/*
 * The datasheet's start for a 4-bit bus: a function set, twice. A chip that is
 * fresh from reset may read the first nibble as a whole byte, with its pull-ups
 * on DB0 to DB3. So each nibble is a 2, which asks for 4 bits wherever it falls.
 */
static void st7920_start_narrow(struct glcd_panel *panel)
{
	static const u8 twice[] = { ST7920_FUNCTION_SET | 2, ST7920_FUNCTION_SET | 2 };
	const struct st7920 *chip = panel->priv;

	st7920_send_burst(panel, &chip->resync, twice, sizeof(twice));
}

static void st7920_start(struct glcd_panel *panel)
{
	struct st7920 *chip = panel->priv;

	if (glcd_bus_is_4bit(panel->bus) && panel->has_reset)
		st7920_start_narrow(panel);

	/* Without a reset pin G may be set, and it can be cleared only under RE. */
	chip->graphics = false;
	st7920_resync(panel);
	st7920_function(panel, true);

	st7920_function(panel, false);
	st7920_send(panel, ST7920_DISPLAY);
	st7920_send(panel, ST7920_CLEAR);
	glcd_bus_pause(panel->bus, FIRST_CLEAR_US);
	st7920_send(panel, ST7920_ENTRY_INCREMENT);
	st7920_check_presence(panel);
	st7920_function(panel, true);
}

static void st7920_set_origin(struct glcd_panel *panel)
{
	/* A nibble out of step, a scroll address could read as a reverse line. */
	if (glcd_bus_is_4bit(panel->bus))
		st7920_resync(panel);

	st7920_send(panel, ST7920_SCROLL | panel->origin);
}

static void st7920_set_modes(struct glcd_panel *panel)
{
	struct st7920 *chip = panel->priv;

	st7920_resync(panel);
	st7920_function(panel, false);
	st7920_send(panel, ST7920_HOME);	/* undoes a shift of the display */
	st7920_send(panel, ST7920_ENTRY_INCREMENT);
	st7920_send(panel, ST7920_DISPLAY | (panel->lit ? ST7920_D : 0));
	st7920_check_presence(panel);
	st7920_function(panel, true);

	st7920_send(panel, ST7920_SELECT | ST7920_SR);
	st7920_set_origin(panel);

	/* An error may have left RE clear, and the way back has to repeat the old G. */
	if (chip->graphics != panel->lit && !panel->bus->error) {
		chip->graphics = panel->lit;
		st7920_function(panel, true);
	}
	if (!panel->lit)
		st7920_send(panel, ST7920_STANDBY);
}

static size_t st7920_address(const struct glcd_run *last, const struct glcd_run *run, u8 *address)
{
	address[0] = ST7920_ADDRESS | run->line;
	address[1] = ST7920_ADDRESS | run->offset / 2;

	return 2;
}

static void st7920_write(struct glcd_panel *panel, const struct glcd_ram *ram)
{
	const struct st7920 *chip = panel->priv;
	const struct glcd_turns turns = { &chip->address, &chip->data, st7920_address };

	glcd_write_in_turns(panel, ram, &turns);
}

static void st7920_probe(struct glcd_panel *panel, struct glcd_layout *layout)
{
	const struct glcd_config *config = panel->config;
	const struct st7920 *chip = panel->priv;

	st7920_set_paces(panel);
	panel->max_origin = RAM_ROWS - SHOWN_ROWS;

	layout->down = config->enable_gpios ?: 1;
	layout->folded = config->height / layout->down > SHOWN_ROWS;
	layout->order = GLCD_BY_ROWS;
	layout->lines = RAM_ROWS;
	layout->line_bytes = round_up(config->width, WORD_DOTS) / 8 * (layout->folded ? 2 : 1);
	layout->unit_bytes = 2;
	/* In microseconds. The gap within the address makes up for the one after the data. */
	layout->cost.run = 2 * chip->data.after_ns / NSEC_PER_USEC;
	layout->cost.unit = 2 * chip->data.gap_ns / NSEC_PER_USEC;
}

static const struct glcd_controller st7920_controller = {
	.name = "st7920",
	.id = GLCD_ST7920,
	.pins = {
		.parallel = GLCD_BUS_6800 | GLCD_BUS_6800_4BIT,
		.max_enables = 2,
		.setup_ns = 13,
		.pulse_ns = 175,
		.read_pulse_ns = 320,
		.hold_ns = 25,
		.rest_ns = 1800 - 175,
		.max_spi_hz = 600000,
	},
	.power_on_ms = 40,
	.after_reset_ms = 40,
	.priv_size = sizeof(struct st7920),
	.probe = st7920_probe,
	.start = st7920_start,
	.set_modes = st7920_set_modes,
	.write = st7920_write,
	.wipe = st7920_wipe,
	.set_origin = st7920_set_origin,
	.text = &st7920_text_ops,
};

static const struct of_device_id st7920_of_match[] = {
#define PRESET(module, vendor, device, name, ...) \
	GLCD_OF_DEVICE(vendor "," device, &st7920_controller, __VA_ARGS__),
#include "presets/st7920.h"
#undef PRESET
	{ }
};
MODULE_DEVICE_TABLE(of, st7920_of_match);

static const struct spi_device_id st7920_spi_ids[] = {
#define PRESET(module, vendor, device, ...)	{ device },
#include "presets/st7920.h"
	{ }
};
MODULE_DEVICE_TABLE(spi, st7920_spi_ids);

static struct glcd_driver st7920_driver = {
	.name = "glcdfb-st7920",
	.of_match = st7920_of_match,
	.spi_ids = st7920_spi_ids,
	.spi_bus = glcd_spi_framed_bus,
};
module_glcd_driver(st7920_driver);

MODULE_DESCRIPTION("Framebuffer driver for ST7920 graphic LCDs");
MODULE_LICENSE("GPL");
