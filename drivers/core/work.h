/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef GLCDFB_WORK_H
#define GLCDFB_WORK_H

#include <linux/workqueue.h>

extern struct workqueue_struct *glcd_workqueue;

int glcd_work_init(void);
void glcd_work_exit(void);

#endif
