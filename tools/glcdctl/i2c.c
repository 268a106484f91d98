// SPDX-License-Identifier: GPL-2.0-only
/*
 * Asks whether an ST7567 on I2C is there. No address but the node's own is used.
 */

#include <linux/i2c-dev.h>
#include <linux/i2c.h>

#include "wiring.h"

#define CONTROL_INSTRUCTIONS	0x00
#define ST7567_NOP		0xe3
#define AFTER_RESET_US		10000

/* Some adapters cannot send an address alone, but all that suit the driver can send this. */
static int send_nop(int fd)
{
	union i2c_smbus_data data = { .block = { 1, ST7567_NOP } };
	struct i2c_smbus_ioctl_data message = {
		.read_write = I2C_SMBUS_WRITE,
		.command = CONTROL_INSTRUCTIONS,
		.size = I2C_SMBUS_I2C_BLOCK_DATA,
		.data = &data,
	};

	return ioctl(fd, I2C_SMBUS, &message);
}

/* Whether a folder in sysfs is that of a chip on I2C. */
bool find_i2c_address(const char *device, struct i2c_address *at)
{
	return strstr(device, "/bus/i2c/") &&
	       sscanf(strrchr(device, '/'), "/%u-%x", &at->adapter, &at->address) == 2;
}

/* Returns false only if it was possible to ask, and there was no answer. */
bool test_acknowledge(const struct i2c_address *at)
{
	const char *path = format("/dev/i2c-%u", at->adapter);
	int fd = open(path, O_RDWR);

	if (fd < 0 && errno == ENOENT) {
		puts("To see whether the panel acknowledges its address, first run\n"
		     "  sudo modprobe i2c-dev");
		return true;
	}
	if (fd < 0 || ioctl(fd, I2C_SLAVE, at->address))
		die_errno("use", path);

	usleep(AFTER_RESET_US);
	if (!send_nop(fd)) {
		printf("Something acknowledges address 0x%02x.\n", at->address);
		return true;
	}

	/* Adapters disagree on the code for a missing acknowledge. */
	if (errno != ENXIO && errno != EREMOTEIO && errno != EIO && errno != ETIMEDOUT)
		die_errno("send on", path);

	printf("Nothing acknowledges address 0x%02x. Check the panel's power, SDA and SCL.\n"
	       "If 'i2cdetect -y %u' shows it at another address, give that as addr=.\n",
	       at->address, at->adapter);
	return false;
}
