// SPDX-License-Identifier: GPL-2.0-only
/*
 * Toshiba T6963C: rows of dots in an external RAM, shown from a home address.
 * With dual scan it has two screens, each of which counts as a chip.
 */

#include <linux/log2.h>
#include <linux/sizes.h>

#include "../core/driver.h"
#include "t6963c.h"

#define SCREEN_ROWS		128
/* RAM beyond these, and beyond two frames, would only make the rewind of a scroll rarer. */
#define USEFUL_BYTES		10240U
#define USEFUL_LINES		512U

/* 16 clocks of the slowest oscillator that refreshes the glass at 60 Hz, times its rows. */
#define CYCLE_ROWS_NS		520834
/* The four cycles of the longest command, on the slowest oscillator of all, 0.492 MHz. */
#define SLOWEST_COMMAND_US	130

/* Which status bits count depends on the mode, so this one command goes by the clock. */
static void t6963c_leave_auto_mode(struct glcd_panel *panel)
{
	static const struct glcd_poll any_status = { .dc = true };

	/* Whoever polls may have a chip that is slower than the default pace. */
	if (glcd_bus_readable(panel->bus))
		glcd_bus_pause(panel->bus, SLOWEST_COMMAND_US);

	glcd_bus_expect(panel->bus, 0, &any_status);
	t6963c_command_after(panel, 0, T6963C_AUTO_RESET);
}

/* Lines that float high look ready for ever, but they do not remember a byte. */
static void t6963c_check_presence(struct glcd_panel *panel)
{
	static const struct glcd_poll ready = {
		.dc = true, .mask = T6963C_STA_READY, .value = T6963C_STA_READY
	};
	static const struct glcd_poll echo = { .mask = 0xff, .value = 0x5a };

	if (!glcd_bus_readable(panel->bus))
		return;

	t6963c_write_ram(panel, 0, 0, &echo.value, 1);
	t6963c_set(panel, T6963C_ADDRESS, 0);
	t6963c_command(panel, T6963C_READ);
	glcd_bus_expect(panel->bus, 0, &ready);
	glcd_bus_expect(panel->bus, 0, &echo);
}

static void t6963c_start(struct glcd_panel *panel)
{
	t6963c_leave_auto_mode(panel);
	t6963c_command(panel, T6963C_DISPLAY);
	t6963c_check_presence(panel);
}

static void t6963c_set_origin(struct glcd_panel *panel)
{
	const struct t6963c *chip = panel->priv;

	t6963c_set(panel, T6963C_GRAPHIC_HOME, panel->origin * chip->area);
}

static void t6963c_set_modes(struct glcd_panel *panel)
{
	const struct t6963c *chip = panel->priv;
	u8 planes;

	t6963c_leave_auto_mode(panel);
	t6963c_set(panel, T6963C_GRAPHIC_AREA, chip->area);
	t6963c_set_origin(panel);
	planes = T6963C_GRAPHIC | t6963c_set_text_modes(panel);
	t6963c_command(panel, T6963C_DISPLAY | (panel->lit ? planes : 0));
}

static void t6963c_write(struct glcd_panel *panel, const struct glcd_ram *ram)
{
	const struct t6963c *chip = panel->priv;
	unsigned int screen;

	for (screen = 0; screen < panel->chips; screen++) {
		struct glcd_run run = { .chip = screen };

		while (glcd_ram_next_run(ram, &run))
			t6963c_write_ram(panel, screen, run.line * chip->area + run.offset,
					 run.bytes, run.len);
	}
}

/*
 * Dual scan takes the clock of a single scan of as many rows, up to the fastest that the
 * chip has. No pins select a single scan of over 128 rows, so that may be half as fast.
 */
static u32 t6963c_default_cycle_ns(const struct glcd_config *config)
{
	unsigned int rows = config->height;

	if (rows > SCREEN_ROWS)
		rows = config->dual_scan ? SCREEN_ROWS : rows / 2;

	return roundup(DIV_ROUND_UP(CYCLE_ROWS_NS, rows), 100);
}

static void t6963c_probe(struct glcd_panel *panel, struct glcd_layout *layout)
{
	const struct glcd_config *config = panel->config;
	struct t6963c *chip = panel->priv;
	unsigned int rows, wanted;
	u32 usual_ram;

	layout->down = config->dual_scan ? 2 : 1;
	layout->dots_per_byte = config->dots_per_byte;

	chip->cycle_ns = config->busy_time_ns ?: t6963c_default_cycle_ns(config);
	chip->area = DIV_ROUND_UP(config->width, config->dots_per_byte);
	usual_ram = max_t(u32, SZ_8K, roundup_pow_of_two(chip->area * config->height));
	chip->ram_bytes = (config->ram_size ?: usual_ram) / layout->down;

	rows = config->height / layout->down;
	wanted = max(min(USEFUL_BYTES / chip->area, USEFUL_LINES) / layout->down, 2 * rows);

	layout->order = GLCD_BY_ROWS;
	layout->lines = min(wanted, chip->ram_bytes / chip->area);
	layout->line_bytes = chip->area;
	layout->linear = true;
	layout->cost = t6963c_cost(panel->bus);
	panel->max_origin = layout->lines - rows;
}

static const struct glcd_controller t6963c_controller = {
	.name = "t6963c",
	.id = GLCD_T6963C,
	.pins = {
		.parallel = GLCD_BUS_8080,
		.max_selects = 1,
		.select_low = true,
		.setup_ns = 100,
		.pulse_ns = 80,
		.read_pulse_ns = 150,
		.hold_ns = 40,
		.rest_ns = 50,
	},
	.power_on_ms = 1,
	.after_reset_ms = 1,
	.priv_size = sizeof(struct t6963c),
	.probe = t6963c_probe,
	.start = t6963c_start,
	.set_modes = t6963c_set_modes,
	.write = t6963c_write,
	.set_origin = t6963c_set_origin,
	.text = &t6963c_text_ops,
};

static const struct of_device_id t6963c_of_match[] = {
#define PRESET(module, vendor, device, name, ...) \
	GLCD_OF_DEVICE(vendor "," device, &t6963c_controller, __VA_ARGS__),
#include "presets/t6963c.h"
	{ }
};
MODULE_DEVICE_TABLE(of, t6963c_of_match);

static struct glcd_driver t6963c_driver = {
	.name = "glcdfb-t6963c",
	.of_match = t6963c_of_match,
};
module_glcd_driver(t6963c_driver);

MODULE_DESCRIPTION("Framebuffer driver for T6963C graphic LCDs");
MODULE_LICENSE("GPL");
