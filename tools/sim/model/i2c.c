// SPDX-License-Identifier: GPL-2.0-only
/*
 * I2C, a byte at a time, to an ST7567S or to the expander on a module's board. A byte
 * takes effect at its acknowledge.
 */

#include "chip.h"

/* The ST7567S's control byte */
#define CONTROL_CO	0x80	/* another control byte follows the next byte */
#define CONTROL_A0	0x40

#define ST7567_BIT_NS	2500

static s64 acknowledge_ns(s64 start, u32 bit_ns)
{
	return start + (s64)SIM_I2C_BITS * bit_ns;
}

/* Counts a byte for the controller, and says whether that is there to take it. */
static bool sim_i2c_reaches(struct sim_panel *p, s64 start, u32 bit_ns)
{
	bool reaches = sim_reaches(p, start, acknowledge_ns(start, bit_ns));

	p->count.clocks += 7;
	p->count.clocked_ns += SIM_I2C_BITS * bit_ns;

	return reaches;
}

bool sim_i2c_address(struct sim_panel *p, u8 byte, s64 start, u32 bit_ns)
{
	const struct sim_target *expander = p->module.expander;

	p->count.transfers++;
	p->i2c.index = 0;
	p->i2c.payload = false;
	sim_at_least(p, SIM_RULE_PULSE, "the period of SCL", bit_ns,
		     expander ? expander->bit_ns : ST7567_BIT_NS);

	if (byte >> 1 != p->module.address)
		return false;

	p->count.wire_bytes++;
	if (expander)
		return !p->faults.absent;
	if (byte & 1) {
		sim_broken(p, SIM_RULE_ILLEGAL, "the ST7567S cannot be read on I2C");
		return false;
	}

	return sim_i2c_reaches(p, start, bit_ns);
}

/* A byte that loses any of its bits is lost whole, so that the framing holds. */
static bool sim_i2c_dropped(struct sim_panel *p)
{
	bool dropped = false;
	int bit;

	for (bit = 0; bit < 8 && p->faults.drop; bit++)
		dropped |= sim_dropped(p);

	return dropped;
}

static void st7567_take(struct sim_panel *p, u8 byte, s64 now)
{
	struct sim_i2c *i2c = &p->i2c;

	if (i2c->payload) {
		p->module.chip->write(p, 0, i2c->control & CONTROL_A0, byte, now);
		i2c->payload = !(i2c->control & CONTROL_CO);
		return;
	}

	if (byte & ~(CONTROL_CO | CONTROL_A0))
		sim_broken(p, SIM_RULE_ILLEGAL, "%02x is no control byte", byte);
	i2c->control = byte;
	i2c->payload = true;
}

bool sim_i2c_write(struct sim_panel *p, u8 byte, s64 start, u32 bit_ns)
{
	s64 now = acknowledge_ns(start, bit_ns);

	p->count.wire_bytes++;
	if (p->i2c.index >= p->count.longest_message)
		p->count.longest_message = p->i2c.index + 1;

	if (p->module.expander)
		p->module.expander->write(p, byte, now);
	else if (!sim_i2c_reaches(p, start, bit_ns))
		return false;
	else if (!sim_i2c_dropped(p))
		st7567_take(p, byte, now);
	p->i2c.index++;

	return true;
}

/* Only an expander acknowledges its address for a read. */
u8 sim_i2c_read(struct sim_panel *p, s64 start)
{
	p->count.wire_bytes++;

	return p->module.expander->read(p, start);
}
