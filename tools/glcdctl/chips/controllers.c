// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finds a controller's descriptor.
 */

#include "chips.h"

static const struct controller *const controllers[] = {
	&st7920, &ks0108, &st7565r, &st7567, &t6963c,
};

const struct controller *find_controller(u32 where)
{
	const struct controller *const *controller = controllers;

	while (!((*controller)->id & where))
		controller++;

	return *controller;
}

/* NULL for a controller that is newer than this program. */
const struct controller *panel_controller(const struct panel *panel)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(controllers); i++)
		if (!strcasecmp(controllers[i]->name, sysfs_text(panel->sysfs, "controller")))
			return controllers[i];

	return NULL;
}

/* NULL if @device is not a panel in the device tree. */
const struct preset *identify(const char *device)
{
	return find_preset(tree_strings(tree_node_of(device), "compatible"));
}
