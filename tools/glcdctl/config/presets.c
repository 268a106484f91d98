// SPDX-License-Identifier: GPL-2.0-only
/*
 * The presets. Their rows are the drivers' own.
 */

#include "config.h"

#define SPI_PINS(...)	__VA_ARGS__
#define PRESET(module, vendor, device, name, ...) \
	{ CONTROLLER, module, vendor "," device, device, name, { __VA_ARGS__ } },

const struct preset presets[] = {
#define CONTROLLER GLCD_ST7920
#include "../../../drivers/controllers/presets/st7920.h"
#undef CONTROLLER
#define CONTROLLER GLCD_KS0108
#include "../../../drivers/controllers/presets/ks0108.h"
#undef CONTROLLER
#define CONTROLLER GLCD_ST7565R
#include "../../../drivers/controllers/presets/st7565r.h"
#undef CONTROLLER
#define CONTROLLER GLCD_ST7567
#include "../../../drivers/controllers/presets/st7567.h"
#undef CONTROLLER
#define CONTROLLER GLCD_T6963C
#include "../../../drivers/controllers/presets/t6963c.h"
#undef CONTROLLER
	{ }
};

/* The preset of the first compatible in a list that has one, or NULL. */
const struct preset *find_preset(char *const *compatibles)
{
	const struct preset *preset;

	for (; *compatibles; compatibles++)
		for (preset = presets; preset->module; preset++)
			if (!strcmp(preset->compatible, *compatibles))
				return preset;

	return NULL;
}

/* With an empty @module, the bare controller's. */
const struct preset *find_module(u32 where, const char *module)
{
	const struct preset *preset;

	for (preset = presets; preset->module; preset++)
		if (preset->controller & where && !strcmp(preset->module, module))
			return preset;

	return NULL;
}
