// SPDX-License-Identifier: GPL-2.0-only
/*
 * The text plane's attributes.
 */

#include <linux/string.h>

#include "../compat.h"
#include "core.h"

#define MAX_CURSOR_HEIGHT	8

static struct glcd_text *glcd_text_of(struct device *dev)
{
	struct glcd_device *glcd = dev_get_drvdata(dev);

	return glcd->glass.panel.text;
}

static ssize_t glcd_store_read(struct device *dev, const struct glcd_text_store *store, char *buf,
			       loff_t at, size_t count)
{
	struct glcd_device *glcd = dev_get_drvdata(dev);
	ssize_t ret;

	mutex_lock(&glcd->picture_lock);
	ret = memory_read_from_buffer(buf, count, &at, store->bytes, store->size);
	mutex_unlock(&glcd->picture_lock);

	return ret;
}

static ssize_t glcd_store_write(struct device *dev, struct glcd_text_store *store, const char *buf,
				loff_t at, size_t count)
{
	struct glcd_device *glcd = dev_get_drvdata(dev);

	if (at > store->size || count > store->size - at)
		return -EFBIG;

	if (mutex_lock_killable(&glcd->lock))
		return -EINTR;
	mutex_lock(&glcd->picture_lock);
	glcd_text_put(store, (const u8 *)buf, at, count);
	mutex_unlock(&glcd->picture_lock);
	glcd_glass_text_changed(&glcd->glass);
	mutex_unlock(&glcd->lock);

	return glcd_schedule_update_wait(&glcd->schedule) ?: count;
}

static ssize_t text_read(struct file *file, struct kobject *kobj, GLCD_BIN_ATTR_ARG attr,
			 char *buf, loff_t at, size_t count)
{
	struct device *dev = kobj_to_dev(kobj);

	return glcd_store_read(dev, &glcd_text_of(dev)->codes, buf, at, count);
}

static ssize_t text_write(struct file *file, struct kobject *kobj, GLCD_BIN_ATTR_ARG attr,
			  char *buf, loff_t at, size_t count)
{
	struct device *dev = kobj_to_dev(kobj);

	return glcd_store_write(dev, &glcd_text_of(dev)->codes, buf, at, count);
}

static ssize_t text_glyphs_read(struct file *file, struct kobject *kobj, GLCD_BIN_ATTR_ARG attr,
				char *buf, loff_t at, size_t count)
{
	struct device *dev = kobj_to_dev(kobj);

	return glcd_store_read(dev, &glcd_text_of(dev)->glyphs, buf, at, count);
}

static ssize_t text_glyphs_write(struct file *file, struct kobject *kobj, GLCD_BIN_ATTR_ARG attr,
				 char *buf, loff_t at, size_t count)
{
	struct device *dev = kobj_to_dev(kobj);

	return glcd_store_write(dev, &glcd_text_of(dev)->glyphs, buf, at, count);
}

/* Given a size, sysfs would cut a long write short where it has to be refused whole. */
static BIN_ATTR_RW(text, 0);
static BIN_ATTR_RW(text_glyphs, 0);

static ssize_t text_columns_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", glcd_text_of(dev)->columns);
}
static DEVICE_ATTR_RO(text_columns);

static ssize_t text_rows_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", glcd_text_of(dev)->rows);
}
static DEVICE_ATTR_RO(text_rows);

/**
 * struct glcd_text_mode - one of the plane's modes
 * @attr: its file
 * @offset: its place in &struct glcd_text
 * @names: the words for its values, or NULL if it is a number
 */
struct glcd_text_mode {
	struct device_attribute attr;
	size_t offset;
	const char *const *names;
};

static unsigned int *glcd_mode_value(struct glcd_text *text, const struct glcd_text_mode *mode)
{
	return (void *)text + mode->offset;
}

static ssize_t glcd_mode_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct glcd_text_mode *mode = container_of(attr, struct glcd_text_mode, attr);
	unsigned int value = READ_ONCE(*glcd_mode_value(glcd_text_of(dev), mode));

	if (mode->names)
		return sysfs_emit(buf, "%s\n", mode->names[value]);

	return sysfs_emit(buf, "%u\n", value);
}

/* Returns the value, or an error. */
static int glcd_mode_parse(struct glcd_text *text, const struct glcd_text_mode *mode,
			   const char *buf)
{
	const unsigned int *field = glcd_mode_value(text, mode);
	u32 value;
	bool fits;

	if (mode->names)
		return __sysfs_match_string(mode->names, -1, buf);
	if (kstrtou32(buf, 10, &value))
		return -EINVAL;

	if (field == &text->cursor_column)
		fits = value < text->columns;
	else if (field == &text->cursor_row)
		fits = value < text->rows;
	else
		fits = value >= 1 && value <= MAX_CURSOR_HEIGHT;

	return fits ? value : -EINVAL;
}

static ssize_t glcd_mode_store(struct device *dev, struct device_attribute *attr, const char *buf,
			       size_t count)
{
	const struct glcd_text_mode *mode = container_of(attr, struct glcd_text_mode, attr);
	struct glcd_device *glcd = dev_get_drvdata(dev);
	struct glcd_text *text = glcd->glass.panel.text;
	int value = glcd_mode_parse(text, mode, buf);

	if (value < 0)
		return value;

	if (mutex_lock_killable(&glcd->lock))
		return -EINTR;
	WRITE_ONCE(*glcd_mode_value(text, mode), value);
	glcd->glass.modes_due |= text->in_use;
	glcd_glass_text_changed(&glcd->glass);
	mutex_unlock(&glcd->lock);

	return glcd_schedule_update_wait(&glcd->schedule) ?: count;
}

#define GLCD_TEXT_MODE(_field, _names)							\
	static struct glcd_text_mode _field##_mode = {					\
		.attr = __ATTR(text_##_field, 0644, glcd_mode_show, glcd_mode_store),	\
		.offset = offsetof(struct glcd_text, _field),				\
		.names = (_names),							\
	}

static const char *const glcd_mix_names[] = {
	[GLCD_MIX_OR] = "or", [GLCD_MIX_XOR] = "xor", [GLCD_MIX_AND] = "and", NULL
};

static const char *const glcd_cursor_names[] = {
	[GLCD_CURSOR_OFF] = "off", [GLCD_CURSOR_STEADY] = "steady", [GLCD_CURSOR_BLINK] = "blink",
	NULL
};

GLCD_TEXT_MODE(mix, glcd_mix_names);
GLCD_TEXT_MODE(cursor, glcd_cursor_names);
GLCD_TEXT_MODE(cursor_column, NULL);
GLCD_TEXT_MODE(cursor_row, NULL);
GLCD_TEXT_MODE(cursor_height, NULL);

static struct attribute *glcd_text_attrs[] = {
	&dev_attr_text_columns.attr,
	&dev_attr_text_rows.attr,
	&mix_mode.attr.attr,
	&cursor_mode.attr.attr,
	&cursor_column_mode.attr.attr,
	&cursor_row_mode.attr.attr,
	&cursor_height_mode.attr.attr,
	NULL
};

static GLCD_BIN_ATTR_ENTRY glcd_text_bin_attrs[] = {
	&bin_attr_text,
	&bin_attr_text_glyphs,
	NULL
};

static umode_t glcd_text_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	const struct glcd_text *text = glcd_text_of(kobj_to_dev(kobj));
	bool is_size = attr == &dev_attr_text_columns.attr || attr == &dev_attr_text_rows.attr;

	return text && (is_size || text->ops->has_modes) ? attr->mode : 0;
}

static umode_t glcd_text_bin_visible(struct kobject *kobj, GLCD_BIN_VISIBLE_ARG attr, int index)
{
	return glcd_text_of(kobj_to_dev(kobj)) ? attr->attr.mode : 0;
}

const struct attribute_group glcd_text_group = {
	.attrs = glcd_text_attrs,
	.bin_attrs = glcd_text_bin_attrs,
	.is_visible = glcd_text_visible,
	.is_bin_visible = glcd_text_bin_visible,
};
