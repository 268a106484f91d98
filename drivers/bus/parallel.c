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
 */

#include <linux/device.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/sched.h>

#include "bus.h"
#include "gpio.h"

/* The lines that the strobe latches, as bits. Data comes first, whatever its width. */
#define LINE_DC			8
#define LINE_RW			9
#define LINE_CS			10
#define LINE_COUNT		(LINE_CS + GLCD_MAX_CHIPS)

/* The strobe starts this early, so that only its end waits for the chip. */
#define STROBE_LEAD_NS		1000

/**
 * struct glcd_parallel - a parallel bus
 * @bus: what controllers see
 * @pins: the controller's times
 * @line: the latched lines, by LINE_*; NULL where there is none
 * @strobe: E or /WR
 * @read_strobe: E or /RD
 * @width: data lines
 * @wired: the entries of @line that exist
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
	struct gpio_desc *line[LINE_COUNT];
	struct gpio_desc *strobe;
	struct gpio_desc *read_strobe;
	unsigned int width;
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

/* Sets those lines in @mask that are not at their level already. */
static int glcd_set_lines(struct glcd_parallel *par, unsigned long mask, unsigned long levels)
{
	unsigned long change = ((par->levels ^ levels) | par->unsure) & mask & par->wired;
	struct gpio_desc *gpios[LINE_COUNT];
	unsigned long values = 0;
	unsigned int count = 0, i;
	int ret;

	if (!change)
		return 0;

	for_each_set_bit(i, &change, LINE_COUNT) {
		values |= (levels >> i & 1) << count;
		gpios[count++] = par->line[i];
	}

	glcd_wait_until(par->released + par->pins->hold_ns);
	ret = gpiod_set_array_value_cansleep(count, gpios, NULL, &values);
	if (ret)
		return ret;

	par->levels = (par->levels & ~change) | (levels & change);
	par->unsure &= ~change;
	par->settled = max(par->settled, glcd_arrival(par, gpios[count - 1]) + par->pins->setup_ns);

	return 0;
}

/* Turns the data lines round, never while the panel may be driving them. */
static int glcd_listen(struct glcd_parallel *par, bool listen, unsigned long data)
{
	unsigned long mask = BIT(par->width) - 1;
	unsigned int i;
	int ret;

	if (listen == par->listening)
		return 0;

	ret = glcd_set_lines(par, BIT(LINE_RW), 0);
	glcd_wait_until(par->released + max(par->pins->hold_ns, par->pins->rest_ns));
	for (i = 0; i < par->width && !ret; i++)
		ret = listen ? gpiod_direction_input(par->line[i]) :
			       gpiod_direction_output(par->line[i], data >> i & 1);
	if (ret)
		return ret;

	par->listening = listen;
	par->levels = (par->levels & ~mask) | data;
	par->unsure &= ~mask;
	par->settled = max(par->settled, glcd_arrival(par, par->line[0]) + par->pins->setup_ns);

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

static int glcd_release(struct glcd_parallel *par, struct gpio_desc *strobe)
{
	int ret = glcd_gpio_set(strobe, false);

	par->released = glcd_arrival(par, strobe);
	par->settled = par->released + par->pins->rest_ns;

	return ret;
}

static unsigned long glcd_address(struct glcd_parallel *par, unsigned int chip, bool dc)
{
	return par->bus.select[chip] << LINE_CS | dc << LINE_DC;
}

/* One write cycle, which completes no earlier than @ready. */
static int glcd_put(struct glcd_parallel *par, unsigned long address, u8 data, ktime_t ready)
{
	int ret;

	ret = glcd_listen(par, false, data);
	if (ret)
		return ret;

	ret = glcd_set_lines(par, ~0UL, address | data);
	if (ret)
		return ret;

	ret = glcd_assert(par, par->strobe, par->pins->pulse_ns, ready);
	if (ret)
		return ret;

	return glcd_release(par, par->strobe);
}

/* One read cycle. */
static int glcd_get(struct glcd_parallel *par, unsigned long *data)
{
	int ret;

	ret = glcd_assert(par, par->read_strobe, par->pins->read_pulse_ns, 0);
	if (ret)
		return ret;

	ret = gpiod_get_array_value_cansleep(par->width, par->line, NULL, data);
	if (ret)
		return ret;

	return glcd_release(par, par->read_strobe);
}

static int glcd_parallel_write(struct glcd_bus *bus, unsigned int chip,
			       const struct glcd_pace *pace, const u8 *bytes, size_t len)
{
	struct glcd_parallel *par = to_parallel(bus);
	unsigned long address = glcd_address(par, chip, pace->dc);
	bool poll = glcd_bus_readable(bus) && pace->ready.mask;

	while (len--) {
		ktime_t ready = poll ? 0 : bus->ready[chip];
		u8 byte = *bytes++;
		int ret;

		ret = poll ? glcd_bus_poll(bus, chip, &pace->ready) : 0;
		if (!ret && bus->four_bit) {
			ret = glcd_put(par, address, byte >> 4, ready);
			ready = pace->by_nibble ? par->released + pace->gap_ns : 0;
			byte &= 0x0f;
		}
		if (!ret)
			ret = glcd_put(par, address, byte, ready);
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
	unsigned long address = glcd_address(par, chip, dc) | BIT(LINE_RW);
	unsigned int bits;
	int ret;

	ret = glcd_listen(par, true, 0);
	if (ret)
		return ret;

	ret = glcd_set_lines(par, ~0UL << LINE_DC, address);
	if (ret)
		return ret;

	*byte = 0;
	for (bits = 0; bits < 8; bits += par->width) {
		unsigned long data = 0;

		ret = glcd_get(par, &data);
		if (ret)
			return ret;
		*byte = *byte << par->width | data;
	}

	return 0;
}

/* The panel is deselected, and told to keep off the data lines, before they become outputs. */
static int glcd_parallel_rest(struct glcd_bus *bus, bool powered)
{
	struct glcd_parallel *par = to_parallel(bus);
	int line, ret = 0;

	for (line = LINE_COUNT - 1; line >= LINE_RW && !ret; line--)
		ret = glcd_gpio_rest(par->line[line], powered);
	if (!ret && par->read_strobe != par->strobe)
		ret = glcd_gpio_rest(par->read_strobe, powered);
	if (!ret)
		ret = glcd_gpio_rest(par->strobe, powered);
	for (; line >= 0 && !ret; line--)
		ret = glcd_gpio_rest(par->line[line], powered);

	par->levels = 0;
	par->unsure = 0;
	par->listening = false;

	return ret;
}

static int glcd_parallel_recover(struct glcd_bus *bus)
{
	struct glcd_parallel *par = to_parallel(bus);
	int ret;

	par->unsure = par->wired;

	/* If the error left the strobe asserted, the chip gets that byte only now. */
	ret = glcd_release(par, par->strobe);
	glcd_wait_until(par->released + par->unfinished_ns);
	if (ret || !glcd_bus_readable(bus))
		return ret;

	/* The error may have come in the middle of a read, or of turning round. */
	par->listening = true;
	ret = glcd_release(par, par->read_strobe);
	if (ret)
		return ret;

	return glcd_listen(par, false, 0);
}

static const struct glcd_bus_ops glcd_write_only_ops = {
	.write = glcd_parallel_write,
	.rest = glcd_parallel_rest,
	.recover = glcd_parallel_recover,
};

static const struct glcd_bus_ops glcd_readable_ops = {
	.write = glcd_parallel_write,
	.read = glcd_parallel_read,
	.rest = glcd_parallel_rest,
	.recover = glcd_parallel_recover,
};

/* What is wrong with the node's pins, or NULL. */
static const char *glcd_miswired(struct device *dev, const struct glcd_pins *pins, bool readable)
{
	unsigned int enable = glcd_gpio_count(dev, "enable"), wr = glcd_gpio_count(dev, "wr");
	unsigned int rw = glcd_gpio_count(dev, "rw"), rd = glcd_gpio_count(dev, "rd");
	unsigned int width = glcd_gpio_count(dev, "data");
	bool has_4bit = pins->parallel & GLCD_BUS_6800_4BIT;
	bool has_6800 = pins->parallel & GLCD_BUS_6800;
	bool has_8080 = pins->parallel & GLCD_BUS_8080;

	if (enable && wr)
		return "enable-gpios and wr-gpios: keep one, E for 6800 or /WR for 8080";
	if (!has_8080 && enable != 1)
		return "enable-gpios: name the one pin that is wired to E; this is a 6800 bus";
	if (!has_6800 && wr != 1)
		return "wr-gpios: name the one pin that is wired to /WR; this is an 8080 bus";
	if (enable + wr != 1)
		return "enable-gpios or wr-gpios: name one pin, E for 6800 or /WR for 8080";
	if (rw > enable)
		return "rw-gpios: name one pin, beside enable-gpios; for 8080 use rd-gpios";
	if (rd > wr)
		return "rd-gpios: name one pin, beside wr-gpios; for 6800 use rw-gpios";
	if (width != 8 && !has_4bit)
		return "data-gpios: list 8 pins, DB0 to DB7";
	if (width != 8 && width != 4)
		return "data-gpios: list 8 pins, DB0 to DB7, or 4 pins, DB4 to DB7";
	if (glcd_gpio_count(dev, "dc") != 1)
		return "dc-gpios: name the one pin that is wired to RS, A0, D/I or C/D";
	if (glcd_gpio_count(dev, "cs") > pins->max_selects)
		return "cs-gpios: more pins than this controller has chip selects; remove the rest";
	if (readable && !rw && !rd)
		return enable ? "readable-bus: add rw-gpios, or remove the property" :
				"readable-bus: add rd-gpios, or remove the property";

	return NULL;
}

/* glcd_miswired() has checked how many pins each property has. */
static int glcd_claim_lines(struct glcd_parallel *par)
{
	const struct {
		const char *name;
		struct gpio_desc **gpios;
	} properties[] = {
		{ "rw", &par->line[LINE_RW] },
		{ "rd", &par->read_strobe },
		{ "enable", &par->strobe },
		{ "wr", &par->strobe },
		{ "cs", &par->line[LINE_CS] },
		{ "dc", &par->line[LINE_DC] },
		{ "data", par->line },
	};
	struct device *dev = par->bus.dev;
	unsigned int i;
	int ret;

	for (i = 0; i < ARRAY_SIZE(properties); i++) {
		const char *name = properties[i].name;

		ret = glcd_gpio_get(dev, name, glcd_gpio_count(dev, name), properties[i].gpios);
		if (ret)
			return ret;
	}

	return 0;
}

struct glcd_bus *glcd_parallel_bus(struct device *dev, const struct glcd_pins *pins)
{
	bool readable = device_property_read_bool(dev, "readable-bus");
	const char *problem = glcd_miswired(dev, pins, readable);
	bool is_6800 = glcd_gpio_count(dev, "enable");
	struct glcd_parallel *par;
	struct glcd_bus *bus;
	unsigned int i;
	int ret;

	if (problem)
		return ERR_PTR(dev_err_probe(dev, -EINVAL, "%s\n", problem));

	par = devm_kzalloc(dev, sizeof(*par), GFP_KERNEL);
	if (!par)
		return ERR_PTR(-ENOMEM);

	bus = &par->bus;
	par->pins = pins;
	par->width = glcd_gpio_count(dev, "data");
	bus->four_bit = par->width == 4;
	bus->selects = glcd_gpio_count(dev, "cs");
	glcd_bus_init(bus, dev, readable ? &glcd_readable_ops : &glcd_write_only_ops,
		      !is_6800 ? "8080" : bus->four_bit ? "6800-4bit" : "6800");

	ret = glcd_claim_lines(par);
	if (ret)
		return ERR_PTR(ret);

	if (is_6800)
		par->read_strobe = par->strobe;

	par->posted = glcd_gpio_is_posted(par->strobe);
	bus->slow = gpiod_cansleep(par->strobe);
	for (i = 0; i < LINE_COUNT; i++) {
		if (!par->line[i])
			continue;
		par->wired |= BIT(i);
		par->posted = par->posted || glcd_gpio_is_posted(par->line[i]);
		bus->slow |= gpiod_cansleep(par->line[i]);
	}

	return bus;
}
