/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef GLCDFB_RUNS_H
#define GLCDFB_RUNS_H

#include <linux/types.h>

/* The most units that a frame takes: 240x128 at 6 dots a byte. */
#define GLCD_MAX_UNITS		5120

/**
 * struct glcd_cost - what writing to a controller's RAM costs, in any one measure
 * @run: setting the address for a run
 * @unit: each unit in a run
 * @lone: a whole run of one unit, if the controller has a shorter way; else 0
 */
struct glcd_cost {
	unsigned int run;
	unsigned int unit;
	unsigned int lone;
};

/**
 * struct glcd_runs - the units to send
 * @send: a bit for each unit; neighbours make a run
 * @notes: scratch
 */
struct glcd_runs {
	DECLARE_BITMAP(send, GLCD_MAX_UNITS);
	DECLARE_BITMAP(notes, GLCD_MAX_UNITS + 1);
};

unsigned int glcd_join_runs(struct glcd_runs *runs, unsigned int start, unsigned int end,
			    const struct glcd_cost *cost);

#endif
