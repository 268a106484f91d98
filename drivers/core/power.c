// SPDX-License-Identifier: GPL-2.0-only
/*
 * The supply, the reset line and the backlight.
 */

#include <linux/backlight.h>
#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/regulator/consumer.h>

#include "../bus/gpio.h"
#include "../compat.h"
#include "../config/node.h"
#include "power.h"
#include "schedule.h"

/*
 * The backlight core counts the displays that are awake, takes every display for
 * its own, and goes dark when the count reaches 0. This keeps it from doing so.
 */
#define BACKLIGHT_HOLD	1000000

/*
 * A device tree has nodes for a GPIO hog and a GPIO backlight. An attached panel has only
 * pins for them, and many a PC's kernel has no gpio-backlight. A panel that drives its own
 * expander needs a pin too: a backlight's node would wait for the panel, and the panel for it.
 * Sets @gpio to NULL if the panel has no such pin.
 */
static int glcd_request_optional_pin(const struct glcd_bus *bus, const char *name, int value,
				     struct gpio_desc **gpio)
{
	bool allowed = glcd_is_attached(bus->dev) || bus->where & GLCD_ON_EXPANDER;
	struct device *dev = bus->dev;
	int ret;

	*gpio = NULL;
	if (!allowed || !glcd_gpio_count(dev, name))
		return 0;

	ret = glcd_gpio_get(dev, name, 1, gpio);
	if (ret)
		return ret;

	ret = gpiod_direction_output(*gpio, value);
	if (ret)
		return dev_err_probe(dev, ret, "%s-gpios: cannot write to the pin\n", name);

	return 0;
}

static int glcd_backlight_update(struct backlight_device *backlight)
{
	return glcd_gpio_set(bl_get_data(backlight), backlight_get_brightness(backlight));
}

static const struct backlight_ops glcd_backlight_ops = {
	.update_status = glcd_backlight_update,
};

/* Returns the panel's backlight, NULL if it has none, or an error that has been reported. */
static struct backlight_device *glcd_find_backlight(const struct glcd_bus *bus)
{
	static const struct backlight_properties properties = {
		.type = BACKLIGHT_RAW,
		.brightness = 1,
		.max_brightness = 1,
	};
	struct backlight_device *backlight;
	struct device *dev = bus->dev;
	struct gpio_desc *gpio;
	int ret;

	ret = glcd_request_optional_pin(bus, "backlight", 0, &gpio);
	if (ret)
		return ERR_PTR(ret);

	if (!gpio) {
		backlight = devm_of_find_backlight(dev);
		if (IS_ERR(backlight))
			dev_err_probe(dev, PTR_ERR(backlight),
				      "backlight: name a backlight whose driver is loaded\n");
		return backlight;
	}

	if (!IS_ENABLED(CONFIG_BACKLIGHT_CLASS_DEVICE)) {
		dev_err(dev, "backlight-gpios: this kernel lacks CONFIG_BACKLIGHT_CLASS_DEVICE\n");
		return ERR_PTR(-EOPNOTSUPP);
	}

	return devm_backlight_device_register(dev, dev_name(dev), dev, gpio, &glcd_backlight_ops,
					      &properties);
}

static void glcd_hold_backlight(struct backlight_device *backlight, int change)
{
	mutex_lock(&backlight->ops_lock);
	backlight->use_count = max(backlight->use_count + change, 0);
	mutex_unlock(&backlight->ops_lock);
}

static int glcd_get_backlight(struct glcd_power *power)
{
	struct backlight_device *backlight = glcd_find_backlight(power->bus);

	if (IS_ERR(backlight))
		return PTR_ERR(backlight);

	power->backlight = backlight;
	if (backlight)
		glcd_hold_backlight(backlight, BACKLIGHT_HOLD);

	return 0;
}

/*
 * Sets the lines of a panel that is off. Without power all are low, or they
 * would feed it through its protection diodes. But a supply may be shared or always
 * on, and with power the bus has to be idle, and a T6963C out of reset.
 */
static int glcd_set_idle_levels(struct glcd_power *power)
{
	bool powered = !power->vdd || regulator_is_enabled(power->vdd);
	int bus_error, reset_error;

	lockdep_assert_held(power->lock);

	bus_error = glcd_bus_rest(power->bus, powered);
	reset_error = gpiod_direction_output(power->reset, !powered);

	return reset_error ?: bus_error;
}

static void glcd_vdd_work(struct work_struct *work)
{
	struct glcd_power *power = container_of(work, struct glcd_power, vdd_work);

	mutex_lock(power->lock);
	if (!power->on)
		glcd_set_idle_levels(power);
	mutex_unlock(power->lock);
}

/* Runs under the regulator's lock, and perhaps the bus's. */
static int glcd_vdd_event(struct notifier_block *notifier, unsigned long event, void *data)
{
	struct glcd_power *power = container_of(notifier, struct glcd_power, vdd_notifier);

	if (event & (REGULATOR_EVENT_ENABLE | REGULATOR_EVENT_DISABLE))
		queue_work(glcd_workqueue, &power->vdd_work);

	return NOTIFY_OK;
}

static int glcd_get_supply(struct glcd_power *power)
{
	struct device *dev = power->bus->dev;
	struct regulator *vdd = devm_regulator_get_optional(dev, "vdd");

	if (vdd == ERR_PTR(-ENODEV))
		return 0;
	if (IS_ERR(vdd))
		return dev_err_probe(dev, PTR_ERR(vdd),
				     "vdd-supply: name a regulator whose driver is loaded\n");

	power->vdd = vdd;
	power->vdd_notifier.notifier_call = glcd_vdd_event;
	INIT_WORK(&power->vdd_work, glcd_vdd_work);

	return regulator_register_notifier(vdd, &power->vdd_notifier);
}

/* glcd_power_put() follows this, even if it fails. */
int glcd_power_get(struct glcd_power *power, struct glcd_bus *bus, struct mutex *lock)
{
	unsigned int resets = glcd_gpio_count(bus->dev, "reset");
	struct gpio_desc *hog;
	int ret;

	power->bus = bus;
	power->lock = lock;

	if (resets > 1)
		return dev_err_probe(bus->dev, -EINVAL, "reset-gpios: name one pin, or none\n");

	ret = glcd_gpio_get(bus->dev, "reset", resets, &power->reset);
	if (ret)
		return ret;

	/* This pin stays active for as long as the driver is bound. */
	ret = glcd_request_optional_pin(bus, "hog", 1, &hog);
	if (ret)
		return ret;

	ret = glcd_get_supply(power);
	if (ret)
		return ret;

	mutex_lock(lock);
	ret = glcd_set_idle_levels(power);
	mutex_unlock(lock);
	if (ret)
		return dev_err_probe(bus->dev, ret, "cannot write to the panel's pins\n");

	ret = glcd_get_backlight(power);
	if (ret)
		return ret;

	/* From here on nothing defers the probe, so each warning is given once. */
	glcd_gpio_check_flags(bus->dev, "reset", &power->reset, 1, true);
	if (bus->ops->check_flags)
		bus->ops->check_flags(bus);

	return 0;
}

void glcd_power_put(struct glcd_power *power)
{
	if (power->backlight)
		glcd_hold_backlight(power->backlight, -BACKLIGHT_HOLD);

	if (power->vdd) {
		regulator_unregister_notifier(power->vdd, &power->vdd_notifier);
		cancel_work_sync(&power->vdd_work);
	}
}

int glcd_power_on(struct glcd_power *power)
{
	int ret = power->vdd ? regulator_enable(power->vdd) : 0;

	if (ret) {
		dev_err(power->bus->dev, "vdd-supply: cannot turn it on: %pe\n", ERR_PTR(ret));
		return ret;
	}

	power->on = true;

	return 0;
}

/*
 * Wakes the bus and pulses reset, and leaves any error in the bus. The line is
 * released whatever fails: a T6963C that stays in reset harms its glass.
 */
void glcd_power_reset(struct glcd_power *power, const struct glcd_controller *controller)
{
	struct glcd_bus *bus = power->bus;
	int ret;

	if (!bus->error)
		bus->error = glcd_bus_rest(bus, true);
	if (!bus->error)
		bus->error = glcd_gpio_set(power->reset, true);
	glcd_bus_pause(bus, controller->power_on_ms * USEC_PER_MSEC);

	ret = glcd_gpio_set(power->reset, false);
	if (!bus->error)
		bus->error = ret;
	glcd_bus_pause(bus, controller->after_reset_ms * USEC_PER_MSEC);
}

void glcd_power_set_backlight(struct glcd_power *power, bool lit)
{
	if (lit)
		backlight_enable(power->backlight);
	else
		backlight_disable(power->backlight);
}

/* The controller has been put to sleep. */
void glcd_power_off(struct glcd_power *power, const struct glcd_controller *controller)
{
	if (power->vdd) {
		if (controller->discharge_ms) {
			glcd_gpio_set(power->reset, true);
			msleep(controller->discharge_ms);
		}
		regulator_disable(power->vdd);
	}

	glcd_set_idle_levels(power);
	power->on = false;
}
