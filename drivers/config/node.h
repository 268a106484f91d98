/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Where a panel's properties are.
 */
#ifndef GLCDFB_NODE_H
#define GLCDFB_NODE_H

#include <linux/property.h>

#include "config.h"

int glcd_config_read(struct glcd_config *config, struct device *dev);
bool glcd_is_string_property(const char *name);

/*
 * A panel that was attached at run time has a software node, and that alone counts:
 * the firmware's node of a borrowed device is spidev's, or has other settings.
 */
static inline struct fwnode_handle *glcd_node(struct device *dev)
{
	struct fwnode_handle *node = dev_fwnode(dev);

	return node && is_software_node(node->secondary) ? node->secondary : node;
}

static inline bool glcd_is_attached(struct device *dev)
{
	return is_software_node(glcd_node(dev));
}

static inline bool glcd_has_property(struct device *dev, const char *name)
{
	return fwnode_property_present(glcd_node(dev), name);
}

static inline bool glcd_has_child(struct device *dev, const char *name)
{
	struct fwnode_handle *child = fwnode_get_named_child_node(glcd_node(dev), name);

	fwnode_handle_put(child);

	return child;
}

/* One with a value is not on, or "readable-bus = <0>" would put 5 V on the host's pins. */
static inline bool glcd_read_flag(struct device *dev, const char *name)
{
	return glcd_has_property(dev, name) && fwnode_property_count_u8(glcd_node(dev), name) <= 0;
}

/* The first string of a property, or "". */
static inline const char *glcd_read_string(struct device *dev, const char *name)
{
	const char *text;

	return fwnode_property_read_string(glcd_node(dev), name, &text) ? "" : text;
}

#endif
