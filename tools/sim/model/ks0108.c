// SPDX-License-Identifier: GPL-2.0-only
/*
 * KS0108, from the NHD-12864WG-BTMI datasheet. RAM is chip by chip, page by page.
 */

#include "chip.h"

struct ks0108 {
	struct ks0108_look {
		u8 on;
		u8 start;
	} look;
	u8 page;
	u8 column;
	u8 output;
};

static struct ks0108 *chips_of(const struct sim_panel *p)
{
	return (struct ks0108 *)p->registers;
}

/* Three clocks of a 250 kHz oscillator. */
static s64 busy_ns(const struct sim_panel *p)
{
	return p->module.busy_ns ?: 12 * SIM_US;
}

/* The address that a data access uses; the column then moves on within the page. */
static u32 next_address(struct ks0108 *r, unsigned int chip)
{
	u32 address = chip * 512 + r->page * 64 + r->column;

	r->column = (r->column + 1) % 64;
	return address;
}

static void ks0108_reset(struct sim_panel *p)
{
	unsigned int chip;

	for (chip = 0; chip < 3; chip++)
		chips_of(p)[chip].look = (struct ks0108_look){ };
}

static void ks0108_scramble(struct sim_panel *p)
{
	unsigned int chip;

	for (chip = 0; chip < p->module.width / 64; chip++) {
		struct ks0108 *r = &chips_of(p)[chip];

		r->look.on = sim_random(p) % 2;
		r->look.start = sim_random(p) % 64;
		r->page = sim_random(p) % 8;
		r->column = sim_random(p) % 64;
	}
}

static void ks0108_write(struct sim_panel *p, unsigned int chip, bool dc, u8 byte, s64 now)
{
	struct ks0108 *r = &chips_of(p)[chip];
	struct ks0108_look before = r->look;

	if (!sim_take(p, chip, busy_ns(p), now))
		return;

	if (dc) {
		sim_store(p, next_address(r, chip), byte);
		return;
	}

	if (byte >> 1 == 0x1f)
		r->look.on = byte & 1;
	else if (byte >> 6 == 1)
		r->column = byte & 63;
	else if (byte >> 3 == 0x17)
		r->page = byte & 7;
	else if (byte >> 6 == 3)
		r->look.start = byte & 63;
	else
		sim_broken(p, SIM_RULE_ILLEGAL, "%02x is no instruction", byte);

	sim_look(p, &before, &r->look, sizeof(before));
}

static u8 ks0108_read(struct sim_panel *p, unsigned int chip, bool dc, s64 now)
{
	struct ks0108 *r = &chips_of(p)[chip];
	u8 previous = r->output;

	if (!dc)
		return (p->faults.busy || now - p->byte_ns[chip] < busy_ns(p)) << 7 |
		       !r->look.on << 5;

	/* A read gives what the one before it fetched, hence the dummy read. */
	if (sim_take(p, chip, busy_ns(p), now))
		r->output = p->ram[next_address(r, chip)];

	return previous;
}

static bool ks0108_shows(const struct sim_panel *p, u32 address)
{
	return address / 512 < p->module.width / 64 && chips_of(p)[address / 512].look.on;
}

static bool ks0108_dot(const struct sim_panel *p, u32 x, u32 y)
{
	const struct ks0108 *r = &chips_of(p)[x / 64];
	u32 row = (r->look.start + y) % 64;

	return r->look.on && p->ram[x / 64 * 512 + row / 8 * 64 + x % 64] >> row % 8 & 1;
}

static int ks0108_describe(const struct sim_panel *p, char *text, size_t size)
{
	const struct ks0108 *r = chips_of(p);

	return snprintf(text, size, "on %d\nasleep %d\norigin %d\n", r->look.on,
			!(r[0].look.on | r[1].look.on | r[2].look.on), r->look.start);
}

const struct sim_chip sim_ks0108 = {
	.name = "ks0108",
	.parallel = {
		.cycle = 1000, .pulse = 450, .read_pulse = 450, .rest = 450,
		.address_setup = 140, .address_hold = 10, .data_setup = 200, .data_hold = 10,
		.access = 320,
	},
	.reset_ns = 1000,
	.ram_bytes = 3 * 512,
	.reset = ks0108_reset,
	.scramble = ks0108_scramble,
	.write = ks0108_write,
	.read = ks0108_read,
	.shows = ks0108_shows,
	.dot = ks0108_dot,
	.describe = ks0108_describe,
};
