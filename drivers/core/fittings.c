// SPDX-License-Identifier: GPL-2.0-only
/*
 * A device tree has nodes for a GPIO hog and a GPIO backlight. An attached panel has
 * only pins for them, and many a PC's kernel has no gpio-backlight.
 */

#include <linux/backlight.h>
#include <linux/gpio/consumer.h>

#include "../bus/gpio.h"
#include "../compat.h"
#include "../node.h"
#include "fittings.h"

/* Sets @gpio to NULL if the panel has no such pin. */
static int glcd_request_optional_pin(struct device *dev, const char *name, int value,
			      struct gpio_desc **gpio)
{
	int ret;

	*gpio = NULL;
	if (!glcd_is_attached(dev) || !glcd_gpio_count(dev, name))
		return 0;

	ret = glcd_gpio_get(dev, name, 1, gpio);
	if (ret)
		return ret;

	ret = gpiod_direction_output(*gpio, value);
	if (ret)
		return dev_err_probe(dev, ret, "%s-gpios: cannot write to the pin\n", name);

	return 0;
}

/* Keeps the pin active for as long as the driver is bound. */
int glcd_claim_hog(struct device *dev)
{
	struct gpio_desc *gpio;

	return glcd_request_optional_pin(dev, "hog", 1, &gpio);
}

static int glcd_backlight_update(struct backlight_device *backlight)
{
	return glcd_gpio_set(bl_get_data(backlight), backlight_get_brightness(backlight));
}

static const struct backlight_ops glcd_backlight_ops = {
	.update_status = glcd_backlight_update,
};

/* Returns the panel's backlight, NULL if it has none, or an error that has been reported. */
struct backlight_device *glcd_find_backlight(struct device *dev)
{
	static const struct backlight_properties properties = {
		.type = BACKLIGHT_RAW,
		.brightness = 1,
		.max_brightness = 1,
	};
	struct backlight_device *backlight;
	struct gpio_desc *gpio;
	int ret;

	ret = glcd_request_optional_pin(dev, "backlight", 0, &gpio);
	if (ret)
		return ERR_PTR(ret);

	if (!gpio) {
		backlight = devm_of_find_backlight(dev);
		if (IS_ERR(backlight))
			dev_err_probe(dev, PTR_ERR(backlight),
				      "backlight: name a backlight whose driver is loaded\n");
		return backlight;
	}

	if (!IS_ENABLED(CONFIG_BACKLIGHT_CLASS_DEVICE)) {
		dev_err(dev, "backlight-gpios: this kernel lacks CONFIG_BACKLIGHT_CLASS_DEVICE\n");
		return ERR_PTR(-EOPNOTSUPP);
	}

	return devm_backlight_device_register(dev, dev_name(dev), dev, gpio, &glcd_backlight_ops,
					      &properties);
}
