// SPDX-License-Identifier: GPL-2.0-only
/*
 * From levels on pins to the cycles of the 6800 and 8080 buses.
 */

#include "chip.h"

#define SELECT_PINS	(7U << SIM_CS0 | 1U << SIM_CS3)
#define BUS_PINS	((BIT(SIM_RESET) - 1) | BIT(SIM_CS3) | BIT(SIM_STROBE2))
#define LOW_NIBBLE_PINS	0x0fU

/* Pins that the host leaves alone are tied, or pulled to where they do nothing. */
static inline u32 sim_resting_levels(const struct sim_panel *p)
{
	const struct sim_module *module = &p->module;
	u32 levels = module->reset_pulled_down ? 0 : BIT(SIM_RESET);

	if (!p->faults.float_low)
		levels |= SIM_DATA_PINS;
	if (!module->switched)
		levels |= BIT(SIM_VDD);
	if (module->wiring == SIM_8080)
		levels |= BIT(SIM_STROBE) | BIT(SIM_READ);
	if (!module->select_high)
		levels |= SELECT_PINS;

	return levels | p->wires.pulled_up;
}

static inline u32 sim_host_levels(const struct sim_panel *p)
{
	u32 levels = p->wires.host | (sim_resting_levels(p) & ~p->wires.driven);

	/* A 4-bit bus leaves DB0 to DB3 open, and the ST7920 has pull-ups on them. */
	return p->module.wiring == SIM_6800_4BIT ? levels | LOW_NIBBLE_PINS : levels;
}

static inline u32 sim_apply_faults(const struct sim_panel *p, u32 levels)
{
	const struct sim_faults *faults = &p->faults;

	if (!(faults->shorted | faults->stuck))
		return levels;

	if (~levels & (faults->shorted & p->wires.driven ?: faults->shorted))
		levels &= ~faults->shorted;
	else
		levels |= faults->shorted;

	return (levels & ~faults->stuck) | faults->stuck_levels;
}

/* A bit for each chip that is selected. */
u32 sim_selected(const struct sim_panel *p)
{
	const struct sim_module *module = &p->module;
	u32 lines = module->select_high ? p->wires.levels : ~p->wires.levels, chip;

	if (!module->selects)
		return 1;

	lines = ((lines >> SIM_CS0 & 7) | (lines >> SIM_CS3 & 1) << 3) & (BIT(module->selects) - 1);
	if (!module->select_codes[0] && !module->select_codes[1])
		return lines & (BIT(p->chips) - 1);

	for (chip = 0; chip < p->chips; chip++)
		if (lines == module->select_codes[chip])
			return BIT(chip);

	return 0;
}

/* A bit for each chip that heeds a strobe. */
static u32 sim_strobed(const struct sim_panel *p, unsigned int strobe)
{
	return p->module.two_strobes ? BIT(strobe) : sim_selected(p);
}

/* Counts a write strobe or a serial bit, and says whether a chip is there to take it. */
bool sim_reaches(struct sim_panel *p, s64 begin, s64 end)
{
	const struct sim_chip *chip = p->module.chip;
	struct sim_counters *count = &p->count;

	if (!count->clocks++)
		count->first_ns = begin;
	else if (end - count->last_ns < SIM_PAUSE_NS)
		count->active_ns += end - count->last_ns;
	count->last_ns = end;

	if (p->faults.absent)
		return false;

	if (!sim_level(p, SIM_VDD) || !sim_level(p, SIM_RESET)) {
		sim_broken(p, SIM_RULE_POWER, "a write came without power, or during reset");
		return false;
	}
	sim_at_least(p, SIM_RULE_POWER, "the time since power-on", end - p->wires.power_ns,
		     chip->after_power_ns);
	sim_at_least(p, SIM_RULE_POWER, "the time since reset", end - p->wires.reset_ns,
		     p->module.after_reset_ns ?: chip->after_reset_ns);

	return true;
}

/* Whether this strobe or bit is one that was told to get lost. */
bool sim_dropped(struct sim_panel *p)
{
	if (!p->faults.drop)
		return false;
	if (p->faults.drop_after) {
		p->faults.drop_after--;
		return false;
	}
	p->faults.drop--;
	return true;
}

static void sim_check_contention(struct sim_panel *p)
{
	if (p->wires.answering && p->wires.driven & SIM_DATA_PINS)
		sim_broken(p, SIM_RULE_CONTENTION, "the host and the panel both drove the bus");
}

static void sim_begin_read(struct sim_panel *p, unsigned int strobe, s64 now)
{
	u32 chips = sim_strobed(p, strobe);

	p->count.reads++;
	if (!chips || !sim_powered(p) || !sim_level(p, SIM_RESET))
		return;

	if (!p->module.readable && !p->module.expander)
		sim_broken(p, SIM_RULE_CONTENTION,
			   "the panel drove a bus that has no level shifter");
	if (chips & (chips - 1) || p->wires.answering)
		sim_broken(p, SIM_RULE_CONTENTION, "two chips were read at once");

	p->wires.answering |= BIT(strobe);
	p->wires.answer = p->module.chip->read(p, __builtin_ctz(chips), sim_level(p, SIM_DC), now);
	sim_check_contention(p);
}

static void sim_end_write(struct sim_panel *p, unsigned int strobe, s64 now)
{
	const struct sim_chip *chip = p->module.chip;
	struct sim_wires *wires = &p->wires;
	u32 chips = sim_strobed(p, strobe);

	sim_at_least(p, SIM_RULE_PULSE, "the write strobe", now - wires->begin_ns[strobe],
		     chip->parallel.pulse);
	sim_at_least(p, SIM_RULE_SETUP, "the data setup", now - wires->data_ns,
		     chip->parallel.data_setup);

	if (!sim_arrives(p, wires->begin_ns[strobe], now))
		return;

	for (; chips; chips &= chips - 1)
		chip->write(p, __builtin_ctz(chips), sim_level(p, SIM_DC), wires->levels, now);
}

enum sim_cycle { SIM_IDLE, SIM_WRITING, SIM_READING };

static enum sim_cycle sim_cycle(const struct sim_panel *p, unsigned int strobe, u32 levels)
{
	bool high = levels & BIT(strobe ? SIM_STROBE2 : SIM_STROBE), read = levels & BIT(SIM_READ);

	if (p->module.wiring == SIM_8080)
		return !read ? SIM_READING : !high ? SIM_WRITING : SIM_IDLE;

	return !high ? SIM_IDLE : read ? SIM_READING : SIM_WRITING;
}

bool sim_strobes_idle(const struct sim_panel *p)
{
	if (p->module.wiring == SIM_SERIAL || p->module.wiring == SIM_I2C)
		return true;

	return sim_cycle(p, 0, p->wires.levels) == SIM_IDLE &&
	       (!p->module.two_strobes || sim_cycle(p, 1, p->wires.levels) == SIM_IDLE);
}

/* What the chips on one strobe make of a change. */
static void sim_parallel_change(struct sim_panel *p, unsigned int strobe, u32 changed, s64 now)
{
	const struct sim_timing *least = &p->module.chip->parallel;
	struct sim_wires *wires = &p->wires;
	enum sim_cycle was, is;
	u32 address;

	if (changed & SIM_DATA_PINS) {
		sim_at_least(p, SIM_RULE_HOLD, "the data hold", now - wires->end_ns[strobe],
			     least->data_hold);
		wires->data_ns = now;
	}
	/* Most changes end here, which matters because the model's work is the host's time. */
	if (!(changed & ~SIM_DATA_PINS))
		return;

	was = sim_cycle(p, strobe, wires->levels ^ changed);
	is = sim_cycle(p, strobe, wires->levels);
	address = BIT(SIM_DC) | SELECT_PINS | (p->module.wiring == SIM_8080 ? 0 : BIT(SIM_READ));
	if (changed & address) {
		sim_at_least(p, SIM_RULE_HOLD, "the address hold",
			     was == SIM_IDLE ? now - wires->end_ns[strobe] : -1,
			     least->address_hold);
		wires->address_ns = now;
	}
	if (was == is)
		return;

	if (was == SIM_WRITING)
		sim_end_write(p, strobe, now);
	if (was == SIM_READING)
		sim_at_least(p, SIM_RULE_PULSE, "the read strobe", now - wires->begin_ns[strobe],
			     least->read_pulse);
	if (was != SIM_IDLE) {
		wires->answering &= ~BIT(strobe);
		wires->end_ns[strobe] = now;
	}
	if (is == SIM_IDLE)
		return;

	sim_at_least(p, SIM_RULE_SETUP, "the address setup", now - wires->address_ns,
		     least->address_setup);
	sim_at_least(p, SIM_RULE_PULSE, "the rest between strobes", now - wires->end_ns[strobe],
		     least->rest);
	sim_at_least(p, SIM_RULE_PULSE, "the bus cycle", now - wires->begin_ns[strobe],
		     least->cycle);
	wires->begin_ns[strobe] = now;
	if (is == SIM_READING)
		sim_begin_read(p, strobe, now);
}

/* Works out what the chip sees now, and acts on the difference. */
void sim_settle(struct sim_panel *p, s64 now)
{
	struct sim_wires *wires = &p->wires;
	u32 levels = sim_apply_faults(p, sim_host_levels(p));
	u32 changed = levels ^ wires->levels;

	wires->levels = levels;
	if (changed & (BIT(SIM_VDD) | BIT(SIM_RESET)))
		sim_power_change(p, changed, now);
	if (!sim_level(p, SIM_VDD))
		return;

	if (p->module.wiring == SIM_SERIAL) {
		sim_serial_change(p, changed, now);
	} else if (wires->unsettled) {
		wires->unsettled = !sim_strobes_idle(p);
	} else if (p->module.wiring != SIM_I2C) {
		sim_parallel_change(p, 0, changed, now);
		if (p->module.two_strobes)
			sim_parallel_change(p, 1, changed, now);
	}
}

/* The wires before the host has touched them. Pull-ups on E and R/W make that a read. */
void sim_start_wires(struct sim_panel *p)
{
	struct sim_wires *wires = &p->wires;
	unsigned int strobe;

	wires->levels = sim_apply_faults(p, sim_host_levels(p));
	wires->answering = sim_cycle(p, 0, wires->levels) == SIM_READING;
	wires->address_ns = SIM_LONG_AGO;
	wires->data_ns = SIM_LONG_AGO;
	wires->reset_ns = SIM_LONG_AGO;
	wires->charging_ns = SIM_LONG_AGO;
	for (strobe = 0; strobe < SIM_STROBES; strobe++) {
		wires->begin_ns[strobe] = SIM_LONG_AGO;
		wires->end_ns[strobe] = SIM_LONG_AGO;
	}
}

/* The host sets a pin to 0, 1 or SIM_FLOAT. */
void sim_drive(struct sim_panel *p, enum sim_pin pin, int level, s64 now)
{
	struct sim_wires *wires = &p->wires;
	u32 bit = BIT(pin);
	bool rises = level == 1 && !(wires->host & bit);

	if (wires->driven & bit & BUS_PINS && level == !!(wires->host & bit))
		p->count.idle_writes++;

	wires->driven = level == SIM_FLOAT ? wires->driven & ~bit : wires->driven | bit;
	wires->host = level == 1 ? wires->host | bit : wires->host & ~bit;
	if (rises && p->module.switched)
		sim_check_feeding(p, pin);
	if (bit & SIM_DATA_PINS)
		sim_check_contention(p);
	sim_settle(p, now);
}

/* An expander sets all pins in the same instant. The supply's switch is not one of them. */
void sim_drive_port(struct sim_panel *p, u32 driven, u32 high, u32 pulled_up, s64 now)
{
	bool contends = driven & ~p->wires.driven & SIM_DATA_PINS;

	p->wires.driven = driven | (p->wires.driven & BIT(SIM_VDD));
	p->wires.host = (driven & high) | (p->wires.host & BIT(SIM_VDD));
	p->wires.pulled_up = pulled_up;
	if (contends)
		sim_check_contention(p);
	sim_settle(p, now);
}

/* The host reads a pin. */
bool sim_sense(struct sim_panel *p, enum sim_pin pin, s64 now)
{
	const struct sim_wires *wires = &p->wires;
	unsigned int strobe = wires->answering >> 1;

	if (!wires->answering || pin >= SIM_DC || wires->driven & BIT(pin))
		return (p->faults.far ? sim_host_levels(p) : wires->levels) >> pin & 1;

	sim_at_least(p, SIM_RULE_SETUP, "the access time", now - wires->begin_ns[strobe],
		     p->module.chip->parallel.access);

	return sim_apply_faults(p, (wires->levels & ~SIM_DATA_PINS) | wires->answer) >> pin & 1;
}
