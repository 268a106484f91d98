// SPDX-License-Identifier: GPL-2.0-only
/*
 * Asking for a flush, and waiting for it.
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

void glcd_schedule_init(struct glcd_schedule *schedule, work_func_t work)
{
	INIT_DELAYED_WORK(&schedule->work, work);
	init_waitqueue_head(&schedule->waiters);
}

void glcd_schedule_cancel(struct glcd_schedule *schedule)
{
	cancel_delayed_work_sync(&schedule->work);
}

/* The console draws from any context, so this takes no lock. */
static u32 glcd_now_us(void)
{
	return div_u64(ktime_get_mono_fast_ns(), NSEC_PER_USEC);
}

/* Something was drawn. The flush follows in @delay jiffies, unless it has a time already. */
void glcd_schedule_frame(struct glcd_schedule *schedule, unsigned long delay)
{
	WRITE_ONCE(schedule->drawn_us, glcd_now_us());
	atomic_inc(&schedule->frames.made);
	queue_delayed_work(glcd_workqueue, &schedule->work, delay);
}

/* The flush follows in @delay jiffies, whatever time it had. */
static void glcd_reschedule(struct glcd_schedule *schedule, unsigned long delay)
{
	mod_delayed_work(glcd_workqueue, &schedule->work, delay);
}

/* Returns the request's number. */
u32 glcd_schedule_update(struct glcd_schedule *schedule)
{
	u32 request = atomic_inc_return(&schedule->updates.made);

	glcd_reschedule(schedule, 0);

	return request;
}

static bool glcd_is_served(const struct glcd_requests *requests, u32 request)
{
	/* Pairs with glcd_serve_requests(), so that the caller sees how the flush went. */
	return (s32)(smp_load_acquire(&requests->served) - request) >= 0;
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

static int glcd_await(struct glcd_schedule *schedule, const struct glcd_requests *requests,
		      u32 request)
{
	long left = wait_event_killable_timeout(schedule->waiters,
						glcd_is_served(requests, request),
						glcd_wait_limit());

	return left > 0 ? 0 : -EINTR;
}

/* Whether the hurried request is among those that have been made and not yet taken. */
bool glcd_is_hurried(const struct glcd_schedule *schedule)
{
	u32 next = READ_ONCE(schedule->frames.taken) + 1;

	return READ_ONCE(schedule->hurried) - next < atomic_read(&schedule->frames.made) + 1 - next;
}

/* Asks for a frame in @delay jiffies, even if nothing was drawn. */
int glcd_await_frame(struct glcd_schedule *schedule, unsigned long delay)
{
	u32 request = atomic_inc_return(&schedule->frames.made);

	/* This must not put off a frame that somebody else has hurried. */
	glcd_reschedule(schedule, glcd_is_hurried(schedule) ? 0 : delay);

	return glcd_await(schedule, &schedule->frames, request);
}

int glcd_await_update(struct glcd_schedule *schedule)
{
	return glcd_await(schedule, &schedule->updates, glcd_schedule_update(schedule));
}

/* Has all that was drawn sent now, whatever the cap says. */
int glcd_await_drawing(struct glcd_schedule *schedule)
{
	u32 request = atomic_read(&schedule->frames.made);

	if (glcd_is_served(&schedule->frames, request))
		return 0;

	WRITE_ONCE(schedule->hurried, request);
	glcd_reschedule(schedule, 0);

	return glcd_await(schedule, &schedule->frames, request);
}

void glcd_let_drawing_settle(const struct glcd_schedule *schedule)
{
	unsigned int round;

	for (round = 0; round < SETTLE_ROUNDS; round++) {
		u32 quiet_us = glcd_now_us() - READ_ONCE(schedule->drawn_us);

		if (quiet_us >= SETTLE_US)
			break;
		usleep_range(SETTLE_US - quiet_us, SETTLE_US);
	}
}

/* The caller is about to look at what they changed. Returns whether there were any. */
bool glcd_take_requests(struct glcd_requests *requests)
{
	/* Orders the count before the picture. glcd_is_covered() has the other barrier. */
	u32 made = atomic_read_acquire(&requests->made);
	bool any = made != requests->taken;

	WRITE_ONCE(requests->taken, made);

	return any;
}

/* All that was taken has been sent, or has failed. */
void glcd_serve_requests(struct glcd_schedule *schedule)
{
	/* Pairs with glcd_is_served(). */
	smp_store_release(&schedule->frames.served, schedule->frames.taken);
	/* The same. */
	smp_store_release(&schedule->updates.served, schedule->updates.taken);
	wake_up_all(&schedule->waiters);
}
