// SPDX-License-Identifier: GPL-2.0-only
/*
 * Samsung KS0108: one to four chips, each with 64x64 dots.
 */

#include "../core/driver.h"
#include "turns.h"

#define KS0108_DISPLAY		0x3e
#define  KS0108_ON		BIT(0)
#define KS0108_COLUMN		0x40
#define KS0108_PAGE		0xb8
#define KS0108_START_LINE	0xc0

#define KS0108_STATUS_BUSY	BIT(7)
#define KS0108_STATUS_OFF	BIT(5)
#define KS0108_STATUS_RESET	BIT(4)

/**
 * struct ks0108 - the driver's state
 * @instruction: the pace of instructions
 * @data: the pace of data
 */
struct ks0108 {
	struct glcd_pace instruction;
	struct glcd_pace data;
};

static void ks0108_send_all(struct glcd_panel *panel, u8 instruction)
{
	const struct ks0108 *ks = panel->priv;
	unsigned int chip;

	for (chip = 0; chip < panel->chips; chip++)
		glcd_bus_write_byte(panel->bus, chip, &ks->instruction, instruction);
}

static void ks0108_set_origin(struct glcd_panel *panel)
{
	ks0108_send_all(panel, KS0108_START_LINE | panel->origin);
}

static void ks0108_set_modes(struct glcd_panel *panel)
{
	const struct glcd_poll obeyed = {
		.mask = KS0108_STATUS_BUSY | KS0108_STATUS_OFF | KS0108_STATUS_RESET,
		.value = panel->lit ? 0 : KS0108_STATUS_OFF,
	};
	unsigned int chip;

	ks0108_set_origin(panel);
	ks0108_send_all(panel, KS0108_DISPLAY | (panel->lit ? KS0108_ON : 0));
	for (chip = 0; chip < panel->chips; chip++)
		glcd_bus_expect(panel->bus, chip, &obeyed);
}

/* The column moves on by itself, and wraps within the page. */
static size_t ks0108_address(const struct glcd_run *last, const struct glcd_run *run, u8 *address)
{
	size_t len = 0;

	if (!last->len || last->line != run->line)
		address[len++] = KS0108_PAGE | run->line;
	if (!last->len || (last->offset + last->len) % KS0108_CHIP_DOTS != run->offset)
		address[len++] = KS0108_COLUMN | run->offset;

	return len;
}

static void ks0108_write(struct glcd_panel *panel, const struct glcd_ram *ram)
{
	const struct ks0108 *ks = panel->priv;
	const struct glcd_turns turns = { &ks->instruction, &ks->data, ks0108_address };

	glcd_write_in_turns(panel, ram, &turns);
}

static void ks0108_probe(struct glcd_panel *panel, struct glcd_layout *layout)
{
	const struct glcd_config *config = panel->config;
	struct ks0108 *ks = panel->priv;
	unsigned int chip;

	for (chip = 0; chip < config->chip_select_codes.count; chip++)
		panel->bus->select[chip] = config->chip_select_codes.mask[chip];

	ks->instruction = (struct glcd_pace){
		.gap_ns = config->busy_time_ns,
		.after_ns = config->busy_time_ns,
		.ready = { .mask = KS0108_STATUS_BUSY | KS0108_STATUS_RESET },
	};
	ks->data = ks->instruction;
	ks->data.dc = true;
	panel->max_origin = GLCD_RING_ROWS - 1;

	layout->across = config->width / KS0108_CHIP_DOTS;
	layout->down = ks0108_chips(config) / layout->across;
	layout->order = GLCD_BY_PAGES;
	layout->lines = GLCD_PAGES;
	layout->line_bytes = KS0108_CHIP_DOTS;
	/* In bytes. The page is set once for a line, however many runs it has. */
	layout->cost = (struct glcd_cost){ .run = 1, .unit = 1 };
}

static const struct glcd_controller ks0108_controller = {
	.name = "ks0108",
	.id = GLCD_KS0108,
	.pins = {
		.parallel = GLCD_BUS_6800,
		.max_selects = GLCD_MAX_CHIPS,
		.setup_ns = 140,
		.pulse_ns = 450,
		.read_pulse_ns = 450,
		.hold_ns = 10,
		.rest_ns = 1000 - 450,
	},
	.power_on_ms = 1,
	.after_reset_ms = 1,
	.priv_size = sizeof(struct ks0108),
	.probe = ks0108_probe,
	.start = ks0108_set_modes,
	.set_modes = ks0108_set_modes,
	.write = ks0108_write,
	.set_origin = ks0108_set_origin,
};

static const struct of_device_id ks0108_of_match[] = {
#define PRESET(module, vendor, device, name, ...) \
	GLCD_OF_DEVICE(vendor "," device, &ks0108_controller, __VA_ARGS__),
#include "presets/ks0108.h"
	{ }
};
MODULE_DEVICE_TABLE(of, ks0108_of_match);

static struct glcd_driver ks0108_driver = {
	.name = "glcdfb-ks0108",
	.of_match = ks0108_of_match,
};
module_glcd_driver(ks0108_driver);

MODULE_DESCRIPTION("Framebuffer driver for KS0108 graphic LCDs");
MODULE_LICENSE("GPL");
