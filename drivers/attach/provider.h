/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef GLCDFB_PROVIDER_H
#define GLCDFB_PROVIDER_H

#include "busdev.h"

#define GLCD_EXPANDER_LINES	16

/**
 * struct glcd_provider - a device that provides a panel's GPIO lines or its SPI bus
 * @busdev: an I2C expander, or an spi-gpio controller
 * @node: the expander's software node, or NULL
 * @lines: the names of the expander's lines, and then NULL
 */
struct glcd_provider {
	struct glcd_busdev busdev;
	struct fwnode_handle *node;
	const char *lines[GLCD_EXPANDER_LINES + 1];
};

/* glcd_provider_remove() follows each of these, even if it fails. */
int glcd_provider_add_expander(struct glcd_provider *provider, const char *name, const char *text);
int glcd_provider_add_spi(struct glcd_provider *provider, const char *name, const char *pins,
			  char *where, size_t size);
void glcd_provider_remove(struct glcd_provider *provider);

#endif
