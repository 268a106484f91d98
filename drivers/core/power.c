// SPDX-License-Identifier: GPL-2.0-only
/*
 * The supply, the reset line and the backlight; suspend and shutdown.
 */

#include <linux/backlight.h>
#include <linux/delay.h>
#include <linux/pm.h>
#include <linux/regulator/consumer.h>

#include "../bus/gpio.h"
#include "screen.h"

/*
 * The backlight core counts the displays that are awake, takes every display for
 * its own, and goes dark when the count reaches 0. This keeps it from doing so.
 */
#define BACKLIGHT_HOLD	1000000

static void glcd_hold_backlight(struct backlight_device *backlight, int change)
{
	mutex_lock(&backlight->ops_lock);
	backlight->use_count = max(backlight->use_count + change, 0);
	mutex_unlock(&backlight->ops_lock);
}

static int glcd_claim_backlight(struct glcd_screen *screen)
{
	struct device *dev = screen->panel.dev;
	struct backlight_device *backlight = devm_of_find_backlight(dev);

	if (IS_ERR(backlight))
		return dev_err_probe(dev, PTR_ERR(backlight),
				     "backlight: name a backlight whose driver is loaded\n");

	screen->backlight = backlight;
	if (backlight)
		glcd_hold_backlight(backlight, BACKLIGHT_HOLD);

	return 0;
}

/*
 * Rests the lines of a stopped panel. Without power all are low, or they would
 * feed it through its protection diodes. But a supply may be shared or always on,
 * and with power the bus has to be idle, and a T6963C out of reset.
 */
static int glcd_follow_supply(struct glcd_screen *screen)
{
	bool powered = !screen->vdd || regulator_is_enabled(screen->vdd);
	int ret;

	lockdep_assert_held(&screen->lock);

	ret = glcd_bus_rest(screen->panel.bus, powered);

	return gpiod_direction_output(screen->reset, !powered) ?: ret;
}

static void glcd_vdd_work(struct work_struct *work)
{
	struct glcd_screen *screen = container_of(work, struct glcd_screen, vdd_work);

	mutex_lock(&screen->lock);
	if (screen->state == GLCD_STOPPED)
		glcd_follow_supply(screen);
	mutex_unlock(&screen->lock);
}

/* Runs under the regulator's lock, and perhaps the screen's. */
static int glcd_vdd_event(struct notifier_block *notifier, unsigned long event, void *data)
{
	struct glcd_screen *screen = container_of(notifier, struct glcd_screen, vdd_notifier);

	if (event & (REGULATOR_EVENT_ENABLE | REGULATOR_EVENT_DISABLE))
		queue_work(glcd_workqueue, &screen->vdd_work);

	return NOTIFY_OK;
}

static int glcd_claim_supply(struct glcd_screen *screen)
{
	struct device *dev = screen->panel.dev;
	struct regulator *vdd = devm_regulator_get_optional(dev, "vdd");

	if (vdd == ERR_PTR(-ENODEV))
		return 0;
	if (IS_ERR(vdd))
		return dev_err_probe(dev, PTR_ERR(vdd),
				     "vdd-supply: name a regulator whose driver is loaded\n");

	screen->vdd = vdd;
	screen->vdd_notifier.notifier_call = glcd_vdd_event;
	INIT_WORK(&screen->vdd_work, glcd_vdd_work);

	return regulator_register_notifier(vdd, &screen->vdd_notifier);
}

/* glcd_power_release() follows this, even if it fails. */
int glcd_power_claim(struct glcd_screen *screen)
{
	struct device *dev = screen->panel.dev;
	unsigned int resets = glcd_gpio_count(dev, "reset");
	int ret;

	if (resets > 1)
		return dev_err_probe(dev, -EINVAL, "reset-gpios: name one pin, or none\n");

	ret = glcd_gpio_get(dev, "reset", resets, &screen->reset) ?: glcd_claim_supply(screen);
	if (ret)
		return ret;
	screen->panel.has_reset = resets;

	mutex_lock(&screen->lock);
	ret = glcd_follow_supply(screen);
	mutex_unlock(&screen->lock);
	if (ret)
		return dev_err_probe(dev, ret, "cannot write to the panel's pins\n");

	return glcd_claim_backlight(screen);
}

void glcd_power_release(struct glcd_screen *screen)
{
	if (screen->backlight)
		glcd_hold_backlight(screen->backlight, -BACKLIGHT_HOLD);

	if (screen->vdd) {
		regulator_unregister_notifier(screen->vdd, &screen->vdd_notifier);
		cancel_work_sync(&screen->vdd_work);
	}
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
	unsigned int discharge_ms = screen->controller->discharge_ms;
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
		if (discharge_ms) {
			glcd_gpio_set(screen->reset, true);
			msleep(discharge_ms);
		}
		regulator_disable(screen->vdd);
	}
	glcd_follow_supply(screen);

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
