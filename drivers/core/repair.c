// SPDX-License-Identifier: GPL-2.0-only
/*
 * The background repair: which slice of the panel is written again, and when.
 */

#include <linux/minmax.h>

#include "../controllers/property.h"
#include "repair.h"
#include "work.h"

#define DEFAULT_MS	10000
/* A slice holds up a frame for 5 ms on the slowest controller. */
#define SLICES		16
/* By default the repair takes 1 part in this many of the bus's time, at most. */
#define SHARE		50

void glcd_repair_init(struct glcd_repair *repair, work_func_t work)
{
	INIT_DELAYED_WORK(&repair->work, work);
}

/* Only the default interval is lengthened to suit a slow bus. */
int glcd_repair_probe(struct glcd_repair *repair, const struct glcd_bus *bus)
{
	repair->interval_ms = DEFAULT_MS;
	repair->adapts = bus->slow && !glcd_has_property(bus->dev, "repair-interval-ms");

	return glcd_read_u32(bus->dev, "repair-interval-ms", 0, GLCD_MAX_REPAIR_MS,
			     &repair->interval_ms);
}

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

/* What the user asks for stands, however slow the bus is. */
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
	repair->spent += took;
	if (!repair->slice && repair->adapts)
		repair->interval_ms = clamp_t(s64, ktime_to_ms(repair->spent * SHARE), DEFAULT_MS,
					      GLCD_MAX_REPAIR_MS);

	glcd_schedule_slice(repair);
}
