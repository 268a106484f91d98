// SPDX-License-Identifier: GPL-2.0-only
/*
 * From a device-tree node to a registered framebuffer, and back.
 */

#include <linux/debugfs.h>
#include <linux/export.h>
#include <linux/property.h>
#include <linux/sizes.h>
#include <linux/vmalloc.h>

#include "screen.h"

#define DEFAULT_FPS		50
#define DEFAULT_THRESHOLD	128

/**
 * glcd_read_u32() - read an optional property of one cell
 * @dev: the panel
 * @name: the property
 * @min: its least value
 * @max: its greatest value
 * @value: has the default, and receives the property
 *
 * Return: 0, or an error that has been reported.
 */
int glcd_read_u32(struct device *dev, const char *name, u32 min, u32 max, u32 *value)
{
	if (device_property_present(dev, name) &&
	    (device_property_count_u8(dev, name) != sizeof(*value) ||
	     device_property_read_u32(dev, name, value) || *value < min || *value > max))
		return dev_err_probe(dev, -EINVAL, "%s: give one number from %u to %u\n", name,
				     min, max);

	return 0;
}
EXPORT_SYMBOL_GPL(glcd_read_u32);

/**
 * glcd_read_busy_time() - read the least time between two bytes
 * @dev: the panel
 * @ns: has the controller's default, and receives the property
 *
 * Return: 0, or an error that has been reported.
 */
int glcd_read_busy_time(struct device *dev, u32 *ns)
{
	return glcd_read_u32(dev, "busy-time-ns", NSEC_PER_USEC, NSEC_PER_MSEC, ns);
}
EXPORT_SYMBOL_GPL(glcd_read_busy_time);

/* A flag is on if it is there, so "readable-bus = <0>" would put 5 V on the host's pins. */
int glcd_check_flags(struct device *dev)
{
	static const char *const flags[] = {
		"readable-bus", "positive-glass", "negative-glass", "msb-first", "keep-picture",
		"no-hardware-scroll",
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(flags); i++)
		if (device_property_count_u8(dev, flags[i]) > 0)
			return dev_err_probe(dev, -EINVAL,
					     "%s: give it no value, or remove it to turn it off\n",
					     flags[i]);

	return 0;
}

static int glcd_read_glass(struct glcd_screen *screen, const struct glcd_preset *preset)
{
	struct device *dev = screen->panel.dev;
	bool positive = device_property_read_bool(dev, "positive-glass");
	bool negative = device_property_read_bool(dev, "negative-glass");
	struct glcd_view *view = &screen->shadow.view;
	int ret;

	if (positive && negative)
		return dev_err_probe(dev, -EINVAL, "positive-glass and negative-glass: keep one\n");

	screen->positive = positive || (preset->positive && !negative);
	screen->panel.width = preset->width;
	screen->panel.height = preset->height;
	view->drive_black = screen->positive;
	view->dither = true;
	view->threshold = DEFAULT_THRESHOLD;

	/* Which sizes there are is for the controller to say. */
	ret = glcd_read_u32(dev, "width", 0, U32_MAX, &screen->panel.width) ?:
	      glcd_read_u32(dev, "height", 0, U32_MAX, &screen->panel.height) ?:
	      glcd_read_u32(dev, "rotation", 0, U32_MAX, &view->rotation);
	if (!ret && (view->rotation % 90 || view->rotation > 270))
		return dev_err_probe(dev, -EINVAL, "rotation: give 0, 90, 180 or 270\n");

	return ret;
}

static int glcd_probe_controller(struct glcd_screen *screen, const struct glcd_preset *preset)
{
	struct glcd_layout layout = { .unit_bytes = 1, .dots_per_byte = 8 };
	struct glcd_panel *panel = &screen->panel;
	int ret;

	panel->priv = screen->priv;
	ret = screen->controller->probe(panel, preset->settings, &layout);
	if (ret)
		return ret;

	/* Whole pages waste less than powers of two would, as long as a Pi 5 needs only one. */
	BUILD_BUG_ON(GLCD_PIXMAP_SIZE + GLCD_MAX_UNITS + GLCD_MAX_RAM > SZ_16K);
	screen->storage = vzalloc(GLCD_PIXMAP_SIZE +
				  glcd_ram_storage(&layout, panel->width, panel->height));
	if (!screen->storage)
		return -ENOMEM;

	screen->shadow.pixmap = screen->storage;
	glcd_ram_init(&screen->planner.ram, &layout, panel->width, panel->height,
		      screen->storage + GLCD_PIXMAP_SIZE);

	return glcd_text_probe(screen);
}

static int glcd_probe_shadow(struct glcd_screen *screen)
{
	struct device *dev = screen->panel.dev;
	u32 depth = 32;
	int ret;

	ret = glcd_read_u32(dev, "bits-per-pixel", 0, U32_MAX, &depth);
	if (ret)
		return ret;
	if (depth != 1 && depth != 8 && depth != 16 && depth != 24 && depth != 32)
		return dev_err_probe(dev, -EINVAL, "bits-per-pixel: give 1, 8, 16, 24 or 32\n");

	screen->keep_picture = device_property_read_bool(dev, "keep-picture");
	screen->hardware_scroll = !device_property_read_bool(dev, "no-hardware-scroll");
	glcd_set_max_fps(screen, DEFAULT_FPS);

	return glcd_fb_init(screen, depth, device_property_read_bool(dev, "msb-first"));
}

static int glcd_first_start(struct glcd_screen *screen)
{
	int ret;

	mutex_lock(&screen->lock);
	screen->repair_ms = GLCD_DEFAULT_REPAIR_MS;
	screen->repair_adapts = screen->panel.bus->slow;
	ret = glcd_power_on(screen);
	mutex_unlock(&screen->lock);

	return ret;
}

/*
 * The attributes have to be there when udev hears of /dev/fbN. As the driver's
 * dev_groups they would come only after the probe.
 */
static int glcd_register(struct fb_info *info)
{
	int ret = device_add_groups(info->device, glcd_groups);

	if (ret)
		return ret;

	/* fbdev reports a console that fails to start as an error, but stays registered. */
	ret = register_framebuffer(info);
	if (refcount_read(&info->count))
		return 0;

	device_remove_groups(info->device, glcd_groups);

	return ret;
}

/* Leaves the panel dark, and everything that belongs to the device alone. */
static void glcd_stop(struct glcd_screen *screen)
{
	mutex_lock(&screen->lock);
	glcd_power_off(screen);
	mutex_unlock(&screen->lock);

	cancel_delayed_work_sync(&screen->timer_work);
	glcd_power_release(screen);
	debugfs_remove(screen->debugfs);
}

static void glcd_remove(void *data)
{
	struct glcd_screen *screen = data;

	device_remove_groups(screen->panel.dev, glcd_groups);
	glcd_stop(screen);
	/* The last reference frees the screen, now or when the last file is closed. */
	unregister_framebuffer(screen->shadow.info);
}

/* @bus may be an error pointer, which is passed on. */
int glcd_probe(struct device *dev, struct glcd_bus *bus, const struct glcd_preset *preset)
{
	struct glcd_screen *screen;
	struct fb_info *info;
	int ret;

	if (IS_ERR(bus))
		return PTR_ERR(bus);

	screen = glcd_fb_alloc(dev, preset->controller->priv_size);
	if (!screen)
		return -ENOMEM;

	info = screen->shadow.info;
	screen->panel.dev = dev;
	screen->panel.bus = bus;
	screen->controller = preset->controller;
	dev_set_drvdata(dev, screen);
	glcd_flush_init(screen);

	/* The lines come first, so that a node that is refused is not left in reset. */
	ret = glcd_power_claim(screen) ?:
	      glcd_read_glass(screen, preset) ?:
	      glcd_probe_controller(screen, preset) ?:
	      glcd_probe_shadow(screen) ?:
	      glcd_first_start(screen) ?:
	      glcd_register(info);
	if (ret) {
		glcd_stop(screen);
		glcd_fb_free(info);
		return ret;
	}

	glcd_debugfs_add(screen);
	dev_info(dev, "fb%d: %s, %ux%u, %s bus\n", info->node, screen->controller->name,
		 screen->panel.width, screen->panel.height, bus->name);

	return devm_add_action_or_reset(dev, glcd_remove, screen);
}
