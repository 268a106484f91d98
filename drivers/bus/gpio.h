/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef GLCDFB_GPIO_H
#define GLCDFB_GPIO_H

#include "../core/compat.h"

unsigned int glcd_gpio_count(struct device *dev, const char *name);
int glcd_gpio_get(struct device *dev, const char *name, unsigned int count,
		  enum gpiod_flags flags, struct gpio_desc **gpios);
bool glcd_gpio_is_posted(struct gpio_desc *gpio);

#endif
