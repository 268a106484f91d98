// SPDX-License-Identifier: GPL-2.0-only
/*
 * Sends runs to chips that share a bus. They take a byte each in turn, so that one's
 * busy time is the others' write time. This is part of glcdfb.ko, for all controllers.
 */

#include <linux/export.h>

#include "turns.h"

/**
 * struct glcd_progress - how far one chip has got with its runs
 * @run: the run in hand
 * @address: its address
 * @pace: the pace of the burst in hand, which is the one or the other
 * @bytes: what is left of that burst
 * @left: how much that is; 0 once the chip has had all its runs
 */
struct glcd_progress {
	struct glcd_run run;
	u8 address[GLCD_ADDRESS_BYTES];
	const struct glcd_pace *pace;
	const u8 *bytes;
	size_t left;
};

static void glcd_next_burst(struct glcd_progress *at, const struct glcd_ram *ram,
			    const struct glcd_turns *turns)
{
	if (at->pace == turns->data) {
		struct glcd_run last = at->run;

		if (!glcd_ram_next_run(ram, &at->run))
			return;

		at->pace = turns->instruction;
		at->bytes = at->address;
		at->left = turns->address(&last, &at->run, at->address);
		if (at->left)
			return;
	}

	at->pace = turns->data;
	at->bytes = at->run.bytes;
	at->left = at->run.len;
}

/* The chip that has waited longest, or the first if not @in_turns; NULL if all are done. */
static struct glcd_progress *glcd_next_chip(const struct glcd_panel *panel,
					    struct glcd_progress *chips, bool in_turns)
{
	const ktime_t *ready = panel->bus->ready;
	struct glcd_progress *next = NULL;
	unsigned int chip;

	for (chip = 0; chip < panel->chips; chip++)
		if (chips[chip].left && (!next || (in_turns && ready[chip] < ready[next - chips])))
			next = &chips[chip];

	return next;
}

/**
 * glcd_write_in_turns() - send every chip its runs
 * @panel: the panel
 * @ram: has the runs
 * @turns: how its chips take them
 */
void glcd_write_in_turns(struct glcd_panel *panel, const struct glcd_ram *ram,
			 const struct glcd_turns *turns)
{
	/* A write to lines that sleep outlasts the busy time, so turns would only add selects. */
	bool in_turns = panel->chips > 1 && !panel->bus->sleeps;
	struct glcd_progress chips[GLCD_MAX_CHIPS], *at;
	unsigned int chip;

	for (chip = 0; chip < panel->chips; chip++) {
		chips[chip] = (struct glcd_progress){ .run.chip = chip, .pace = turns->data };
		glcd_next_burst(&chips[chip], ram, turns);
	}

	while ((at = glcd_next_chip(panel, chips, in_turns))) {
		size_t len = in_turns ? 1 : at->left;
		struct glcd_pace pace = *at->pace;

		at->left -= len;
		if (at->left)
			pace.after_ns = pace.gap_ns;
		glcd_bus_write(panel->bus, at->run.chip, &pace, at->bytes, len);
		at->bytes += len;

		if (!at->left)
			glcd_next_burst(at, ram, turns);
	}
}
EXPORT_SYMBOL_GPL(glcd_write_in_turns);
