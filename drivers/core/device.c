// SPDX-License-Identifier: GPL-2.0-only
/*
 * A panel's lifetime: its references, and its start and stop for binding, suspend and shutdown.
 */

#include <linux/slab.h>
#include <linux/vmalloc.h>
#include <linux/wait_bit.h>

#include "core.h"

static atomic_t glcd_devices;

/* Returns a stopped panel with one reference, or NULL. */
struct glcd_device *glcd_device_alloc(struct glcd_bus *bus)
{
	struct glcd_device *glcd = kzalloc(sizeof(*glcd), GFP_KERNEL);

	if (!glcd)
		return NULL;

	kref_init(&glcd->ref);
	mutex_init(&glcd->picture_lock);
	INIT_LIST_HEAD(&glcd->frontends);
	mutex_init(&glcd->lock);
	glcd_flush_init(glcd);

	glcd->glass.panel.dev = bus->dev;
	glcd->glass.panel.bus = bus;
	atomic_inc(&glcd_devices);

	return glcd;
}

struct glcd_device *glcd_device_get(struct glcd_device *glcd)
{
	kref_get(&glcd->ref);

	return glcd;
}

static void glcd_device_free(struct kref *ref)
{
	struct glcd_device *glcd = container_of(ref, struct glcd_device, ref);

	glcd_flush_exit(glcd);
	glcd_glass_free(&glcd->glass);
	vfree(glcd->settings.style.storage);
	kfree(glcd);

	if (atomic_dec_and_test(&glcd_devices))
		wake_up_var(&glcd_devices);
}

/* May sleep. */
void glcd_device_put(struct glcd_device *glcd)
{
	kref_put(&glcd->ref, glcd_device_free);
}

/* The last close() of a file may drop its reference to this module before it frees a panel. */
void glcd_wait_for_devices(void)
{
	wait_var_event(&glcd_devices, !atomic_read(&glcd_devices));
}

/* Powers a stopped panel and shows the picture. After a bus error it keeps trying. */
int glcd_start(struct glcd_device *glcd)
{
	int ret = 0;

	mutex_lock(&glcd->lock);
	if (!glcd->power.on) {
		ret = glcd_power_on(&glcd->power);
		if (!ret)
			ret = glcd_restart(glcd);
	}
	mutex_unlock(&glcd->lock);

	return ret;
}

/* Blanks the panel, takes its power away, and stops using the bus. */
void glcd_stop(struct glcd_device *glcd)
{
	mutex_lock(&glcd->lock);
	if (glcd->glass.state != GLCD_STOPPED) {
		glcd_power_set_backlight(&glcd->power, false);
		glcd_glass_stop(&glcd->glass, false);
		glcd_power_off(&glcd->power, glcd->glass.controller);
	}
	cancel_delayed_work(&glcd->retry.work);
	cancel_delayed_work(&glcd->repair.work);
	mutex_unlock(&glcd->lock);
}

void glcd_shutdown(struct device *dev)
{
	struct glcd_device *glcd = dev_get_drvdata(dev);

	if (!glcd->glass.panel.config->keep_picture) {
		glcd_stop(glcd);
		return;
	}

	mutex_lock(&glcd->lock);
	glcd_flush_frame(glcd);
	glcd_glass_stop(&glcd->glass, true);
	mutex_unlock(&glcd->lock);
}

static int glcd_suspend(struct device *dev)
{
	glcd_stop(dev_get_drvdata(dev));

	return 0;
}

/* The board may have cut the power even without a vdd-supply, so this always restarts. */
static int glcd_resume(struct device *dev)
{
	struct glcd_device *glcd = dev_get_drvdata(dev);
	int ret = glcd_start(glcd);

	/* A bus error is retried in the background, and is no reason to fail a resume. */
	return glcd->power.on ? 0 : ret;
}

DEFINE_SIMPLE_DEV_PM_OPS(glcd_pm_ops, glcd_suspend, glcd_resume);
