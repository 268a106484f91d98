/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * All that a front end knows of the core.
 *
 * It registers with a panel and sets a picture. When that changes it calls
 * glcd_damage(), and the core sends a frame when the frame-rate cap allows one.
 *
 * Every call stays safe after the panel is unbound, until glcd_frontend_unregister().
 */
#ifndef GLCDFB_FRONTEND_H
#define GLCDFB_FRONTEND_H

#include <linux/list.h>

#include "../config/config.h"
#include "../picture/render.h"

/* The platform device that a panel has as its child, if its node asks for a DRM card. */
#define GLCD_CARD_NAME	"glcdfb-drm"

struct device;
struct glcd_device;

/**
 * struct glcd_frontend - one way for programs to draw on a panel
 * @before_frame: optional; its picture is about to be rendered. It must not call the core
 * @failed: optional; a flush has failed. It must not call the core
 * @controller: the name of the panel's controller, for as long as that is bound
 * @config: the panel's configuration
 * @xres: pixels across, after rotation
 * @yres: pixels down
 * @width_mm: the length of @xres pixels, or 0 if it is not known
 * @height_mm: that of @yres pixels
 * @positive: driven dots look dark
 * @glcd: for the core: the panel
 * @link: for the core: in &glcd_device.frontends
 * @picture: for the core: what it shows, under &glcd_device.picture_lock
 * @blanked: for the core: the last argument of glcd_blank(); lockless
 * @covered: for the core: one in front of it has a picture; read with no lock
 *
 * The front end zeroes this and sets the first two, and registering fills in the rest.
 */
struct glcd_frontend {
	void (*before_frame)(struct glcd_frontend *front);
	void (*failed)(struct glcd_frontend *front);
	const char *controller;
	const struct glcd_config *config;
	u32 xres;
	u32 yres;
	u32 width_mm;
	u32 height_mm;
	bool positive;

	struct glcd_device *glcd;
	struct list_head link;
	struct glcd_picture picture;
	bool blanked;
	bool covered;
};

/**
 * struct glcd_frontend_ops - the front end that every panel is given as it is probed
 * @prefix: the name of its devices, less their number
 * @create: register, and set the first picture; or give an
 *	error pointer. Nothing has been sent to the panel yet
 * @register_device: the panel is running, so let programs in; returns the device's number
 * @remove: the panel has been stopped for good; undo what the other two did
 */
struct glcd_frontend_ops {
	const char *prefix;
	struct glcd_frontend *(*create)(struct device *dev);
	int (*register_device)(struct glcd_frontend *front);
	void (*remove)(struct glcd_frontend *front);
};

int glcd_core_init(const struct glcd_frontend_ops *ops);
void glcd_core_exit(void);

/* These may sleep, but not for the bus. */
void glcd_frontend_register(struct glcd_frontend *front, struct device *dev);
void glcd_frontend_unregister(struct glcd_frontend *front);
void glcd_set_picture(struct glcd_frontend *front, const struct glcd_picture *picture);

/* These are safe in any context. */
void glcd_damage(struct glcd_frontend *front);
void glcd_damage_deferred(struct glcd_frontend *front);
void glcd_blank(struct glcd_frontend *front, bool blanked);
bool glcd_is_failing(const struct glcd_frontend *front);

/* These sleep for as long as the bus takes, unless the caller is killed. */
int glcd_wait_for_frame(struct glcd_frontend *front);
int glcd_sync(struct glcd_frontend *front);

#endif
