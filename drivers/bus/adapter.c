// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the buses on I2C have to know of an adapter: how it sends, how much, and how fast.
 */

#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/string.h>

#include "adapter.h"

/* Eight bits and the acknowledge */
#define CLOCKS_PER_BYTE	9

static bool glcd_is_smbus(struct i2c_client *client)
{
	return !i2c_check_functionality(client->adapter, I2C_FUNC_I2C);
}

/* The name of the HID driver that plays the adapter, or NULL. */
static const char *glcd_hid_driver(struct i2c_adapter *adapter)
{
	const struct device *dev = &adapter->dev;

	while (dev && strcmp(dev_bus_name(dev), "hid"))
		dev = dev->parent;

	return dev ? dev_driver_string(dev) : NULL;
}

/* How many of @wanted bytes should fit a message: at least 2, or an error that is reported. */
int glcd_adapter_limit(struct i2c_client *client, int wanted)
{
	struct i2c_adapter *adapter = client->adapter;
	int most = wanted;

	if (glcd_is_smbus(client))
		most = i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK) ?
		       min(most, 1 + I2C_SMBUS_BLOCK_MAX) : 0;
	/* No trial can tell that Linux 6.1's hid-ft260 makes several messages of a long one. */
	if (glcd_hid_driver(adapter))
		most = min(most, GLCD_SHORT_MESSAGE);
	if (adapter->quirks && adapter->quirks->max_write_len)
		most = min_t(int, most, adapter->quirks->max_write_len);

	if (most < 2)
		return dev_err_probe(&client->dev, -EINVAL,
				     "the I2C adapter cannot send 2 bytes at once; use i2c-gpio\n");

	return most;
}

/* An SMBus adapter has no plain messages, but it has writes that look the same on the wire. */
int glcd_adapter_send(struct i2c_client *client, u8 *bytes, size_t len, u16 flags)
{
	int ret;

	if (glcd_is_smbus(client) && len == 1)
		return i2c_smbus_write_byte(client, *bytes);
	if (glcd_is_smbus(client))
		return i2c_smbus_write_i2c_block_data(client, *bytes, len - 1, bytes + 1);

	ret = i2c_transfer_buffer_flags(client, bytes, len, flags);
	if (ret < 0)
		return ret;

	return ret == len ? 0 : -EIO;
}

/* Linux has no way to ask an adapter for its clock, so one that is not known counts as fast. */
static u32 glcd_adapter_max_hz(struct i2c_adapter *adapter)
{
	static const char *const up_to_400_khz[] = { "cp2112", "mcp2221" };
	const char *hid = glcd_hid_driver(adapter);
	u32 hz = 0;

	if (hid && match_string(up_to_400_khz, ARRAY_SIZE(up_to_400_khz), hid) >= 0)
		return I2C_MAX_FAST_MODE_FREQ;

	/* A multiplexer has the clock of the adapter above it. */
	while (i2c_parent_is_i2c_adapter(adapter))
		adapter = i2c_parent_is_i2c_adapter(adapter);
	device_property_read_u32(&adapter->dev, "clock-frequency", &hz);

	return hz ?: I2C_MAX_FAST_MODE_PLUS_FREQ;
}

/* The least time that a byte takes, which is never 0. */
u32 glcd_adapter_byte_ns(struct i2c_client *client)
{
	return CLOCKS_PER_BYTE * (NSEC_PER_SEC / glcd_adapter_max_hz(client->adapter) ?: 1);
}
