// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reads a panel's configuration from its node.
 */

#include <linux/device.h>
#include <linux/export.h>

#include "node.h"

static int glcd_read_number(struct device *dev, const struct glcd_row *setting, u32 *value)
{
	const struct fwnode_handle *node = glcd_node(dev);
	char range[GLCD_WORDS];

	if (fwnode_property_count_u8(node, setting->property) == sizeof(*value) &&
	    !fwnode_property_read_u32(node, setting->property, value))
		return 0;

	glcd_range_text(&setting->range, range);

	return dev_err_probe(dev, -EINVAL, "%s: give one number (%s)\n", setting->property, range);
}

/* What is none of the names gets an index past their end, which the check refuses. */
static u32 glcd_read_choice(struct device *dev, const struct glcd_row *setting)
{
	if (fwnode_property_string_array_count(glcd_node(dev), setting->property) != 1)
		return U32_MAX;

	return match_string(setting->range.names, setting->range.count,
			    glcd_read_string(dev, setting->property));
}

/* What is no list of that length gets a count that no panel has, which the check refuses. */
static void glcd_read_masks(struct device *dev, const char *name, struct glcd_masks *masks)
{
	masks->count = fwnode_property_count_u32(glcd_node(dev), name);
	if (!masks->count || masks->count > ARRAY_SIZE(masks->mask) ||
	    fwnode_property_read_u32_array(glcd_node(dev), name, masks->mask, masks->count))
		masks->count = U32_MAX;
}

static int glcd_read_property(struct glcd_config *config, struct device *dev, enum glcd_key key)
{
	void *field = glcd_config_field(config, key);
	struct glcd_row setting;

	/* Another controller's property is ignored, and so are pins that the bus does not use. */
	if (!glcd_find_row(&setting, key, config->where | GLCD_BUSES | GLCD_HOSTS) ||
	    setting.type == GLCD_PINS || setting.type == GLCD_OTHER ||
	    !glcd_has_property(dev, setting.property))
		return 0;

	if (!glcd_find_row(&setting, key, config->where))
		return dev_err_probe(dev, -EINVAL, "%s: needs %s; remove it\n", setting.property,
				     setting.where & GLCD_ON_SPI ?
				     "an SPI controller other than spi-gpio" :
				     setting.where & GLCD_PARALLEL ? "a parallel bus" :
								     "another bus");

	config->given[key] = true;
	switch (setting.type) {
	case GLCD_FLAG:
		*(bool *)field = glcd_read_flag(dev, setting.property);
		if (!*(bool *)field)
			return dev_err_probe(dev, -EINVAL,
					     "%s: give it no value, or remove it to turn it off\n",
					     setting.property);
		return 0;
	case GLCD_TEXT:
		*(const char **)field = glcd_read_string(dev, setting.property);
		return 0;
	case GLCD_CHOICE:
		*(u32 *)field = glcd_read_choice(dev, &setting);
		return 0;
	case GLCD_MASKS:
		glcd_read_masks(dev, setting.property, field);
		return 0;
	default:
		return glcd_read_number(dev, &setting, field);
	}
}

/**
 * glcd_config_read() - read a panel's properties, and check them
 * @config: has the preset's values, where the panel is, and how many E and CS pins it has
 * @dev: the panel
 *
 * Return: 0, or an error that has been reported.
 */
int glcd_config_read(struct glcd_config *config, struct device *dev)
{
	struct glcd_refusal refusal;
	enum glcd_key key;
	const char *name;
	int ret;

	glcd_for_each_key(key) {
		ret = glcd_read_property(config, dev, key);
		if (ret)
			return ret;
	}

	glcd_config_fill_defaults(config);
	if (glcd_config_check(config, &refusal))
		return 0;

	name = glcd_rows[refusal.key].property;
	if (refusal.clash)
		return dev_err_probe(dev, -EINVAL, "%s and %s: keep one\n", name,
				     glcd_rows[refusal.clash].property);

	return dev_err_probe(dev, -EINVAL, "%s: give %s%s%s\n", name, refusal.wanted,
			     refusal.advice ? "; " : "", refusal.advice ?: "");
}

/* Whether a property's value is text, and not numbers. */
bool glcd_is_string_property(const char *name)
{
	enum glcd_key key;

	glcd_for_each_key(key)
		if (!strcmp(name, glcd_rows[key].property) &&
		    (glcd_rows[key].type == GLCD_TEXT || glcd_rows[key].type == GLCD_CHOICE))
			return true;

	return !strcmp(name, "compatible") || !strcmp(name, "expander");
}
EXPORT_SYMBOL_GPL(glcd_is_string_property);
