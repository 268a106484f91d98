/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef GLCDFB_SPI_H
#define GLCDFB_SPI_H

#include "bus.h"

/**
 * struct glcd_spi - what the two serial buses share
 * @bus: what controllers see
 * @spi: the device
 * @buffer: safe for DMA
 * @size: the longest transfer
 * @parked: the lines have been put low, for a panel without power
 */
struct glcd_spi {
	struct glcd_bus bus;
	struct spi_device *spi;
	u8 *buffer;
	size_t size;
	bool parked;
};

int glcd_spi_init(struct glcd_spi *serial, struct spi_device *spi, const struct glcd_pins *pins,
		  const struct glcd_bus_ops *ops, u32 kind);
u32 glcd_spi_hz(const struct glcd_spi *serial);
void glcd_spi_check_select(struct glcd_spi *serial, bool select_low);
int glcd_spi_rest(struct glcd_spi *serial, bool powered, bool select_low);
int glcd_spi_send(struct glcd_spi *serial, size_t len, u32 hz);

#endif
