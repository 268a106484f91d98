// SPDX-License-Identifier: GPL-2.0-only
/*
 * The attributes of a panel's device.
 */

#include "../config/node.h"
#include "core.h"

/**
 * struct glcd_setting - a number or a choice that root can change
 * @attr: its file
 * @key: the row of the table that has its range
 * @get: reads it with no lock, so as not to wait for the bus
 * @set: changes it, under &glcd_device.lock; a frame follows
 */
struct glcd_setting {
	struct device_attribute attr;
	enum glcd_key key;
	u32 (*get)(const struct glcd_device *glcd);
	int (*set)(struct glcd_device *glcd, u32 value);
};

static int glcd_setting_parse(const struct glcd_device *glcd, enum glcd_key key, const char *buf,
			      u32 *value)
{
	struct glcd_row row;

	glcd_find_row(&row, key, glcd->glass.panel.config->where);
	if (row.range.names)
		*value = __sysfs_match_string(row.range.names, row.range.count, buf);
	else if (kstrtou32(buf, 10, value))
		return -EINVAL;

	if (row.type == GLCD_FLAG)
		return *value <= 1 ? 0 : -EINVAL;

	return glcd_range_has(&row.range, *value) ? 0 : -EINVAL;
}

static ssize_t glcd_setting_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct glcd_setting *setting = container_of(attr, struct glcd_setting, attr);
	struct glcd_device *glcd = dev_get_drvdata(dev);
	const char *const *names = glcd_rows[setting->key].range.names;
	/* Each is one word, and the lock would make this wait for the bus. */
	u32 value = data_race(setting->get(glcd));

	if (names)
		return sysfs_emit(buf, "%s\n", names[value]);

	return sysfs_emit(buf, "%u\n", value);
}

static ssize_t glcd_setting_store(struct device *dev, struct device_attribute *attr,
				  const char *buf, size_t count)
{
	struct glcd_setting *setting = container_of(attr, struct glcd_setting, attr);
	struct glcd_device *glcd = dev_get_drvdata(dev);
	u32 value;
	int ret;

	ret = glcd_setting_parse(glcd, setting->key, buf, &value);
	if (ret)
		return ret;

	if (mutex_lock_killable(&glcd->lock))
		return -EINTR;
	ret = setting->set(glcd, value);
	mutex_unlock(&glcd->lock);
	if (ret)
		return ret;

	/* The change stands even if the bus then fails, or the writer is killed. */
	return glcd_schedule_frame_wait(&glcd->schedule) ?: count;
}

#define GLCD_SETTING(_name, _row)							\
	static struct glcd_setting _name##_setting = {					\
		.attr = __ATTR(_name, 0644, glcd_setting_show, glcd_setting_store),	\
		.key = GLCD_KEY(_row),							\
		.get = _name##_get,							\
		.set = _name##_set,							\
	}

static u32 invert_get(const struct glcd_device *glcd)
{
	return glcd->settings.style.drive_black != glcd->settings.positive;
}

static int invert_set(struct glcd_device *glcd, u32 value)
{
	glcd->settings.style.drive_black = value != glcd->settings.positive;
	return 0;
}

static u32 dither_get(const struct glcd_device *glcd)
{
	return glcd->settings.style.dither;
}

static int dither_set(struct glcd_device *glcd, u32 value)
{
	return glcd_settings_dither(&glcd->settings, &glcd->glass.planner.ram.frame, value,
				    glcd->settings.style.dither_mode);
}

static u32 dither_mode_get(const struct glcd_device *glcd)
{
	return glcd->settings.style.dither_mode;
}

static int dither_mode_set(struct glcd_device *glcd, u32 value)
{
	return glcd_settings_dither(&glcd->settings, &glcd->glass.planner.ram.frame,
				    glcd->settings.style.dither, value);
}

static u32 threshold_get(const struct glcd_device *glcd)
{
	return glcd->settings.style.threshold;
}

static int threshold_set(struct glcd_device *glcd, u32 value)
{
	glcd->settings.style.threshold = value;
	return 0;
}

static u32 max_fps_get(const struct glcd_device *glcd)
{
	return glcd->schedule.max_fps;
}

static int max_fps_set(struct glcd_device *glcd, u32 value)
{
	glcd_schedule_set_fps(&glcd->schedule, value);
	return 0;
}

static u32 hardware_scroll_get(const struct glcd_device *glcd)
{
	return glcd->settings.hardware_scroll;
}

static int hardware_scroll_set(struct glcd_device *glcd, u32 value)
{
	glcd->settings.hardware_scroll = value;
	return 0;
}

static u32 repair_interval_ms_get(const struct glcd_device *glcd)
{
	return glcd->repair.interval_ms;
}

static int repair_interval_ms_set(struct glcd_device *glcd, u32 value)
{
	glcd_repair_set(&glcd->repair, value);
	return 0;
}

static u32 contrast_get(const struct glcd_device *glcd)
{
	return glcd->glass.panel.contrast;
}

static int contrast_set(struct glcd_device *glcd, u32 value)
{
	glcd_glass_set_contrast(&glcd->glass, value);
	return 0;
}

GLCD_SETTING(invert, invert);
GLCD_SETTING(dither, dither);
GLCD_SETTING(dither_mode, dither_mode);
GLCD_SETTING(threshold, threshold);
GLCD_SETTING(max_fps, max_fps);
GLCD_SETTING(hardware_scroll, no_hardware_scroll);
GLCD_SETTING(repair_interval_ms, repair_interval_ms);
GLCD_SETTING(contrast, contrast);

static ssize_t restart_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	struct glcd_device *glcd = dev_get_drvdata(dev);
	u32 value;
	int ret = 0;

	if (kstrtou32(buf, 10, &value) || value != 1)
		return -EINVAL;

	if (mutex_lock_killable(&glcd->lock))
		return -EINTR;
	if (glcd->glass.state == GLCD_STOPPED)
		ret = -ENODEV;
	else
		glcd->restart_due = true;
	mutex_unlock(&glcd->lock);
	if (ret)
		return ret;

	ret = glcd_schedule_frame_wait(&glcd->schedule);
	if (ret)
		return ret;

	return READ_ONCE(glcd->restart_error) ?: count;
}
static DEVICE_ATTR_WO(restart);

#define GLCD_ATTR_RO(_name, _format, _value)						\
	static ssize_t _name##_show(struct device *dev, struct device_attribute *attr,	\
				    char *buf)						\
	{										\
		const struct glcd_device *glcd = dev_get_drvdata(dev);			\
											\
		return sysfs_emit(buf, _format "\n", _value);				\
	}										\
	static DEVICE_ATTR_RO(_name)

GLCD_ATTR_RO(controller, "%s", glcd->glass.controller->name);
GLCD_ATTR_RO(wiring, "%s", glcd_bus_name(glcd->glass.panel.bus->where));
GLCD_ATTR_RO(readable_bus, "%d", glcd_bus_readable(glcd->glass.panel.bus));
GLCD_ATTR_RO(rotation, "%u", glcd->settings.style.rotation);
GLCD_ATTR_RO(positive_glass, "%d", glcd->settings.positive);
GLCD_ATTR_RO(no_console, "%d", glcd->glass.panel.config->no_console);
GLCD_ATTR_RO(max_contrast, "%u", glcd->glass.controller->max_contrast);
GLCD_ATTR_RO(safe_contrast, "%u", glcd->glass.panel.safe_contrast);
GLCD_ATTR_RO(health, "%s", glcd_retry_pending(&glcd->retry) ? "failing" : "ok");

/* The name of each of these is its property's. */
static ssize_t glcd_string_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", glcd_read_string(dev, attr->attr.name));
}

static struct device_attribute dev_attr_label = __ATTR(label, 0444, glcd_string_show, NULL);
static struct device_attribute dev_attr_compatible =
	__ATTR(compatible, 0444, glcd_string_show, NULL);

static struct attribute *glcd_attrs[] = {
	&invert_setting.attr.attr,
	&dither_setting.attr.attr,
	&dither_mode_setting.attr.attr,
	&threshold_setting.attr.attr,
	&max_fps_setting.attr.attr,
	&hardware_scroll_setting.attr.attr,
	&repair_interval_ms_setting.attr.attr,
	&contrast_setting.attr.attr,
	&dev_attr_max_contrast.attr,
	&dev_attr_safe_contrast.attr,
	&dev_attr_restart.attr,
	&dev_attr_label.attr,
	&dev_attr_compatible.attr,
	&dev_attr_controller.attr,
	&dev_attr_wiring.attr,
	&dev_attr_readable_bus.attr,
	&dev_attr_rotation.attr,
	&dev_attr_positive_glass.attr,
	&dev_attr_no_console.attr,
	&dev_attr_health.attr,
	NULL
};

static umode_t glcd_attr_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	const struct glcd_device *glcd = dev_get_drvdata(kobj_to_dev(kobj));

	if (attr == &contrast_setting.attr.attr || attr == &dev_attr_max_contrast.attr ||
	    attr == &dev_attr_safe_contrast.attr)
		return glcd->glass.controller->max_contrast ? attr->mode : 0;

	return attr->mode;
}

static const struct attribute_group glcd_group = {
	.attrs = glcd_attrs,
	.is_visible = glcd_attr_visible,
};

const struct attribute_group *glcd_groups[] = {
	&glcd_group,
	&glcd_text_group,
	NULL
};
