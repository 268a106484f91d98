// SPDX-License-Identifier: GPL-2.0-only
/*
 * Puts a USB bridge in front of a model. The program usb-bridge plays it to Linux's own driver.
 */

#include <glob.h>

#include "test.h"

#define PART		"/sys/bus/platform/devices/sim-%s:"
#define PID_FILE	"/tmp/%s.pid"

/* The folder in sysfs of the HID device in a socket, or NULL. */
const char *usb_device(const struct usb_bridge *usb)
{
	const char *device = NULL;
	glob_t found = { };
	size_t i;

	glob("/sys/bus/hid/devices/*", 0, NULL, &found);
	for (i = 0; i < found.gl_pathc; i++)
		if (strstr(read_text(str("%s/uevent", found.gl_pathv[i])), usb_socket(usb)))
			device = str("%s", found.gl_pathv[i]);
	globfree(&found);

	return device;
}

const char *usb_socket(const struct usb_bridge *usb)
{
	return str("usb-%s.%d-1/input0", usb->gadget ? "dummy_hcd" : "uhid", usb->socket);
}

/* Its I2C adapter, as in "i2c-3", or NULL. */
const char *usb_adapter(const struct usb_bridge *usb)
{
	const char *device = usb_device(usb);

	return device ? find_one(str("%s/i2c-*", device)) : NULL;
}

/* Returns false if the kernel has no such module. One that it has must load. */
static bool load(const char *module, const char *parameters)
{
	if (!find_one(str("/lib/modules/*/%s.ko", module)))
		return false;

	check_runs(str("modprobe %s %s", module, parameters));

	return true;
}

static bool load_drivers(const struct usb_bridge *usb)
{
	if (!load("i2c-dev", "") || !load(str("hid-%s", usb->chip), ""))
		return false;
	if (!usb->gadget)
		return load("uhid", "");

	return load("usbhid", "") && load("usb_f_fs", "") && load("dummy_hcd", "num=2");
}

/*
 * Does nothing if the kernel lacks a driver for it. The bridge outlives the test that plugs
 * it in, and so has a session of its own.
 */
void usb_plug(const char *name, const struct usb_bridge *usb)
{
	int ms;

	if (usb_device(usb) || !load_drivers(usb))
		return;

	check_runs(str("setsid usb-bridge %s %s %d /dev/%s /dev/%s >/dev/console 2>&1 &\n"
		       "echo $! >" PID_FILE, usb->chip, usb->gadget ? "gadget" : "uhid",
		       usb->socket, find_one(str(PART "i2c/i2c-*", name)),
		       find_one(str(PART "gpio/gpiochip*", name)), name));

	for (ms = 0; !usb_adapter(usb); ms += 100) {
		CHECK_LE(ms, 20000);
		sleep_ms(100);
	}
	/* Its driver adds the GPIO chip later. */
	sleep_ms(200);
}

void usb_pull(const char *name, const struct usb_bridge *usb)
{
	pid_t pid = atoi(read_text(str(PID_FILE, name)));

	if (!pid)
		return;

	kill(pid, SIGKILL);
	unlink(str(PID_FILE, name));
	while (usb_device(usb))
		sleep_ms(20);
}
