// SPDX-License-Identifier: GPL-2.0-only
/*
 * Chooses between repainting in place, scrolling and flipping. Pure, and built
 * on the host too.
 */

#include <linux/kernel.h>

#include "plan.h"

/* An origin, and what the frame costs there. */
struct glcd_choice {
	unsigned int origin;
	unsigned int cost;
};

/* Moving the origin costs about as much as setting an address. */
static unsigned int glcd_price_move(struct glcd_ram *ram, unsigned int origin)
{
	return glcd_ram_price(ram, origin) + ram->layout.cost.run;
}

static struct glcd_choice glcd_price_scroll(struct glcd_planner *planner, int shift,
					    unsigned int max_origin)
{
	struct glcd_ram *ram = &planner->ram;
	unsigned int origin = planner->origin + shift, distance = abs(shift);
	unsigned int cost, each, later;

	if (ram->layout.order == GLCD_BY_PAGES)
		origin %= GLCD_RING_ROWS;
	if (origin <= max_origin)
		return (struct glcd_choice){ origin, glcd_price_move(ram, origin) };

	/*
	 * The window has reached an end of the RAM, and what lies beyond depends
	 * on the module. Rewinding to the other end takes a repaint, but buys
	 * further scrolls, so it is judged by the mean over all of them.
	 */
	origin = shift > 0 ? 0 : max_origin;
	cost = glcd_price_move(ram, origin);
	each = cost * distance / ram->window + ram->layout.cost.run;
	later = max_origin / distance;

	return (struct glcd_choice){ origin, (cost + later * each) / (later + 1) };
}

/* A scroll shows a torn edge for a moment, so it has to save a quarter. */
static bool glcd_try_scroll(struct glcd_planner *planner, const int *shift, unsigned int count,
			    unsigned int in_place, unsigned int max_origin)
{
	unsigned int i;

	/* A cursor or a character is not worth the search. */
	if (in_place < glcd_ram_price_all(&planner->ram) / 32)
		return false;

	for (i = 0; i < count; i++) {
		struct glcd_choice choice = glcd_price_scroll(planner, shift[i], max_origin);

		if (choice.cost < in_place - in_place / 4 && choice.origin != planner->origin) {
			planner->origin = choice.origin;
			return true;
		}
	}

	return false;
}

/* A repaint of most of the frame goes out of sight, if that adds 1/16 of a frame at most. */
static void glcd_try_flip(struct glcd_planner *planner, unsigned int in_place,
			  unsigned int max_origin)
{
	struct glcd_ram *ram = &planner->ram;
	unsigned int all = glcd_ram_price_all(ram);
	unsigned int origin = planner->origin + ram->window;

	if (in_place <= all / 2)
		return;

	/*
	 * If scrolling has left no whole window free on either side, this one
	 * frame is written in sight, at the start, so that the next can flip.
	 */
	if (planner->origin >= ram->window || origin > max_origin)
		origin = 0;

	if (glcd_price_move(ram, origin) <= in_place + all / 16)
		planner->origin = origin;
}

static void glcd_choose_origin(struct glcd_planner *planner, unsigned int max_origin)
{
	struct glcd_ram *ram = &planner->ram;
	bool may_flip = ram->layout.order == GLCD_BY_ROWS && max_origin >= ram->window;
	int shift[GLCD_MOTION_GUESSES];
	unsigned int count, in_place;

	/* Pricing an origin is as slow as committing it, so skip that if there is only one. */
	count = glcd_motion_guess(&planner->motion, ram->frame.height, shift);
	if (!count && !may_flip)
		return;

	in_place = glcd_ram_price(ram, planner->origin);
	if (in_place && !glcd_try_scroll(planner, shift, count, in_place, max_origin) && may_flip)
		glcd_try_flip(planner, in_place, max_origin);
}

/**
 * glcd_plan() - choose the origin and the runs that put the frame on the glass
 * @planner: has the frame in its RAM copy
 * @max_origin: the greatest origin that may be used; 0 forbids scrolls and flips
 * @new_frame: the frame has been rendered since the last call
 *
 * The caller writes the runs, and then sets the controller's origin.
 *
 * Return: what the runs cost, which is 0 only if there are none.
 */
unsigned int glcd_plan(struct glcd_planner *planner, unsigned int max_origin, bool new_frame)
{
	struct glcd_ram *ram = &planner->ram;

	if (new_frame) {
		glcd_ram_load(ram);
		glcd_motion_add(&planner->motion, &ram->frame);
	}

	if (planner->origin > max_origin)
		planner->origin = 0;
	else if (new_frame && max_origin)
		glcd_choose_origin(planner, max_origin);

	return glcd_ram_commit(ram, planner->origin);
}
