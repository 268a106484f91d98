/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef GLCDFB_SCHEDULE_H
#define GLCDFB_SCHEDULE_H

#include <linux/atomic.h>
#include <linux/wait.h>

#include "work.h"

/**
 * struct glcd_requests - requests of one kind, numbered so that each can be waited for
 * @made: the number of the last that was made; lockless
 * @taken: the last that the flush has begun on; written under &glcd_device.lock
 * @served: the last that is on the glass, or has failed; read with no lock
 */
struct glcd_requests {
	atomic_t made;
	u32 taken;
	u32 served;
};

/**
 * struct glcd_schedule - what has been asked of the flush, and who waits for it
 * @work: the flush
 * @frames: requests to render the picture anew and send it
 * @updates: requests to send what else has changed, to which the cap does not apply
 * @hurried: a request in @frames that need not wait for the cap; lockless
 * @drawn_us: when something was last drawn; lockless
 * @waiters: woken whenever requests have been served
 */
struct glcd_schedule {
	struct delayed_work work;
	struct glcd_requests frames;
	struct glcd_requests updates;
	u32 hurried;
	u32 drawn_us;
	wait_queue_head_t waiters;
};

void glcd_schedule_init(struct glcd_schedule *schedule, work_func_t work);
void glcd_schedule_cancel(struct glcd_schedule *schedule);

/* These are safe in any context. */
void glcd_schedule_frame(struct glcd_schedule *schedule, unsigned long delay);
u32 glcd_schedule_update(struct glcd_schedule *schedule);

/* These wait for the bus. They return 0, or -EINTR if the caller is killed. */
int glcd_await_frame(struct glcd_schedule *schedule, unsigned long delay);
int glcd_await_update(struct glcd_schedule *schedule);
int glcd_await_drawing(struct glcd_schedule *schedule);

/* These are for the flush. */
void glcd_let_drawing_settle(const struct glcd_schedule *schedule);
bool glcd_is_hurried(const struct glcd_schedule *schedule);
bool glcd_take_requests(struct glcd_requests *requests);
void glcd_serve_requests(struct glcd_schedule *schedule);

static inline bool glcd_has_requests(const struct glcd_requests *requests)
{
	return atomic_read(&requests->made) != requests->taken;
}

#endif
