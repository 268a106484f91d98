// SPDX-License-Identifier: GPL-2.0-only
/*
 * Starts and stops a panel: for its binding, for suspend and for shutdown.
 */

#include "device.h"
#include "flush.h"
#include "pm.h"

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

	if (!glcd->settings.keep_picture) {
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
