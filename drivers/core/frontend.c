// SPDX-License-Identifier: GPL-2.0-only
/*
 * The core as its front ends see it.
 */

#include <linux/export.h>
#include <linux/sched/signal.h>

#include "core.h"

static void glcd_mark_covered(struct glcd_device *glcd)
{
	struct glcd_frontend *front;
	bool covered = false;

	lockdep_assert_held(&glcd->picture_lock);

	list_for_each_entry(front, &glcd->frontends, link) {
		WRITE_ONCE(front->covered, covered);
		if (front->picture.pixels)
			covered = true;
	}
}

/**
 * glcd_frontend_register() - take a reference to a panel
 * @front: the front end, which comes in front of those that registered before it
 * @dev: a device that is bound to one of glcdfb's drivers, or being probed by it
 */
void glcd_frontend_register(struct glcd_frontend *front, struct device *dev)
{
	struct glcd_device *glcd = glcd_device_get(dev_get_drvdata(dev));

	front->glcd = glcd;
	front->controller = glcd->glass.controller->name;
	front->config = glcd->glass.panel.config;
	front->positive = glcd->settings.positive;
	front->width_mm = glcd->settings.width_mm;
	front->height_mm = glcd->settings.height_mm;
	front->xres = front->config->width;
	front->yres = front->config->height;
	if (glcd->settings.style.rotation % 180)
		swap(front->xres, front->yres);

	mutex_lock(&glcd->picture_lock);
	list_add(&front->link, &glcd->frontends);
	mutex_unlock(&glcd->picture_lock);
}
EXPORT_SYMBOL_GPL(glcd_frontend_register);

/**
 * glcd_frontend_unregister() - drop the reference, which frees the panel if it is the last
 * @front: the front end; the core has forgotten it and its picture on return
 */
void glcd_frontend_unregister(struct glcd_frontend *front)
{
	struct glcd_device *glcd = front->glcd;

	mutex_lock(&glcd->picture_lock);
	list_del(&front->link);
	glcd_mark_covered(glcd);
	mutex_unlock(&glcd->picture_lock);

	glcd_device_put(glcd);
}
EXPORT_SYMBOL_GPL(glcd_frontend_unregister);

/**
 * glcd_set_picture() - say where the picture is
 * @front: the front end
 * @picture: it is copied, but its pixels and palette are not; NULL for none
 *
 * The glass shows the last front end to register that has a picture. The core may
 * read it at any time, and has finished with the one before on return. This starts no
 * frame, so a caller that removes its picture has to ask for one to show the next.
 */
void glcd_set_picture(struct glcd_frontend *front, const struct glcd_picture *picture)
{
	mutex_lock(&front->glcd->picture_lock);
	front->picture = picture ? *picture : (struct glcd_picture){ };
	glcd_mark_covered(front->glcd);
	mutex_unlock(&front->glcd->picture_lock);
}
EXPORT_SYMBOL_GPL(glcd_set_picture);

/*
 * A front end that is covered starts no frames. They would count against the cap, and
 * could catch the picture in front half drawn.
 */
static bool glcd_is_covered(const struct glcd_frontend *front)
{
	/*
	 * Orders the caller's stores to its pixels before the load of @covered, and before
	 * its increment of &glcd_requests.queued, which pairs with glcd_start_requests().
	 *
	 * It also pairs with itself, in a front end that has cleared @covered through
	 * glcd_set_picture() and now asks for a frame: either that frame has these
	 * pixels, or this caller sees @covered clear and asks for another.
	 */
	smp_mb();

	return READ_ONCE(front->covered);
}

/* The picture has changed. A frame follows as soon as the cap allows. */
void glcd_damage(struct glcd_frontend *front)
{
	struct glcd_schedule *schedule = &front->glcd->schedule;

	if (!glcd_is_covered(front))
		glcd_schedule_frame(schedule, glcd_frame_delay(schedule));
}

/* The picture is about to change, as at a page fault. Give the writer one frame period. */
void glcd_damage_deferred(struct glcd_frontend *front)
{
	struct glcd_schedule *schedule = &front->glcd->schedule;

	if (!glcd_is_covered(front))
		glcd_schedule_frame(schedule, READ_ONCE(schedule->period));
}

/* Has the panel sleep in place of showing this picture, at once; or wake, with the next frame. */
void glcd_blank(struct glcd_frontend *front, bool blanked)
{
	WRITE_ONCE(front->blanked, blanked);
	glcd_damage(front);
	if (blanked)
		glcd_schedule_update(&front->glcd->schedule);
}
EXPORT_SYMBOL_GPL(glcd_blank);

/* Whether the last attempt on the bus failed. Nothing is lost: a retry catches up. */
bool glcd_is_failing(const struct glcd_frontend *front)
{
	return glcd_retry_pending(&front->glcd->retry);
}

/**
 * glcd_wait_for_frame() - ask for the next frame that the cap allows, and wait for its end
 * @front: the front end; one that is covered only sleeps for a frame period
 *
 * Return: 0 once the frame is on the glass or has failed, or -EINTR if the caller is killed.
 */
int glcd_wait_for_frame(struct glcd_frontend *front)
{
	struct glcd_schedule *schedule = &front->glcd->schedule;

	if (glcd_is_covered(front))
		return schedule_timeout_killable(READ_ONCE(schedule->period)) ? -EINTR : 0;

	return glcd_schedule_frame_wait(schedule);
}
EXPORT_SYMBOL_GPL(glcd_wait_for_frame);

/**
 * glcd_sync() - send at once what has been drawn or blanked, whatever the cap says
 * @front: the front end; one that is covered has nothing to send
 *
 * Return: as for glcd_wait_for_frame().
 */
int glcd_sync(struct glcd_frontend *front)
{
	return glcd_is_covered(front) ? 0 : glcd_schedule_sync(&front->glcd->schedule);
}
EXPORT_SYMBOL_GPL(glcd_sync);
