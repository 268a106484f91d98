/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * One panel, and what the core's files share about it. Other layers do not include this.
 */
#ifndef GLCDFB_CORE_H
#define GLCDFB_CORE_H

#include <linux/kref.h>
#include <linux/pm.h>
#include <linux/ratelimit_types.h>

#include "frontend.h"
#include "glass.h"
#include "power.h"
#include "schedule.h"

/**
 * struct glcd_settings - how the user wants a panel to show its picture
 * @style: how pixels become dots; its rotation is constant
 * @positive: driven dots look dark; constant
 * @hardware_scroll: scrolls and flips are allowed
 * @width_mm: the width of the picture, or 0 if it is not known; constant
 * @height_mm: its height, likewise
 *
 * &glcd_device.lock guards what is not constant.
 */
struct glcd_settings {
	struct glcd_style style;
	bool positive;
	bool hardware_scroll;
	u32 width_mm;
	u32 height_mm;
};

/**
 * struct glcd_repair - the background repair; &glcd_device.lock guards it
 * @work: runs when a slice is due
 * @interval_ms: the time for a round of all slices, or 0 if the repair is off
 * @adapts: @interval_ms is the default, and grows to suit a slow bus
 * @slice: the slice that is next
 * @due: and its jiffy
 * @spent: the time that this round has taken so far
 * @count: slices begun
 */
struct glcd_repair {
	struct delayed_work work;
	u32 interval_ms;
	bool adapts;
	unsigned int slice;
	unsigned long due;
	ktime_t spent;
	u64 count;
};

/**
 * struct glcd_retry - the state of an outage; &glcd_device.lock guards it
 * @work: runs when the next attempt is due
 * @delay_ms: the wait before that, or 0 if the bus works; also read with no lock
 * @messages: limits the messages on outages
 * @errors: attempts that the bus failed
 */
struct glcd_retry {
	struct delayed_work work;
	unsigned int delay_ms;
	struct ratelimit_state messages;
	u64 errors;
};

/**
 * struct glcd_device - one panel
 * @ref: held by the binding and by each front end, which may outlive the binding
 * @picture_lock: guards @frontends and their pictures, and is held to change the copy of
 *	the text plane; never held across the bus
 * @frontends: the last to register comes first
 * @schedule: when the flush runs
 * @lock: makes its holder the owner of the bus, and guards all from here to @glass.
 *	It is taken before @picture_lock, and drawing never waits for it
 * @settings: how the picture is to be shown
 * @restart_due: the next frame is to reset the panel first
 * @restart_error: how the last reset went; also read with no lock
 * @power: the supply, the reset line and the backlight
 * @repair: the background repair
 * @retry: the state of an outage
 * @glass: what the controller has
 * @primary_frontend: the front end that the probe made, until unbind
 * @debugfs: the file of counters
 */
struct glcd_device {
	struct kref ref;
	struct mutex picture_lock; /* see above */
	struct list_head frontends;
	struct glcd_schedule schedule;

	struct mutex lock; /* see above */
	struct glcd_settings settings;
	bool restart_due;
	int restart_error;
	struct glcd_power power;
	struct glcd_repair repair;
	struct glcd_retry retry;
	struct glcd_glass glass;

	struct glcd_frontend *primary_frontend;
	struct dentry *debugfs;
};

/* probe.c */
int glcd_probe(struct glcd_bus *bus, const struct glcd_preset *preset);

/* sysfs.c, text-sysfs.c and debugfs.c */
extern const struct attribute_group *glcd_groups[];
extern const struct attribute_group glcd_text_group;
void glcd_debugfs_init(void);
void glcd_debugfs_exit(void);
void glcd_debugfs_add(struct glcd_device *glcd);
void glcd_debugfs_remove(struct glcd_device *glcd);

/* device.c; start, stop and shutdown take &glcd_device.lock */
extern const struct dev_pm_ops glcd_pm_ops;
struct glcd_device *glcd_device_alloc(struct glcd_bus *bus);
struct glcd_device *glcd_device_get(struct glcd_device *glcd);
void glcd_device_put(struct glcd_device *glcd);
void glcd_wait_for_devices(void);
int glcd_start(struct glcd_device *glcd);
void glcd_stop(struct glcd_device *glcd);
void glcd_shutdown(struct device *dev);

/* flush.c; the last two are called under &glcd_device.lock, and wait for the bus */
void glcd_flush_init(struct glcd_device *glcd);
void glcd_flush_exit(struct glcd_device *glcd);
void glcd_flush_frame(struct glcd_device *glcd);
int glcd_restart(struct glcd_device *glcd);

/* recovery.c */
void glcd_repair_set(struct glcd_repair *repair, u32 interval_ms);
void glcd_repair_start(struct glcd_repair *repair);
void glcd_repair_begin_slice(struct glcd_repair *repair, struct glcd_glass *glass);
void glcd_repair_end_slice(struct glcd_repair *repair, ktime_t took);
void glcd_retry_init(struct glcd_retry *retry, work_func_t work);
void glcd_retry_later(struct glcd_retry *retry, const struct glcd_bus *bus);
void glcd_retry_end(struct glcd_retry *retry, const struct glcd_bus *bus);

static inline bool glcd_retry_pending(const struct glcd_retry *retry)
{
	return READ_ONCE(retry->delay_ms);
}

/* settings.c */
int glcd_settings_read(struct glcd_device *glcd, const struct glcd_preset *preset);
int glcd_settings_dither(struct glcd_settings *settings, const struct glcd_frame *frame,
			 bool dither, enum glcd_dither_mode mode);

#endif
