/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef GLCDFB_DEBUGFS_H
#define GLCDFB_DEBUGFS_H

struct glcd_device;

void glcd_debugfs_init(void);
void glcd_debugfs_exit(void);
void glcd_debugfs_add(struct glcd_device *glcd);
void glcd_debugfs_remove(struct glcd_device *glcd);

#endif
