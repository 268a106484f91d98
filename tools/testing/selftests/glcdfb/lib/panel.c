// SPDX-License-Identifier: GPL-2.0-only
/*
 * Binds, opens and sets a panel, whether it is real or simulated.
 */

#include "test.h"

int probe_device(const char *bus, const char *name)
{
	return write_file(str("/sys/bus/%s/drivers_probe", bus), name);
}

int unbind_device(const char *bus, const char *name)
{
	return write_file(str("/sys/bus/%s/devices/%s/driver/unbind", bus, name), name);
}

bool panel_is_bound(const struct panel *p)
{
	return !access(str("%s/driver", p->device), F_OK);
}

bool panel_try_bind(struct panel *p)
{
	probe_device(p->bus, last_part(p->device));

	return panel_is_bound(p);
}

bool panel_find_framebuffer(struct panel *p)
{
	const char *name = find_one(str("%s/graphics/fb*", p->device));

	if (name)
		p->fb = atoi(name + strlen("fb"));

	return name;
}

/* The device of a bound panel's card, or NULL. */
const char *card_node(const struct panel *p)
{
	const char *name = find_one(str("%s/drm/card*", p->device));

	return name ? str("/dev/dri/%s", name) : NULL;
}

void panel_open(struct panel *p)
{
	CHECK(panel_find_framebuffer(p));
	p->fd = open(str("/dev/fb%d", p->fb), O_RDWR | O_CLOEXEC);
	CHECK(p->fd >= 0);
}

/* The repair is turned off, so that all traffic is the test's own. */
void panel_bind(struct panel *p)
{
	if (*p->line) {
		panel_attach(p, "");
	} else if (!panel_try_bind(p)) {
		log_check_clean();
		fail("%s did not bind", p->name);
	}
	panel_open(p);
	set(p, "repair_interval_ms", 0);
	CHECK(!fsync(p->fd));
}

void panel_close(struct panel *p)
{
	close(p->fd);
	p->fd = -1;
}

void panel_unbind(struct panel *p)
{
	CHECK(!unbind_device(p->bus, last_part(p->device)));
}

static const char *counters(const struct panel *p)
{
	return str("/sys/kernel/debug/glcdfb/%s", last_part(p->device));
}

bool has_counters(const struct panel *p)
{
	return *read_text(counters(p));
}

void need_counters(const struct panel *p)
{
	if (!p->simulated && !has_counters(p))
		skip("needs the driver's counters: sudo mount -t debugfs none /sys/kernel/debug");
}

s64 driver_value(const struct panel *p, const char *name)
{
	need_counters(p);

	return atoll(find_value(read_text(counters(p)), name));
}

/* fbdev looks for an error before it flushes, so the first call knows only if it comes late. */
void check_fsync_reports(const struct panel *p)
{
	CHECK_FAILS(fsync(p->fd) ?: fsync(p->fd), EIO);
}

void await_recovery(const struct panel *p)
{
	while (driver_value(p, "failing"))
		sleep_ms(10);
}

void check_health(const struct panel *p)
{
	if (strcmp(read_text(attribute(p, "health")), "ok"))
		fail("the bus of %s is failing; check its power and wiring", p->name);
}

const char *attribute(const struct panel *p, const char *name)
{
	return str("/sys/class/graphics/fb%d/device/%s", p->fb, name);
}

void set_word(const struct panel *p, const char *name, const char *word)
{
	if (write_file(attribute(p, name), word))
		fail("%s did not take %.*s: %m", name, (int)strcspn(word, "\n"), word);
}

void set(const struct panel *p, const char *name, int value)
{
	set_word(p, name, str("%d\n", value));
}

int get(const struct panel *p, const char *name)
{
	const char *text = read_text(attribute(p, name));

	if (!*text)
		fail("cannot read %s", name);

	return atoi(text);
}

/* The code that shows nothing in the text plane. */
u8 blank_code(const struct panel *p)
{
	return strcmp(p->chip, "st7920") ? 0 : ' ';
}

/* For what must not be done to the user's board unasked. */
void need_permission(const struct panel *p, const char *word)
{
	if (!p->simulated && !has_word(p->allowed, word))
		skip(str("runs only if it is allowed to %s: ALLOW=%s", word, word));
}

bool can_suspend(void)
{
	return !access("/sys/power/pm_test", F_OK);
}

/* Every device is suspended, and then woken without the machine having slept. */
void suspend_and_resume(void)
{
	if (!can_suspend())
		skip("this kernel lacks CONFIG_SUSPEND or CONFIG_PM_DEBUG");

	write_file("/sys/module/suspend/parameters/pm_test_delay", "0");
	CHECK(!write_file("/sys/power/pm_test", "devices"));
	CHECK(!write_file("/sys/power/state", "freeze"));
}
