// SPDX-License-Identifier: GPL-2.0-only
/*
 * A panel's counters.
 */

#include <linux/debugfs.h>
#include <linux/seq_file.h>

#include "core.h"

static struct dentry *glcd_debugfs;

static int glcd_stats_show(struct seq_file *file, void *unused)
{
	struct glcd_device *glcd = file->private;

	if (mutex_lock_killable(&glcd->lock))
		return -EINTR;
	seq_printf(file, "frames %llu\n", glcd->glass.frames);
	seq_printf(file, "bytes %llu\n", glcd->glass.panel.bus->bytes);
	seq_printf(file, "moves %llu\n", glcd->glass.moves);
	seq_printf(file, "repairs %llu\n", glcd->repair.count);
	seq_printf(file, "errors %llu\n", glcd->retry.errors);
	seq_printf(file, "failing %d\n", glcd_retry_pending(&glcd->retry));
	seq_printf(file, "plan_ns %llu\n", glcd->glass.plan_ns);
	mutex_unlock(&glcd->lock);

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(glcd_stats);

void glcd_debugfs_add(struct glcd_device *glcd)
{
	glcd->debugfs = debugfs_create_file(dev_name(glcd->glass.panel.dev), 0400, glcd_debugfs,
					    glcd, &glcd_stats_fops);
}

void glcd_debugfs_remove(struct glcd_device *glcd)
{
	debugfs_remove(glcd->debugfs);
}

void glcd_debugfs_init(void)
{
	glcd_debugfs = debugfs_create_dir("glcdfb", NULL);
}

void glcd_debugfs_exit(void)
{
	debugfs_remove(glcd_debugfs);
}
