// SPDX-License-Identifier: GPL-2.0-only
/*
 * I2C: each message starts with a control byte, which tells instructions from
 * data. It is for controllers that are never busy, and so keeps no pace.
 */

#include <linux/minmax.h>
#include <linux/string.h>

#include "adapter.h"
#include "bus.h"

#define CONTROL_DC	BIT(6)

/* The address and the control byte. */
#define HEADER_BYTES	2
/* Holds the longest line of any controller, so that a run is one message. */
#define BUFFER_BYTES	132
#define SHORT_BYTES	(GLCD_SHORT_MESSAGE - 1)

/**
 * struct glcd_i2c - an I2C bus
 * @bus: what controllers see
 * @client: the device
 * @flags: those of each message
 * @nop: the controller's instruction that does nothing
 * @limit: the most bytes that can follow one control byte, as far as is known
 * @most: the most that it has been seen to take, or 0 if that is yet to be tried
 * @buffer: the control byte, and those bytes
 */
struct glcd_i2c {
	struct glcd_bus bus;
	struct i2c_client *client;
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
	ret = glcd_adapter_send(i2c->client, i2c->buffer, 1 + len, i2c->flags);
	if (ret)
		return ret;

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

/* With @ignore_nak, an adapter that can do so goes on without the panel's acknowledge. */
struct glcd_bus *glcd_i2c_bus(struct i2c_client *client, const struct glcd_pins *pins,
			      bool ignore_nak)
{
	struct device *dev = &client->dev;
	struct glcd_i2c *i2c;
	int limit;

	if (!pins->i2c) {
		dev_err(dev, "compatible: this controller has no I2C bus; name one that has, or add expander\n");
		return ERR_PTR(-EINVAL);
	}

	limit = glcd_adapter_limit(client, sizeof(i2c->buffer));
	if (limit < 0)
		return ERR_PTR(limit);

	i2c = devm_kzalloc(dev, sizeof(*i2c), GFP_KERNEL);
	if (!i2c)
		return ERR_PTR(-ENOMEM);

	i2c->client = client;
	i2c->nop = pins->i2c_nop;
	i2c->limit = limit - 1;
	if (ignore_nak && i2c_check_functionality(client->adapter, I2C_FUNC_PROTOCOL_MANGLING))
		i2c->flags = I2C_M_IGNORE_NAK;
	glcd_bus_init(&i2c->bus, dev, &glcd_i2c_ops, GLCD_BUS_I2C | GLCD_ON_I2C);
	glcd_bus_set_on_i2c(&i2c->bus);
	i2c->bus.burst_bytes = HEADER_BYTES;

	return &i2c->bus;
}
