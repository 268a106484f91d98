// SPDX-License-Identifier: GPL-2.0-only
/*
 * Microchip's MCP2221. Its commands are those that Linux's hid-mcp2221 knows, and the states of
 * its engine are those that the library EasyMCP2221 has found by trial.
 */

#include "bridge.h"

enum command {
	STATUS = 0x10,
	GET_DATA = 0x40,
	GPIO_SET = 0x50,
	GPIO_GET = 0x51,
	WRITE = 0x90,
	READ = 0x91,
	READ_REPEATED = 0x93,
	WRITE_NO_STOP = 0x94,
};

enum state { IDLE = 0x00, NOT_ACKNOWLEDGED = 0x25, WRITING = 0x41, READ_DONE = 0x55 };

#define CANCEL		0x10
#define REFUSED		0x01
#define STATUS_STATE	8
#define STATUS_ACK	20
#define  STATUS_NAK	BIT(6)
#define CHUNK_BYTES	60
#define PINS		4

static u8 received[CHUNK_BYTES], received_len;
static u8 outputs, levels;
static size_t owed;	/* bytes of the message in hand that are still to come */

/* A message that awaits its next report is as much under way as one that is on the wire. */
static enum state state(void)
{
	if (i2c_has_failed())
		return NOT_ACKNOWLEDGED;

	return i2c_is_busy() || owed ? WRITING : IDLE;
}

static void take_chunk(const u8 *report)
{
	size_t left = owed ?: (size_t)(report[1] | report[2] << 8);
	size_t len = left < CHUNK_BYTES ? left : CHUNK_BYTES;

	i2c_write(report[3] >> 1, !owed, &report[4], len);
	owed = left - len;
}

static void start_transfer(const u8 *report, u8 *input)
{
	if (i2c_is_busy() || i2c_has_failed()) {
		input[1] = REFUSED;
		input[2] = state();
	} else if (report[0] == READ || report[0] == READ_REPEATED) {
		received_len = report[1] < CHUNK_BYTES ? report[1] : CHUNK_BYTES;
		i2c_read(report[3] >> 1, received, received_len);
	} else {
		take_chunk(report);
	}
}

/* Each pin has four bytes: whether to set its level, the level, and the same for its direction. */
static void set_pins(const u8 *fields)
{
	int pin;

	for (pin = 0; pin < PINS; pin++, fields += 4) {
		if (fields[0])
			levels = (levels & ~BIT(pin)) | !!fields[1] << pin;
		if (fields[2])
			outputs = (outputs & ~BIT(pin)) | !fields[3] << pin;
	}
	pins_drive(outputs, levels);
}

/* Any other command succeeds, and reads zeros. For the settings, that makes each pin a GPIO. */
static size_t mcp2221_output(const u8 *report, u8 *input)
{
	int pin;

	input[0] = report[0];
	switch (report[0]) {
	case STATUS:
		if (report[2] == CANCEL) {
			i2c_cancel();
			owed = 0;
		}
		input[2] = report[2];
		input[3] = report[3];
		input[STATUS_STATE] = state();
		input[STATUS_ACK] = i2c_has_failed() ? STATUS_NAK : 0;
		break;
	case WRITE:
	case WRITE_NO_STOP:
	case READ:
	case READ_REPEATED:
		start_transfer(report, input);
		break;
	case GET_DATA:
		input[2] = i2c_has_failed() ? NOT_ACKNOWLEDGED : READ_DONE;
		input[3] = received_len;
		memcpy(&input[4], received, received_len);
		break;
	case GPIO_SET:
		set_pins(&report[2]);
		break;
	case GPIO_GET:
		for (pin = 0; pin < PINS; pin++) {
			input[2 + 2 * pin] = levels >> pin & 1;
			input[3 + 2 * pin] = !(outputs & BIT(pin));
		}
		break;
	}

	return REPORT_BYTES;
}

const struct chip mcp2221 = {
	.name = "mcp2221",
	.vendor = 0x04d8,
	.product = 0x00dd,
	.i2c_hz = 400000,
	.output = mcp2221_output,
};
