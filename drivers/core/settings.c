// SPDX-License-Identifier: GPL-2.0-only
/*
 * A panel's settings: their first values, from its preset and its node, and their memory.
 */

#include <linux/slab.h>
#include <linux/vmalloc.h>

#include "../config/node.h"
#include "core.h"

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

/* A node may have kept properties from another driver, which do nothing here. */
static void glcd_warn_of_ignored(struct device *dev, const struct glcd_preset *preset)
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

/* Reads the node. glcd_settings_dither() has to follow, once the size of the frame is known. */
int glcd_settings_read(struct glcd_device *glcd, const struct glcd_preset *preset)
{
	const struct glcd_bus *bus = glcd->glass.panel.bus;
	struct glcd_config *config;
	bool positive;
	int ret;

	glcd_warn_of_ignored(bus->dev, preset);

	config = kmemdup(&preset->config, sizeof(*config), GFP_KERNEL);
	if (!config)
		return -ENOMEM;
	glcd->glass.panel.config = config;

	config->where = preset->controller->id | bus->where;
	config->enable_gpios = bus->enables;
	config->cs_gpios = bus->selects;
	ret = glcd_config_read(config, bus->dev);
	if (ret)
		return ret;

	positive = config->positive_glass ||
		   (config->glass >= GLCD_LIKELY_POSITIVE && !config->negative_glass);
	glcd->settings = (struct glcd_settings){
		.style.rotation = config->rotation,
		.style.drive_black = positive != config->invert,
		.style.dither = config->dither,
		.style.threshold = config->threshold,
		.style.dither_mode = config->dither_mode,
		.positive = positive,
		.hardware_scroll = !config->no_hardware_scroll,
		.width_mm = preset->width_mm,
		.height_mm = preset->height_mm,
	};
	glcd_schedule_set_fps(&glcd->schedule, config->max_fps);

	/* Only the default interval is lengthened to suit a slow bus. */
	glcd->repair.interval_ms = config->repair_interval_ms;
	glcd->repair.adapts = glcd_bus_is_slow(bus) && !config->given[GLCD_KEY(repair_interval_ms)];

	return 0;
}

/* Chooses a dither, with no more memory than it needs. If that fails, nothing has changed. */
int glcd_settings_dither(struct glcd_settings *settings, const struct glcd_frame *frame,
			 bool dither, enum glcd_dither_mode mode)
{
	struct glcd_style style = settings->style;
	size_t size;

	style.dither = dither;
	style.dither_mode = mode;
	size = glcd_render_storage(frame, &style);
	style.storage = size ? vzalloc(size) : NULL;
	if (size && !style.storage)
		return -ENOMEM;

	vfree(settings->style.storage);
	settings->style = style;

	return 0;
}
