/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef GLCDFB_TEXT_SYSFS_H
#define GLCDFB_TEXT_SYSFS_H

#include <linux/sysfs.h>

extern const struct attribute_group glcd_text_group;

#endif
