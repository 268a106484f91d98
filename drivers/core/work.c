// SPDX-License-Identifier: GPL-2.0-only
/*
 * The workqueue that all panels share.
 */

#include <linux/errno.h>

#include "work.h"

struct workqueue_struct *glcd_workqueue;

int glcd_work_init(void)
{
	glcd_workqueue = alloc_workqueue("glcdfb", WQ_UNBOUND | WQ_SYSFS, 0);

	return glcd_workqueue ? 0 : -ENOMEM;
}

void glcd_work_exit(void)
{
	destroy_workqueue(glcd_workqueue);
}
