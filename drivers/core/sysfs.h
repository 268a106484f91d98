/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef GLCDFB_SYSFS_H
#define GLCDFB_SYSFS_H

#include <linux/sysfs.h>

extern const struct attribute_group *glcd_groups[];

#endif
