// SPDX-License-Identifier: GPL-2.0-only
/*
 * Makes the glass match what is wanted.
 *
 * Everything that changes a panel records a wish and comes here, so that a new
 * frame, a start, a repair and a retry are all one path. They differ only in
 * how much of the controller's state is trusted.
 *
 * A retry has to send the modes before the RAM. So a mode that brings RAM into
 * view is changed only once that RAM has been written without an error.
 */

#include <linux/backlight.h>
#include <linux/delay.h>

#include "compat.h"
#include "screen.h"

/* A slice holds up a frame for 5 ms on the slowest controller. */
#define REPAIR_SLICES		16
/* By default the repair takes 1 part in this many of the bus's time, at most. */
#define REPAIR_SHARE		50

#define RETRY_FIRST_MS		20
#define RETRY_LAST_MS		1000

/* A loose wire can start and end an outage many times a second. */
#define OUTAGE_MESSAGES		6
#define OUTAGE_PERIOD_S		60

/* A scroll of the console is many drawing calls. Let them finish, within reason. */
#define SETTLE_US		500
#define SETTLE_ROUNDS		8

static void glcd_distrust_other_ram(struct glcd_screen *screen)
{
	glcd_text_distrust(screen);
	screen->wipe_due = true;
}

static void glcd_distrust_all(struct glcd_screen *screen)
{
	struct glcd_ram *ram = &screen->planner.ram;

	glcd_ram_distrust(ram, 0, ram->layout.lines);
	glcd_distrust_other_ram(screen);
	screen->modes_due = true;
}

/* The line is released whatever fails: a T6963C that stays in reset harms its glass. */
static void glcd_reset(struct glcd_screen *screen)
{
	const struct glcd_controller *controller = screen->controller;
	struct glcd_bus *bus = screen->panel.bus;
	int ret;

	if (!bus->error)
		bus->error = glcd_bus_rest(bus, true) ?: glcd_gpio_set(screen->reset, true);
	glcd_bus_pause(bus, controller->power_on_ms * USEC_PER_MSEC);

	ret = glcd_gpio_set(screen->reset, false);
	if (!bus->error)
		bus->error = ret;
	glcd_bus_pause(bus, controller->after_reset_ms * USEC_PER_MSEC);
}

static void glcd_start(struct glcd_screen *screen)
{
	struct glcd_panel *panel = &screen->panel;

	glcd_reset(screen);
	panel->lit = false;
	screen->controller->start(panel);
	glcd_distrust_all(screen);
	if (!panel->bus->error)
		screen->state = GLCD_RUNNING;
}

/* Begins a frame. It counts against the cap even if the panel is dark, failing or gone. */
static void glcd_look(struct glcd_screen *screen)
{
	struct glcd_shadow *shadow = &screen->shadow;
	u64 start = ktime_get_ns();

	glcd_begin_frame(shadow);
	screen->blanked = READ_ONCE(shadow->blanked);
	if (screen->blanked || screen->state == GLCD_STOPPED)
		return;

	mutex_lock(&shadow->view_lock);
	glcd_render(&screen->planner.ram.frame, &shadow->view);
	mutex_unlock(&shadow->view_lock);

	screen->new_frame = true;
	screen->stats.frames++;
	screen->stats.plan_ns += ktime_get_ns() - start;
}

static void glcd_paint(struct glcd_screen *screen)
{
	struct glcd_planner *planner = &screen->planner;
	struct glcd_panel *panel = &screen->panel;
	u64 start = ktime_get_ns();
	unsigned int cost;

	cost = glcd_plan(planner, screen->hardware_scroll ? glcd_text_max_origin(screen) : 0,
			 screen->new_frame);
	screen->new_frame = false;
	screen->stats.plan_ns += ktime_get_ns() - start;

	if (cost)
		screen->controller->write(panel, &planner->ram);

	if (panel->origin != planner->origin && !panel->bus->error) {
		panel->origin = planner->origin;
		screen->stats.moves++;
		/* A dark panel may have no modes yet. It gets its origin with them. */
		if (panel->lit)
			screen->controller->set_origin(panel);
	}
}

static void glcd_set_modes(struct glcd_screen *screen)
{
	screen->controller->set_modes(&screen->panel);
	screen->modes_due = false;
}

static void glcd_update(struct glcd_screen *screen)
{
	bool lit = !screen->blanked, cold = screen->state == GLCD_COLD;
	struct glcd_panel *panel = &screen->panel;

	if (cold)
		glcd_start(screen);

	if (lit) {
		glcd_paint(screen);
		/* Known contents make the hidden RAM cheap to scroll into. */
		while (cold && glcd_ram_commit_stale(&screen->planner.ram))
			screen->controller->write(panel, &screen->planner.ram);
		glcd_text_flush(screen);
		if (screen->wipe_due && screen->controller->wipe)
			screen->controller->wipe(panel);
		screen->wipe_due = false;
		if (panel->bus->error)
			lit = panel->lit;
	}

	if (lit != panel->lit || cold) {
		panel->lit = lit;
		glcd_set_modes(screen);
		if (lit)
			backlight_enable(screen->backlight);
		else
			backlight_disable(screen->backlight);
	} else if (screen->modes_due) {
		glcd_set_modes(screen);
	}
}

static void glcd_schedule_repair(struct glcd_screen *screen)
{
	unsigned long step = msecs_to_jiffies(screen->repair_ms), now = jiffies;
	unsigned int slice = screen->repair_slice;

	if (!screen->repair_ms) {
		cancel_delayed_work(&screen->timer_work);
		return;
	}

	/* Counting from the last due time keeps a late timer from stretching the round. */
	step = step * (slice + 1) / REPAIR_SLICES - step * slice / REPAIR_SLICES;
	screen->repair_due += step;
	if (!time_in_range(screen->repair_due, now + 1, now + step))
		screen->repair_due = now + 1;

	mod_delayed_work(glcd_workqueue, &screen->timer_work, screen->repair_due - now);
}

static void glcd_report_failure(struct glcd_screen *screen, int error)
{
	struct device *dev = screen->panel.dev;

	if (error == -ENXIO && glcd_bus_readable(screen->panel.bus))
		dev_err(dev, "the panel does not answer; check its power and wiring, or remove readable-bus\n");
	else
		dev_err(dev, "cannot write to the panel: %pe\n", ERR_PTR(error));
}

/* Ends an attempt. After an error nothing is known of the panel, and it is tried again. */
static int glcd_conclude(struct glcd_screen *screen)
{
	int error = screen->panel.bus->error;
	bool was_failing = screen->retry_ms;

	if (error) {
		if (!was_failing && __ratelimit(&screen->outages))
			glcd_report_failure(screen, error);
		screen->stats.errors++;
		WRITE_ONCE(screen->retry_ms, clamp_t(unsigned int, 2 * screen->retry_ms,
						     RETRY_FIRST_MS, RETRY_LAST_MS));
		glcd_distrust_all(screen);
		glcd_fsync_fail(&screen->shadow);
		mod_delayed_work(glcd_workqueue, &screen->timer_work,
				 msecs_to_jiffies(screen->retry_ms));
	} else if (was_failing) {
		if (__ratelimit(&screen->outages))
			dev_info(screen->panel.dev, "the panel is back\n");
		WRITE_ONCE(screen->retry_ms, 0);
		glcd_set_repair(screen, screen->repair_ms);
	}

	if (was_failing != !!error)
		sysfs_notify(&screen->panel.dev->kobj, NULL, "health");

	return error;
}

/**
 * glcd_flush() - bring the panel up to date, and wait for it
 * @screen: locked by the caller
 * @redraw: look at the shadow buffer again
 *
 * Return: 0 or the bus's error. Nothing is lost to an error: a retry catches up.
 */
int glcd_flush(struct glcd_screen *screen, bool redraw)
{
	lockdep_assert_held(&screen->lock);

	if (redraw)
		glcd_look(screen);
	if (screen->state == GLCD_STOPPED)
		return 0;

	if (screen->retry_ms) {
		glcd_fsync_fail(&screen->shadow);
		return -EIO;
	}

	glcd_update(screen);

	return glcd_conclude(screen);
}

/* Resets the panel, starts it and repaints it. */
int glcd_restart(struct glcd_screen *screen)
{
	int ret;

	lockdep_assert_held(&screen->lock);

	if (screen->state == GLCD_STOPPED)
		return -ENODEV;

	screen->state = GLCD_COLD;
	glcd_bus_recover(screen->panel.bus);
	glcd_look(screen);
	glcd_update(screen);
	ret = glcd_conclude(screen);
	glcd_set_repair(screen, screen->repair_ms);

	return ret;
}

void glcd_set_repair(struct glcd_screen *screen, u32 ms)
{
	lockdep_assert_held(&screen->lock);

	screen->repair_ms = ms;
	screen->repair_due = jiffies;
	if (screen->state != GLCD_STOPPED && !screen->retry_ms)
		glcd_schedule_repair(screen);
}

/* Sends the last frame that the cap allowed, and begins none. */
static void glcd_retry(struct glcd_screen *screen)
{
	glcd_bus_recover(screen->panel.bus);
	if (screen->state == GLCD_RUNNING)
		glcd_set_modes(screen);
	glcd_update(screen);
	glcd_conclude(screen);
}

/*
 * The modes go with every slice, because RAM that is written under wrong modes
 * is not repaired. Lines out of sight are left until they are next shown.
 */
static void glcd_repair(struct glcd_screen *screen)
{
	struct glcd_ram *ram = &screen->planner.ram;
	unsigned int slice = screen->repair_slice, lines = ram->layout.lines;
	bool last = slice == REPAIR_SLICES - 1;
	ktime_t start = ktime_get();

	glcd_ram_distrust(ram, lines * slice / REPAIR_SLICES, lines * (slice + 1) / REPAIR_SLICES);
	if (last)
		glcd_distrust_other_ram(screen);
	screen->repair_slice = last ? 0 : slice + 1;
	screen->stats.repairs++;

	glcd_set_modes(screen);
	if (glcd_flush(screen, false))
		return;

	screen->repair_spent = (slice ? screen->repair_spent : 0) + ktime_get() - start;
	if (last && screen->repair_adapts)
		screen->repair_ms = clamp_t(s64, ktime_to_ms(screen->repair_spent * REPAIR_SHARE),
					    GLCD_DEFAULT_REPAIR_MS, GLCD_MAX_REPAIR_MS);
	glcd_schedule_repair(screen);
}

static void glcd_timer_work(struct work_struct *work)
{
	struct glcd_screen *screen = container_of(work, struct glcd_screen, timer_work.work);

	mutex_lock(&screen->lock);
	if (screen->state != GLCD_STOPPED) {
		if (screen->retry_ms)
			glcd_retry(screen);
		else if (screen->repair_ms)
			glcd_repair(screen);
	}
	mutex_unlock(&screen->lock);
}

static void glcd_flush_work(struct work_struct *work)
{
	struct glcd_screen *screen = container_of(work, struct glcd_screen, flush_work);
	unsigned int round;

	for (round = 0; round < SETTLE_ROUNDS; round++) {
		u32 quiet_us = glcd_now_us() - READ_ONCE(screen->shadow.drawn);

		if (quiet_us >= SETTLE_US)
			break;
		usleep_range(SETTLE_US - quiet_us, SETTLE_US);
	}

	mutex_lock(&screen->lock);
	if (atomic_read(&screen->shadow.damaged))
		glcd_flush(screen, true);
	mutex_unlock(&screen->lock);
}

void glcd_flush_init(struct glcd_screen *screen)
{
	mutex_init(&screen->lock);
	ratelimit_state_init(&screen->outages, OUTAGE_PERIOD_S * HZ, OUTAGE_MESSAGES);
	ratelimit_set_flags(&screen->outages, RATELIMIT_MSG_ON_RELEASE);
	INIT_WORK(&screen->flush_work, glcd_flush_work);
	INIT_DELAYED_WORK(&screen->timer_work, glcd_timer_work);
}
