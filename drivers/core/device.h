/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef GLCDFB_DEVICE_H
#define GLCDFB_DEVICE_H

#include <linux/kref.h>
#include <linux/list.h>
#include <linux/mutex.h>

#include "cap.h"
#include "glass.h"
#include "power.h"
#include "repair.h"
#include "retry.h"
#include "schedule.h"
#include "settings.h"

/**
 * struct glcd_device - one panel: the parts of the core, none of which knows this whole
 * @ref: held by the binding and by each front end, which may outlive the binding
 * @picture_lock: guards @frontends and their pictures, and is held to change the copy of
 *	the text plane; never held across the bus
 * @frontends: the foremost comes first
 * @schedule: what has been asked of the flush
 * @lock: makes its holder the owner of the bus, and guards all from here to @glass.
 *	It is taken before @picture_lock, and drawing never waits for it
 * @settings: how the picture is to be shown
 * @cap: the frame-rate cap
 * @restart_due: the next frame is to reset the panel first
 * @restart_error: how the last reset went; also read with no lock
 * @power: the supply, the reset line and the backlight
 * @repair: the background repair
 * @retry: the state of an outage
 * @glass: what the controller has
 * @primary_frontend: the one that the probe made, until unbind
 * @debugfs: the file of counters
 */
struct glcd_device {
	struct kref ref;
	struct mutex picture_lock; /* see above */
	struct list_head frontends;
	struct glcd_schedule schedule;

	struct mutex lock; /* see above */
	struct glcd_settings settings;
	struct glcd_cap cap;
	bool restart_due;
	int restart_error;
	struct glcd_power power;
	struct glcd_repair repair;
	struct glcd_retry retry;
	struct glcd_glass glass;

	struct glcd_frontend *primary_frontend;
	struct dentry *debugfs;
};

struct glcd_device *glcd_device_alloc(struct glcd_bus *bus);
struct glcd_device *glcd_device_get(struct glcd_device *glcd);
void glcd_device_put(struct glcd_device *glcd);
void glcd_wait_for_devices(void);

#endif
