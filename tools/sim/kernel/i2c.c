// SPDX-License-Identifier: GPL-2.0-only
/*
 * An I2C adapter that clocks bytes into a model, and sleeps for as long as they take
 * on the wire. Its properties give it the limits and the habits of real adapters.
 */

#include <linux/i2c.h>
#include <linux/of.h>
#include <linux/property.h>

#include "sim.h"

struct sim_adapter {
	struct i2c_adapter adapter;
	struct i2c_adapter_quirks quirks;
	struct sim_device *sim;
	u32 full_bit_ns;	/* at the full core clock */
	u32 bit_ns;		/* in this transfer */
	u32 silent_write_len;	/* a limit that it does not declare, or 0 */
	u32 nak_errno;
	bool weak_ack;		/* it cannot read any acknowledge */
	bool no_wait;		/* whoever plays a USB bridge in front of it keeps the time */
	bool on_core_clock;
};

/* With the lock held: sends a start and @len bytes of a message, and moves @time past them. */
static int sim_i2c_message(struct sim_adapter *bus, struct i2c_msg *msg, u16 len, ktime_t *time)
{
	struct sim_panel *panel = &bus->sim->panel;
	u32 byte_ns = SIM_I2C_BITS * bus->bit_ns;
	bool ack = true;
	u16 i;

	if (msg->flags & I2C_M_DMA_SAFE && !sim_dma_safe(msg->buf))
		sim_broken(panel, SIM_RULE_HOST, "an I2C buffer was wrongly called safe for DMA");

	if (!(msg->flags & I2C_M_NOSTART)) {
		*time += bus->bit_ns;
		ack = sim_i2c_address(panel, i2c_8bit_addr_from_msg(msg), *time, bus->bit_ns);
		*time += byte_ns;
	}
	if (bus->weak_ack && msg->flags & I2C_M_IGNORE_NAK && !ack)
		return 0;
	if (!ack || (bus->weak_ack && !(msg->flags & I2C_M_IGNORE_NAK)))
		return -bus->nak_errno;

	for (i = 0; i < len && ack; i++, *time += byte_ns) {
		if (msg->flags & I2C_M_RD)
			msg->buf[i] = sim_i2c_read(panel, *time);
		else
			ack = sim_i2c_write(panel, msg->buf[i], *time, bus->bit_ns);
	}

	return ack && len == msg->len ? 0 : -EIO;
}

static int sim_i2c_xfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int num)
{
	struct sim_adapter *bus = i2c_get_adapdata(adapter);
	struct sim_device *sim = bus->sim;
	int ret = 0, i;
	ktime_t time;

	if (bus->silent_write_len && msgs->len > bus->silent_write_len)
		return -EINVAL;

	wait_event(sim->released, !READ_ONCE(sim->held));
	bus->bit_ns = bus->on_core_clock ? sim_core_clock_ns(bus->full_bit_ns) : bus->full_bit_ns;

	spin_lock(&sim->lock);
	time = ktime_get();
	if (sim_fails(sim)) {
		/* It gets half way, and its error does not mean a missing acknowledge. */
		sim_i2c_message(bus, msgs, msgs->len / 2, &time);
		ret = -EPROTO;
	}
	for (i = 0; i < num && !ret; i++)
		ret = sim_i2c_message(bus, &msgs[i], msgs[i].len, &time);
	spin_unlock(&sim->lock);

	/* The stop takes a clock too. */
	if (!bus->no_wait)
		sim_pass_time(time + bus->bit_ns, true);

	return ret ?: num;
}

static u32 sim_i2c_functionality(struct i2c_adapter *adapter)
{
	const struct sim_adapter *bus = i2c_get_adapdata(adapter);

	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL | I2C_FUNC_NOSTART |
	       (bus->weak_ack ? I2C_FUNC_PROTOCOL_MANGLING : 0);
}

static const struct i2c_algorithm sim_i2c_algorithm = {
	.master_xfer = sim_i2c_xfer,
	.functionality = sim_i2c_functionality,
};

static int sim_smbus_xfer(struct i2c_adapter *adapter, u16 addr, unsigned short flags,
			  char read_write, u8 command, int size, union i2c_smbus_data *data)
{
	u8 bytes[1 + I2C_SMBUS_BLOCK_MAX] = { command };
	struct i2c_msg msgs[] = {
		{ .addr = addr, .buf = bytes, .len = 1 },
		{ .addr = addr, .flags = I2C_M_RD, .buf = (u8 *)data, .len = 1 },
	};
	bool reads = read_write == I2C_SMBUS_READ;
	int ret;

	if (size == I2C_SMBUS_BYTE) {
		ret = sim_i2c_xfer(adapter, &msgs[reads], 1);
	} else if (size == I2C_SMBUS_BYTE_DATA) {
		bytes[1] = data->byte;
		msgs->len += !reads;
		ret = sim_i2c_xfer(adapter, msgs, 1 + reads);
	} else if (size != I2C_SMBUS_I2C_BLOCK_DATA || reads) {
		ret = -EOPNOTSUPP;
	} else if (!data->block[0] || data->block[0] > I2C_SMBUS_BLOCK_MAX) {
		ret = -EINVAL;
	} else {
		memcpy(bytes + 1, data->block + 1, data->block[0]);
		msgs->len += data->block[0];
		ret = sim_i2c_xfer(adapter, msgs, 1);
	}

	return min(ret, 0);
}

static u32 sim_smbus_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_SMBUS_BYTE | I2C_FUNC_SMBUS_BYTE_DATA | I2C_FUNC_SMBUS_WRITE_I2C_BLOCK;
}

static const struct i2c_algorithm sim_smbus_algorithm = {
	.smbus_xfer = sim_smbus_xfer,
	.functionality = sim_smbus_functionality,
};

static int sim_i2c_probe(struct platform_device *pdev)
{
	u32 hz = I2C_MAX_STANDARD_MODE_FREQ, max_write_len = 0;
	struct device *dev = &pdev->dev;
	struct i2c_adapter *adapter;
	struct sim_adapter *bus;
	int ret;

	bus = devm_kzalloc(dev, sizeof(*bus), GFP_KERNEL);
	if (!bus)
		return -ENOMEM;

	device_property_read_u32(dev, "clock-frequency", &hz);
	device_property_read_u32(dev, "real-frequency", &hz);
	device_property_read_u32(dev, "max-write-len", &max_write_len);
	if (!hz)
		return dev_err_probe(dev, -EINVAL, "clock-frequency is 0\n");

	ret = sim_core_clock_get(dev);
	if (ret < 0)
		return ret;
	bus->on_core_clock = ret;

	bus->sim = dev_get_drvdata(dev->parent);
	bus->full_bit_ns = DIV_ROUND_UP(NSEC_PER_SEC, hz);
	bus->quirks.max_write_len = max_write_len;
	bus->nak_errno = ENXIO;
	device_property_read_u32(dev, "nak-errno", &bus->nak_errno);
	device_property_read_u32(dev, "silent-write-len", &bus->silent_write_len);
	bus->weak_ack = device_property_read_bool(dev, "weak-ack");
	bus->no_wait = device_property_read_bool(dev, "no-wait");

	adapter = &bus->adapter;
	adapter->owner = THIS_MODULE;
	adapter->algo = device_property_read_bool(dev, "smbus-only") ? &sim_smbus_algorithm :
								       &sim_i2c_algorithm;
	adapter->quirks = max_write_len ? &bus->quirks : NULL;
	adapter->dev.parent = dev;
	device_set_node(&adapter->dev, dev_fwnode(dev));
	strscpy(adapter->name, dev_name(dev), sizeof(adapter->name));
	i2c_set_adapdata(adapter, bus);

	return devm_i2c_add_adapter(dev, adapter);
}

static const struct of_device_id sim_i2c_of_match[] = {
	{ .compatible = "glcdfb,sim-i2c" },
	{ }
};

struct platform_driver sim_i2c_driver = {
	.driver = { .name = "glcd-sim-i2c", .of_match_table = sim_i2c_of_match },
	.probe = sim_i2c_probe,
};
