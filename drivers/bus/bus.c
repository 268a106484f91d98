// SPDX-License-Identifier: GPL-2.0-only
/*
 * What all buses share: waiting, polling, and the error that ends a sequence.
 */

#include <linux/delay.h>
#include <linux/export.h>
#include <linux/hrtimer.h>
#include <linux/minmax.h>
#include <linux/sched.h>

#include "bus.h"

/* Below this, going to sleep and waking again costs as much as the wait. */
#define SPIN_LIMIT_NS		(15 * NSEC_PER_USEC)
/* The slowest instruction of any controller takes a tenth of this. */
#define POLL_TIMEOUT_MS		20
#define POLL_SLEEP_US		20

/*
 * The step of the clock: 1 us on a Pi Zero, which is longer than most bus times.
 * It counts as 0 if it is shorter than a reading, as every wait has two of those.
 */
static u32 glcd_clock_tick_ns(void)
{
	s64 tick = S32_MAX;
	bool coarse = false;
	unsigned int i;

	for (i = 0; i < 64; i++) {
		ktime_t start = ktime_get(), now;

		while ((now = ktime_get()) == start)
			coarse = true;
		tick = min(tick, now - start);
	}

	return coarse ? tick : 0;
}

void glcd_bus_init(struct glcd_bus *bus, struct device *dev, const struct glcd_bus_ops *ops,
		   u32 where)
{
	unsigned int chip;

	bus->dev = dev;
	bus->ops = ops;
	bus->where = where;
	bus->tick_ns = glcd_clock_tick_ns();
	for (chip = 0; chip < GLCD_MAX_CHIPS; chip++)
		bus->select[chip] = BIT(chip);
}

void glcd_bus_set_on_i2c(struct glcd_bus *bus)
{
	bus->on_i2c = true;
	if (!bus->if_silent)
		bus->if_silent = "check its power, its wiring and its address";
}

/*
 * Linux asks I2C adapters to call a missing acknowledge ENXIO. A Pi's calls it EREMOTEIO,
 * a CP2112 ETIMEDOUT, and an FT260 EIO.
 */
static int glcd_bus_error(const struct glcd_bus *bus, int error)
{
	if (bus->on_i2c && (error == -EREMOTEIO || error == -ETIMEDOUT || error == -EIO))
		return -ENXIO;

	return error;
}

void glcd_wait_until(ktime_t deadline)
{
	s64 left;

	while ((left = deadline - ktime_get()) > 0) {
		if (left < SPIN_LIMIT_NS)
			continue;
		set_current_state(TASK_UNINTERRUPTIBLE);
		schedule_hrtimeout(&deadline, HRTIMER_MODE_ABS);
	}
}

int glcd_bus_poll(struct glcd_bus *bus, unsigned int chip, const struct glcd_poll *poll)
{
	ktime_t start = ktime_get();

	for (;;) {
		/* Taken before the read, so that being preempted is not a timeout. */
		s64 waited = ktime_get() - start;
		u8 byte;
		int ret;

		ret = bus->ops->read(bus, chip, poll->dc, &byte);
		if (ret)
			return ret;
		if ((byte & poll->mask) == poll->value)
			return 0;
		if (waited > POLL_TIMEOUT_MS * NSEC_PER_MSEC)
			return -ENXIO;
		if (waited > SPIN_LIMIT_NS)
			usleep_range(POLL_SLEEP_US, 2 * POLL_SLEEP_US);
	}
}

static int glcd_bus_verify(struct glcd_bus *bus)
{
	bus->idle = false;

	return bus->ops->verify ? glcd_bus_error(bus, bus->ops->verify(bus)) : 0;
}

/* Anything may have happened to the wires since the last update. */
static bool glcd_bus_works(struct glcd_bus *bus)
{
	if (!bus->error && bus->idle)
		bus->error = glcd_bus_verify(bus);

	return !bus->error;
}

/**
 * glcd_bus_write() - send a burst of bytes, unless the bus has failed
 * @bus: the bus
 * @chip: the chip, in reading order
 * @pace: the kind of byte
 * @bytes: the bytes, which need not be safe for DMA
 * @len: how many there are, at least 1
 */
void glcd_bus_write(struct glcd_bus *bus, unsigned int chip, const struct glcd_pace *pace,
		    const u8 *bytes, size_t len)
{
	if (glcd_bus_works(bus))
		bus->error = glcd_bus_error(bus, bus->ops->write(bus, chip, pace, bytes, len));
}
EXPORT_SYMBOL_GPL(glcd_bus_write);

/**
 * glcd_bus_expect() - on a readable bus, fail with -ENXIO unless a chip gives a value
 * @bus: the bus
 * @chip: the chip, in reading order
 * @poll: the value
 */
void glcd_bus_expect(struct glcd_bus *bus, unsigned int chip, const struct glcd_poll *poll)
{
	if (glcd_bus_readable(bus) && glcd_bus_works(bus))
		bus->error = glcd_bus_error(bus, glcd_bus_poll(bus, chip, poll));
}
EXPORT_SYMBOL_GPL(glcd_bus_expect);

/**
 * glcd_bus_pause() - leave the panel alone, unless the bus has failed
 * @bus: the bus
 * @us: for how long
 */
void glcd_bus_pause(struct glcd_bus *bus, unsigned int us)
{
	if (!bus->error)
		glcd_wait_until(ktime_add_us(glcd_bus_now(bus), us));
}
EXPORT_SYMBOL_GPL(glcd_bus_pause);

/* Sends what was gathered, even after an error: the end of a strobe may be among it. */
void glcd_bus_flush(struct glcd_bus *bus)
{
	int ret = bus->ops->flush ? bus->ops->flush(bus) : 0;

	bus->gathering = false;
	if (!bus->error)
		bus->error = glcd_bus_error(bus, ret);
}

/* A new bus leaves its lines as it found them, until this says whether there is power. */
int glcd_bus_rest(struct glcd_bus *bus, bool powered)
{
	int ret;

	if (powered && bus->awake && !glcd_bus_verify(bus))
		return 0;

	ret = bus->ops->rest(bus, powered);
	bus->awake = powered && !ret;

	return glcd_bus_error(bus, ret);
}

/* Lets the bus try again after an error. */
void glcd_bus_recover(struct glcd_bus *bus)
{
	if (bus->error && bus->awake && bus->ops->recover)
		bus->error = glcd_bus_error(bus, bus->ops->recover(bus));
	else
		bus->error = 0;
}
