// SPDX-License-Identifier: GPL-2.0-only
/*
 * The attributes of a panel's device, and its counters in debugfs.
 */

#include <linux/debugfs.h>
#include <linux/seq_file.h>

#include "screen.h"

/**
 * struct glcd_setting - a number that root can change
 * @attr: its file
 * @min: its least value
 * @max: its greatest value
 * @get: reads it
 * @set: changes it; the panel is brought up to date afterwards
 *
 * Both run under the screen's lock.
 */
struct glcd_setting {
	struct device_attribute attr;
	u32 min;
	u32 max;
	u32 (*get)(const struct glcd_screen *screen);
	int (*set)(struct glcd_screen *screen, u32 value);
};

int glcd_parse_uint(const char *buf, u32 min, u32 max, u32 *value)
{
	return kstrtou32(buf, 10, value) || *value < min || *value > max ? -EINVAL : 0;
}

static ssize_t glcd_setting_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct glcd_setting *setting = container_of(attr, struct glcd_setting, attr);
	struct glcd_screen *screen = dev_get_drvdata(dev);
	u32 value;

	mutex_lock(&screen->lock);
	value = setting->get(screen);
	mutex_unlock(&screen->lock);

	return sysfs_emit(buf, "%u\n", value);
}

static ssize_t glcd_setting_store(struct device *dev, struct device_attribute *attr,
				  const char *buf, size_t count)
{
	struct glcd_setting *setting = container_of(attr, struct glcd_setting, attr);
	struct glcd_screen *screen = dev_get_drvdata(dev);
	u32 value;
	int ret;

	ret = glcd_parse_uint(buf, setting->min, setting->max, &value);
	if (ret)
		return ret;

	mutex_lock(&screen->lock);
	ret = setting->set(screen, value);
	/* The setting stands even if the bus fails now. */
	if (!ret)
		glcd_flush(screen, true);
	mutex_unlock(&screen->lock);

	return ret ?: count;
}

#define GLCD_SETTING(_name, _min, _max)							\
	static struct glcd_setting _name##_setting = {					\
		.attr = __ATTR(_name, 0644, glcd_setting_show, glcd_setting_store),	\
		.min = (_min),								\
		.max = (_max),								\
		.get = _name##_get,							\
		.set = _name##_set,							\
	}

static u32 invert_get(const struct glcd_screen *screen)
{
	return screen->shadow.view.drive_black != screen->positive;
}

static int invert_set(struct glcd_screen *screen, u32 value)
{
	screen->shadow.view.drive_black = value != screen->positive;
	return 0;
}

static u32 dither_get(const struct glcd_screen *screen)
{
	return screen->shadow.view.dither;
}

static int dither_set(struct glcd_screen *screen, u32 value)
{
	screen->shadow.view.dither = value;
	return 0;
}

static u32 threshold_get(const struct glcd_screen *screen)
{
	return screen->shadow.view.threshold;
}

static int threshold_set(struct glcd_screen *screen, u32 value)
{
	screen->shadow.view.threshold = value;
	return 0;
}

static u32 max_fps_get(const struct glcd_screen *screen)
{
	return screen->max_fps;
}

static int max_fps_set(struct glcd_screen *screen, u32 value)
{
	glcd_set_max_fps(screen, value);
	return 0;
}

static u32 hardware_scroll_get(const struct glcd_screen *screen)
{
	return screen->hardware_scroll;
}

static int hardware_scroll_set(struct glcd_screen *screen, u32 value)
{
	screen->hardware_scroll = value;
	return 0;
}

static u32 repair_interval_ms_get(const struct glcd_screen *screen)
{
	return screen->repair_ms;
}

static int repair_interval_ms_set(struct glcd_screen *screen, u32 value)
{
	screen->repair_adapts = false;
	glcd_set_repair(screen, value);
	return 0;
}

static u32 contrast_get(const struct glcd_screen *screen)
{
	return screen->panel.contrast;
}

static int contrast_set(struct glcd_screen *screen, u32 value)
{
	if (value > screen->controller->max_contrast)
		return -EINVAL;

	screen->panel.contrast = value;
	screen->modes_due = true;
	return 0;
}

GLCD_SETTING(invert, 0, 1);
GLCD_SETTING(dither, 0, 1);
/* From 1, so that black is never white and the console stays legible. */
GLCD_SETTING(threshold, 1, U8_MAX);
GLCD_SETTING(max_fps, 1, GLCD_MAX_FPS);
GLCD_SETTING(hardware_scroll, 0, 1);
GLCD_SETTING(repair_interval_ms, 0, GLCD_MAX_REPAIR_MS);
GLCD_SETTING(contrast, 0, U32_MAX);

static ssize_t restart_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	struct glcd_screen *screen = dev_get_drvdata(dev);
	u32 value;
	int ret;

	ret = glcd_parse_uint(buf, 1, 1, &value);
	if (ret)
		return ret;

	mutex_lock(&screen->lock);
	ret = glcd_restart(screen);
	mutex_unlock(&screen->lock);

	return ret ?: count;
}
static DEVICE_ATTR_WO(restart);

#define GLCD_FACT(_name, _format, _value)						\
	static ssize_t _name##_show(struct device *dev, struct device_attribute *attr,	\
				    char *buf)						\
	{										\
		const struct glcd_screen *screen = dev_get_drvdata(dev);		\
											\
		return sysfs_emit(buf, _format "\n", _value);				\
	}										\
	static DEVICE_ATTR_RO(_name)

GLCD_FACT(controller, "%s", screen->controller->name);
GLCD_FACT(wiring, "%s", screen->panel.bus->name);
GLCD_FACT(readable_bus, "%d", glcd_bus_readable(screen->panel.bus));
GLCD_FACT(rotation, "%u", screen->shadow.view.rotation);
GLCD_FACT(positive_glass, "%d", screen->positive);
GLCD_FACT(max_contrast, "%u", screen->controller->max_contrast);
GLCD_FACT(health, "%s", READ_ONCE(screen->retry_ms) ? "failing" : "ok");

static struct attribute *glcd_attrs[] = {
	&invert_setting.attr.attr,
	&dither_setting.attr.attr,
	&threshold_setting.attr.attr,
	&max_fps_setting.attr.attr,
	&hardware_scroll_setting.attr.attr,
	&repair_interval_ms_setting.attr.attr,
	&contrast_setting.attr.attr,
	&dev_attr_max_contrast.attr,
	&dev_attr_restart.attr,
	&dev_attr_controller.attr,
	&dev_attr_wiring.attr,
	&dev_attr_readable_bus.attr,
	&dev_attr_rotation.attr,
	&dev_attr_positive_glass.attr,
	&dev_attr_health.attr,
	NULL
};

static umode_t glcd_attr_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	const struct glcd_screen *screen = dev_get_drvdata(kobj_to_dev(kobj));

	if (attr == &contrast_setting.attr.attr || attr == &dev_attr_max_contrast.attr)
		return screen->controller->max_contrast ? attr->mode : 0;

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

static int glcd_stats_show(struct seq_file *file, void *unused)
{
	struct glcd_screen *screen = file->private;
	const struct glcd_stats *stats = &screen->stats;

	mutex_lock(&screen->lock);
	seq_printf(file, "frames %llu\n", stats->frames);
	seq_printf(file, "bytes %llu\n", screen->panel.bus->bytes);
	seq_printf(file, "moves %llu\n", stats->moves);
	seq_printf(file, "repairs %llu\n", stats->repairs);
	seq_printf(file, "errors %llu\n", stats->errors);
	seq_printf(file, "failing %d\n", !!screen->retry_ms);
	seq_printf(file, "plan_ns %llu\n", stats->plan_ns);
	mutex_unlock(&screen->lock);

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(glcd_stats);

void glcd_debugfs_add(struct glcd_screen *screen)
{
	screen->debugfs = debugfs_create_file(dev_name(screen->panel.dev), 0400, glcd_debugfs,
					      screen, &glcd_stats_fops);
}
