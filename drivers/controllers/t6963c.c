// SPDX-License-Identifier: GPL-2.0-only
/*
 * Toshiba T6963C: rows of dots in an external RAM, shown from a home address.
 */

#include <linux/log2.h>
#include <linux/sizes.h>

#include "../core/driver.h"
#include "property.h"
#include "t6963c.h"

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

	t6963c_write_ram(panel, 0, &echo.value, 1);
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
	struct glcd_run run = { };

	while (glcd_ram_next_run(ram, &run))
		t6963c_write_ram(panel, run.line * chip->area + run.offset, run.bytes, run.len);
}

static int t6963c_probe(struct glcd_panel *panel, const void *settings, struct glcd_layout *layout)
{
	struct t6963c *chip = panel->priv;
	struct device *dev = panel->dev;
	int ret;

	if (panel->width < 16 || panel->width > 240)
		return dev_err_probe(dev, -EINVAL, "width: give 16 to 240\n");
	if (panel->height < 16 || panel->height > 128 || panel->height % 8)
		return dev_err_probe(dev, -EINVAL, "height: give a multiple of 8 from 16 to 128\n");

	chip->cycle_ns = roundup(DIV_ROUND_UP(CYCLE_ROWS_NS, panel->height), 100);
	ret = glcd_read_busy_time(dev, &chip->cycle_ns);
	if (ret)
		return ret;

	ret = glcd_read_u32(dev, "toshiba,dots-per-byte", 6, 8, &layout->dots_per_byte);
	if (ret)
		return ret;

	chip->ram_bytes = SZ_8K;
	ret = glcd_read_u32(dev, "toshiba,ram-size", SZ_2K, SZ_64K, &chip->ram_bytes);
	if (ret)
		return ret;

	if (layout->dots_per_byte == 7)
		return dev_err_probe(dev, -EINVAL,
				     "toshiba,dots-per-byte: give 6 if FS is high, or 8 if it is low\n");

	chip->area = DIV_ROUND_UP(panel->width, layout->dots_per_byte);
	if (!is_power_of_2(chip->ram_bytes) || chip->ram_bytes < chip->area * panel->height)
		return dev_err_probe(dev, -EINVAL,
				     "toshiba,ram-size: give a power of two that holds a frame of %u bytes\n",
				     chip->area * panel->height);

	layout->order = GLCD_BY_ROWS;
	layout->lines = min_t(u32, min_t(u32, chip->ram_bytes, GLCD_MAX_RAM) / chip->area,
			      GLCD_MAX_LINES);
	layout->line_bytes = chip->area;
	layout->linear = true;
	/* In bytes: an address takes 3, auto mode 2, and a byte on its own 1 more. */
	layout->cost = (struct glcd_cost){ .run = 5, .unit = 1, .lone = 5 };
	panel->max_origin = layout->lines - panel->height;

	return 0;
}

static const struct glcd_controller t6963c_controller = {
	.name = "t6963c",
	.pins = {
		.parallel = GLCD_BUS_8080,
		.max_selects = 1,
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

static const struct glcd_preset t6963c_160x128 = { &t6963c_controller, 160, 128 };

static const struct of_device_id t6963c_of_match[] = {
	{ .compatible = "toshiba,t6963c", .data = &t6963c_160x128 },
	{ .compatible = "newhaven,nhd-160128wg-btmi", .data = &t6963c_160x128 },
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
