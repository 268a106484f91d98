/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * All that differs between kernels from 6.1 on. Stable kernels backport these
 * changes, so each is told from the declarations and never from a version.
 */
#ifndef GLCDFB_COMPAT_H
#define GLCDFB_COMPAT_H

#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>
#include <linux/property.h>
#include <linux/sysfs.h>

/* gpiod_set_value_cansleep() used to return nothing, and so hid a failed write. */
static inline int glcd_gpio_set_as_array(struct gpio_desc *gpio, int value)
{
	unsigned long bits = value;

	/* An optional pin that is absent is NULL, which an array must not have. */
	return gpio ? gpiod_set_array_value_cansleep(1, &gpio, NULL, &bits) : 0;
}

static inline int glcd_gpio_set(struct gpio_desc *gpio, bool value)
{
	return __builtin_choose_expr(__same_type(gpiod_set_value_cansleep(gpio, value), int),
				     gpiod_set_value_cansleep, glcd_gpio_set_as_array)(gpio, value);
}

/* Likewise a GPIO chip's set(). This chooses the one of two functions that fits. */
#define GLCD_GPIO_SETTER(with_result, without)						\
	__builtin_choose_expr(__same_type(((struct gpio_chip *)NULL)->set(NULL, 0, 0), int),	\
			      with_result, without)

/* Binary attributes became const, at three different times. */
#define GLCD_BIN_ATTR_PTR(callback, type_without_const)					\
	typeof(__builtin_choose_expr(__same_type(callback, type_without_const),		\
				     (struct bin_attribute *)NULL,			\
				     (const struct bin_attribute *)NULL))
#define GLCD_BIN_ATTR_ARG								\
	GLCD_BIN_ATTR_PTR(((struct bin_attribute *)NULL)->read,				\
			  ssize_t (*)(struct file *, struct kobject *,			\
				      struct bin_attribute *, char *, loff_t, size_t))
#define GLCD_BIN_VISIBLE_ARG								\
	GLCD_BIN_ATTR_PTR(((struct attribute_group *)NULL)->is_bin_visible,		\
			  umode_t (*)(struct kobject *, struct bin_attribute *, int))
#define GLCD_BIN_ATTR_ENTRY	typeof(*((struct attribute_group *)NULL)->bin_attrs)

/* A mapping's flags used to be written directly. */
#ifdef GLCD_LACKS_VM_FLAGS_SET
#define vm_flags_set(vma, flags)	((vma)->vm_flags |= (flags))
#endif

/* An I2C probe without a device ID used to have a name of its own. */
#ifdef GLCD_I2C_HAS_PROBE_NEW
#define GLCD_I2C_PROBE		probe_new
#else
#define GLCD_I2C_PROBE		probe
#endif

/*
 * A software node's GPIO could at first name no chip at all. Then it named a node that has
 * the chip's label for its name, and now it names the chip's own firmware node.
 */
#define GLCD_HAS_SWNODE_GPIO	(!__is_defined(GLCD_LACKS_SWNODE_GPIO))

#ifdef GLCD_SWNODE_GPIO_BY_FWNODE
static inline struct fwnode_handle *glcd_swnode_gpio_chip(struct gpio_desc *gpio,
							  const struct software_node *labelled)
{
	return dev_fwnode(gpio_device_to_device(gpiod_to_gpio_device(gpio)));
}
#else
static inline const struct software_node *
glcd_swnode_gpio_chip(struct gpio_desc *gpio, const struct software_node *labelled)
{
	return labelled;
}
#endif

/* struct drm_atomic_state became struct drm_atomic_commit. */
#define glcd_drm_commit		typeof(*((struct drm_plane_state *)NULL)->state)

/* A DRM driver had to give a date, and later could not. */
#ifdef GLCD_DRM_HAS_DATE
#define GLCD_DRM_DRIVER_DATE	.date = "0",
#else
#define GLCD_DRM_DRIVER_DATE
#endif

#endif
