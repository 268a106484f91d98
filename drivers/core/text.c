// SPDX-License-Identifier: GPL-2.0-only
/*
 * The text plane's attributes, and the copy from which it is restored.
 *
 * While the plane is blank it is not in use: nothing is sent for it, and the
 * graphics have all of the RAM to scroll in.
 */

#include <linux/string.h>

#include "compat.h"
#include "screen.h"
#include "text.h"

#define MAX_CURSOR_HEIGHT	8

/* Gives the panel a blank plane, if its controller has one and its RAM has the room. */
int glcd_text_probe(struct glcd_screen *screen)
{
	const struct glcd_text_ops *ops = screen->controller->text;
	struct glcd_panel *panel = &screen->panel;
	unsigned int columns, rows, codes;
	struct glcd_text *text;

	if (!ops)
		return 0;

	columns = DIV_ROUND_UP(panel->width, screen->planner.ram.layout.dots_per_byte);
	rows = panel->height / ops->cell_height;
	codes = columns * rows;
	text = devm_kzalloc(panel->dev, struct_size(text, storage, codes + ops->glyph_bytes),
			    GFP_KERNEL);
	if (!text)
		return -ENOMEM;

	text->columns = columns;
	text->rows = rows;
	text->codes = (struct glcd_text_store){ text->storage, codes };
	text->glyphs = (struct glcd_text_store){ text->storage + codes, ops->glyph_bytes };
	text->cursor_height = 1;
	memset(text->codes.bytes, ops->blank, codes);

	panel->text = text;
	if (ops->max_origin(panel) < 0)
		panel->text = NULL;

	return 0;
}

static void glcd_store_touch(struct glcd_text_store *store, unsigned int from, unsigned int to)
{
	store->from = store->to ? min(store->from, from) : from;
	store->to = max(store->to, to);
}

void glcd_text_distrust(struct glcd_screen *screen)
{
	struct glcd_text *text = screen->panel.text;

	if (!text)
		return;

	glcd_store_touch(&text->codes, 0, text->codes.size);
	glcd_store_touch(&text->glyphs, 0, text->glyphs.size);
}

unsigned int glcd_text_max_origin(const struct glcd_screen *screen)
{
	const struct glcd_panel *panel = &screen->panel;

	if (panel->text && panel->text->in_use)
		return screen->controller->text->max_origin(panel);

	return panel->max_origin;
}

void glcd_text_flush(struct glcd_screen *screen)
{
	const struct glcd_text_ops *ops = screen->controller->text;
	struct glcd_panel *panel = &screen->panel;
	struct glcd_text *text = panel->text;

	if (!text || !text->in_use)
		return;

	if (text->glyphs.to)
		ops->write_glyphs(panel, text->glyphs.from, text->glyphs.to);
	if (text->codes.to)
		ops->write_codes(panel, text->codes.from, text->codes.to);

	text->glyphs.to = 0;
	text->codes.to = 0;

	if (!text->shown && !panel->bus->error) {
		text->shown = true;
		screen->modes_due |= ops->has_modes;
	}
}

/* Puts a change on the glass, and drops the lock that was taken for it. */
static void glcd_text_apply_unlock(struct glcd_screen *screen)
{
	const struct glcd_text_ops *ops = screen->controller->text;
	struct glcd_ram *ram = &screen->planner.ram;
	struct glcd_text *text = screen->panel.text;
	bool in_use = text->cursor != GLCD_CURSOR_OFF ||
		      memchr_inv(text->codes.bytes, ops->blank, text->codes.size);

	if (in_use != text->in_use) {
		text->in_use = in_use;
		text->shown = false;
		glcd_text_distrust(screen);
		/* Where text and graphics share a RAM, the lines beyond have held text. */
		glcd_ram_distrust(ram, ops->max_origin(&screen->panel) + ram->window,
				  ram->layout.lines);
		screen->modes_due |= ops->has_modes;
		screen->wipe_due = true;
	}

	glcd_flush(screen, false);
	mutex_unlock(&screen->lock);
}

static struct glcd_text *glcd_text_of(struct device *dev)
{
	struct glcd_screen *screen = dev_get_drvdata(dev);

	return screen->panel.text;
}

static ssize_t glcd_store_read(struct device *dev, const struct glcd_text_store *store, char *buf,
			       loff_t at, size_t count)
{
	struct glcd_screen *screen = dev_get_drvdata(dev);
	ssize_t ret;

	mutex_lock(&screen->lock);
	ret = memory_read_from_buffer(buf, count, &at, store->bytes, store->size);
	mutex_unlock(&screen->lock);

	return ret;
}

static ssize_t glcd_store_write(struct device *dev, struct glcd_text_store *store, const char *buf,
				loff_t at, size_t count)
{
	struct glcd_screen *screen = dev_get_drvdata(dev);
	unsigned int i;

	if (at > store->size || count > store->size - at)
		return -EFBIG;

	mutex_lock(&screen->lock);
	for (i = at; i < at + count; i++, buf++) {
		if (store->bytes[i] != (u8)*buf)
			glcd_store_touch(store, i, i + 1);
		store->bytes[i] = *buf;
	}
	glcd_text_apply_unlock(screen);

	return count;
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

	if (mode->names)
		return __sysfs_match_string(mode->names, -1, buf);
	if (field == &text->cursor_column)
		return glcd_parse_uint(buf, 0, text->columns - 1, &value) ?: value;
	if (field == &text->cursor_row)
		return glcd_parse_uint(buf, 0, text->rows - 1, &value) ?: value;

	return glcd_parse_uint(buf, 1, MAX_CURSOR_HEIGHT, &value) ?: value;
}

static ssize_t glcd_mode_store(struct device *dev, struct device_attribute *attr, const char *buf,
			       size_t count)
{
	const struct glcd_text_mode *mode = container_of(attr, struct glcd_text_mode, attr);
	struct glcd_screen *screen = dev_get_drvdata(dev);
	struct glcd_text *text = screen->panel.text;
	int value = glcd_mode_parse(text, mode, buf);

	if (value < 0)
		return value;

	mutex_lock(&screen->lock);
	WRITE_ONCE(*glcd_mode_value(text, mode), value);
	screen->modes_due |= text->in_use;
	glcd_text_apply_unlock(screen);

	return count;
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
	const struct glcd_screen *screen = dev_get_drvdata(kobj_to_dev(kobj));
	bool is_size = attr == &dev_attr_text_columns.attr || attr == &dev_attr_text_rows.attr;

	return screen->panel.text && (is_size || screen->controller->text->has_modes) ?
	       attr->mode : 0;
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
