// SPDX-License-Identifier: GPL-2.0-only
/*
 * The modules of the ST7565R's family, as tables for the buses.
 */

#include "../core/driver.h"
#include "st7565r.h"

#define PRESET(module, vendor, device, name, ...) \
	GLCD_OF_DEVICE(vendor "," device, CONTROLLER, __VA_ARGS__),

static const struct of_device_id st7565r_of_match[] = {
#define CONTROLLER	(&st7565r_controller)
#include "presets/st7565r.h"
#undef CONTROLLER
#define CONTROLLER	(&st7567_controller)
#include "presets/st7567.h"
#undef PRESET
	{ }
};
MODULE_DEVICE_TABLE(of, st7565r_of_match);

static const struct spi_device_id st7565r_spi_ids[] = {
#define PRESET(module, vendor, device, ...)	{ device },
#include "presets/st7565r.h"
#include "presets/st7567.h"
	{ }
};
MODULE_DEVICE_TABLE(spi, st7565r_spi_ids);

static struct glcd_driver st7565r_driver = {
	.name = "glcdfb-st7565r",
	.of_match = st7565r_of_match,
	.spi_ids = st7565r_spi_ids,
	.spi_bus = glcd_spi_dc_bus,
};
module_glcd_driver(st7565r_driver);

MODULE_DESCRIPTION("Framebuffer driver for ST7565R and ST7567 graphic LCDs");
MODULE_LICENSE("GPL");
