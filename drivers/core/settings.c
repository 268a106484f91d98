// SPDX-License-Identifier: GPL-2.0-only
/*
 * A panel's settings: their first values, from its preset and its node, and their memory.
 */

#include <linux/string.h>
#include <linux/vmalloc.h>

#include "../controllers/property.h"
#include "core.h"

#define DEFAULT_THRESHOLD	128
#define DEFAULT_FPS		50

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

/* A flag is on if it is there, so "readable-bus = <0>" would put 5 V on the host's pins. */
int glcd_check_flags(struct device *dev)
{
	static const char *const flags[] = {
		"readable-bus", "positive-glass", "negative-glass", "msb-first", "keep-picture",
		"no-hardware-scroll", "drm", "invert",
	};
	unsigned int i;
	int ret = 0;

	for (i = 0; i < ARRAY_SIZE(flags) && !ret; i++)
		ret = glcd_check_flag(dev, flags[i]);

	return ret;
}

/* Returns the mode, or an error that has been reported. */
static int glcd_read_dither_mode(struct device *dev)
{
	int mode;

	if (!glcd_has_property(dev, "dither-mode"))
		return GLCD_ORDERED;

	mode = match_string(glcd_dither_names, GLCD_DITHER_MODES,
			    glcd_read_string(dev, "dither-mode"));
	if (mode < 0 || fwnode_property_string_array_count(glcd_node(dev), "dither-mode") != 1)
		return dev_err_probe(dev, -EINVAL,
				     "dither-mode: give ordered, diffusion or steady\n");

	return mode;
}

static int glcd_style_read(struct glcd_style *style, struct device *dev, bool drive_black)
{
	u32 rotation = 0, dither = 1, threshold = DEFAULT_THRESHOLD;
	int mode, ret;

	ret = glcd_read_u32(dev, "rotation", 0, U32_MAX, &rotation);
	if (ret)
		return ret;
	if (rotation % 90 || rotation > 270)
		return dev_err_probe(dev, -EINVAL, "rotation: give 0, 90, 180 or 270\n");

	ret = glcd_read_u32(dev, "dither", 0, 1, &dither);
	if (ret)
		return ret;

	ret = glcd_read_u32(dev, "threshold", GLCD_MIN_THRESHOLD, GLCD_MAX_THRESHOLD, &threshold);
	if (ret)
		return ret;

	mode = glcd_read_dither_mode(dev);
	if (mode < 0)
		return mode;

	*style = (struct glcd_style){
		.rotation = rotation,
		.drive_black = drive_black,
		.dither = dither,
		.threshold = threshold,
		.dither_mode = mode,
	};

	return 0;
}

static int glcd_read_timing(struct glcd_device *glcd, const struct glcd_bus *bus)
{
	u32 fps = DEFAULT_FPS;
	int ret;

	ret = glcd_read_u32(bus->dev, "max-fps", GLCD_MIN_FPS, GLCD_MAX_FPS, &fps);
	if (ret)
		return ret;
	glcd_schedule_set_fps(&glcd->schedule, fps);

	/* Only the default interval is lengthened to suit a slow bus. */
	glcd->repair.interval_ms = GLCD_DEFAULT_REPAIR_MS;
	glcd->repair.adapts = bus->slow && !glcd_has_property(bus->dev, "repair-interval-ms");

	return glcd_read_u32(bus->dev, "repair-interval-ms", 0, GLCD_MAX_REPAIR_MS,
			     &glcd->repair.interval_ms);
}

/* glcd_settings_dither() has to follow, once the size of the frame is known. */
int glcd_settings_read(struct glcd_device *glcd, const struct glcd_preset *preset)
{
	struct glcd_settings *settings = &glcd->settings;
	struct device *dev = glcd->glass.panel.dev;
	bool positive = glcd_read_flag(dev, "positive-glass");
	bool negative = glcd_read_flag(dev, "negative-glass");
	bool invert = glcd_read_flag(dev, "invert") || preset->invert;
	int ret;

	glcd_warn_of_ignored(dev, preset);

	if (positive && negative)
		return dev_err_probe(dev, -EINVAL, "positive-glass and negative-glass: keep one\n");

	settings->positive = positive || (preset->glass >= GLCD_LIKELY_POSITIVE && !negative);
	settings->keep_picture = glcd_read_flag(dev, "keep-picture");
	settings->hardware_scroll = !glcd_read_flag(dev, "no-hardware-scroll");
	settings->width_mm = preset->width_mm;
	settings->height_mm = preset->height_mm;

	ret = glcd_style_read(&settings->style, dev, settings->positive != invert);
	if (ret)
		return ret;

	return glcd_read_timing(glcd, glcd->glass.panel.bus);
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
