// SPDX-License-Identifier: GPL-2.0-only
/*
 * What all models share: power, RAM, the record of broken rules, and reports.
 */

#include "chip.h"

static const char *const rule_names[SIM_RULES] = {
	"setup", "pulse", "hold", "busy", "illegal", "contention", "power", "voltage", "garbage",
	"host",
};

const struct sim_chip *sim_find_chip(const char *name)
{
	static const struct sim_chip *const chips[] = {
		&sim_ks0108, &sim_st7565r, &sim_st7567, &sim_st7920, &sim_t6963c,
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(chips); i++)
		if (!strcmp(chips[i]->name, name))
			return chips[i];

	return NULL;
}

int sim_find_wiring(const char *name)
{
	static const char *const names[] = { "6800", "6800-4bit", "8080", "serial", "i2c" };
	size_t i;

	for (i = 0; i < ARRAY_SIZE(names); i++)
		if (!strcmp(names[i], name))
			return i;

	return -EINVAL;
}

/* Why there can be no such module, or NULL. */
const char *sim_misfit(const struct sim_module *module)
{
	if (!module->chip || !module->width || !module->height)
		return "give a controller and a size";
	if (module->wiring == SIM_I2C && module->chip != &sim_st7567)
		return "only an ST7567 has I2C";
	if (module->two_strobes && (module->chip != &sim_st7920 || module->wiring == SIM_SERIAL))
		return "only a parallel ST7920 panel has two strobes";
	if (module->fast && (module->chip != &sim_st7920 || module->wiring != SIM_SERIAL))
		return "only a serial ST7920 is known to be fast";
	if (module->selects > SIM_CHIPS || module->ram_bytes > SIM_RAM_BYTES)
		return "there are too many selects, or too much RAM";

	return module->chip->misfit(module);
}

u32 sim_random(struct sim_panel *p)
{
	p->seed = p->seed * 1664525 + 1013904223;
	return p->seed >> 16;
}

bool sim_powered(const struct sim_panel *p)
{
	return sim_level(p, SIM_VDD) && !p->faults.absent;
}

/* Modules have a capacitor on the reset line, so the registers start as after a reset. */
void sim_power_on(struct sim_panel *p, s64 now)
{
	u32 i;

	for (i = 0; i < p->module.ram_bytes; i++)
		p->ram[i] = sim_random(p);
	memset(p->unset, 1, p->module.ram_bytes);

	for (i = 0; i < ARRAY_SIZE(p->byte_ns); i++)
		p->byte_ns[i] = SIM_LONG_AGO;
	p->wires.power_ns = now;
	p->wires.bits = 0;

	memset(p->registers, 0, sizeof(p->registers));
	p->module.chip->reset(p);
}

/* Any expander starts too. The panel sees no edge as the pins take their levels. */
void sim_board_power_on(struct sim_panel *p, s64 now)
{
	memset(&p->i2c, 0, sizeof(p->i2c));
	memset(&p->wires, 0, sizeof(p->wires));
	if (p->module.expander)
		p->module.expander->power_on(p);
	sim_start_wires(p);
	sim_power_on(p, now);
}

void sim_init(struct sim_panel *p, const struct sim_module *module, u32 seed, s64 now)
{
	memset(p, 0, sizeof(*p));
	p->module = *module;
	p->chips = module->chip->chips ? module->chip->chips(module) : 1;
	p->seed = seed;
	if (!p->module.ram_bytes)
		p->module.ram_bytes = p->chips * module->chip->ram_bytes;

	sim_board_power_on(p, now);
}

u32 sim_broken_total(const struct sim_panel *p)
{
	u32 total = 0, rule;

	for (rule = 0; rule < SIM_RULES; rule++)
		total += p->count.broken[rule];

	return total;
}

void sim_broken(struct sim_panel *p, enum sim_rule rule, const char *format, ...)
{
	va_list args;

	if (!sim_broken_total(p)) {
		va_start(args, format);
		vsnprintf(p->count.first_broken, sizeof(p->count.first_broken), format, args);
		va_end(args);
	}
	p->count.broken[rule]++;
}

void sim_too_short(struct sim_panel *p, enum sim_rule rule, const char *what, s64 ns, u32 least)
{
	sim_broken(p, rule, "%s was %lld ns, and must be %u ns", what, ns, least);
}

/* Whether a chip takes a byte now. One that comes while it is busy is lost. */
bool sim_take(struct sim_panel *p, unsigned int chip, s64 busy_ns, s64 now)
{
	if (p->faults.busy) {
		sim_broken(p, SIM_RULE_BUSY, "a byte came while the busy flag was stuck");
		return false;
	}
	if (now - p->byte_ns[chip] < busy_ns) {
		sim_too_short(p, SIM_RULE_BUSY, "the time since the last byte",
			      now - p->byte_ns[chip], busy_ns);
		return false;
	}

	/* After a pause the chip is long since ready, and only the clock counts. */
	if (now - p->byte_ns[chip] > SIM_PAUSE_NS || busy_ns < p->count.clocked_ns)
		busy_ns = p->count.clocked_ns;
	p->count.least_ns[chip] += busy_ns;
	p->count.clocked_ns = 0;

	p->byte_ns[chip] = now;
	return true;
}

void sim_store(struct sim_panel *p, u32 address, u8 byte)
{
	if (p->ram[address] != byte && p->module.chip->shows(p, address))
		p->count.changes++;
	p->ram[address] = byte;
	p->unset[address] = 0;
}

/* Called with the registers that shape the picture, as they were before and after a byte. */
void sim_look(struct sim_panel *p, const void *before, const void *after, size_t size)
{
	const u8 *at = p->unset, *end = at + p->module.ram_bytes;

	if (!memcmp(before, after, size))
		return;

	p->count.changes++;
	for (; (at = memchr(at, 1, end - at)); at++) {
		if (p->module.chip->shows(p, at - p->unset)) {
			sim_broken(p, SIM_RULE_GARBAGE,
				   "RAM at %#x was shown before it was written",
				   (u32)(at - p->unset));
			return;
		}
	}
}

/* A row of a character from the ROM, which is not ours to ship; bit 15 is leftmost. */
u16 sim_rom_row(const struct sim_panel *p, u16 code, u32 row)
{
	if (p->font) {
		const u8 *bytes = &p->font[code * SIM_GLYPH_BYTES + 2 * row];

		return bytes[0] << 8 | bytes[1];
	}

	return code * (2 * row + 1) * 0x0101 | 0x8000;
}

/* The glass as a binary PBM, in which 1 is a driven dot. */
size_t sim_glass(const struct sim_panel *p, char *pbm, size_t size)
{
	const struct sim_module *module = &p->module;
	size_t pitch = DIV_ROUND_UP(module->width, 8);
	size_t at = snprintf(pbm, size, "P4\n%u %u\n", module->width, module->height);
	u32 x, y;

	if (size < at + pitch * module->height)
		return 0;

	memset(pbm + at, 0, pitch * module->height);
	for (y = 0; y < module->height; y++, at += pitch)
		for (x = 0; x < module->width && sim_powered(p); x++)
			if (module->chip->dot(p, x, y))
				pbm[at + x / 8] |= 0x80 >> x % 8;

	return at;
}

/* Counters, pins and registers, a "name value" on each line. @size is at least 2 KiB. */
size_t sim_state(const struct sim_panel *p, char *text, size_t size)
{
	const struct sim_target *expander = p->module.expander;
	const struct sim_counters *count = &p->count;
	enum sim_wiring wiring = p->module.wiring;
	bool bits = wiring == SIM_SERIAL || wiring == SIM_I2C;
	s64 least_ns = 0;
	u32 chip, rule;
	size_t at;

	for (chip = 0; chip < ARRAY_SIZE(count->least_ns); chip++)
		if (count->least_ns[chip] > least_ns)
			least_ns = count->least_ns[chip];

	at = snprintf(text, size,
		      "bytes %llu\nreads %llu\nfirst_ns %lld\nlast_ns %lld\nactive_ns %lld\n"
		      "least_ns %lld\nchanges %llu\nresets %llu\nidle_writes %llu\n"
		      "powered %d\nled %d\ndriven %u\nlevels %u\nbroken %u\nfirst_broken %s\n",
		      count->clocks >> (bits ? 3 : wiring == SIM_6800_4BIT),
		      count->reads, count->first_ns, count->last_ns, count->active_ns, least_ns,
		      count->changes, count->resets, count->idle_writes, sim_powered(p),
		      sim_level(p, SIM_LED), p->wires.driven, p->wires.levels, sim_broken_total(p),
		      count->first_broken);
	for (rule = 0; rule < SIM_RULES; rule++)
		at += snprintf(text + at, size - at, "broken_%s %u\n", rule_names[rule],
			       count->broken[rule]);
	at += snprintf(text + at, size - at,
		       "longest_reset_ns %lld\nread_backs %llu\nfeeding %u\ntransfers %llu\n"
		       "power_steps %u\npower_pauses %u\nwire_bytes %llu\nlongest_message %u\n"
		       "expander_outputs %u\nregisters\n",
		       count->longest_reset_ns, count->read_backs, sim_feeding(p), count->transfers,
		       count->power_steps, count->power_pauses, count->wire_bytes,
		       count->longest_message, expander ? expander->outputs(p) : 0);

	return at + p->module.chip->describe(p, text + at, size - at);
}

size_t sim_text(const struct sim_panel *p, char *codes, size_t size)
{
	return p->module.chip->text && size >= SIM_TEXT_BYTES ?
	       p->module.chip->text(p, (u8 *)codes) : 0;
}

/* The upper half's glyphs. Those of the lower half follow, but only if they differ. */
size_t sim_glyphs(const struct sim_panel *p, char *bytes, size_t size)
{
	const struct sim_chip *chip = p->module.chip;
	size_t len;

	if (!chip->glyphs || size < SIM_TEXT_BYTES)
		return 0;

	len = chip->glyphs(p, false, (u8 *)bytes);
	chip->glyphs(p, true, (u8 *)bytes + len);

	return memcmp(bytes, bytes + len, len) ? 2 * len : len;
}
