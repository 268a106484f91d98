// SPDX-License-Identifier: GPL-2.0-only
/*
 * Makes a device on the platform, SPI or I2C bus, or borrows the one that is there.
 * What is made has a name that no driver matches, so that it stays unbound until it
 * has its node and its pins.
 */

#include <linux/i2c.h>
#include <linux/platform_device.h>
#include <linux/slab.h>
#include <linux/spi/spi.h>

#include "../core/driver.h"
#include "../config/node.h"
#include "busdev.h"

#define UNMATCHED	"glcdfb"

/* Returns whether the device is still there. It is locked either way. */
bool glcd_busdev_lock(struct glcd_busdev *busdev)
{
	if (busdev->bridge)
		device_lock(busdev->bridge);

	return busdev->dev && device_is_registered(busdev->dev);
}

void glcd_busdev_unlock(struct glcd_busdev *busdev)
{
	if (busdev->bridge)
		device_unlock(busdev->bridge);
}

static void glcd_delete_platform(struct device *dev)
{
	platform_device_unregister(to_platform_device(dev));
}

/* A platform device that is called KIND.NAME, with a copy of @data. */
int glcd_busdev_new_platform(struct glcd_busdev *busdev, const char *kind, const char *name,
			     const void *data, size_t size)
{
	char *whole = kasprintf(GFP_KERNEL, "%s.%s", kind, name);
	struct platform_device *pdev;

	if (!whole)
		return -ENOMEM;

	pdev = platform_device_register_data(NULL, whole, PLATFORM_DEVID_NONE, data, size);
	kfree(whole);
	if (IS_ERR(pdev))
		return PTR_ERR(pdev);

	busdev->dev = get_device(&pdev->dev);
	busdev->unregister = glcd_delete_platform;

	return 0;
}

/*
 * The SPI core has no way to look a controller up, and does not export their class, so take
 * that from a newly allocated one. Returns the controller with a reference, or NULL.
 */
static struct device *glcd_find_spi_controller(unsigned int bus)
{
	struct spi_controller *sample = __spi_alloc_controller(&platform_bus, 0, false);
	struct device *found;
	char name[16];

	if (!sample)
		return NULL;

	snprintf(name, sizeof(name), "spi%u", bus);
	found = class_find_device_by_name(sample->dev.class, name);
	spi_controller_put(sample);

	return found;
}

static void glcd_delete_spi(struct device *dev)
{
	spi_unregister_device(to_spi_device(dev));
}

static int glcd_busdev_new_spi(struct glcd_busdev *busdev, unsigned int bus, u8 select)
{
	struct spi_board_info info = { .modalias = UNMATCHED, .chip_select = select };
	struct device *controller = glcd_find_spi_controller(bus);
	struct spi_device *spi = NULL;

	if (!controller)
		return -ENODEV;

	busdev->bridge = get_device(controller->parent);
	glcd_busdev_lock(busdev);
	if (device_is_registered(controller))
		spi = spi_new_device(container_of(controller, struct spi_controller, dev), &info);
	if (spi) {
		busdev->dev = get_device(&spi->dev);
		busdev->unregister = glcd_delete_spi;
	}
	glcd_busdev_unlock(busdev);
	put_device(controller);

	return spi ? 0 : -ENODEV;
}

#if IS_ENABLED(CONFIG_I2C)
static void glcd_delete_client(struct device *dev)
{
	i2c_unregister_device(to_i2c_client(dev));
}

/* Returns the adapter's parent with a reference, or NULL. */
static struct device *glcd_i2c_bridge(int number)
{
	struct i2c_adapter *adapter = i2c_get_adapter(number);
	struct device *bridge = adapter ? get_device(adapter->dev.parent) : NULL;

	i2c_put_adapter(adapter);

	return bridge;
}

/* A client at @where, which is its name in sysfs. @node may be NULL. */
int glcd_busdev_new_i2c(struct glcd_busdev *busdev, const char *where, const char *type,
			struct fwnode_handle *node)
{
	struct i2c_board_info info = { .swnode = to_software_node(node) };
	struct i2c_client *client = ERR_PTR(-ENODEV);
	struct i2c_adapter *adapter;
	int number;

	if (sscanf(where, "%d-%4hx", &number, &info.addr) != 2)
		return -ENODEV;
	strscpy(info.type, type, sizeof(info.type));

	/* i2c_del_adapter() waits for all references with the bridge locked, so lock first. */
	busdev->bridge = glcd_i2c_bridge(number);
	glcd_busdev_lock(busdev);
	adapter = i2c_get_adapter(number);
	if (adapter && adapter->dev.parent == busdev->bridge)
		client = i2c_new_client_device(adapter, &info);
	if (!IS_ERR(client)) {
		busdev->dev = get_device(&client->dev);
		busdev->unregister = glcd_delete_client;
	}
	i2c_put_adapter(adapter);
	glcd_busdev_unlock(busdev);

	return PTR_ERR_OR_ZERO(client);
}

/* Finds only clients, though i2c_bus_type has the adapters too. */
static struct device *glcd_find_i2c(const char *name)
{
	struct device *dev = bus_find_device_by_name(&i2c_bus_type, NULL, name);

	if (!dev || i2c_verify_client(dev))
		return dev;
	put_device(dev);

	return NULL;
}
#else
int glcd_busdev_new_i2c(struct glcd_busdev *busdev, const char *where, const char *type,
			struct fwnode_handle *node)
{
	return -ENODEV;
}

static struct device *glcd_find_i2c(const char *name)
{
	return NULL;
}
#endif

/* Only spidev, or a panel's driver, can do without its device for a while. */
static int glcd_may_borrow(struct device *dev)
{
	device_lock_assert(dev);

	if (glcd_is_attached(dev))
		return dev_err_probe(dev, -EBUSY, "has an attached panel; detach that first\n");
	if (!dev->driver)
		return dev_is_platform(dev) ? -ENODEV : 0;
	if (!strcmp(dev->driver->name, "spidev") || glcd_is_panel_driver(dev->driver))
		return 0;

	return dev_err_probe(dev, -EBUSY, "is in use; choose another device for the panel\n");
}

/* Takes over the reference to @dev. */
static int glcd_busdev_borrow(struct glcd_busdev *busdev, struct device *dev)
{
	int ret;

	busdev->dev = dev;

	/* Until it is unregistered, which takes this lock, a device holds its parents. */
	device_lock(dev);
	ret = device_is_registered(dev) ? glcd_may_borrow(dev) : -ENODEV;
	if (!ret) {
		busdev->borrowed = true;
		if (!dev_is_platform(dev))
			busdev->bridge = get_device(dev->parent->parent);
	}
	device_unlock(dev);

	if (!ret)
		device_release_driver(dev);

	return ret;
}

/* Borrows the device that sysfs calls @where, or makes it if that is a free place on a bus. */
int glcd_busdev_get(struct glcd_busdev *busdev, const char *where)
{
	struct device *dev = bus_find_device_by_name(&spi_bus_type, NULL, where) ?:
			     glcd_find_i2c(where) ?:
			     bus_find_device_by_name(&platform_bus_type, NULL, where);
	unsigned int bus, select;

	if (dev)
		return glcd_busdev_borrow(busdev, dev);
	/* To the SPI core, chip select 255 means none, and it does not refuse that. */
	if (sscanf(where, "spi%u.%u", &bus, &select) == 2 && select < U8_MAX)
		return glcd_busdev_new_spi(busdev, bus, select);

	return glcd_busdev_new_i2c(busdev, where, UNMATCHED, NULL);
}

/* If its bridge was pulled out, only the references are left. */
void glcd_busdev_put(struct glcd_busdev *busdev)
{
	if (glcd_busdev_lock(busdev)) {
		if (busdev->unregister)
			busdev->unregister(busdev->dev);
		else if (busdev->borrowed && device_attach(busdev->dev) < 0)
			dev_warn(busdev->dev, "its earlier driver did not take it back\n");
	}
	glcd_busdev_unlock(busdev);

	put_device(busdev->dev);
	put_device(busdev->bridge);
	*busdev = (struct glcd_busdev){ };
}

struct glcd_match_data {
	struct device *dev;
	bool (*match)(struct device *dev, const struct device_driver *driver);
};

/* The walk keeps the driver from being unregistered. */
static int glcd_try_driver(struct device_driver *driver, void *data)
{
	const struct glcd_match_data *search = data;

	if (!search->match(search->dev, driver))
		return 0;

	return device_driver_attach(driver, search->dev) ?: 1;
}

/* Probes the first driver that @match accepts. Returns -ENOPKG if none is loaded. */
int glcd_busdev_bind(struct glcd_busdev *busdev,
		     bool (*match)(struct device *dev, const struct device_driver *driver))
{
	struct glcd_match_data search = { busdev->dev, match };
	int ret = bus_for_each_drv(busdev->dev->bus, NULL, &search, glcd_try_driver);

	return ret ? min(ret, 0) : -ENOPKG;
}
