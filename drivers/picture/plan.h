/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef GLCDFB_PLAN_H
#define GLCDFB_PLAN_H

#include "motion.h"
#include "ram.h"

/**
 * struct glcd_planner - decides where in a controller's RAM each frame goes
 * @ram: the copy of that RAM, with the frame and the runs
 * @motion: what it remembers of earlier frames
 * @origin: the row of RAM at the top of the glass
 */
struct glcd_planner {
	struct glcd_ram ram;
	struct glcd_motion motion;
	unsigned int origin;
};

unsigned int glcd_plan(struct glcd_planner *planner, unsigned int max_origin, bool new_frame);

#endif
