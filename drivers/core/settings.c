// SPDX-License-Identifier: GPL-2.0-only
/*
 * A panel's settings: their first values, from its preset and its node, and their memory.
 */

#include <linux/string.h>
#include <linux/vmalloc.h>

#include "../controllers/property.h"
#include "settings.h"

#define DEFAULT_THRESHOLD	128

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

/* glcd_settings_dither() has to follow, once the size of the frame is known. */
int glcd_settings_read(struct glcd_settings *settings, struct device *dev,
		       const struct glcd_preset *preset)
{
	bool positive = glcd_read_flag(dev, "positive-glass");
	bool negative = glcd_read_flag(dev, "negative-glass");
	bool invert = glcd_read_flag(dev, "invert") || preset->invert;

	if (positive && negative)
		return dev_err_probe(dev, -EINVAL, "positive-glass and negative-glass: keep one\n");

	settings->positive = positive || (preset->glass >= GLCD_LIKELY_POSITIVE && !negative);
	settings->keep_picture = glcd_read_flag(dev, "keep-picture");
	settings->hardware_scroll = !glcd_read_flag(dev, "no-hardware-scroll");
	settings->width_mm = preset->width_mm;
	settings->height_mm = preset->height_mm;

	return glcd_style_read(&settings->style, dev, settings->positive != invert);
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

void glcd_settings_free(struct glcd_settings *settings)
{
	vfree(settings->style.storage);
}
