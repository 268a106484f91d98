/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef GLCDFB_BUSDEV_H
#define GLCDFB_BUSDEV_H

#include <linux/device.h>

/**
 * struct glcd_busdev - a device that an item has made or borrowed
 * @dev: the device, with a reference, or NULL
 * @bridge: the device whose driver made the bus, with a reference, or NULL. Its
 *	    lock keeps the bus and @dev from being unregistered by anybody else
 * @unregister: takes @dev away, or is NULL if it was there before
 * @borrowed: it goes to any driver that wants it when it is given back
 */
struct glcd_busdev {
	struct device *dev;
	struct device *bridge;
	void (*unregister)(struct device *dev);
	bool borrowed;
};

/* glcd_busdev_put() follows each of these, even if it fails. */
int glcd_busdev_new_platform(struct glcd_busdev *busdev, const char *kind, const char *name,
			     const void *data, size_t size);
int glcd_busdev_new_i2c(struct glcd_busdev *busdev, const char *where, const char *type,
			struct fwnode_handle *node);
int glcd_busdev_get(struct glcd_busdev *busdev, const char *where);
void glcd_busdev_put(struct glcd_busdev *busdev);

bool glcd_busdev_lock(struct glcd_busdev *busdev);
void glcd_busdev_unlock(struct glcd_busdev *busdev);
int glcd_busdev_bind(struct glcd_busdev *busdev,
		     bool (*match)(struct device *dev, const struct device_driver *driver));

#endif
