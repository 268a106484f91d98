// SPDX-License-Identifier: GPL-2.0-only
/*
 * The core module, and the platform and SPI drivers that it runs for controllers.
 */

#include <linux/debugfs.h>
#include <linux/property.h>
#include <linux/wait_bit.h>

#include "driver.h"
#include "screen.h"

struct workqueue_struct *glcd_workqueue;
struct dentry *glcd_debugfs;

static atomic_t glcd_screens;

void glcd_count_screens(int change)
{
	if (!atomic_add_return(change, &glcd_screens))
		wake_up_var(&glcd_screens);
}

static int glcd_platform_probe(struct platform_device *pdev)
{
	const struct glcd_preset *preset = device_get_match_data(&pdev->dev);

	if (!preset)
		return -ENODEV;

	return glcd_check_flags(&pdev->dev) ?:
	       glcd_probe(&pdev->dev, glcd_parallel_bus(&pdev->dev, &preset->controller->pins),
			  preset);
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

	if (!preset)
		return -ENODEV;

	return glcd_check_flags(&spi->dev) ?:
	       glcd_probe(&spi->dev, driver->spi_bus(spi, &preset->controller->pins), preset);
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

static int __init glcd_init(void)
{
	/* Unbound, because a parallel bus keeps a CPU for milliseconds. */
	glcd_workqueue = alloc_workqueue("glcdfb", WQ_UNBOUND, 0);
	if (!glcd_workqueue)
		return -ENOMEM;

	glcd_debugfs = debugfs_create_dir("glcdfb", NULL);

	return 0;
}
module_init(glcd_init);

static void __exit glcd_exit(void)
{
	/* The last close() drops its hold on this module before it calls fb_destroy. */
	wait_var_event(&glcd_screens, !atomic_read(&glcd_screens));

	debugfs_remove(glcd_debugfs);
	destroy_workqueue(glcd_workqueue);
}
module_exit(glcd_exit);

MODULE_DESCRIPTION("Framebuffer core for monochrome graphic LCDs");
MODULE_LICENSE("GPL");
