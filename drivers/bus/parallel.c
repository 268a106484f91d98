// SPDX-License-Identifier: GPL-2.0-only
/*
 * The 6800 and 8080 buses on GPIO lines.
 *
 * With /WR and /RD flagged active low, both write alike: set the lines, assert
 * the strobe, and the chip latches when it is released. They differ in reading,
 * where the 6800 raises R/W and uses the same strobe, and the 8080 has another.
 *
 * Every wait is a deadline on the clock, so that the time spent in gpiolib, or
 * on another chip, counts towards it.
 *
 * On an expander each write is a transfer. The data has to be there only by the end
 * of the strobe, so it goes with its start, and a cycle takes two transfers. It
 * takes three if the address changes, which has to come before the strobe starts.
 */

#include <linux/device.h>
#include <linux/minmax.h>
#include <linux/sched.h>

#include "../config/node.h"
#include "bus.h"
#include "gpio.h"
#include "lines.h"

/* The strobe starts this early, so that only its end waits for the chip. */
#define STROBE_LEAD_NS		1000

/**
 * struct glcd_parallel - a parallel bus
 * @bus: what controllers see
 * @pins: the controller's times
 * @lines: its GPIOs
 * @wired: the latched lines that exist
 * @levels: what the lines were last set to
 * @unsure: lines whose level is unknown
 * @listening: the data lines are inputs
 * @posted: writes to some line are posted
 * @released: when the last strobe ended
 * @settled: when the next may start
 * @unfinished_ns: the time that the chip needs for the byte that last failed
 */
struct glcd_parallel {
	struct glcd_bus bus;
	const struct glcd_pins *pins;
	struct glcd_lines lines;
	unsigned long wired;
	unsigned long levels;
	unsigned long unsure;
	bool listening;
	bool posted;
	ktime_t released;
	ktime_t settled;
	u32 unfinished_ns;
};

static struct glcd_parallel *to_parallel(struct glcd_bus *bus)
{
	return container_of(bus, struct glcd_parallel, bus);
}

/*
 * A time by which the write to @gpio has reached its pin. Posted writes can
 * arrive bunched, but a read does not overtake them.
 */
static ktime_t glcd_arrival(struct glcd_parallel *par, struct gpio_desc *gpio)
{
	if (par->posted && !gpiod_cansleep(gpio))
		gpiod_get_raw_value(gpio);

	return glcd_bus_now(&par->bus);
}

/* Sets those lines in @mask that are not at their level already, and asserts any @strobe. */
static int glcd_move(struct glcd_parallel *par, unsigned long mask, unsigned long levels,
		     struct gpio_desc *strobe)
{
	unsigned long change = ((par->levels ^ levels) | par->unsure) & mask & par->wired;
	struct gpio_desc *gpios[LINE_COUNT + 1];
	unsigned long values = 0;
	unsigned int count = 0, i;
	int ret;

	if (!change && !strobe)
		return 0;

	for_each_set_bit(i, &change, LINE_COUNT) {
		values |= (levels >> i & 1) << count;
		gpios[count++] = par->lines.latched[i];
	}
	if (strobe) {
		values |= BIT(count);
		gpios[count++] = strobe;
	}

	glcd_wait_until(par->released + par->pins->hold_ns);
	par->levels = (par->levels & ~change) | (levels & change);
	ret = gpiod_set_array_value_cansleep(count, gpios, NULL, &values);
	if (ret) {
		par->unsure |= change;
		return ret;
	}

	par->unsure &= ~change;

	/* The strobe itself covers the data's setup time, once the data has arrived. */
	if (change & ~DATA_LINES || par->posted)
		par->settled = max(par->settled,
				   glcd_arrival(par, gpios[count - 1]) + par->pins->setup_ns);

	return 0;
}

static int glcd_set_lines(struct glcd_parallel *par, unsigned long mask, unsigned long levels)
{
	return glcd_move(par, mask, levels, NULL);
}

/* Turns the data lines round, never while the panel may be driving them. */
static int glcd_listen(struct glcd_parallel *par, bool listen, unsigned long data)
{
	unsigned long mask = BIT(par->lines.width) - 1;
	unsigned int i;
	int ret;

	ret = glcd_set_lines(par, BIT(LINE_RW), 0);
	glcd_wait_until(par->released + max(par->pins->hold_ns, par->pins->rest_ns));
	for (i = 0; i < par->lines.width && !ret; i++)
		ret = listen ? gpiod_direction_input(par->lines.latched[i]) :
			       gpiod_direction_output(par->lines.latched[i], data >> i & 1);
	if (ret)
		return ret;

	par->listening = listen;
	par->levels = (par->levels & ~mask) | data;
	par->unsure &= ~mask;
	par->settled = max(par->settled,
			   glcd_arrival(par, par->lines.latched[0]) + par->pins->setup_ns);

	return 0;
}

/* Asserts a strobe, and returns when it may be released, no earlier than @end. */
static int glcd_assert(struct glcd_parallel *par, struct gpio_desc *strobe, u32 pulse_ns,
		       ktime_t end)
{
	int ret;

	glcd_wait_until(max(par->settled, end - pulse_ns - STROBE_LEAD_NS));
	ret = glcd_gpio_set(strobe, true);
	if (!ret)
		glcd_wait_until(max(end, glcd_arrival(par, strobe) + pulse_ns));

	return ret;
}

/* The same, and the data goes in the same write. */
static int glcd_assert_with(struct glcd_parallel *par, struct gpio_desc *strobe, u8 data,
			    ktime_t end)
{
	int ret;

	glcd_wait_until(par->settled);
	ret = glcd_move(par, DATA_LINES, data, strobe);
	if (!ret)
		glcd_wait_until(max(end, glcd_arrival(par, strobe) + par->pins->pulse_ns));

	return ret;
}

static int glcd_release(struct glcd_parallel *par, struct gpio_desc *strobe)
{
	int ret = glcd_gpio_set(strobe, false);

	par->released = glcd_arrival(par, strobe);
	par->settled = par->released + par->pins->rest_ns;

	return ret;
}

/* One write cycle, which completes no earlier than @ready. */
static int glcd_put(struct glcd_parallel *par, unsigned int chip, bool dc, u8 data, ktime_t ready)
{
	struct gpio_desc *strobe = par->lines.strobe[chip];
	bool together = par->bus.sleeps && gpiod_cansleep(strobe);
	int ret;

	ret = par->listening ? glcd_listen(par, false, data) : 0;
	if (ret)
		return ret;

	ret = glcd_set_lines(par, together ? ~DATA_LINES : ~0UL,
			     glcd_address(&par->bus, chip, dc) | data);
	if (ret)
		return ret;

	ret = together ? glcd_assert_with(par, strobe, data, ready) :
			 glcd_assert(par, strobe, par->pins->pulse_ns, ready);
	if (ret)
		return ret;

	return glcd_release(par, strobe);
}

/* One read cycle. */
static int glcd_get(struct glcd_parallel *par, unsigned int chip, unsigned long *data)
{
	struct gpio_desc *strobe = par->lines.rd ?: par->lines.strobe[chip];
	int ret;

	ret = glcd_assert(par, strobe, par->pins->read_pulse_ns, 0);
	if (ret)
		return ret;

	ret = gpiod_get_array_value_cansleep(par->lines.width, par->lines.latched, NULL, data);
	if (ret)
		return ret;

	return glcd_release(par, strobe);
}

static int glcd_parallel_write(struct glcd_bus *bus, unsigned int chip,
			       const struct glcd_pace *pace, const u8 *bytes, size_t len)
{
	struct glcd_parallel *par = to_parallel(bus);
	bool poll = glcd_bus_readable(bus) && pace->ready.mask;

	while (len--) {
		ktime_t ready = poll ? 0 : bus->ready[chip];
		u8 byte = *bytes++;
		int ret;

		ret = poll ? glcd_bus_poll(bus, chip, &pace->ready) : 0;
		if (!ret && glcd_bus_is_4bit(bus)) {
			ret = glcd_put(par, chip, pace->dc, byte >> 4, ready);
			ready = pace->by_nibble ? par->released + pace->gap_ns : 0;
			byte &= 0x0f;
		}
		if (!ret)
			ret = glcd_put(par, chip, pace->dc, byte, ready);
		if (ret) {
			par->unfinished_ns = max(pace->gap_ns, pace->after_ns);
			return ret;
		}

		bus->ready[chip] = par->released + (len ? pace->gap_ns : pace->after_ns);
		bus->bytes++;
		cond_resched();
	}

	return 0;
}

static int glcd_parallel_read(struct glcd_bus *bus, unsigned int chip, bool dc, u8 *byte)
{
	struct glcd_parallel *par = to_parallel(bus);
	unsigned long address = glcd_address(bus, chip, dc) | BIT(LINE_RW);
	unsigned int bits;
	int ret;

	ret = par->listening ? 0 : glcd_listen(par, true, 0);
	if (ret)
		return ret;

	ret = glcd_set_lines(par, ~DATA_LINES, address);
	if (ret)
		return ret;

	*byte = 0;
	for (bits = 0; bits < 8; bits += par->lines.width) {
		unsigned long data = 0;

		ret = glcd_get(par, chip, &data);
		if (ret)
			return ret;
		*byte = *byte << par->lines.width | data;
	}

	return 0;
}

static unsigned int glcd_strobes(const struct glcd_parallel *par)
{
	return par->bus.enables ?: 1;
}

/*
 * The panel is deselected, and told to keep off the data lines, before they become
 * outputs. A PCF8574 starts with E and R/W high, and that read must not end as a write.
 */
static int glcd_parallel_rest(struct glcd_bus *bus, bool powered)
{
	struct glcd_parallel *par = to_parallel(bus);
	int line, i, ret = 0;

	for (line = LINE_COUNT - 1; line >= LINE_CS && !ret; line--)
		ret = glcd_gpio_rest(par->lines.latched[line], powered);
	if (!ret)
		ret = glcd_gpio_rest(par->lines.rd, powered);
	for (i = 0; i < glcd_strobes(par) && !ret; i++)
		ret = glcd_gpio_rest(par->lines.strobe[i], powered);
	for (; line >= 0 && !ret; line--)
		ret = glcd_gpio_rest(par->lines.latched[line], powered);

	par->levels = 0;
	par->unsure = 0;
	par->listening = false;

	return ret;
}

static int glcd_parallel_recover(struct glcd_bus *bus)
{
	struct glcd_parallel *par = to_parallel(bus);
	int i, ret = 0;

	/* A write that failed half way may have started a strobe without its data. */
	if (!par->listening && bus->sleeps)
		ret = glcd_set_lines(par, DATA_LINES, par->levels);
	par->unsure = par->wired;

	/* If the error left a strobe asserted, the chip gets that byte only now. */
	for (i = 0; i < glcd_strobes(par) && !ret; i++)
		ret = glcd_release(par, par->lines.strobe[i]);
	glcd_wait_until(par->released + par->unfinished_ns);
	if (ret || !glcd_bus_readable(bus))
		return ret;

	/* The error may have come in the middle of a read, or of turning round. */
	par->listening = true;
	ret = par->lines.rd ? glcd_release(par, par->lines.rd) : 0;
	if (ret)
		return ret;

	return glcd_listen(par, false, 0);
}

static void glcd_parallel_check_flags(struct glcd_bus *bus)
{
	struct glcd_parallel *par = to_parallel(bus);

	glcd_lines_check_flags(&par->lines, bus, par->pins);
}

static const struct glcd_bus_ops glcd_write_only_ops = {
	.write = glcd_parallel_write,
	.rest = glcd_parallel_rest,
	.recover = glcd_parallel_recover,
	.check_flags = glcd_parallel_check_flags,
};

static const struct glcd_bus_ops glcd_readable_ops = {
	.write = glcd_parallel_write,
	.read = glcd_parallel_read,
	.rest = glcd_parallel_rest,
	.recover = glcd_parallel_recover,
	.check_flags = glcd_parallel_check_flags,
};

static void glcd_learn_line(struct glcd_parallel *par, struct gpio_desc *gpio)
{
	par->posted = par->posted || glcd_gpio_is_posted(gpio);
	par->bus.sleeps |= gpiod_cansleep(gpio);
	if (glcd_gpio_is_on_i2c(gpio))
		glcd_bus_set_on_i2c(&par->bus);
}

struct glcd_bus *glcd_parallel_bus(struct device *dev, const struct glcd_pins *pins)
{
	bool readable = glcd_read_flag(dev, "readable-bus");
	struct glcd_parallel *par;
	unsigned int i;
	int ret;

	par = devm_kzalloc(dev, sizeof(*par), GFP_KERNEL);
	if (!par)
		return ERR_PTR(-ENOMEM);

	par->pins = pins;
	glcd_bus_init(&par->bus, dev, readable ? &glcd_readable_ops : &glcd_write_only_ops,
		      GLCD_ON_GPIO);

	ret = glcd_lines_get(&par->lines, &par->bus, pins);
	if (ret)
		return ERR_PTR(ret);

	for (i = 0; i < glcd_strobes(par); i++)
		glcd_learn_line(par, par->lines.strobe[i]);
	for (i = 0; i < LINE_COUNT; i++) {
		if (!par->lines.latched[i])
			continue;
		par->wired |= BIT(i);
		glcd_learn_line(par, par->lines.latched[i]);
	}

	return &par->bus;
}
