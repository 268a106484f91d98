// SPDX-License-Identifier: GPL-2.0-only
/*
 * I2C: each message starts with a control byte, which tells instructions from
 * data. It is for controllers that are never busy, and so keeps no pace.
 */

#include <linux/i2c.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "bus.h"

#define CONTROL_DC	BIT(6)

/* The address and the control byte. */
#define HEADER_BYTES	2
/* Holds the longest line of any controller, so that a run is one message. */
#define BUFFER_BYTES	132
/* What fits one report of a HID bridge, and so serves any adapter that hides a limit. */
#define SHORT_BYTES	(60 - 1)

/**
 * struct glcd_i2c - an I2C bus
 * @bus: what controllers see
 * @client: the device
 * @smbus: the adapter has no plain messages, but block writes, which look the same
 * @flags: those of each message
 * @nop: the controller's instruction that does nothing
 * @limit: the most bytes that can follow one control byte, as far as is known
 * @most: the most that it has been seen to take, or 0 if that is yet to be tried
 * @buffer: the control byte, and those bytes
 */
struct glcd_i2c {
	struct glcd_bus bus;
	struct i2c_client *client;
	bool smbus;
	u16 flags;
	u8 nop;
	size_t limit;
	size_t most;
	u8 buffer[1 + BUFFER_BYTES];
};

/* Sends @control, and the @len bytes that follow it in the buffer. */
static int glcd_i2c_send(struct glcd_i2c *i2c, u8 control, size_t len)
{
	int ret;

	i2c->buffer[0] = control;
	if (i2c->smbus)
		ret = i2c_smbus_write_i2c_block_data(i2c->client, control, len, &i2c->buffer[1]);
	else
		ret = i2c_transfer_buffer_flags(i2c->client, i2c->buffer, 1 + len, i2c->flags);
	if (ret < 0)
		return ret;
	if (!i2c->smbus && ret != 1 + len)
		return -EIO;

	i2c->bus.bytes += HEADER_BYTES + len;

	return 0;
}

/*
 * Short messages would slow every other adapter down by 3%, so a long one is tried. An
 * adapter may fail when a part of it is out, and so it has only instructions that do nothing.
 */
static size_t glcd_i2c_try_length(struct glcd_i2c *i2c)
{
	if (i2c->limit <= SHORT_BYTES)
		return i2c->limit;

	memset(&i2c->buffer[1], i2c->nop, i2c->limit);

	return glcd_i2c_send(i2c, 0, i2c->limit) ? SHORT_BYTES : i2c->limit;
}

static int glcd_i2c_write(struct glcd_bus *bus, unsigned int chip, const struct glcd_pace *pace,
			  const u8 *bytes, size_t len)
{
	struct glcd_i2c *i2c = container_of(bus, struct glcd_i2c, bus);

	if (!i2c->most && len > SHORT_BYTES)
		i2c->most = glcd_i2c_try_length(i2c);

	while (len) {
		size_t part = min(len, i2c->most ?: i2c->limit);
		int ret;

		memcpy(&i2c->buffer[1], bytes, part);
		ret = glcd_i2c_send(i2c, pace->dc ? CONTROL_DC : 0, part);
		if (ret) {
			/* Whatever is wrong may have decided the trial, too. */
			i2c->most = 0;
			return ret;
		}

		bytes += part;
		len -= part;
	}

	return 0;
}

/* The lines are the adapter's, and resistors hold them high. */
static int glcd_i2c_rest(struct glcd_bus *bus, bool powered)
{
	return 0;
}

static const struct glcd_bus_ops glcd_i2c_ops = {
	.write = glcd_i2c_write,
	.rest = glcd_i2c_rest,
};

static bool glcd_is_behind_hid(const struct device *dev)
{
	while (dev && strcmp(dev_bus_name(dev), "hid"))
		dev = dev->parent;

	return dev;
}

/* How many bytes the adapter should be able to send after a control byte. */
static size_t glcd_i2c_limit(struct i2c_adapter *adapter, bool smbus)
{
	size_t most = smbus ? I2C_SMBUS_BLOCK_MAX : BUFFER_BYTES;

	if (smbus && !i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		return 0;
	/* No trial can tell that Linux 6.1's hid-ft260 makes several messages of a long one. */
	if (glcd_is_behind_hid(&adapter->dev))
		most = min_t(size_t, most, SHORT_BYTES);
	if (adapter->quirks && adapter->quirks->max_write_len)
		return min_t(size_t, most, adapter->quirks->max_write_len - 1);

	return most;
}

/* With @ignore_nak, an adapter that can do so goes on without the panel's acknowledge. */
struct glcd_bus *glcd_i2c_bus(struct i2c_client *client, const struct glcd_pins *pins,
			      bool ignore_nak)
{
	bool smbus = !i2c_check_functionality(client->adapter, I2C_FUNC_I2C);
	size_t limit = glcd_i2c_limit(client->adapter, smbus);
	struct device *dev = &client->dev;
	const char *problem = NULL;
	struct glcd_i2c *i2c;

	if (!pins->i2c)
		problem = "compatible: this controller has no I2C bus; name one that has";
	else if (!limit)
		problem = "the I2C adapter cannot send 2 bytes at once; use i2c-gpio";
	if (problem)
		return ERR_PTR(dev_err_probe(dev, -EINVAL, "%s\n", problem));

	i2c = devm_kzalloc(dev, sizeof(*i2c), GFP_KERNEL);
	if (!i2c)
		return ERR_PTR(-ENOMEM);

	i2c->client = client;
	i2c->smbus = smbus;
	i2c->nop = pins->i2c_nop;
	i2c->limit = limit;
	if (ignore_nak && i2c_check_functionality(client->adapter, I2C_FUNC_PROTOCOL_MANGLING))
		i2c->flags = I2C_M_IGNORE_NAK;
	glcd_bus_init(&i2c->bus, dev, &glcd_i2c_ops, GLCD_BUS_I2C | GLCD_ON_I2C);
	glcd_bus_set_on_i2c(&i2c->bus);
	i2c->bus.burst_bytes = HEADER_BYTES;

	return &i2c->bus;
}
