// SPDX-License-Identifier: GPL-2.0-only
/*
 * Run-time overlays, which mainline offers only to other kernel code. An overlay
 * that is written to the file in one piece stays applied until the file is closed.
 */

#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "sim.h"

static ssize_t overlay_write(struct file *file, const char __user *buf, size_t count, loff_t *pos)
{
	void *blob;
	int id, ret;

	if (file->private_data)
		return -EBUSY;

	blob = memdup_user(buf, count);
	if (IS_ERR(blob))
		return PTR_ERR(blob);

	ret = of_overlay_fdt_apply(blob, count, &id, NULL);
	file->private_data = (void *)(long)id;
	kfree(blob);

	return ret ?: count;
}

static int overlay_release(struct inode *inode, struct file *file)
{
	int id = (long)file->private_data;

	return id ? of_overlay_remove(&id) : 0;
}

static const struct file_operations overlay_fops = {
	.owner = THIS_MODULE,
	.write = overlay_write,
	.release = overlay_release,
};

void sim_overlay_init(struct dentry *root)
{
	debugfs_create_file("overlay", 0200, root, NULL, &overlay_fops);
}
