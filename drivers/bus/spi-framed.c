// SPDX-License-Identifier: GPL-2.0-only
/*
 * SPI without a D/C line: a start byte says what follows, and then each byte
 * goes as two, with a nibble in the top half of each.
 *
 * The Pi's SPI drivers ignore word_delay, so the clock paces the bytes of a
 * burst, and the CPU sleeps through it. Each transfer has a start byte and a
 * chip select of its own, so noise cannot put more than one out of step.
 */

#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include "spi.h"

#define START_SYNC		GENMASK(7, 3)
#define START_DC		BIT(1)

#define CLOCKS_PER_START	8
#define CLOCKS_PER_BYTE		16

/* A sleep ends some 4 us late, which is too great a part of a wait that is shorter than this. */
#define LEAST_SLEEP_NS		(20 * NSEC_PER_USEC)

static void glcd_spi_framed_wait(ktime_t deadline)
{
	if (deadline - ktime_get() >= LEAST_SLEEP_NS)
		glcd_wait_until(deadline);
	while (ktime_get() < deadline)
		cpu_relax();
}

static int glcd_spi_framed_write(struct glcd_bus *bus, unsigned int chip,
				 const struct glcd_pace *pace, const u8 *bytes, size_t len)
{
	struct glcd_spi *serial = container_of(bus, struct glcd_spi, bus);
	u32 split_ns = max(pace->gap_ns, pace->split_ns);
	u32 hz = glcd_spi_hz(serial), lead_ns = 0;
	size_t most = 1;

	/*
	 * Each byte is timed here if the clock cannot do it: mainline's spi-gpio ignores the
	 * speed, and some controllers have a least one.
	 */
	if (bus->where & GLCD_ON_SPI && !pace->one_by_one) {
		u32 paced_hz = hz;

		if (len > 1 && pace->gap_ns)
			paced_hz = min_t(u32, hz, NSEC_PER_SEC / pace->gap_ns * CLOCKS_PER_BYTE);
		if (paced_hz >= serial->spi->controller->min_speed_hz) {
			hz = paced_hz;
			most = (serial->size - 1) / 2;
		}
		lead_ns = NSEC_PER_SEC / hz;
	}

	while (len) {
		size_t part = min(len, most);
		u8 *out = serial->buffer;
		int ret;

		*out++ = START_SYNC | (pace->dc ? START_DC : 0);
		for (len -= part; part--; bytes++) {
			*out++ = *bytes & 0xf0;
			*out++ = *bytes << 4;
		}

		/* The chip may still be busy while the first byte is on its way. */
		glcd_spi_framed_wait(bus->ready[chip] -
				     (s64)lead_ns * (CLOCKS_PER_START + CLOCKS_PER_BYTE - 1));
		ret = glcd_spi_send(serial, out - serial->buffer, hz);
		bus->ready[chip] = glcd_bus_now(bus) + (len ? split_ns : pace->after_ns);
		if (ret)
			return ret;
	}

	return 0;
}

static int glcd_spi_framed_rest(struct glcd_bus *bus, bool powered)
{
	return glcd_spi_rest(container_of(bus, struct glcd_spi, bus), powered, false);
}

static void glcd_spi_framed_check_flags(struct glcd_bus *bus)
{
	glcd_spi_check_select(container_of(bus, struct glcd_spi, bus), false);
}

static const struct glcd_bus_ops glcd_spi_framed_ops = {
	.write = glcd_spi_framed_write,
	.rest = glcd_spi_framed_rest,
	.check_flags = glcd_spi_framed_check_flags,
};

struct glcd_bus *glcd_spi_framed_bus(struct spi_device *spi, const struct glcd_pins *pins)
{
	struct device *dev = &spi->dev;
	struct glcd_spi *serial;
	int ret;

	serial = devm_kzalloc(dev, sizeof(*serial), GFP_KERNEL);
	if (!serial)
		return ERR_PTR(-ENOMEM);

	ret = glcd_spi_init(serial, spi, pins, &glcd_spi_framed_ops, GLCD_BUS_SERIAL);
	if (ret)
		return ERR_PTR(ret);

	if (serial->size < 3) {
		dev_err(dev, "the SPI controller cannot send 3 bytes at once; use spi-gpio\n");
		return ERR_PTR(-EINVAL);
	}

	if (device_get_child_node_count(&spi->controller->dev) > 1)
		dev_warn(dev, "shares its SPI bus, and its chip select does not keep other traffic out; disable the other devices, or give it pins of its own with spi-gpio\n");

	return &serial->bus;
}
EXPORT_SYMBOL_GPL(glcd_spi_framed_bus);
