// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the two serial buses share: the clock, and a buffer that is safe for DMA.
 */

#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include "spi.h"

/* Holds the longest line of any controller, so that a run is one transfer. */
#define BUFFER_BYTES	132

int glcd_spi_init(struct glcd_spi *serial, struct spi_device *spi, const struct glcd_pins *pins,
		  const struct glcd_bus_ops *ops, const char *name)
{
	struct device *dev = &spi->dev;

	if (device_property_present(dev, "readable-bus"))
		return dev_err_probe(dev, -EINVAL,
				     "readable-bus: a serial panel cannot be read; remove the property\n");

	glcd_bus_init(&serial->bus, dev, ops, name);
	serial->bus.slow = device_property_match_string(spi->controller->dev.parent, "compatible",
							"spi-gpio") >= 0;
	serial->spi = spi;
	serial->hz = min_not_zero(spi->max_speed_hz, pins->max_spi_hz);
	serial->size = min_t(size_t, BUFFER_BYTES, spi_max_transfer_size(spi));
	serial->buffer = devm_kmalloc(dev, serial->size, GFP_KERNEL);

	return serial->buffer ? 0 : -ENOMEM;
}

/* Sends the start of the buffer within one chip select. */
int glcd_spi_send(struct glcd_spi *serial, size_t len, u32 hz)
{
	struct spi_transfer transfer = {
		.tx_buf = serial->buffer,
		.len = len,
		.speed_hz = hz,
		.bits_per_word = 8,
	};
	int ret;

	ret = spi_sync_transfer(serial->spi, &transfer, 1);
	if (!ret)
		serial->bus.bytes += len;

	return ret;
}
