// SPDX-License-Identifier: GPL-2.0-only
/*
 * FTDI's FT260. Its reports are those that Linux's hid-ft260 knows. As logs from real chips
 * show, its bus stays busy from a start to a stop, however many reports lie between.
 */

#include "bridge.h"

enum report {
	VERSION = 0xa0,
	SETTINGS = 0xa1,
	STATUS = 0xc0,
	READ = 0xc2,
	FIRST_DATA = 0xd0,	/* for up to 4 bytes, and each further one for 4 more */
	LAST_DATA = 0xde,
};

#define MODE_I2C		0x01
#define RESET_I2C		0x20

#define FLAG_START		BIT(1)
#define FLAG_STOP		BIT(2)

#define STATUS_BUSY		BIT(0)
#define STATUS_ERROR		BIT(1)
#define STATUS_ADDRESS_NAK	BIT(2)
#define STATUS_IDLE		BIT(5)
#define STATUS_BUS_BUSY		BIT(6)

#define CLOCK_KHZ		100
#define MOST_BYTES		60

static bool holds_bus;

static size_t ft260_output(const u8 *report, u8 *input)
{
	u8 address = report[1], flags = report[2], len = report[3];

	if (len > MOST_BYTES)
		errx(1, "%u bytes do not fit one of the FT260's reports", len);

	holds_bus = !(flags & FLAG_STOP);
	if (report[0] != READ) {
		i2c_write(address, flags & FLAG_START, &report[4], len);
		return 0;
	}

	i2c_read(address, &input[2], len);
	input[0] = FIRST_DATA + (len - 1) / 4;
	input[1] = len;
	while (i2c_is_busy())
		await_frame();

	return REPORT_BYTES;
}

static u8 status(void)
{
	if (i2c_is_busy())
		return STATUS_BUSY | STATUS_BUS_BUSY;
	if (i2c_has_failed())
		return STATUS_IDLE | STATUS_ERROR | STATUS_ADDRESS_NAK;

	return holds_bus ? STATUS_BUS_BUSY : STATUS_IDLE;
}

static size_t ft260_get_feature(u8 *report)
{
	switch (report[0]) {
	case VERSION:
		return 13;
	case SETTINGS:
		report[1] = MODE_I2C;
		return 25;
	case STATUS:
		report[1] = status();
		report[2] = CLOCK_KHZ;
		return 5;
	default:
		return 0;
	}
}

static void ft260_set_feature(const u8 *report)
{
	if (report[0] == SETTINGS && report[1] == RESET_I2C) {
		i2c_cancel();
		holds_bus = false;
	}
}

const struct chip ft260 = {
	.name = "ft260",
	.vendor = 0x0403,
	.product = 0x6030,
	.i2c_hz = CLOCK_KHZ * 1000,
	.first_input = FIRST_DATA,
	.last_input = LAST_DATA,
	.output = ft260_output,
	.get_feature = ft260_get_feature,
	.set_feature = ft260_set_feature,
};
