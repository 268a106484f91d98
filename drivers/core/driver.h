/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * How a controller's module hands its tables to the core, as it is loaded.
 */
#ifndef GLCDFB_DRIVER_H
#define GLCDFB_DRIVER_H

#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/spi/spi.h>

#include "../controllers/controller.h"

/**
 * struct glcd_driver - a controller's module
 * @name: the driver's name on every bus
 * @of_match: its compatibles, each with a &struct glcd_preset as its data
 * @spi_ids: their names on an SPI bus, if the controller has a serial bus
 * @spi_bus: makes that bus
 * @platform: for the core
 * @spi: for the core
 * @i2c: for the core
 */
struct glcd_driver {
	const char *name;
	const struct of_device_id *of_match;
	const struct spi_device_id *spi_ids;
	struct glcd_bus *(*spi_bus)(struct spi_device *spi, const struct glcd_pins *pins);
	struct platform_driver platform;
	struct spi_driver spi;
	struct i2c_driver i2c;
};

void glcd_prepare_driver(struct glcd_driver *driver);
bool glcd_is_panel_driver(const struct device_driver *driver);
bool glcd_driver_matches(struct device *dev, const struct device_driver *driver);

/* These are inline, so that the drivers belong to the caller's module. */
#if IS_ENABLED(CONFIG_I2C)
static inline int glcd_register_i2c(struct glcd_driver *driver)
{
	return i2c_add_driver(&driver->i2c);
}

static inline void glcd_unregister_i2c(struct glcd_driver *driver)
{
	i2c_del_driver(&driver->i2c);
}
#else
static inline int glcd_register_i2c(struct glcd_driver *driver) { return 0; }
static inline void glcd_unregister_i2c(struct glcd_driver *driver) { }
#endif

static inline int glcd_register_driver(struct glcd_driver *driver)
{
	int ret;

	glcd_prepare_driver(driver);
	ret = platform_driver_register(&driver->platform);
	if (ret)
		return ret;

	ret = glcd_register_i2c(driver);
	if (ret)
		goto unregister_platform;

	ret = driver->spi_bus ? spi_register_driver(&driver->spi) : 0;
	if (ret)
		goto unregister_i2c;

	return 0;

unregister_i2c:
	glcd_unregister_i2c(driver);
unregister_platform:
	platform_driver_unregister(&driver->platform);

	return ret;
}

static inline void glcd_unregister_driver(struct glcd_driver *driver)
{
	if (driver->spi_bus)
		spi_unregister_driver(&driver->spi);
	glcd_unregister_i2c(driver);
	platform_driver_unregister(&driver->platform);
}

/* An entry of @of_match. The rest of the arguments are the preset's &struct glcd_config. */
#define GLCD_OF_DEVICE(_compatible, controller, ...) \
	{ .compatible = _compatible, \
	  .data = &(const struct glcd_preset){ controller, { __VA_ARGS__ } } }

#define module_glcd_driver(driver) \
	module_driver(driver, glcd_register_driver, glcd_unregister_driver)

#endif
