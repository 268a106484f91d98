// SPDX-License-Identifier: GPL-2.0-only
/*
 * When a panel is flushed: the requests, the frame-rate cap, and waiting for the result.
 *
 * A transfer on a bus cannot be interrupted. So a program never makes one itself: it
 * asks a worker to, and can be killed while it waits. Its request stands even then.
 *
 * No other signal ends a wait. A call that was restarted would ask for a later frame
 * each time, and under a quick timer it would never see the end of one.
 */

#include <linux/delay.h>
#include <linux/sched.h>
#include <linux/timekeeping.h>

#include "schedule.h"

/* A scroll of the console is many drawing calls. Let them finish, within reason. */
#define SETTLE_US	500
#define SETTLE_ROUNDS	8

#define EXIT_TIMEOUT	(30 * HZ)
#define EXIT_SIGNAL	0x7f

struct workqueue_struct *glcd_workqueue;

/*
 * Unbound, because a parallel bus keeps a CPU for milliseconds. Each flush has a worker
 * to itself, so a stalled bus holds up no other. Root sets their priority and CPUs in sysfs.
 */
int glcd_workqueue_init(void)
{
	glcd_workqueue = alloc_workqueue("glcdfb", WQ_UNBOUND | WQ_SYSFS, 0);

	return glcd_workqueue ? 0 : -ENOMEM;
}

void glcd_schedule_init(struct glcd_schedule *schedule, work_func_t work)
{
	INIT_DELAYED_WORK(&schedule->work, work);
	init_waitqueue_head(&schedule->waiters);
	schedule->next_frame = jiffies;
}

void glcd_schedule_set_fps(struct glcd_schedule *schedule, u32 fps)
{
	schedule->max_fps = fps;
	WRITE_ONCE(schedule->period, DIV_ROUND_UP(HZ, fps));
}

/* Jiffies until the cap allows the next frame. */
unsigned long glcd_frame_delay(const struct glcd_schedule *schedule)
{
	unsigned long delay = READ_ONCE(schedule->next_frame) - jiffies;

	return delay <= READ_ONCE(schedule->period) ? delay : 0;
}

/* The console draws from any context, so this takes no lock. */
static u32 glcd_now_us(void)
{
	return div_u64(ktime_get_mono_fast_ns(), NSEC_PER_USEC);
}

/* Something was drawn. The flush follows in @delay jiffies, unless it is queued already. */
void glcd_schedule_frame(struct glcd_schedule *schedule, unsigned long delay)
{
	WRITE_ONCE(schedule->drawn_us, glcd_now_us());
	atomic_inc(&schedule->frames.queued);
	queue_delayed_work(glcd_workqueue, &schedule->work, delay);
}

/* Returns the request's number. */
u32 glcd_schedule_update(struct glcd_schedule *schedule)
{
	u32 request = atomic_inc_return(&schedule->updates.queued);

	mod_delayed_work(glcd_workqueue, &schedule->work, 0);

	return request;
}

static bool glcd_is_completed(const struct glcd_requests *requests, u32 request)
{
	/*
	 * Orders the load of @completed before the caller's loads of the flush's outcome,
	 * such as &glcd_device.restart_error. Pairs with glcd_complete_requests().
	 */
	return (s32)(smp_load_acquire(&requests->completed) - request) >= 0;
}

/*
 * A program's files are closed as it exits, when no signal reaches it any more. If a
 * signal is why it exits, it does not wait. Otherwise it waits for a limited time.
 */
static long glcd_wait_limit(void)
{
	if (!(current->flags & PF_EXITING))
		return MAX_SCHEDULE_TIMEOUT;

	return current->exit_code & EXIT_SIGNAL ? 0 : EXIT_TIMEOUT;
}

static int glcd_wait(struct glcd_schedule *schedule, const struct glcd_requests *requests,
		     u32 request)
{
	long left = wait_event_killable_timeout(schedule->waiters,
						glcd_is_completed(requests, request),
						glcd_wait_limit());

	return left > 0 ? 0 : -EINTR;
}

/* Whether @sync_request has been queued and not yet started. The numbers may wrap. */
static bool glcd_sync_is_pending(const struct glcd_schedule *schedule)
{
	u32 next = READ_ONCE(schedule->frames.started) + 1;

	return READ_ONCE(schedule->sync_request) - next <
	       atomic_read(&schedule->frames.queued) + 1 - next;
}

/* Jiffies until the flush may send a frame: a pending sync overrides the cap. */
static unsigned long glcd_flush_delay(const struct glcd_schedule *schedule)
{
	return glcd_sync_is_pending(schedule) ? 0 : glcd_frame_delay(schedule);
}

/* Asks for the next frame that the cap allows, even if nothing was drawn. */
int glcd_schedule_frame_wait(struct glcd_schedule *schedule)
{
	u32 request = atomic_inc_return(&schedule->frames.queued);

	mod_delayed_work(glcd_workqueue, &schedule->work, glcd_flush_delay(schedule));

	return glcd_wait(schedule, &schedule->frames, request);
}

int glcd_schedule_update_wait(struct glcd_schedule *schedule)
{
	return glcd_wait(schedule, &schedule->updates, glcd_schedule_update(schedule));
}

/* Has all that was drawn sent now, whatever the cap says. */
int glcd_schedule_sync(struct glcd_schedule *schedule)
{
	u32 request = atomic_read(&schedule->frames.queued);

	if (glcd_is_completed(&schedule->frames, request))
		return 0;

	WRITE_ONCE(schedule->sync_request, request);
	mod_delayed_work(glcd_workqueue, &schedule->work, 0);

	return glcd_wait(schedule, &schedule->frames, request);
}

void glcd_schedule_debounce(const struct glcd_schedule *schedule)
{
	unsigned int round;

	for (round = 0; round < SETTLE_ROUNDS; round++) {
		u32 quiet_us = glcd_now_us() - READ_ONCE(schedule->drawn_us);

		if (quiet_us >= SETTLE_US)
			break;
		usleep_range(SETTLE_US - quiet_us, SETTLE_US);
	}
}

static bool glcd_has_requests(const struct glcd_requests *requests)
{
	return atomic_read(&requests->queued) != requests->started;
}

bool glcd_frame_is_due(const struct glcd_schedule *schedule)
{
	return !glcd_flush_delay(schedule) && glcd_has_requests(&schedule->frames);
}

/* Returns whether there were any. */
static bool glcd_start_requests(struct glcd_requests *requests)
{
	/*
	 * Orders the load of @queued before the flush's loads of the pixels. Pairs with the
	 * smp_mb() in glcd_is_covered(), so a frame has the drawing of each request it counts.
	 */
	u32 queued = atomic_read_acquire(&requests->queued);
	bool any = queued != requests->started;

	WRITE_ONCE(requests->started, queued);

	return any;
}

/* The caller is about to render a frame, which counts against the cap. */
void glcd_start_frames(struct glcd_schedule *schedule)
{
	WRITE_ONCE(schedule->next_frame, jiffies + schedule->period);
	glcd_start_requests(&schedule->frames);
}

bool glcd_start_updates(struct glcd_schedule *schedule)
{
	return glcd_start_requests(&schedule->updates);
}

/* All that was started has been sent, or has failed. Any other frame waits for the cap. */
void glcd_complete_requests(struct glcd_schedule *schedule)
{
	/* Orders the stores of the outcome before @completed. Pairs with glcd_is_completed(). */
	smp_store_release(&schedule->frames.completed, schedule->frames.started);
	/* As above. */
	smp_store_release(&schedule->updates.completed, schedule->updates.started);
	wake_up_all(&schedule->waiters);

	if (glcd_has_requests(&schedule->frames))
		queue_delayed_work(glcd_workqueue, &schedule->work, glcd_frame_delay(schedule));
}
