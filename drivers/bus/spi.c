// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the two serial buses share: the clock, and a buffer that is safe for DMA.
 */

#include <linux/acpi.h>
#include <linux/gpio/consumer.h>
#include <linux/minmax.h>
#include <linux/spi/spi.h>

#include "../config/node.h"
#include "spi.h"

/* Holds the longest line of any controller, so that a run is one transfer. */
#define BUFFER_BYTES	132

int glcd_spi_init(struct glcd_spi *serial, struct spi_device *spi, const struct glcd_pins *pins,
		  const struct glcd_bus_ops *ops, u32 kind)
{
	bool bit_banged = !strcmp(dev_driver_string(spi->controller->dev.parent), "spi_gpio");
	struct device *dev = &spi->dev;

	if (spi->max_speed_hz && spi->max_speed_hz < GLCD_MIN_SPI_HZ)
		return dev_err_probe(dev, -EINVAL,
				     "spi-max-frequency: give it in Hz, and at least %u; %u Hz is too slow\n",
				     GLCD_MIN_SPI_HZ, spi->max_speed_hz);

	glcd_bus_init(&serial->bus, dev, ops, kind | (bit_banged ? GLCD_ON_SPI_GPIO : GLCD_ON_SPI));
	serial->bus.max_hz = pins->max_spi_hz;
	serial->spi = spi;

	if (glcd_spi_hz(serial) < spi->controller->min_speed_hz)
		return dev_err_probe(dev, -EINVAL,
				     "spi-max-frequency: the SPI controller needs at least %u Hz, and the panel takes at most %u\n",
				     spi->controller->min_speed_hz, pins->max_spi_hz);

	serial->size = min_t(size_t, BUFFER_BYTES, spi_max_transfer_size(spi));
	serial->buffer = devm_kmalloc(dev, serial->size, GFP_KERNEL);

	return serial->buffer ? 0 : -ENOMEM;
}

/* The node's clock, capped at what the chip takes. */
u32 glcd_spi_hz(const struct glcd_spi *serial)
{
	return min_not_zero(serial->spi->max_speed_hz, serial->bus.max_hz);
}

/* As glcd_gpio_check_flags(), for the chip select that the SPI controller moves. */
void glcd_spi_check_select(struct glcd_spi *serial, bool select_low)
{
	struct spi_device *spi = serial->spi;
	struct gpio_desc *gpio = spi_get_csgpiod(spi, 0);
	bool low = !(spi->mode & SPI_CS_HIGH);

	/* Except with ACPI, the SPI core leaves a GPIO's polarity to gpiolib. */
	if (gpio && !has_acpi_companion(&spi->dev))
		low = gpiod_is_active_low(gpio);

	if (low && !select_low && !gpio && glcd_has_property(&spi->dev, "spi-cs-high"))
		dev_warn(&spi->dev,
			 "the SPI controller has no active-high chip select; tie the panel's CS pin high\n");
	else if (low && !select_low)
		dev_warn(&spi->dev,
			 "spi-cs-high: add it to each node with this reg, unless the board inverts or ties the chip select\n");
	else if (!low && select_low)
		dev_warn(&spi->dev,
			 "spi-cs-high: remove it from each node with this reg, unless the board inverts the chip select\n");
}

/**
 * glcd_spi_rest() - put the chip select and the clock low, or back at their idle levels
 * @serial: the bus
 * @powered: the panel has power
 * @select_low: the chip select is active low, and so has to be held active
 *
 * The lines belong to the SPI controller, which moves them for an empty transfer.
 * The data line stays at the last bit that was sent.
 *
 * Return: 0 or an error.
 */
int glcd_spi_rest(struct glcd_spi *serial, bool powered, bool select_low)
{
	struct spi_transfer empty = { .cs_change = select_low && !powered };
	struct spi_device *spi = serial->spi;
	u32 mode = spi->mode;
	int ret = 0;

	if (serial->parked != powered || !(select_low || mode & SPI_CPOL))
		return 0;

	/* In mode 3 the clock idles high. The device keeps that mode for the next probe. */
	if (mode & SPI_CPOL) {
		if (!powered)
			spi->mode &= ~SPI_MODE_3;
		ret = spi_setup(spi);
	}
	if (!ret)
		ret = spi_sync_transfer(spi, &empty, 1);
	spi->mode = mode;

	if (!ret)
		serial->parked = !powered;

	return ret;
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
