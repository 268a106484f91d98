/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef GLCDFB_PM_H
#define GLCDFB_PM_H

#include <linux/pm.h>

struct glcd_device;

extern const struct dev_pm_ops glcd_pm_ops;

/* These take &glcd_device.lock. */
int glcd_start(struct glcd_device *glcd);
void glcd_stop(struct glcd_device *glcd);
void glcd_shutdown(struct device *dev);

#endif
