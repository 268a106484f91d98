/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * All that a front end knows of the core.
 *
 * It attaches to a panel and offers a picture. When that changes it says "look
 * again", lets glcd_frame_delay() pass, and waits for the flush. The timer is the
 * front end's, because fbdev's fsync() can hurry no other than its own.
 *
 * Every call stays safe after the panel is unbound, until glcd_detach().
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
 * @failed: optional; a flush has failed. It must not call the core
 * @controller: the name of the panel's controller, for as long as that is bound
 * @xres: pixels across, after rotation
 * @yres: pixels down
 * @positive: driven dots look dark
 * @glcd: for the core: the panel
 * @link: for the core: in &glcd_device.frontends
 * @picture: for the core: what is on offer, under &glcd_device.picture_lock
 * @blanked: for the core: the last wish of glcd_blank(); lockless
 * @covered: for the core: one in front of it has a picture; read with no lock
 *
 * The front end zeroes this and sets @failed, and glcd_attach() fills in the rest.
 */
struct glcd_frontend {
	void (*failed)(struct glcd_frontend *front);
	const char *controller;
	u32 xres;
	u32 yres;
	bool positive;

	struct glcd_device *glcd;
	struct list_head link;
	struct glcd_picture picture;
	bool blanked;
	bool covered;
};

/* These may sleep, but not for the bus. */
void glcd_attach(struct glcd_frontend *front, struct device *dev);
void glcd_detach(struct glcd_frontend *front);
void glcd_offer(struct glcd_frontend *front, const struct glcd_picture *picture);

/* These are safe in any context. */
bool glcd_look_again(struct glcd_frontend *front);
void glcd_blank(struct glcd_frontend *front, bool blanked);
unsigned long glcd_frame_delay(const struct glcd_frontend *front);
unsigned long glcd_frame_period(const struct glcd_frontend *front);
bool glcd_is_failing(const struct glcd_frontend *front);

/* This sleeps for as long as the bus takes. */
void glcd_wait_for_flush(struct glcd_frontend *front);

#endif
