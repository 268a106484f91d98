/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef GLCDFB_RETRY_H
#define GLCDFB_RETRY_H

#include <linux/ratelimit_types.h>
#include <linux/workqueue.h>

#include "../bus/bus.h"

/**
 * struct glcd_retry - the state of an outage; &glcd_device.lock guards it
 * @work: runs when the next attempt is due
 * @delay_ms: the wait before that, or 0 if the bus is sound; also read with no lock
 * @messages: limits the messages on outages
 * @errors: attempts that the bus failed
 */
struct glcd_retry {
	struct delayed_work work;
	unsigned int delay_ms;
	struct ratelimit_state messages;
	u64 errors;
};

void glcd_retry_init(struct glcd_retry *retry, work_func_t work);
void glcd_retry_later(struct glcd_retry *retry, const struct glcd_bus *bus);
void glcd_retry_end(struct glcd_retry *retry, const struct glcd_bus *bus);

static inline bool glcd_retry_pending(const struct glcd_retry *retry)
{
	return READ_ONCE(retry->delay_ms);
}

#endif
