// SPDX-License-Identifier: GPL-2.0-only
/*
 * Asks whether a chip on I2C is there.
 */

#include <linux/i2c-dev.h>
#include <linux/i2c.h>

#include "system.h"

#define AFTER_RESET_US	10000

/*
 * Returns false only if it was possible to ask, and there was no answer. Some adapters cannot
 * send an address alone, so a @command and a @byte that do nothing follow it.
 */
bool i2c_acknowledges(unsigned int adapter, unsigned int address, u8 command, u8 byte)
{
	union i2c_smbus_data data = { .block = { 1, byte } };
	struct i2c_smbus_ioctl_data message = {
		.read_write = I2C_SMBUS_WRITE,
		.command = command,
		.size = I2C_SMBUS_I2C_BLOCK_DATA,
		.data = &data,
	};
	const char *path = format("/dev/i2c-%u", adapter);
	int fd = open(path, O_RDWR);

	if (fd < 0 && errno == ENOENT) {
		puts("To see whether the panel acknowledges its address, first run\n"
		     "  sudo modprobe i2c-dev");
		return true;
	}
	if (fd < 0 || ioctl(fd, I2C_SLAVE, address))
		die_errno("use", path);

	usleep(AFTER_RESET_US);
	if (!ioctl(fd, I2C_SMBUS, &message)) {
		printf("Something acknowledges address 0x%02x.\n", address);
		return true;
	}

	/* Adapters disagree on the code for a missing acknowledge. */
	if (errno != ENXIO && errno != EREMOTEIO && errno != EIO && errno != ETIMEDOUT)
		die_errno("send on", path);

	printf("Nothing acknowledges address 0x%02x. Check the panel's power, SDA and SCL.\n"
	       "If 'i2cdetect -y %u' shows it at another address, give that as addr=.\n",
	       address, adapter);
	return false;
}
