/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef GLCDFB_BUS_H
#define GLCDFB_BUS_H

#include <linux/bits.h>
#include <linux/ktime.h>
#include <linux/types.h>

#include "../config/config.h"

struct device;
struct glcd_bus;
struct gpio_desc;
struct i2c_client;
struct platform_device;
struct spi_device;

/**
 * struct glcd_pins - what a controller asks of the wires; times are minima
 * @parallel: the parallel buses that it has, as GLCD_BUS_* flags
 * @max_selects: how many chip selects a parallel module can have
 * @select_low: those are active low on every module
 * @max_enables: how many E lines it can have, each for a chip of its own; 0 means 1
 * @setup_ns: from D/C, R/W and the selects to the start of the strobe
 * @pulse_ns: the strobe of a write, and at least the data setup time
 * @read_pulse_ns: the strobe of a read, and at least the access time
 * @hold_ns: from the end of the strobe to a change in the other lines
 * @rest_ns: between two strobes; with either pulse it covers the cycle time
 * @max_spi_hz: the fastest serial clock, at first
 * @i2c: it has an I2C bus
 * @i2c_nop: and this instruction, which does nothing
 */
struct glcd_pins {
	unsigned int parallel;
	unsigned int max_selects;
	bool select_low;
	unsigned int max_enables;
	u32 setup_ns;
	u32 pulse_ns;
	u32 read_pulse_ns;
	u32 hold_ns;
	u32 rest_ns;
	u32 max_spi_hz;
	bool i2c;
	u8 i2c_nop;
};

/**
 * struct glcd_poll - a value to wait for on a readable bus
 * @dc: the level of the D/C line while reading
 * @mask: the bits that matter; 0 if there is nothing to wait for
 * @value: what they must be
 */
struct glcd_poll {
	bool dc;
	u8 mask;
	u8 value;
};

/**
 * struct glcd_pace - how to send one kind of byte
 * @dc: the level of the D/C line
 * @gap_ns: from the edge that completes a byte to the one that completes the next
 * @after_ns: the same, from the last byte of a burst to whatever the chip gets next
 * @split_ns: the same, if it is longer than @gap_ns, where a burst needs another start byte
 * @ready: on a readable bus, awaited before each byte in place of those times
 * @by_nibble: on a 4-bit bus, leave @gap_ns between the halves of a byte too
 * @one_by_one: on the serial bus, time each byte in software, and give it a start byte
 */
struct glcd_pace {
	bool dc;
	u32 gap_ns;
	u32 after_ns;
	u32 split_ns;
	struct glcd_poll ready;
	bool by_nibble;
	bool one_by_one;
};

/**
 * struct glcd_bus_ops - a way to move bytes; each may sleep, and returns 0 or an error
 * @write: send a burst to a chip
 * @read: read one byte from a chip; set only if the panel may drive the bus
 * @flush: optional; send what @write and @read have held back while the bus was gathering
 * @verify: optional; fail with -ENXIO if the panel's expander has lost its state
 * @rest: put every line at its idle level, or low if the panel has no power
 * @recover: optional; put the lines in a known state after an error
 * @check_flags: optional; warn of lines whose polarity is not the chip's. It cannot fail
 */
struct glcd_bus_ops {
	int (*write)(struct glcd_bus *bus, unsigned int chip, const struct glcd_pace *pace,
		     const u8 *bytes, size_t len);
	int (*read)(struct glcd_bus *bus, unsigned int chip, bool dc, u8 *byte);
	int (*flush)(struct glcd_bus *bus);
	int (*verify)(struct glcd_bus *bus);
	int (*rest)(struct glcd_bus *bus, bool powered);
	int (*recover)(struct glcd_bus *bus);
	void (*check_flags)(struct glcd_bus *bus);
};

/**
 * struct glcd_bus - the wires to one panel; after probe, &glcd_device.lock guards it
 * @dev: the panel's device
 * @ops: the transport
 * @where: its kind and its host, as in &glcd_config.where
 * @if_silent: what users should do about -ENXIO, if that means no answer from the panel
 * @on_i2c: the panel, or the expander that has its lines, is on an I2C adapter
 * @sleeps: one of its GPIOs sleeps, so that moving it outlasts the time that a chip is busy
 * @burst_bytes: the overhead of a burst, in the time of that many bytes
 * @max_hz: the fastest clock that the chip takes, or 0 except on SPI; a controller may change it
 * @enables: the number of E lines
 * @selects: the number of chip-select lines
 * @select: for each chip, the select lines to assert; a controller may change it
 * @tick_ns: how far a reading of the clock can lag behind the time
 * @ready: for each chip, when its next byte may complete
 * @awake: the lines are set up for a panel that has power
 * @idle: nothing has been sent since the last update ended; the core sets it
 * @gathering: between glcd_bus_gather() and glcd_bus_flush()
 * @error: the first error since glcd_bus_recover(); while it is set, nothing is sent
 * @bytes: bytes put on the wire
 */
struct glcd_bus {
	struct device *dev;
	const struct glcd_bus_ops *ops;
	u32 where;
	const char *if_silent;
	bool on_i2c;
	bool sleeps;
	unsigned int burst_bytes;
	u32 max_hz;
	unsigned int enables;
	unsigned int selects;
	u32 select[GLCD_MAX_CHIPS];
	u32 tick_ns;
	ktime_t ready[GLCD_MAX_CHIPS];
	bool awake;
	bool idle;
	bool gathering;
	int error;
	u64 bytes;
};

/* For controllers. Errors collect in the bus, so a sequence reads like its datasheet. */
void glcd_bus_write(struct glcd_bus *bus, unsigned int chip, const struct glcd_pace *pace,
		    const u8 *bytes, size_t len);
void glcd_bus_expect(struct glcd_bus *bus, unsigned int chip, const struct glcd_poll *poll);
void glcd_bus_pause(struct glcd_bus *bus, unsigned int us);

static inline void glcd_bus_write_byte(struct glcd_bus *bus, unsigned int chip,
				       const struct glcd_pace *pace, u8 byte)
{
	glcd_bus_write(bus, chip, pace, &byte, 1);
}

static inline bool glcd_bus_readable(const struct glcd_bus *bus)
{
	return bus->ops->read;
}

static inline bool glcd_bus_is_4bit(const struct glcd_bus *bus)
{
	return bus->where & GLCD_BUS_6800_4BIT;
}

/* For the core. */
static inline bool glcd_bus_is_slow(const struct glcd_bus *bus)
{
	return bus->sleeps || bus->where & (GLCD_ON_I2C | GLCD_ON_SPI_GPIO);
}

/* If its own expander is silent or has lost its state, the panel has probably been off too. */
static inline bool glcd_bus_lost_power(const struct glcd_bus *bus)
{
	return bus->where & GLCD_ON_EXPANDER && bus->error == -ENXIO;
}

/* Until glcd_bus_flush(), bursts may be sent late and together, and may fail late too. */
static inline void glcd_bus_gather(struct glcd_bus *bus)
{
	bus->gathering = true;
}

void glcd_bus_flush(struct glcd_bus *bus);
int glcd_bus_rest(struct glcd_bus *bus, bool powered);
void glcd_bus_recover(struct glcd_bus *bus);

/* For transports. */
void glcd_bus_init(struct glcd_bus *bus, struct device *dev, const struct glcd_bus_ops *ops,
		   u32 where);
void glcd_bus_set_on_i2c(struct glcd_bus *bus);
int glcd_bus_poll(struct glcd_bus *bus, unsigned int chip, const struct glcd_poll *poll);
void glcd_wait_until(ktime_t deadline);

/* A time that is surely no earlier than now. */
static inline ktime_t glcd_bus_now(const struct glcd_bus *bus)
{
	return ktime_get() + bus->tick_ns;
}

struct glcd_bus *glcd_i2c_bus(struct i2c_client *client, const struct glcd_pins *pins,
			      bool ignore_nak);
struct glcd_bus *glcd_parallel_bus(struct device *dev, const struct glcd_pins *pins);
struct glcd_bus *glcd_stream_bus(struct i2c_client *client, const struct glcd_pins *pins);
struct glcd_bus *glcd_spi_dc_bus(struct spi_device *spi, const struct glcd_pins *pins);
struct glcd_bus *glcd_spi_framed_bus(struct spi_device *spi, const struct glcd_pins *pins);

#endif
