/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * How a controller's module hands its tables to the core, as it is loaded.
 */
#ifndef GLCDFB_DRIVER_H
#define GLCDFB_DRIVER_H

#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/spi/spi.h>

#include "../controllers/controller.h"

/**
 * struct glcd_driver - a controller's module
 * @name: the driver's name on both buses
 * @of_match: its compatibles, each with a &struct glcd_preset as its data
 * @spi_ids: their names on an SPI bus, if the controller has a serial bus
 * @spi_bus: makes that bus
 * @platform: for the core
 * @spi: for the core
 */
struct glcd_driver {
	const char *name;
	const struct of_device_id *of_match;
	const struct spi_device_id *spi_ids;
	struct glcd_bus *(*spi_bus)(struct spi_device *spi, const struct glcd_pins *pins);
	struct platform_driver platform;
	struct spi_driver spi;
};

void glcd_prepare_driver(struct glcd_driver *driver);

/* Inline, so that the drivers belong to the caller's module. */
static inline int glcd_register_driver(struct glcd_driver *driver)
{
	int ret;

	glcd_prepare_driver(driver);
	ret = platform_driver_register(&driver->platform);
	if (ret || !driver->spi_bus)
		return ret;

	ret = spi_register_driver(&driver->spi);
	if (ret)
		platform_driver_unregister(&driver->platform);

	return ret;
}

static inline void glcd_unregister_driver(struct glcd_driver *driver)
{
	if (driver->spi_bus)
		spi_unregister_driver(&driver->spi);
	platform_driver_unregister(&driver->platform);
}

#define module_glcd_driver(driver) \
	module_driver(driver, glcd_register_driver, glcd_unregister_driver)

#endif
