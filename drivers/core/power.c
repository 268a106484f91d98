// SPDX-License-Identifier: GPL-2.0-only
/*
 * The supply, the reset line and the backlight; suspend and shutdown.
 */

#include <linux/backlight.h>
#include <linux/pm.h>
#include <linux/regulator/consumer.h>

#include "../bus/gpio.h"
#include "screen.h"

int glcd_power_claim(struct glcd_screen *screen)
{
	struct device *dev = screen->panel.dev;
	struct backlight_device *backlight;
	struct regulator *vdd;

	if (glcd_gpio_count(dev, "reset") > 1)
		return dev_err_probe(dev, -EINVAL, "reset-gpios: name one pin, or none\n");

	vdd = devm_regulator_get_optional(dev, "vdd");
	if (IS_ERR(vdd) && PTR_ERR(vdd) != -ENODEV)
		return dev_err_probe(dev, PTR_ERR(vdd),
				     "vdd-supply: name a regulator whose driver is loaded\n");
	screen->vdd = IS_ERR(vdd) ? NULL : vdd;

	backlight = devm_of_find_backlight(dev);
	if (IS_ERR(backlight))
		return dev_err_probe(dev, PTR_ERR(backlight),
				     "backlight: name a backlight whose driver is loaded\n");
	screen->backlight = backlight;

	return glcd_gpio_get(dev, "reset", glcd_gpio_count(dev, "reset"), GPIOD_OUT_HIGH,
			     &screen->reset);
}

/* Powers a stopped panel and shows the picture. After a bus error it keeps trying. */
int glcd_power_on(struct glcd_screen *screen)
{
	int ret = screen->vdd ? regulator_enable(screen->vdd) : 0;

	if (ret) {
		dev_err(screen->panel.dev, "vdd-supply: cannot turn it on: %pe\n", ERR_PTR(ret));
		return ret;
	}

	screen->state = GLCD_COLD;

	return glcd_restart(screen);
}

/* Blanks the panel, takes its power away, and stops using the bus. */
void glcd_power_off(struct glcd_screen *screen)
{
	struct glcd_panel *panel = &screen->panel;

	lockdep_assert_held(&screen->lock);

	if (screen->state == GLCD_STOPPED)
		return;

	backlight_disable(screen->backlight);
	panel->lit = false;
	if (screen->state == GLCD_RUNNING) {
		glcd_bus_recover(panel->bus);
		screen->controller->set_modes(panel);
	}

	if (screen->vdd) {
		/* The ST7565R discharges its glass in reset, and wants that before power goes. */
		glcd_gpio_set(screen->reset, true);
		regulator_disable(screen->vdd);
	}

	screen->state = GLCD_STOPPED;
	cancel_delayed_work(&screen->timer_work);
}

void glcd_shutdown(struct device *dev)
{
	struct glcd_screen *screen = dev_get_drvdata(dev);

	mutex_lock(&screen->lock);
	if (screen->keep_picture) {
		glcd_flush(screen, true);
		screen->state = GLCD_STOPPED;
	} else {
		glcd_power_off(screen);
	}
	mutex_unlock(&screen->lock);
}

static int glcd_suspend(struct device *dev)
{
	struct glcd_screen *screen = dev_get_drvdata(dev);

	mutex_lock(&screen->lock);
	glcd_power_off(screen);
	mutex_unlock(&screen->lock);

	return 0;
}

/* The board may have cut the power even without a vdd-supply, so this always restarts. */
static int glcd_resume(struct device *dev)
{
	struct glcd_screen *screen = dev_get_drvdata(dev);
	int ret;

	mutex_lock(&screen->lock);
	ret = screen->state == GLCD_STOPPED ? glcd_power_on(screen) : 0;
	/* A bus error is retried in the background, and is no reason to fail a resume. */
	if (screen->state != GLCD_STOPPED)
		ret = 0;
	mutex_unlock(&screen->lock);

	return ret;
}

DEFINE_SIMPLE_DEV_PM_OPS(glcd_pm_ops, glcd_suspend, glcd_resume);
