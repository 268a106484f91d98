/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef GLCDFB_PROBE_H
#define GLCDFB_PROBE_H

#include "../controllers/controller.h"

struct glcd_frontend;

/**
 * struct glcd_frontend_ops - the front end that every panel is given as it is probed
 * @prefix: the name of its devices, less their number
 * @create: read its properties, register, and set the first picture; or give an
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
int glcd_probe(struct glcd_bus *bus, const struct glcd_preset *preset);

#endif
