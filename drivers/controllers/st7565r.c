// SPDX-License-Identifier: GPL-2.0-only
/*
 * Sitronix ST7565R, and its relatives, which differ in a few instructions.
 */

#include "st7565r.h"

#define ST7565R_COLUMN_LOW	0x00
#define ST7565R_COLUMN_HIGH	0x10
#define ST7565R_RATIO		0x20
#define ST7565R_POWER		0x28
#define  ST7565R_BOOSTER	BIT(2)
#define  ST7565R_REGULATOR	BIT(1)
#define  ST7565R_FOLLOWER	BIT(0)
#define ST7565R_START_LINE	0x40
#define ST7565R_VOLUME		0x81
#define ST7565R_ADC		0xa0
#define ST7565R_BIAS		0xa2
#define ST7565R_ALL_ON		0xa4
#define ST7565R_INVERSE		0xa6
#define ST7565R_DISPLAY		0xae
#define ST7565R_PAGE		0xb0
#define ST7565R_COM		0xc0
#define  ST7565R_COM_REVERSE	BIT(3)
#define ST7565R_NOP		0xe3
#define ST7565R_END		0xee
#define ST7565R_BOOSTER_RATIO	0xf8
#define  ST7565R_BOOST_UP_TO_4	0x00
#define  ST7565R_BOOST_5	0x01
#define  ST7565R_BOOST_6	0x03
#define UC1701_ADVANCED		0xfa
#define  UC1701_DEFAULTS	0x90	/* -0.11% a degree, and no address wraps */

#define ST7565R_STATUS_BUSY	BIT(7)
#define ST7565R_STATUS_OFF	BIT(5)
#define ST7565R_STATUS_RESET	BIT(4)

#define ICON_PAGE		8

/* The datasheet asks for no busy check as long as the cycle time is kept. */
static const struct glcd_pace st7565r_instruction = { .dc = false };
static const struct glcd_pace st7565r_data = { .dc = true };

static void st7565r_send(struct glcd_panel *panel, const u8 *instructions, size_t len)
{
	glcd_bus_write(panel->bus, 0, &st7565r_instruction, instructions, len);
}

static void st7565r_check_status(struct glcd_panel *panel)
{
	const struct glcd_poll obeyed = {
		.mask = ST7565R_STATUS_BUSY | ST7565R_STATUS_OFF | ST7565R_STATUS_RESET,
		.value = panel->lit ? 0 : ST7565R_STATUS_OFF,
	};

	glcd_bus_expect(panel->bus, 0, &obeyed);
}

static u8 st7565r_booster_code(u32 ratio)
{
	switch (ratio) {
	case 5:
		return ST7565R_BOOST_5;
	case 6:
		return ST7565R_BOOST_6;
	default:
		return ST7565R_BOOST_UP_TO_4;
	}
}

/* In the datasheet's order: all of this comes before the power. */
static void st7565r_set_drive(struct glcd_panel *panel)
{
	const struct glcd_config *config = panel->config;
	bool uc1701 = config->driven_as == CHIP_UC1701;
	const u8 drive[] = {
		/* Ends a test mode, and feeds an instruction that awaits its second byte. */
		ST7565R_NOP,
		ST7565R_END,
		ST7565R_BIAS | (config->bias == 7),
		ST7565R_ADC | config->adc_reverse,
		ST7565R_COM | (config->com_reverse ? ST7565R_COM_REVERSE : 0),
		ST7565R_INVERSE | false,
		ST7565R_RATIO | config->resistor_ratio,
		ST7565R_VOLUME, panel->contrast,
		/* Each of these is a factory test, or nothing, on a chip that lacks it. */
		uc1701 ? UC1701_ADVANCED : ST7565R_BOOSTER_RATIO,
		uc1701 ? UC1701_DEFAULTS : st7565r_booster_code(config->booster_ratio),
	};

	st7565r_send(panel, drive, sizeof(drive) - (config->driven_as == CHIP_ST7565 ? 2 : 0));
}

static void st7565r_set_power(struct glcd_panel *panel, u8 supplies)
{
	if (!panel->config->booster_ratio)
		supplies &= ~ST7565R_BOOSTER;
	glcd_bus_write_byte(panel->bus, 0, &st7565r_instruction, ST7565R_POWER | supplies);
}

static void st7565r_start(struct glcd_panel *panel)
{
	static const u8 off[] = { ST7565R_NOP, ST7565R_DISPLAY | false };
	const struct glcd_config *config = panel->config;

	st7565r_send(panel, off, sizeof(off));
	st7565r_check_status(panel);
	st7565r_set_drive(panel);

	if (config->power_step_ms) {
		st7565r_set_power(panel, ST7565R_BOOSTER);
		glcd_bus_pause(panel->bus, config->power_step_ms * USEC_PER_MSEC);
		st7565r_set_power(panel, ST7565R_BOOSTER | ST7565R_REGULATOR);
		glcd_bus_pause(panel->bus, config->power_step_ms * USEC_PER_MSEC);
	}
	st7565r_set_power(panel, ST7565R_BOOSTER | ST7565R_REGULATOR | ST7565R_FOLLOWER);
}

static void st7565r_set_origin(struct glcd_panel *panel)
{
	u8 line = (panel->config->start_line + panel->origin) % GLCD_RING_ROWS;

	glcd_bus_write_byte(panel->bus, 0, &st7565r_instruction, ST7565R_START_LINE | line);
}

static void st7565r_set_modes(struct glcd_panel *panel)
{
	static const u8 wake[] = { ST7565R_ALL_ON | false, ST7565R_DISPLAY | true };
	/* The last byte only leaves a serial data line low, in case the power goes next. */
	static const u8 sleep[] = { ST7565R_DISPLAY | false, ST7565R_ALL_ON | true, ST7565R_END };

	st7565r_set_drive(panel);
	st7565r_set_power(panel, ST7565R_BOOSTER | ST7565R_REGULATOR | ST7565R_FOLLOWER);
	st7565r_set_origin(panel);
	if (panel->lit)
		st7565r_send(panel, wake, sizeof(wake));
	else
		st7565r_send(panel, sleep, sizeof(sleep));
	st7565r_check_status(panel);
}

/* @page is negative if the chip is on the right one already. */
static void st7565r_write_ram(struct glcd_panel *panel, int page, unsigned int column,
			      const u8 *bytes, size_t len)
{
	const u8 address[] = {
		ST7565R_COLUMN_HIGH | column >> 4,
		ST7565R_COLUMN_LOW | (column & 0x0f),
		ST7565R_PAGE | page,
	};

	if (!len)
		return;

	st7565r_send(panel, address, sizeof(address) - (page < 0));
	glcd_bus_write(panel->bus, 0, &st7565r_data, bytes, len);
}

static void st7565r_write(struct glcd_panel *panel, const struct glcd_ram *ram)
{
	const struct glcd_config *config = panel->config;
	struct glcd_run run = { };
	int page = -1;

	while (glcd_ram_next_run(ram, &run)) {
		st7565r_write_ram(panel, page == run.line ? -1 : run.line,
				  config->column_offset + run.offset, run.bytes, run.len);
		page = run.line;
	}
}

/* A 65th row is bit 0 of the icon page. */
static unsigned int st7565r_pages(const struct glcd_panel *panel)
{
	return GLCD_PAGES + (panel->config->height == ST7565R_MAX_ROWS);
}

/* The glass may show more than the picture: icons, or columns past a wrong offset. */
static void st7565r_wipe(struct glcd_panel *panel)
{
	static const u8 zeros[ST7565R_COLUMNS];
	const struct glcd_config *config = panel->config;
	unsigned int right = config->column_offset + config->width, page;

	for (page = 0; page < st7565r_pages(panel); page++) {
		st7565r_write_ram(panel, page, 0, zeros, config->column_offset);
		st7565r_write_ram(panel, page, right, zeros, ST7565R_COLUMNS - right);
	}
	if (page == ICON_PAGE)
		st7565r_write_ram(panel, ICON_PAGE, 0, zeros, ST7565R_COLUMNS);
}

static void st7565r_probe(struct glcd_panel *panel, struct glcd_layout *layout)
{
	const struct glcd_config *config = panel->config;

	panel->safe_contrast = st7565r_safe_volume(config->chip, config->bias,
						   config->resistor_ratio);
	panel->max_origin = GLCD_RING_ROWS - 1;

	layout->order = GLCD_BY_PAGES;
	layout->lines = st7565r_pages(panel);
	layout->line_bytes = config->width;
	/* In bytes. The page is set once for a line, however many runs it has. */
	layout->cost = (struct glcd_cost){ .run = 2 + 2 * panel->bus->burst_bytes, .unit = 1 };
}

#define ST7565R_FAMILY					\
	.power_on_ms = 1,				\
	.max_contrast = ST7565R_MAX_VOLUME,		\
	.probe = st7565r_probe,				\
	.start = st7565r_start,				\
	.set_modes = st7565r_set_modes,			\
	.write = st7565r_write,				\
	.wipe = st7565r_wipe,				\
	.set_origin = st7565r_set_origin

const struct glcd_controller st7565r_controller = {
	.name = "st7565r",
	.id = GLCD_ST7565R,
	.pins = {
		.parallel = GLCD_BUS_6800 | GLCD_BUS_8080,
		.max_selects = 1,
		.select_low = true,
		.pulse_ns = 80,
		.read_pulse_ns = 140,
		.rest_ns = 240 - 80,
		.max_spi_hz = 20000000,
	},
	/* For a UC1701, which is often sold as an ST7565R. */
	.after_reset_ms = 6,
	.discharge_ms = 100,
	ST7565R_FAMILY,
};

const struct glcd_controller st7567_controller = {
	.name = "st7567",
	.id = GLCD_ST7567,
	.pins = { .max_spi_hz = 20000000, .i2c = true, .i2c_nop = ST7565R_NOP },
	.after_reset_ms = 1,
	.discharge_ms = 250,
	.mainline_preset = st7567_mainline_preset,
	ST7565R_FAMILY,
};
