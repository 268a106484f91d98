// SPDX-License-Identifier: GPL-2.0-only
/*
 * 4-wire SPI: plain bytes, and a GPIO that tells instructions from data. It is
 * for controllers that are never busy, and so keeps no pace.
 */

#include <linux/minmax.h>
#include <linux/spi/spi.h>
#include <linux/string.h>

#include "gpio.h"
#include "spi.h"

/* What a message costs in the SPI core and its driver, roughly. */
#define MESSAGE_US	4

/**
 * struct glcd_spi_dc - a 4-wire SPI bus
 * @serial: the clock and data lines
 * @dc: the D/C line
 * @level: its level, or -1 if that is unknown
 */
struct glcd_spi_dc {
	struct glcd_spi serial;
	struct gpio_desc *dc;
	int level;
};

static int glcd_spi_dc_write(struct glcd_bus *bus, unsigned int chip,
			     const struct glcd_pace *pace, const u8 *bytes, size_t len)
{
	struct glcd_spi_dc *wires = container_of(bus, struct glcd_spi_dc, serial.bus);
	struct glcd_spi *serial = &wires->serial;
	int ret = 0;

	if (wires->level != pace->dc) {
		ret = glcd_gpio_set(wires->dc, pace->dc);
		wires->level = ret ? -1 : pace->dc;
	}

	while (len && !ret) {
		size_t part = min(len, serial->size);

		memcpy(serial->buffer, bytes, part);
		ret = glcd_spi_send(serial, part, glcd_spi_hz(serial));
		bytes += part;
		len -= part;
	}

	return ret;
}

static int glcd_spi_dc_rest(struct glcd_bus *bus, bool powered)
{
	struct glcd_spi_dc *wires = container_of(bus, struct glcd_spi_dc, serial.bus);
	int ret;

	wires->level = 0;
	ret = glcd_gpio_rest(wires->dc, powered);
	if (ret)
		return ret;

	return glcd_spi_rest(&wires->serial, powered, true);
}

static void glcd_spi_dc_check_flags(struct glcd_bus *bus)
{
	struct glcd_spi_dc *wires = container_of(bus, struct glcd_spi_dc, serial.bus);

	glcd_gpio_check_flags(bus->dev, "dc", &wires->dc, 1, false);
	glcd_spi_check_select(&wires->serial, true);
}

static const struct glcd_bus_ops glcd_spi_dc_ops = {
	.write = glcd_spi_dc_write,
	.rest = glcd_spi_dc_rest,
	.check_flags = glcd_spi_dc_check_flags,
};

struct glcd_bus *glcd_spi_dc_bus(struct spi_device *spi, const struct glcd_pins *pins)
{
	struct device *dev = &spi->dev;
	struct glcd_spi_dc *wires;
	struct glcd_bus *bus;
	int ret;

	if (glcd_gpio_count(dev, "dc") != 1)
		return ERR_PTR(dev_err_probe(dev, -EINVAL,
					     "dc-gpios: name the one pin that is wired to A0\n"));

	wires = devm_kzalloc(dev, sizeof(*wires), GFP_KERNEL);
	if (!wires)
		return ERR_PTR(-ENOMEM);

	ret = glcd_spi_init(&wires->serial, spi, pins, &glcd_spi_dc_ops, GLCD_BUS_SPI);
	if (ret)
		return ERR_PTR(ret);

	ret = glcd_gpio_get(dev, "dc", 1, &wires->dc);
	if (ret)
		return ERR_PTR(ret);

	bus = &wires->serial.bus;
	bus->sleeps = gpiod_cansleep(wires->dc);
	bus->burst_bytes = glcd_spi_hz(&wires->serial) * MESSAGE_US /
			   (BITS_PER_BYTE * USEC_PER_SEC);

	return bus;
}
EXPORT_SYMBOL_GPL(glcd_spi_dc_bus);
