// SPDX-License-Identifier: GPL-2.0-only
/*
 * The platform, SPI and I2C drivers that the core runs for each controller's module.
 */

#include "../compat.h"
#include "../config/node.h"
#include "core.h"
#include "driver.h"

/* No bus matches a software node's compatible, and a PC's kernel matches none at all. */
static const struct glcd_preset *glcd_find_preset(struct device *dev,
						  const struct device_driver *driver)
{
	const char *compatible = glcd_read_string(dev, "compatible");
	const struct of_device_id *id;

	for (id = driver->of_match_table; id->compatible[0]; id++)
		if (!strcmp(id->compatible, compatible))
			return id->data;

	return NULL;
}

/* Whether @driver, which may be anybody's, drives panels. */
bool glcd_is_panel_driver(const struct device_driver *driver)
{
	return str_has_prefix(driver->name, "glcdfb-") && driver->of_match_table;
}
EXPORT_SYMBOL_GPL(glcd_is_panel_driver);

/* Whether @driver is the one for this attached panel. */
bool glcd_driver_matches(struct device *dev, const struct device_driver *driver)
{
	return glcd_is_panel_driver(driver) && glcd_find_preset(dev, driver);
}
EXPORT_SYMBOL_GPL(glcd_driver_matches);

/* Returns the device's preset, or an error pointer. */
static const struct glcd_preset *glcd_match(struct device *dev)
{
	const struct glcd_preset *preset = glcd_is_attached(dev) ?
		glcd_find_preset(dev, dev->driver) : device_get_match_data(dev);

	if (!preset)
		return ERR_PTR(-ENODEV);
	if (preset->controller->mainline_preset)
		return preset->controller->mainline_preset(dev, preset);

	return preset;
}

static int glcd_probe_on(struct glcd_bus *bus, const struct glcd_preset *preset)
{
	return IS_ERR(bus) ? PTR_ERR(bus) : glcd_probe(bus, preset);
}

static int glcd_platform_probe(struct platform_device *pdev)
{
	const struct glcd_preset *preset = glcd_match(&pdev->dev);

	if (IS_ERR(preset))
		return PTR_ERR(preset);

	return glcd_probe_on(glcd_parallel_bus(&pdev->dev, &preset->controller->pins), preset);
}

static void glcd_platform_shutdown(struct platform_device *pdev)
{
	glcd_shutdown(&pdev->dev);
}

static int glcd_spi_probe(struct spi_device *spi)
{
	const struct glcd_driver *driver =
		container_of(spi->dev.driver, struct glcd_driver, spi.driver);
	const struct glcd_preset *preset = glcd_match(&spi->dev);

	if (IS_ERR(preset))
		return PTR_ERR(preset);

	return glcd_probe_on(driver->spi_bus(spi, &preset->controller->pins), preset);
}

static void glcd_spi_shutdown(struct spi_device *spi)
{
	glcd_shutdown(&spi->dev);
}

static int glcd_i2c_probe(struct i2c_client *client)
{
	const struct glcd_preset *preset = glcd_match(&client->dev);

	if (IS_ERR(preset))
		return PTR_ERR(preset);

	/* This tells of the wires, so an item that borrows the device need not repeat it. */
	if (device_property_present(&client->dev, "expander"))
		return glcd_probe_on(glcd_stream_bus(client, &preset->controller->pins), preset);

	/* On some glass the acknowledge is too weak to read, and mainline does without it. */
	return glcd_probe_on(glcd_i2c_bus(client, &preset->controller->pins, preset->mainline),
			     preset);
}

static void glcd_i2c_shutdown(struct i2c_client *client)
{
	glcd_shutdown(&client->dev);
}

void glcd_prepare_driver(struct glcd_driver *driver)
{
	/* The I2C core probes a client that has no firmware node only if there is a table. */
	static const struct i2c_device_id no_ids[] = { { } };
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

	if (IS_ENABLED(CONFIG_I2C)) {
		driver->i2c.driver = common;
		driver->i2c.id_table = no_ids;
		driver->i2c.GLCD_I2C_PROBE = glcd_i2c_probe;
		driver->i2c.shutdown = glcd_i2c_shutdown;
	}
}
EXPORT_SYMBOL_GPL(glcd_prepare_driver);
