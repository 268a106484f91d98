// SPDX-License-Identifier: GPL-2.0-only
/*
 * Makes a preset of a node that was written for mainline's ST7567 binding.
 */

#include <linux/string.h>

#include "../config/node.h"
#include "st7565r.h"
#include "st7567-mainline.h"

#define MIN_DOTS	8

/*
 * Mainline's driver means vfront-porch as the start line, but sends it in the ST7571's way.
 * So an ST7567 starts at line 0 whatever the node says, and it does here too.
 */
static const struct glcd_config st7567_mainline_config = {
	.chip = CHIP_ST7567,
	.driven_as = CHIP_ST7567,
	.bias = ST7567_MAINLINE_BIAS,
	.resistor_ratio = ST7567_MAINLINE_RATIO,
	.contrast = ST7567_MAINLINE_VOLUME,
	.com_reverse = 1,
};

static bool st7567_is_mainline(struct device *dev)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(st7567_own_properties); i++)
		if (glcd_has_property(dev, st7567_own_properties[i]))
			return false;

	return glcd_has_child(dev, "panel-timing") &&
	       !strcmp(glcd_read_string(dev, "compatible"), "sitronix,st7567");
}

/* A timing is one number, or the least, the typical and the greatest. */
static int st7567_read_timing(struct device *dev, const char *name, u32 most, u32 *value)
{
	struct fwnode_handle *timing = fwnode_get_named_child_node(glcd_node(dev), "panel-timing");
	int count = fwnode_property_count_u32(timing, name);
	u32 cells[3];

	*value = 0;
	if ((count == 1 || count == 3) &&
	    !fwnode_property_read_u32_array(timing, name, cells, count))
		*value = cells[count / 2];
	fwnode_handle_put(timing);

	if (*value < MIN_DOTS || *value > most)
		return dev_err_probe(dev, -EINVAL, "panel-timing: give %s, from %u to %u\n", name,
				     MIN_DOTS, most);

	return 0;
}

const struct glcd_preset *st7567_mainline_preset(struct device *dev,
						 const struct glcd_preset *usual)
{
	struct glcd_preset *preset;
	int ret;

	if (!st7567_is_mainline(dev))
		return usual;

	preset = devm_kzalloc(dev, sizeof(*preset), GFP_KERNEL);
	if (!preset)
		return ERR_PTR(-ENOMEM);

	preset->config = st7567_mainline_config;
	ret = st7567_read_timing(dev, "hactive", ST7565R_COLUMNS, &preset->config.width);
	if (ret)
		return ERR_PTR(ret);

	ret = st7567_read_timing(dev, "vactive", ST7565R_MAX_ROWS, &preset->config.height);
	if (ret)
		return ERR_PTR(ret);

	fwnode_property_read_u32(glcd_node(dev), "width-mm", &preset->width_mm);
	fwnode_property_read_u32(glcd_node(dev), "height-mm", &preset->height_mm);
	preset->controller = usual->controller;
	preset->config.invert = glcd_has_property(dev, "sitronix,inverted");
	preset->mainline = true;

	return preset;
}
