// SPDX-License-Identifier: GPL-2.0-only
/*
 * When a panel is written again, though nothing was drawn. The repair rewrites it slice
 * by slice, against faults that cannot be seen. The retry follows an error on the bus.
 */

#include <linux/minmax.h>
#include <linux/ratelimit.h>
#include <linux/sysfs.h>

#include "core.h"

/* A slice holds up a frame for 5 ms on the slowest controller. */
#define SLICES			16
/* By default the repair takes 1 part in this many of the bus's time, at most. */
#define SHARE			50

#define FIRST_DELAY_MS		20
#define LAST_DELAY_MS		1000

/* A loose wire can start and end an outage many times a second. */
#define MESSAGES		6
#define MESSAGE_PERIOD_S	60

static void glcd_schedule_slice(struct glcd_repair *repair)
{
	unsigned long round = msecs_to_jiffies(repair->interval_ms), now = jiffies;
	unsigned long step = round * (repair->slice + 1) / SLICES - round * repair->slice / SLICES;

	/* Counting from the last due time keeps a late timer from stretching the round. */
	repair->due += step;
	if (!time_in_range(repair->due, now + 1, now + step))
		repair->due = now + 1;

	mod_delayed_work(glcd_workqueue, &repair->work, repair->due - now);
}

/* Counts the time to the next slice from now. */
void glcd_repair_start(struct glcd_repair *repair)
{
	repair->due = jiffies;
	if (repair->interval_ms)
		glcd_schedule_slice(repair);
	else
		cancel_delayed_work(&repair->work);
}

/* An interval that the user sets is never lengthened, however slow the bus is. */
void glcd_repair_set(struct glcd_repair *repair, u32 interval_ms)
{
	repair->interval_ms = interval_ms;
	repair->adapts = false;
	glcd_repair_start(repair);
}

/* The caller updates the glass next. */
void glcd_repair_begin_slice(struct glcd_repair *repair, struct glcd_glass *glass)
{
	if (!repair->slice)
		repair->spent = 0;

	glcd_glass_invalidate(glass, repair->slice, SLICES);
	repair->slice = (repair->slice + 1) % SLICES;
	repair->count++;

	/* RAM that is written under wrong modes is not repaired, so they go with every slice. */
	glcd_glass_set_modes(glass);
}

/* After an error this is not called, and the repair rests until glcd_repair_start(). */
void glcd_repair_end_slice(struct glcd_repair *repair, ktime_t took)
{
	const struct glcd_row *row = &glcd_rows[GLCD_KEY(repair_interval_ms)];

	repair->spent += took;
	if (!repair->slice && repair->adapts)
		repair->interval_ms = clamp_t(s64, ktime_to_ms(repair->spent * SHARE), row->value,
					      row->range.max);

	glcd_schedule_slice(repair);
}

void glcd_retry_init(struct glcd_retry *retry, work_func_t work)
{
	INIT_DELAYED_WORK(&retry->work, work);
	ratelimit_state_init(&retry->messages, MESSAGE_PERIOD_S * HZ, MESSAGES);
	ratelimit_set_flags(&retry->messages, RATELIMIT_MSG_ON_RELEASE);
}

static void glcd_report_failure(const struct glcd_bus *bus)
{
	if (bus->error == -ENXIO && bus->if_silent)
		dev_err(bus->dev, "the panel does not answer; %s\n", bus->if_silent);
	else
		dev_err(bus->dev, "cannot write to the panel: %pe\n", ERR_PTR(bus->error));
}

/* An attempt has failed, and its error is in @bus. */
void glcd_retry_later(struct glcd_retry *retry, const struct glcd_bus *bus)
{
	bool first = !retry->delay_ms;

	if (first && __ratelimit(&retry->messages))
		glcd_report_failure(bus);

	retry->errors++;
	WRITE_ONCE(retry->delay_ms,
		   clamp_t(unsigned int, 2 * retry->delay_ms, FIRST_DELAY_MS, LAST_DELAY_MS));
	mod_delayed_work(glcd_workqueue, &retry->work, msecs_to_jiffies(retry->delay_ms));

	if (first)
		sysfs_notify(&bus->dev->kobj, NULL, "health");
}

/* An attempt has worked, while a retry was pending. */
void glcd_retry_end(struct glcd_retry *retry, const struct glcd_bus *bus)
{
	if (__ratelimit(&retry->messages))
		dev_info(bus->dev, "the panel is back\n");

	WRITE_ONCE(retry->delay_ms, 0);
	cancel_delayed_work(&retry->work);
	sysfs_notify(&bus->dev->kobj, NULL, "health");
}
