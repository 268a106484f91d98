// SPDX-License-Identifier: GPL-2.0-only
/*
 * glcd-front: a second front end, in a module of its own, which uses the core as any
 * other must. For tests only.
 *
 * The first write to /sys/kernel/debug/glcd-front names a panel's platform device. Each
 * later one is a frame of XRGB8888, and returns when that is on the glass. Closing the
 * file gives the glass back.
 */

#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/sched.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "../../../drivers/core/frontend.h"

struct sim_front {
	struct glcd_frontend front;
	u8 *pixels;
};

static struct dentry *sim_front_file;

static int sim_front_attach(struct file *file, const char *name)
{
	struct device *dev = bus_find_device_by_name(&platform_bus_type, NULL, name);
	struct sim_front *sim;
	int ret = -ENODEV;

	if (!dev)
		return ret;

	device_lock(dev);
	if (dev->driver && strstarts(dev->driver->name, "glcdfb-")) {
		sim = kzalloc(sizeof(*sim), GFP_KERNEL);
		if (sim)
			glcd_attach(&sim->front, dev);
		file->private_data = sim;
		ret = sim ? 0 : -ENOMEM;
	}
	device_unlock(dev);
	put_device(dev);

	return ret;
}

/* Takes over @pixels, which may be NULL. */
static int sim_front_show(struct sim_front *sim, u8 *pixels)
{
	const struct glcd_picture picture = {
		.pixels = pixels,
		.line_length = sim->front.xres * sizeof(u32),
		.depth = 32,
	};

	glcd_offer(&sim->front, pixels ? &picture : NULL);
	kfree(sim->pixels);
	sim->pixels = pixels;

	schedule_timeout_uninterruptible(glcd_frame_delay(&sim->front));
	glcd_look_again(&sim->front);
	glcd_wait_for_flush(&sim->front);

	return glcd_is_failing(&sim->front) ? -EIO : 0;
}

static ssize_t sim_front_write(struct file *file, const char __user *buf, size_t count, loff_t *pos)
{
	struct sim_front *sim = file->private_data;
	u8 *bytes;
	int ret;

	if (sim && count != sim->front.xres * sim->front.yres * sizeof(u32))
		return -EINVAL;

	bytes = memdup_user_nul(buf, count);
	if (IS_ERR(bytes))
		return PTR_ERR(bytes);

	if (sim) {
		ret = sim_front_show(sim, bytes);
	} else {
		ret = sim_front_attach(file, (char *)bytes);
		kfree(bytes);
	}

	return ret ?: count;
}

static int sim_front_release(struct inode *inode, struct file *file)
{
	struct sim_front *sim = file->private_data;

	if (sim) {
		sim_front_show(sim, NULL);
		glcd_detach(&sim->front);
		kfree(sim);
	}

	return 0;
}

static const struct file_operations sim_front_fops = {
	.owner = THIS_MODULE,
	.write = sim_front_write,
	.release = sim_front_release,
};

static int __init sim_front_init(void)
{
	sim_front_file = debugfs_create_file("glcd-front", 0200, NULL, NULL, &sim_front_fops);

	return 0;
}
module_init(sim_front_init);

static void __exit sim_front_exit(void)
{
	debugfs_remove(sim_front_file);
}
module_exit(sim_front_exit);

MODULE_DESCRIPTION("A second front end, for testing glcdfb's core");
MODULE_LICENSE("GPL");
