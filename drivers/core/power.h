/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef GLCDFB_POWER_H
#define GLCDFB_POWER_H

#include <linux/mutex.h>
#include <linux/notifier.h>
#include <linux/workqueue.h>

#include "../controllers/controller.h"

struct backlight_device;
struct regulator;

/**
 * struct glcd_power - a panel's supply, reset line and backlight
 * @bus: the wires, which rest while the panel is off
 * @lock: the lock of that bus, which guards all of this too
 * @on: between glcd_power_on() and glcd_power_off()
 * @reset: the reset line, or NULL
 * @vdd: the supply, or NULL
 * @backlight: the backlight, or NULL
 * @vdd_notifier: called when any of its users switches the supply
 * @vdd_work: then sets the idle levels of a panel that is off
 */
struct glcd_power {
	struct glcd_bus *bus;
	struct mutex *lock; /* see above */
	bool on;
	struct gpio_desc *reset;
	struct regulator *vdd;
	struct backlight_device *backlight;
	struct notifier_block vdd_notifier;
	struct work_struct vdd_work;
};

/* Without the lock. */
int glcd_power_get(struct glcd_power *power, struct glcd_bus *bus, struct mutex *lock);
void glcd_power_put(struct glcd_power *power);

/* With it. */
int glcd_power_on(struct glcd_power *power);
void glcd_power_reset(struct glcd_power *power, const struct glcd_controller *controller);
void glcd_power_set_backlight(struct glcd_power *power, bool lit);
void glcd_power_off(struct glcd_power *power, const struct glcd_controller *controller);

#endif
