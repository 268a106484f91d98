// SPDX-License-Identifier: GPL-2.0-only
/*
 * The platform and SPI drivers that the core runs for each controller's module.
 */

#include <linux/property.h>

#include "driver.h"
#include "pm.h"
#include "probe.h"
#include "settings.h"

static int glcd_platform_probe(struct platform_device *pdev)
{
	const struct glcd_preset *preset = device_get_match_data(&pdev->dev);
	struct glcd_bus *bus;
	int ret;

	if (!preset)
		return -ENODEV;

	ret = glcd_check_flags(&pdev->dev);
	if (ret)
		return ret;

	bus = glcd_parallel_bus(&pdev->dev, &preset->controller->pins);
	if (IS_ERR(bus))
		return PTR_ERR(bus);

	return glcd_probe(bus, preset);
}

static void glcd_platform_shutdown(struct platform_device *pdev)
{
	glcd_shutdown(&pdev->dev);
}

static int glcd_spi_probe(struct spi_device *spi)
{
	const struct glcd_driver *driver =
		container_of(spi->dev.driver, struct glcd_driver, spi.driver);
	const struct glcd_preset *preset = device_get_match_data(&spi->dev);
	struct glcd_bus *bus;
	int ret;

	if (!preset)
		return -ENODEV;

	ret = glcd_check_flags(&spi->dev);
	if (ret)
		return ret;

	bus = driver->spi_bus(spi, &preset->controller->pins);
	if (IS_ERR(bus))
		return PTR_ERR(bus);

	return glcd_probe(bus, preset);
}

static void glcd_spi_shutdown(struct spi_device *spi)
{
	glcd_shutdown(&spi->dev);
}

void glcd_prepare_driver(struct glcd_driver *driver)
{
	const struct device_driver common = {
		.name = driver->name,
		.of_match_table = driver->of_match,
		.pm = pm_sleep_ptr(&glcd_pm_ops),
	};

	driver->platform.driver = common;
	driver->platform.probe = glcd_platform_probe;
	driver->platform.shutdown = glcd_platform_shutdown;

	driver->spi.driver = common;
	driver->spi.id_table = driver->spi_ids;
	driver->spi.probe = glcd_spi_probe;
	driver->spi.shutdown = glcd_spi_shutdown;
}
EXPORT_SYMBOL_GPL(glcd_prepare_driver);
