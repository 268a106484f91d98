// SPDX-License-Identifier: GPL-2.0-only
/*
 * Warns of the properties that a node has kept from another driver, and that do nothing here.
 */

#include "../node.h"
#include "ignored.h"

static const struct {
	const char *name;
	const char *ours;	/* NULL if there is no need for one */
} glcd_fbtft_properties[] = {
	{ "aux-gpios", "cs-gpios and rw-gpios" },
	{ "bgr" },
	{ "bpp", "bits-per-pixel" },
	{ "buswidth" },
	{ "db-gpios", "data-gpios" },
	{ "debug" },
	{ "fps", "max-fps" },
	{ "gamma" },
	{ "init", "the module's own compatible" },
	{ "latch-gpios" },
	{ "led-gpios", "backlight" },
	{ "regwidth" },
	{ "rotate", "rotation" },
	{ "startbyte" },
	{ "txbuflen" },
};

void glcd_warn_of_ignored(struct device *dev, const struct glcd_preset *preset)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(glcd_fbtft_properties); i++) {
		const char *name = glcd_fbtft_properties[i].name;
		const char *ours = glcd_fbtft_properties[i].ours;

		if (!glcd_has_property(dev, name))
			continue;
		if (ours)
			dev_warn(dev, "%s: is fbtft's, and is ignored; give %s\n", name, ours);
		else
			dev_warn(dev, "%s: is fbtft's, and is not needed; remove it\n", name);
	}

	if (!preset->mainline && glcd_has_child(dev, "panel-timing"))
		dev_warn(dev,
			 "panel-timing: is ignored beside glcdfb's own settings; give width and height\n");
}
