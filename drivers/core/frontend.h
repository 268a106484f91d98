/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * All that a front end knows of the core.
 *
 * It attaches to a panel and offers a picture. When that changes it says "look
 * again", and the core sends a frame when the frame-rate cap allows one.
 *
 * Every call stays safe after the panel is unbound, until glcd_frontend_unregister().
 */
#ifndef GLCDFB_FRONTEND_H
#define GLCDFB_FRONTEND_H

#include <linux/list.h>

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
 * @xres: pixels across, after rotation
 * @yres: pixels down
 * @width_mm: the length of @xres pixels, or 0 if it is not known
 * @height_mm: that of @yres pixels
 * @positive: driven dots look dark
 * @glcd: for the core: the panel
 * @link: for the core: in &glcd_device.frontends
 * @picture: for the core: what is on offer, under &glcd_device.picture_lock
 * @blanked: for the core: the last wish of glcd_blank(); lockless
 * @covered: for the core: one in front of it has a picture; read with no lock
 *
 * The front end zeroes this and sets the first two, and glcd_frontend_register() fills in the rest.
 */
struct glcd_frontend {
	void (*before_frame)(struct glcd_frontend *front);
	void (*failed)(struct glcd_frontend *front);
	const char *controller;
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
