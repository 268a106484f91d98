// SPDX-License-Identifier: GPL-2.0-only
/*
 * Commands that make a panel go wrong. Documentation/internals/simulator.md lists them.
 */

#include "chip.h"

static void sim_scramble(struct sim_panel *p, u32 seed)
{
	u32 i;

	p->seed = seed;
	for (i = 0; i < p->module.ram_bytes; i++)
		p->ram[i] = sim_random(p);
	p->module.chip->scramble(p);
}

/* The panel acts on what its pins then do, but the host is not to blame for that. */
static void sim_scramble_expander(struct sim_panel *p, u32 seed, bool bank, s64 now)
{
	struct sim_counters before = p->count;

	p->seed = seed;
	p->module.expander->scramble(p, bank, now);
	memcpy(p->count.broken, before.broken, sizeof(before.broken));
	memcpy(p->count.first_broken, before.first_broken, sizeof(before.first_broken));
}

/* A byte that the host never sent reaches every chip, at a moment when it is not busy. */
static void sim_stray(struct sim_panel *p, bool dc, u8 byte, s64 now)
{
	const struct sim_chip *chip = p->module.chip;
	u32 i;

	for (i = 0; i < p->chips; i++) {
		p->byte_ns[i] = SIM_LONG_AGO;
		if (p->module.wiring == SIM_6800_4BIT) {
			chip->write(p, i, dc, byte | 0x0f, now);
			chip->write(p, i, dc, byte << 4 | 0x0f, now);
		} else {
			chip->write(p, i, dc, byte, now);
		}
		p->byte_ns[i] = SIM_LONG_AGO;
	}
}

int sim_command(struct sim_panel *p, const char *line, s64 now)
{
	const struct sim_target *expander = p->module.expander;
	struct sim_faults *faults = &p->faults;
	char word[24];
	u32 a = 0, b = 0;

	if (sscanf(line, "%23s %u %u", word, &a, &b) < 1)
		return -EINVAL;

	if (!strcmp(word, "clear")) {
		memset(&p->count, 0, sizeof(p->count));
	} else if (!strcmp(word, "mend")) {
		memset(faults, 0, sizeof(*faults));
	} else if (!strcmp(word, "power-cut")) {
		sim_power_on(p, now);
	} else if (!strcmp(word, "board-power-cut") && expander) {
		sim_board_power_on(p, now);
	} else if (!strcmp(word, "scramble")) {
		sim_scramble(p, a);
	} else if (!strcmp(word, "scramble-expander") && expander && expander->scramble && b < 2) {
		sim_scramble_expander(p, a, b, now);
	} else if (!strcmp(word, "stray")) {
		sim_stray(p, a, b, now);
	} else if (!strcmp(word, "drop")) {
		faults->drop_after = a;
		faults->drop = b;
	} else if (!strcmp(word, "far")) {
		faults->far = true;
	} else if (!strcmp(word, "busy")) {
		faults->busy = true;
	} else if (!strcmp(word, "absent")) {
		faults->absent = true;
		faults->float_low = !a;
	} else if (!strcmp(word, "stuck") && a < SIM_PINS) {
		faults->stuck |= BIT(a);
		faults->stuck_levels |= !!b << a;
	} else if (!strcmp(word, "short") && a < SIM_PINS && b < SIM_PINS) {
		faults->shorted = BIT(a) | BIT(b);
	} else {
		return -EINVAL;
	}

	sim_settle(p, now);
	return 0;
}
