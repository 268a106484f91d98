// SPDX-License-Identifier: GPL-2.0-only
/*
 * Silicon Labs' CP2112. Its reports are those that Linux's hid-cp2112 knows.
 */

#include "bridge.h"

enum report {
	GPIO_CONFIG = 0x02,
	GPIO_GET = 0x03,
	GPIO_SET = 0x04,
	VERSION = 0x05,
	SMBUS_CONFIG = 0x06,
	READ = 0x10,
	WRITE_READ = 0x11,
	FORCE_READ = 0x12,
	READ_RESPONSE = 0x13,
	WRITE = 0x14,
	STATUS_REQUEST = 0x15,
	STATUS_RESPONSE = 0x16,
	CANCEL = 0x17,
	LOCK_BYTE = 0x20,
};

enum status { BUSY = 1, COMPLETE, ERROR };
enum detail { ADDRESS_NOT_ACKNOWLEDGED = 0, SUCCEEDED = 5 };

#define PART_NUMBER	0x0c
#define MOST_BYTES	61

static u8 received[MOST_BYTES], received_len;
static u8 outputs, levels = 0xff;

static void receive(u8 address, u8 len)
{
	received_len = len < MOST_BYTES ? len : MOST_BYTES;
	i2c_read(address, received, received_len);
}

static size_t cp2112_output(const u8 *report, u8 *input)
{
	u8 address = report[1] >> 1;

	switch (report[0]) {
	case WRITE:
		received_len = 0;
		i2c_write(address, true, &report[3], report[2]);
		return 0;
	case WRITE_READ:
		i2c_write(address, true, &report[5], report[4]);
		if (!i2c_has_failed())
			receive(address, report[3]);
		return 0;
	case READ:
		receive(address, report[3]);
		return 0;
	case FORCE_READ:
		input[0] = READ_RESPONSE;
		input[1] = COMPLETE;
		input[2] = received_len;
		memcpy(&input[3], received, received_len);
		return REPORT_BYTES;
	case STATUS_REQUEST:
		input[0] = STATUS_RESPONSE;
		input[1] = i2c_is_busy() ? BUSY : i2c_has_failed() ? ERROR : COMPLETE;
		input[2] = input[1] == COMPLETE ? SUCCEEDED : ADDRESS_NOT_ACKNOWLEDGED;
		input[6] = received_len;
		return REPORT_BYTES;
	case CANCEL:
		i2c_cancel();
		return 0;
	default:
		errx(1, "the CP2112 has no output report %#x", report[0]);
	}
}

static size_t cp2112_get_feature(u8 *report)
{
	switch (report[0]) {
	case GPIO_CONFIG:
		report[1] = outputs;
		return 5;
	case GPIO_GET:
		report[1] = levels | ~outputs;
		return 2;
	case VERSION:
		report[1] = PART_NUMBER;
		report[2] = 2;
		return 3;
	case SMBUS_CONFIG:
		return 14;
	case LOCK_BYTE:
		return 2;
	default:
		return 0;
	}
}

static void cp2112_set_feature(const u8 *report)
{
	/* Only a pin that is an output takes a level. */
	u8 mask = report[2] & outputs;

	if (report[0] == GPIO_CONFIG)
		outputs = report[1];
	else if (report[0] == GPIO_SET)
		levels = (levels & ~mask) | (report[1] & mask);
	pins_drive(outputs, levels);
}

const struct chip cp2112 = {
	.name = "cp2112",
	.vendor = 0x10c4,
	.product = 0xea90,
	.i2c_hz = 100000,
	.first_input = READ_RESPONSE,
	.last_input = STATUS_RESPONSE,
	.output = cp2112_output,
	.get_feature = cp2112_get_feature,
	.set_feature = cp2112_set_feature,
};
