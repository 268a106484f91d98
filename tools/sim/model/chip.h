/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Between the pins and a controller's model.
 */
#ifndef SIM_CHIP_H
#define SIM_CHIP_H

#include "model.h"

#define SIM_US		1000LL
#define SIM_MS		1000000LL
#define SIM_PAUSE_NS	(2 * SIM_MS)
#define SIM_LONG_AGO	(-1000000 * SIM_MS)

#define SIM_DATA_PINS	0xffU

/* The least times of a bus, in nanoseconds. */
struct sim_timing {
	u32 cycle;
	u32 pulse;
	u32 read_pulse;
	u32 rest;
	u32 address_setup;
	u32 address_hold;
	u32 data_setup;
	u32 data_hold;
	u32 access;
};

/**
 * struct sim_chip - a controller
 * @name: its name
 * @parallel: its parallel bus
 * @serial: its serial bus; the address is D/C and the chip select
 * @reset_ns: the shortest reset pulse
 * @after_reset_ns: from the end of that to the first byte
 * @after_power_ns: from power to the first byte
 * @discharge_ns: from the end of @charging to the end of power
 * @ram_bytes: how much of the panel's RAM each chip uses, unless the module says
 * @chips: optional; how many of them a module has
 * @misfit: why a module cannot be built with it, or NULL
 * @reset: set the registers as a reset does; at power-on they are zeroed first
 * @scramble: set the registers at random
 * @write: take a write strobe
 * @read: answer a read strobe
 * @bit: take a serial bit, if the bus is not plain bytes with D/C
 * @charging: optional; whether it is making the glass's voltage
 * @shows: whether a byte of RAM has a part in the picture
 * @dot: whether a dot is driven
 * @describe: print the registers, a "name value" on each line
 * @text: optional; the codes on the glass, in screen order
 * @glyphs: optional; the user's glyphs, for the upper or the lower half of the glass
 */
struct sim_chip {
	const char *name;
	struct sim_timing parallel;
	struct sim_timing serial;
	u32 reset_ns;
	u32 after_reset_ns;
	u32 after_power_ns;
	u32 discharge_ns;
	u32 ram_bytes;
	u32 (*chips)(const struct sim_module *module);
	const char *(*misfit)(const struct sim_module *module);
	void (*reset)(struct sim_panel *p);
	void (*scramble)(struct sim_panel *p);
	void (*write)(struct sim_panel *p, unsigned int chip, bool dc, u8 byte, s64 now);
	u8 (*read)(struct sim_panel *p, unsigned int chip, bool dc, s64 now);
	void (*bit)(struct sim_panel *p, bool bit, s64 now);
	bool (*charging)(const struct sim_panel *p);
	bool (*shows)(const struct sim_panel *p, u32 address);
	bool (*dot)(const struct sim_panel *p, u32 x, u32 y);
	int (*describe)(const struct sim_panel *p, char *text, size_t size);
	size_t (*text)(const struct sim_panel *p, u8 *codes);
	size_t (*glyphs)(const struct sim_panel *p, bool lower, u8 *bytes);
};

/**
 * struct sim_target - an expander, as what answers on I2C
 * @name: its name
 * @bit_ns: the shortest period of SCL
 * @power_on: set its registers and pins
 * @write: take a byte, at its acknowledge
 * @read: give a byte
 * @outputs: a bit for each of its pins that it drives
 * @scramble: optional; set its registers at random, but for BANK, and then its pins
 */
struct sim_target {
	const char *name;
	u32 bit_ns;
	void (*power_on)(struct sim_panel *p);
	void (*write)(struct sim_panel *p, u8 byte, s64 now);
	u8 (*read)(struct sim_panel *p, s64 now);
	u16 (*outputs)(const struct sim_panel *p);
	void (*scramble)(struct sim_panel *p, bool bank, s64 now);
};

extern const struct sim_chip sim_ks0108, sim_st7565r, sim_st7567, sim_st7920, sim_t6963c;

/* model.c */
u32 sim_random(struct sim_panel *p);
bool sim_powered(const struct sim_panel *p);
void sim_power_on(struct sim_panel *p, s64 now);
void sim_board_power_on(struct sim_panel *p, s64 now);
void sim_store(struct sim_panel *p, u32 address, u8 byte);
void sim_look(struct sim_panel *p, const void *before, const void *after, size_t size);
bool sim_take(struct sim_panel *p, unsigned int chip, s64 busy_ns, s64 now);
u16 sim_rom_row(const struct sim_panel *p, u16 code, u32 row);
void sim_too_short(struct sim_panel *p, enum sim_rule rule, const char *what, s64 ns, u32 least);

static inline void sim_at_least(struct sim_panel *p, enum sim_rule rule, const char *what, s64 ns,
				u32 least)
{
	if (ns < least)
		sim_too_short(p, rule, what, ns, least);
}

static inline bool sim_level(const struct sim_panel *p, enum sim_pin pin)
{
	return p->wires.levels >> pin & 1;
}

/* pins.c */
void sim_settle(struct sim_panel *p, s64 now);
u32 sim_selected(const struct sim_panel *p);
bool sim_strobes_idle(const struct sim_panel *p);
bool sim_reaches(struct sim_panel *p, s64 begin, s64 end);
bool sim_dropped(struct sim_panel *p);
void sim_start_wires(struct sim_panel *p);
void sim_drive_port(struct sim_panel *p, u32 driven, u32 high, u32 pulled_up, s64 now);

/* Counts a write strobe or a serial bit, and says whether the chip gets it. */
static inline bool sim_arrives(struct sim_panel *p, s64 begin, s64 end)
{
	return sim_reaches(p, begin, end) && !(p->faults.drop && sim_dropped(p));
}

/* power.c */
u32 sim_feeding(const struct sim_panel *p);
void sim_check_feeding(struct sim_panel *p, enum sim_pin pin);
void sim_power_change(struct sim_panel *p, u32 changed, s64 now);

/* serial.c */
void sim_serial_change(struct sim_panel *p, u32 changed, s64 now);

#endif
