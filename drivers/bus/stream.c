// SPDX-License-Identifier: GPL-2.0-only
/*
 * The 6800 and 8080 buses behind an I2C expander, of which the panel is the client.
 *
 * Each byte of a message sets one port of eight pins, and the ports take turns. So a message
 * can hold many strobes. A byte outlasts every set-up, pulse and hold time of a controller.
 * Only a busy time can be longer, and then the bytes are repeated until it is over.
 */

#include <linux/minmax.h>
#include <linux/mutex.h>
#include <linux/sched.h>

#include "../config/node.h"
#include "adapter.h"
#include "pinout.h"

/* Holds a run of 64 bytes and its address. At 100 kHz it keeps the bus for 26 ms. */
#define BUFFER_BYTES		288

/* Each is port A's, and port B's follows it. */
#define MCP_IODIR		0x00
#define MCP_IPOL		0x02
#define MCP_IOCON		0x0a
#define  MCP_SEQOP		BIT(5)
#define MCP_GPIO		0x12
#define MCP_OLAT		0x14
/* Where IOCON is if its bit BANK is set. Otherwise this only turns interrupts off. */
#define MCP_BANKED_IOCON	0x05

/**
 * struct glcd_expander - a kind of expander
 * @name: the value of the property "expander"
 * @where: its bit in &glcd_config.where
 * @ports: how many ports it has
 * @has_registers: it has the rest. Without them, a pin that is set high is an input too
 * @direction: the register that has a 1 for each input
 * @input: the one that has the pins' levels
 * @latch: the one that sets them
 * @setup: from any state, these writes clear the way for @mode
 * @mode: has the bytes of a message go to the ports in turn; lost with the power
 */
struct glcd_expander {
	const char *name;
	u32 where;
	unsigned int ports;
	bool has_registers;
	u8 direction;
	u8 input;
	u8 latch;
	struct {
		u8 reg;
		u8 value;
	} setup[3], mode;
};

static const struct glcd_expander glcd_expanders[] = {
	{ "pcf8574", GLCD_ON_PCF8574, .ports = 1 },
	{ "mcp23017", GLCD_ON_MCP23017, .ports = 2, .has_registers = true,
	  .direction = MCP_IODIR, .input = MCP_GPIO, .latch = MCP_OLAT,
	  .setup = { { MCP_BANKED_IOCON, 0 }, { MCP_IPOL, 0 }, { MCP_IPOL + 1, 0 } },
	  .mode = { MCP_IOCON, MCP_SEQOP } },
};

/**
 * struct glcd_stream - a bus behind an expander; each u16 has a bit for each of its pins
 * @bus: what controllers see
 * @pins: what the controller has
 * @client: the expander
 * @kind: its row
 * @pinout: how it is wired
 * @byte_ns: the least time that a byte takes on the wire
 * @limit: the longest message that the adapter admits to
 * @lock: guards the rest, since a backlight is switched without the panel's lock
 * @most: the longest that it is known to take
 * @started: the lines have been put at rest; until then, a GPIO's level is only noted
 * @error: the first since then; while it is set, the pins are unknown and nothing is sent
 * @levels: what the outputs should be
 * @inputs: the other pins
 * @queued: what the latches will have at the end of @buffer
 * @port: the port that the next byte sets
 * @clock: the end of @buffer, on a clock that never runs faster than the wire
 * @ready: for each chip, when its next byte may complete by that clock
 * @longest_ns: the longest time that any byte has needed
 * @sent: when the last message had ended
 * @len: the bytes in @buffer
 * @buffer: the next message
 */
struct glcd_stream {
	struct glcd_bus bus;
	const struct glcd_pins *pins;
	struct i2c_client *client;
	const struct glcd_expander *kind;
	struct glcd_pinout pinout;
	u32 byte_ns;
	size_t limit;

	struct mutex lock; /* see above */
	size_t most;
	bool started;
	int error;
	u16 levels;
	u16 inputs;
	u16 queued;
	unsigned int port;
	s64 clock;
	s64 ready[GLCD_MAX_CHIPS];
	u32 longest_ns;
	ktime_t sent;
	size_t len;
	u8 buffer[BUFFER_BYTES];
};

static struct glcd_stream *to_stream(struct glcd_bus *bus)
{
	return container_of(bus, struct glcd_stream, bus);
}

static u16 glcd_port_pins(unsigned int port)
{
	return 0xff << port * BITS_PER_BYTE;
}

/* Reads @reg, or else the levels, for each port that has one of @pins. */
static u16 glcd_read_ports(struct glcd_stream *st, u8 reg, u16 pins)
{
	unsigned int port;
	u16 value = 0;
	int ret;

	for (port = 0; port < st->kind->ports && !st->error; port++) {
		if (!(pins & glcd_port_pins(port)))
			continue;

		ret = st->kind->has_registers ? i2c_smbus_read_byte_data(st->client, reg + port) :
						i2c_smbus_read_byte(st->client);
		if (ret < 0)
			st->error = ret;
		else
			value |= ret << port * BITS_PER_BYTE;
	}

	return value;
}

static void glcd_write_register(struct glcd_stream *st, u8 reg, u8 value)
{
	if (st->kind->has_registers && !st->error)
		st->error = i2c_smbus_write_byte_data(st->client, reg, value);
}

static void glcd_send(struct glcd_stream *st)
{
	if (st->len && !st->error) {
		st->error = glcd_adapter_send(st->client, st->buffer, st->len, 0);
		st->sent = glcd_bus_now(&st->bus);
		cond_resched();
	}
	st->len = 0;
}

/* Adds the next port's levels to the message. */
static void glcd_queue_port(struct glcd_stream *st)
{
	u16 pins = glcd_port_pins(st->port);

	/* The time since the last message counts, and so do the address and the register. */
	if (!st->len) {
		if (st->kind->has_registers)
			st->buffer[st->len++] = st->kind->latch + st->port;
		st->clock += max_t(s64, ktime_get() - st->sent, 0) + (1 + st->len) * st->byte_ns;
	}

	st->queued = (st->queued & ~pins) | ((st->levels | st->inputs) & pins);
	st->buffer[st->len++] = st->queued >> st->port * BITS_PER_BYTE;
	st->port = (st->port + 1) % st->kind->ports;
	st->clock += st->byte_ns;

	if (st->len >= st->most)
		glcd_send(st);
}

static void glcd_queue_changes(struct glcd_stream *st)
{
	while (st->queued != (st->levels | st->inputs))
		glcd_queue_port(st);
}

/* Makes those of @pins active that are in @active, and the others inactive. */
static void glcd_move(struct glcd_stream *st, u16 pins, u16 active)
{
	st->levels = (st->levels & ~pins) | ((active ^ st->pinout.active_low) & pins);
	glcd_queue_changes(st);
}

/* Sets the directions of each port that has one of @pins, once the latches have their levels. */
static void glcd_direct(struct glcd_stream *st, u16 pins, u16 inputs)
{
	unsigned int port;

	glcd_queue_changes(st);
	if (st->kind->has_registers)
		glcd_send(st);

	for (port = 0; port < st->kind->ports; port++)
		if (pins & glcd_port_pins(port))
			glcd_write_register(st, st->kind->direction + port,
					    inputs >> port * BITS_PER_BYTE);
}

/* Turns the data lines round, never while the panel may be driving them. */
static void glcd_listen(struct glcd_stream *st, bool listen)
{
	if (listen == !!(st->inputs & st->pinout.data))
		return;

	glcd_move(st, st->pinout.latched[LINE_RW], 0);
	st->inputs ^= st->pinout.data;
	glcd_direct(st, st->pinout.data, st->inputs);
}

/*
 * One write cycle, which completes no earlier than @ready. The data is there by the start of
 * the strobe, so that the chip gets no wrong byte if a message fails in the middle of one.
 */
static void glcd_put(struct glcd_stream *st, unsigned int chip, bool dc, u8 data, s64 ready)
{
	u16 active = glcd_pins_of(&st->pinout, glcd_address(&st->bus, chip, dc) | data);
	u16 strobe = st->pinout.strobe[chip];
	u16 port = glcd_port_pins(__ffs(strobe) / BITS_PER_BYTE);

	glcd_listen(st, false);
	glcd_move(st, st->pinout.wired & ~(st->pinout.data & port), active);
	glcd_move(st, st->pinout.wired, active | strobe);
	while (glcd_port_pins(st->port) != port || st->clock + st->byte_ns < ready)
		glcd_queue_port(st);
	glcd_move(st, strobe, 0);
}

/* One read cycle. */
static u8 glcd_get(struct glcd_stream *st, unsigned int chip, bool dc)
{
	const struct glcd_pinout *pinout = &st->pinout;
	u16 strobe = pinout->rd ?: pinout->strobe[chip], levels;

	glcd_listen(st, true);
	glcd_move(st, pinout->wired,
		  glcd_pins_of(pinout, glcd_address(&st->bus, chip, dc) | BIT(LINE_RW)));
	glcd_move(st, strobe, strobe);
	glcd_send(st);
	levels = glcd_read_ports(st, st->kind->input, pinout->data);
	glcd_move(st, strobe, 0);

	return glcd_data_on(pinout, levels);
}

/*
 * From any state to @levels and @inputs. A failed message may have left a strobe asserted,
 * and a PCF8574 starts in the middle of a read. That cycle ends before its lines change.
 */
static void glcd_restore(struct glcd_stream *st)
{
	u16 reading = st->pinout.latched[LINE_RW] | st->pinout.rd;
	u16 latched = glcd_pins_of(&st->pinout, ULONG_MAX), wanted = st->levels, found;
	const struct glcd_expander *kind = st->kind;
	unsigned int i;

	glcd_wait_until(st->sent + st->longest_ns);
	st->error = 0;
	for (i = 0; i < ARRAY_SIZE(kind->setup); i++)
		glcd_write_register(st, kind->setup[i].reg, kind->setup[i].value);
	glcd_write_register(st, kind->mode.reg, kind->mode.value);

	found = glcd_read_ports(st, kind->latch, U16_MAX);
	if ((found ^ st->pinout.active_low) & reading)
		found |= st->pinout.data;
	st->levels = (wanted & ~latched) | (found & latched);
	for (i = 0; i < kind->ports; i++)
		glcd_queue_port(st);
	for (i = 0; i < GLCD_MAX_CHIPS; i++)
		st->ready[i] = st->clock + st->longest_ns;

	/* The panel is told to keep off the data lines before they become outputs. */
	st->levels = wanted;
	glcd_direct(st, ~st->pinout.data, st->inputs | st->pinout.data);
	glcd_direct(st, st->pinout.data, st->inputs);
	glcd_send(st);
}

/* An adapter may hide its limit, and fail half-way. So it is tried with bytes that do nothing. */
static void glcd_try_length(struct glcd_stream *st)
{
	size_t known = st->most;

	if (st->error || known == st->limit)
		return;

	st->most = st->limit;
	do {
		glcd_queue_port(st);
	} while (st->len);

	if (st->error)
		st->most = known;
	st->error = 0;
}

static int glcd_stream_flush(struct glcd_bus *bus)
{
	struct glcd_stream *st = to_stream(bus);
	int ret;

	mutex_lock(&st->lock);
	glcd_send(st);
	ret = st->error;
	mutex_unlock(&st->lock);

	return ret;
}

static int glcd_stream_write(struct glcd_bus *bus, unsigned int chip, const struct glcd_pace *pace,
			     const u8 *bytes, size_t len)
{
	bool poll = glcd_bus_readable(bus) && pace->ready.mask;
	struct glcd_stream *st = to_stream(bus);

	while (len--) {
		u8 byte = *bytes++;
		s64 ready;
		int ret;

		ret = poll ? glcd_bus_poll(bus, chip, &pace->ready) : 0;
		if (ret)
			return ret;

		mutex_lock(&st->lock);
		st->longest_ns = max3(st->longest_ns, pace->gap_ns, pace->after_ns);
		ready = poll ? 0 : st->ready[chip];
		if (glcd_bus_is_4bit(bus)) {
			glcd_put(st, chip, pace->dc, byte >> 4, ready);
			ready = pace->by_nibble ? st->clock + pace->gap_ns : 0;
			byte &= 0x0f;
		}
		glcd_put(st, chip, pace->dc, byte, ready);
		st->ready[chip] = st->clock + (len ? pace->gap_ns : pace->after_ns);
		ret = st->error;
		mutex_unlock(&st->lock);
		if (ret)
			return ret;

		bus->bytes++;
	}

	return bus->gathering ? 0 : glcd_stream_flush(bus);
}

static int glcd_stream_read(struct glcd_bus *bus, unsigned int chip, bool dc, u8 *byte)
{
	struct glcd_stream *st = to_stream(bus);
	int ret;

	mutex_lock(&st->lock);
	*byte = glcd_get(st, chip, dc);
	if (glcd_bus_is_4bit(bus))
		*byte = *byte << 4 | glcd_get(st, chip, dc);
	if (!bus->gathering)
		glcd_send(st);
	ret = st->error;
	mutex_unlock(&st->lock);

	return ret;
}

/* Without its mode, an MCP23017 would spread a message over all of its registers. */
static int glcd_stream_verify(struct glcd_bus *bus)
{
	struct glcd_stream *st = to_stream(bus);
	const struct glcd_expander *kind = st->kind;
	bool kept;
	int ret;

	mutex_lock(&st->lock);
	if (kind->has_registers)
		kept = glcd_read_ports(st, kind->mode.reg, glcd_port_pins(0)) == kind->mode.value &&
		       glcd_read_ports(st, kind->direction, U16_MAX) == st->inputs;
	else
		kept = !(glcd_read_ports(st, 0, U16_MAX) & st->pinout.strobe[0] & ~st->levels);
	if (!kept && !st->error)
		st->error = -ENXIO;
	ret = st->error;
	mutex_unlock(&st->lock);

	return ret;
}

static int glcd_stream_rest(struct glcd_bus *bus, bool powered)
{
	struct glcd_stream *st = to_stream(bus);
	int ret;

	mutex_lock(&st->lock);
	st->started = true;
	st->levels = (st->levels & ~st->pinout.wired) | (powered ? st->pinout.active_low : 0);
	st->inputs &= ~st->pinout.wired;
	glcd_restore(st);
	glcd_try_length(st);
	ret = st->error;
	mutex_unlock(&st->lock);

	return ret;
}

static int glcd_stream_recover(struct glcd_bus *bus)
{
	return glcd_stream_rest(bus, true);
}

static void glcd_stream_check_flags(struct glcd_bus *bus)
{
	struct glcd_stream *st = to_stream(bus);

	glcd_lines_check_flags(&st->pinout.lines, bus, st->pins);
}

#define GLCD_STREAM_OPS						\
	.write = glcd_stream_write,				\
	.flush = glcd_stream_flush,				\
	.verify = glcd_stream_verify,				\
	.rest = glcd_stream_rest,				\
	.recover = glcd_stream_recover,				\
	.check_flags = glcd_stream_check_flags

static const struct glcd_bus_ops glcd_write_only_ops = { GLCD_STREAM_OPS };
static const struct glcd_bus_ops glcd_readable_ops = { GLCD_STREAM_OPS, .read = glcd_stream_read };

/* This is tried even after an error, of which the panel still has to hear. */
static int glcd_stream_set_pin(struct glcd_pinout *pinout, u16 pin, bool high)
{
	struct glcd_stream *st = container_of(pinout, struct glcd_stream, pinout);
	int earlier, ret;

	mutex_lock(&st->lock);
	glcd_send(st);
	earlier = st->error;
	st->levels = (st->levels & ~pin) | (high ? pin : 0);
	st->inputs &= ~pin;
	if (st->started)
		glcd_restore(st);
	ret = st->error;
	st->error = earlier ?: ret;
	mutex_unlock(&st->lock);

	return ret;
}

static const struct glcd_expander *glcd_find_expander(struct device *dev)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(glcd_expanders); i++)
		if (!device_property_match_string(dev, "expander", glcd_expanders[i].name))
			return &glcd_expanders[i];

	return NULL;
}

struct glcd_bus *glcd_stream_bus(struct i2c_client *client, const struct glcd_pins *pins)
{
	struct device *dev = &client->dev;
	bool readable = glcd_read_flag(dev, "readable-bus");
	const struct glcd_expander *kind = glcd_find_expander(dev);
	struct glcd_stream *st;
	int limit, ret;

	if (!kind)
		return ERR_PTR(dev_err_probe(dev, -EINVAL, "expander: give mcp23017 or pcf8574\n"));

	limit = glcd_adapter_limit(client, BUFFER_BYTES);
	if (limit < 0)
		return ERR_PTR(limit);

	st = devm_kzalloc(dev, sizeof(*st), GFP_KERNEL);
	if (!st)
		return ERR_PTR(-ENOMEM);

	mutex_init(&st->lock);
	st->pins = pins;
	st->client = client;
	st->kind = kind;
	st->pinout.set = glcd_stream_set_pin;
	st->inputs = GENMASK(kind->ports * BITS_PER_BYTE - 1, 0);
	st->byte_ns = glcd_adapter_byte_ns(client);
	st->limit = limit;
	st->most = min(limit, GLCD_SHORT_MESSAGE);
	glcd_bus_init(&st->bus, dev, readable ? &glcd_readable_ops : &glcd_write_only_ops,
		      kind->where);
	glcd_bus_set_on_i2c(&st->bus);
	st->bus.sleeps = true;

	glcd_read_ports(st, kind->latch, U16_MAX);
	if (st->error)
		return ERR_PTR(dev_err_probe(dev, -ENXIO, "no %s answers; %s\n", kind->name,
					     st->bus.if_silent));

	ret = glcd_pinout_get(&st->pinout, kind->ports * BITS_PER_BYTE, &st->bus, pins);

	return ret ? ERR_PTR(ret) : &st->bus;
}
