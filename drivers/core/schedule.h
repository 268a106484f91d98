/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef GLCDFB_SCHEDULE_H
#define GLCDFB_SCHEDULE_H

#include <linux/atomic.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

/**
 * struct glcd_requests - sequence numbers, so that each request of a kind can be waited for
 * @queued: the last that was made; lockless
 * @started: the last that the flush has begun on; written under &glcd_device.lock
 * @completed: the last that is on the glass, or has failed; read with no lock
 */
struct glcd_requests {
	atomic_t queued;
	u32 started;
	u32 completed;
};

/**
 * struct glcd_schedule - when a panel is flushed, and who waits for that
 * @work: the flush
 * @frames: requests to render the picture anew and send it
 * @updates: requests to send what else has changed, to which the cap does not apply
 * @sync_request: a request in @frames that need not wait for the cap; lockless
 * @drawn_us: when something was last drawn; lockless
 * @waiters: woken whenever requests have been completed
 * @max_fps: the frame-rate cap
 * @period: the same in jiffies
 * @next_frame: the jiffy at which the next frame may begin
 *
 * The last three are written under &glcd_device.lock, and read with no lock.
 */
struct glcd_schedule {
	struct delayed_work work;
	struct glcd_requests frames;
	struct glcd_requests updates;
	u32 sync_request;
	u32 drawn_us;
	wait_queue_head_t waiters;
	u32 max_fps;
	unsigned long period;
	unsigned long next_frame;
};

/* All that uses a bus in the background runs here. */
extern struct workqueue_struct *glcd_workqueue;

int glcd_workqueue_init(void);
void glcd_schedule_init(struct glcd_schedule *schedule, work_func_t work);
void glcd_schedule_set_fps(struct glcd_schedule *schedule, u32 fps);

/* These are safe in any context. */
unsigned long glcd_frame_delay(const struct glcd_schedule *schedule);
void glcd_schedule_frame(struct glcd_schedule *schedule, unsigned long delay);
u32 glcd_schedule_update(struct glcd_schedule *schedule);

/* These wait for the bus. They return 0, or -EINTR if the caller is killed. */
int glcd_schedule_frame_wait(struct glcd_schedule *schedule);
int glcd_schedule_update_wait(struct glcd_schedule *schedule);
int glcd_schedule_sync(struct glcd_schedule *schedule);

/* These are for the flush. */
void glcd_schedule_debounce(const struct glcd_schedule *schedule);
bool glcd_frame_is_due(const struct glcd_schedule *schedule);
void glcd_start_frames(struct glcd_schedule *schedule);
bool glcd_start_updates(struct glcd_schedule *schedule);
void glcd_complete_requests(struct glcd_schedule *schedule);

#endif
