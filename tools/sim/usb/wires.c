// SPDX-License-Identifier: GPL-2.0-only
/*
 * The panel's side of a bridge. The model's adapter has "no-wait", so that the bridge can say
 * that it is busy for as long as the bytes take.
 */

#include <linux/gpio.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <sys/ioctl.h>

#include "../model/model.h"
#include "bridge.h"

/* What the bridge's first pins are wired to. */
static const enum sim_pin wired[] = { SIM_RESET, SIM_LED };

static int adapter_fd, line_fds[ARRAY_SIZE(wired)];
static s64 bit_ns, busy_until;
static bool failed;

void wires_open(const char *adapter, u32 hz, const char *gpio_chip)
{
	int chip_fd = open(gpio_chip, O_RDWR);
	size_t i;

	bit_ns = 1000000000 / hz;
	adapter_fd = open(adapter, O_RDWR);
	if (adapter_fd < 0)
		err(1, "%s", adapter);

	for (i = 0; i < ARRAY_SIZE(wired); i++) {
		struct gpio_v2_line_request request = { .offsets = { wired[i] }, .num_lines = 1 };

		if (ioctl(chip_fd, GPIO_V2_GET_LINE_IOCTL, &request))
			err(1, "%s", gpio_chip);
		line_fds[i] = request.fd;
	}
}

/* Once a byte has had no acknowledge, nothing more is sent until the next start. */
static void transfer(u8 address, u16 flags, u8 *bytes, size_t len)
{
	struct i2c_msg message = { address, flags, len, bytes };
	struct i2c_rdwr_ioctl_data data = { &message, 1 };
	bool start = !(flags & I2C_M_NOSTART);
	s64 now = now_ns();

	if (start || !failed)
		failed = ioctl(adapter_fd, I2C_RDWR, &data) < 0;

	if (busy_until < now)
		busy_until = now;
	busy_until += (SIM_I2C_BITS * (start + (failed ? 0 : len)) + 2 * start) * bit_ns;
}

/* Without @start, the bytes go on with the last message. */
void i2c_write(u8 address, bool start, const u8 *bytes, size_t len)
{
	transfer(address, start ? 0 : I2C_M_NOSTART, (u8 *)bytes, len);
}

void i2c_read(u8 address, u8 *bytes, size_t len)
{
	transfer(address, I2C_M_RD, bytes, len);
}

bool i2c_is_busy(void)
{
	return now_ns() < busy_until;
}

bool i2c_has_failed(void)
{
	return failed;
}

void i2c_cancel(void)
{
	failed = false;
	busy_until = 0;
}

/* A bit for each of the bridge's pins. */
void pins_drive(u8 outputs, u8 levels)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(wired); i++) {
		struct gpio_v2_line_config config = { .flags = GPIO_V2_LINE_FLAG_INPUT };

		if (outputs & BIT(i)) {
			config.flags = GPIO_V2_LINE_FLAG_OUTPUT;
			config.num_attrs = 1;
			config.attrs[0].mask = 1;
			config.attrs[0].attr.id = GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES;
			config.attrs[0].attr.values = levels >> i & 1;
		}
		if (ioctl(line_fds[i], GPIO_V2_LINE_SET_CONFIG_IOCTL, &config))
			err(1, "pin %zu", i);
	}
}
