// SPDX-License-Identifier: GPL-2.0-only
/*
 * The one path to the panel.
 *
 * Whatever changes a panel records the new state, and comes to glcd_try_update(). A new
 * frame, a start, a repair and a retry differ only in how much of the controller's state
 * they invalidate first. Nothing is lost to an error, because a retry catches up.
 */

#include "core.h"

/* The first front end that has a picture, or NULL. */
static struct glcd_frontend *glcd_active_frontend(struct glcd_device *glcd)
{
	struct glcd_frontend *front;

	lockdep_assert_held(&glcd->picture_lock);

	list_for_each_entry(front, &glcd->frontends, link)
		if (front->picture.pixels)
			return front;

	return NULL;
}

/* Begins a frame. It counts against the cap even if the panel is dark, failing or gone. */
static void glcd_begin_frame(struct glcd_device *glcd)
{
	struct glcd_frontend *front;

	glcd_start_frames(&glcd->schedule);
	if (glcd->glass.state == GLCD_STOPPED)
		return;

	mutex_lock(&glcd->picture_lock);
	front = glcd_active_frontend(glcd);
	if (front) {
		if (front->before_frame)
			front->before_frame(front);
		glcd_glass_render(&glcd->glass, READ_ONCE(front->blanked) ? NULL : &front->picture,
				  &glcd->settings.style);
	}
	mutex_unlock(&glcd->picture_lock);
}

/* Blanking renders nothing, so the cap does not delay it. Unblanking needs a frame. */
static void glcd_sleep_if_blanked(struct glcd_device *glcd)
{
	const struct glcd_frontend *front;

	mutex_lock(&glcd->picture_lock);
	front = glcd_active_frontend(glcd);
	if (front && READ_ONCE(front->blanked))
		glcd_glass_render(&glcd->glass, NULL, &glcd->settings.style);
	mutex_unlock(&glcd->picture_lock);
}

static void glcd_notify_failure(struct glcd_device *glcd)
{
	struct glcd_frontend *front;

	mutex_lock(&glcd->picture_lock);
	list_for_each_entry(front, &glcd->frontends, link)
		if (front->failed)
			front->failed(front);
	mutex_unlock(&glcd->picture_lock);
}

/* Sends what is due. After an error nothing is known of the panel, and it is tried again. */
static int glcd_try_update(struct glcd_device *glcd)
{
	struct glcd_glass *glass = &glcd->glass;
	struct glcd_bus *bus = glass->panel.bus;

	if (glass->state == GLCD_COLD)
		glcd_power_reset(&glcd->power, glass->controller);
	if (glcd_glass_update(glass, glcd->settings.hardware_scroll))
		glcd_power_set_backlight(&glcd->power, glass->panel.lit);
	bus->idle = true;

	if (bus->error) {
		if (glcd_bus_lost_power(bus))
			glass->state = GLCD_COLD;
		glcd_glass_invalidate_all(glass);
		glcd_retry_later(&glcd->retry, bus);
		glcd_notify_failure(glcd);
	} else if (glcd_retry_pending(&glcd->retry)) {
		glcd_retry_end(&glcd->retry, bus);
		glcd_repair_start(&glcd->repair);
	}

	return bus->error;
}

/* Sends what is due, without rendering. In an outage that is left to the retry. */
static void glcd_flush(struct glcd_device *glcd)
{
	lockdep_assert_held(&glcd->lock);

	if (glcd->glass.state == GLCD_STOPPED)
		return;

	if (glcd_retry_pending(&glcd->retry))
		glcd_notify_failure(glcd);
	else
		glcd_try_update(glcd);
}

void glcd_flush_frame(struct glcd_device *glcd)
{
	glcd_begin_frame(glcd);
	glcd_flush(glcd);
}

/* Resets a panel that has power, starts it and repaints it. Returns the bus's error. */
int glcd_restart(struct glcd_device *glcd)
{
	int ret;

	lockdep_assert_held(&glcd->lock);

	glcd->restart_due = false;
	glcd->glass.state = GLCD_COLD;
	glcd_bus_recover(glcd->glass.panel.bus);
	glcd_begin_frame(glcd);
	ret = glcd_try_update(glcd);
	if (!ret)
		glcd_repair_start(&glcd->repair);
	WRITE_ONCE(glcd->restart_error, ret);

	return ret;
}

/* Completes all requests, except for a frame that the cap does not allow yet. */
static void glcd_flush_work(struct work_struct *work)
{
	struct glcd_device *glcd = container_of(work, struct glcd_device, schedule.work.work);
	struct glcd_schedule *schedule = &glcd->schedule;
	bool update;

	glcd_schedule_debounce(schedule);

	mutex_lock(&glcd->lock);
	update = glcd_start_updates(schedule);
	if (glcd_frame_is_due(schedule)) {
		if (glcd->restart_due && glcd->glass.state != GLCD_STOPPED)
			glcd_restart(glcd);
		else
			glcd_flush_frame(glcd);
	} else if (update) {
		glcd_sleep_if_blanked(glcd);
		glcd_flush(glcd);
	}
	glcd_complete_requests(schedule);
	mutex_unlock(&glcd->lock);
}

/* Sends the frame that was rendered last. It renders none, so the cap holds in an outage. */
static void glcd_retry_work(struct work_struct *work)
{
	struct glcd_device *glcd = container_of(work, struct glcd_device, retry.work.work);
	struct glcd_glass *glass = &glcd->glass;

	mutex_lock(&glcd->lock);
	if (glass->state != GLCD_STOPPED && glcd_retry_pending(&glcd->retry)) {
		glcd_bus_recover(glass->panel.bus);
		if (glass->state == GLCD_RUNNING)
			glcd_glass_set_modes(glass);
		glcd_try_update(glcd);
	}
	mutex_unlock(&glcd->lock);
}

static void glcd_repair_work(struct work_struct *work)
{
	struct glcd_device *glcd = container_of(work, struct glcd_device, repair.work.work);

	mutex_lock(&glcd->lock);
	if (glcd->glass.state == GLCD_RUNNING && glcd->repair.interval_ms &&
	    !glcd_retry_pending(&glcd->retry)) {
		ktime_t start = ktime_get();

		glcd_repair_begin_slice(&glcd->repair, &glcd->glass);
		if (!glcd_try_update(glcd))
			glcd_repair_end_slice(&glcd->repair, ktime_get() - start);
	}
	mutex_unlock(&glcd->lock);
}

void glcd_flush_init(struct glcd_device *glcd)
{
	glcd_schedule_init(&glcd->schedule, glcd_flush_work);
	glcd_retry_init(&glcd->retry, glcd_retry_work);
	INIT_DELAYED_WORK(&glcd->repair.work, glcd_repair_work);
}

/* The panel is stopped, so that no work can queue another. */
void glcd_flush_exit(struct glcd_device *glcd)
{
	cancel_delayed_work_sync(&glcd->schedule.work);
	cancel_delayed_work_sync(&glcd->retry.work);
	cancel_delayed_work_sync(&glcd->repair.work);
}
