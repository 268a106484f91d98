/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Pin-level models of the controllers, written from their datasheets. They
 * share nothing with the drivers, keep no clock of their own, and allocate nothing.
 */
#ifndef SIM_MODEL_H
#define SIM_MODEL_H

#include "port.h"

enum sim_pin {
	SIM_DB0 = 0,
	SIM_DC = 8,
	SIM_STROBE,		/* E or /WR */
	SIM_READ,		/* R/W or /RD */
	SIM_CS0,
	SIM_RESET = SIM_CS0 + 3,
	SIM_VDD,
	SIM_LED,
	SIM_SCLK,
	SIM_SID,
	SIM_CS3,
	SIM_STROBE2,		/* the lower ST7920's E */
	SIM_PINS
};

#define SIM_FLOAT	(-1)

#define SIM_CHIPS		4
#define SIM_STROBES		2
#define SIM_EXPANDER_PINS	16
#define SIM_I2C_BITS		9	/* for a byte and its acknowledge */

enum sim_wiring {
	SIM_6800,
	SIM_6800_4BIT,
	SIM_8080,
	SIM_SERIAL,
	SIM_I2C,
};

enum sim_rule {
	SIM_RULE_SETUP,
	SIM_RULE_PULSE,
	SIM_RULE_HOLD,
	SIM_RULE_BUSY,
	SIM_RULE_ILLEGAL,	/* an instruction that is undefined, or wrong where it stands */
	SIM_RULE_CONTENTION,	/* the panel drove lines that the host drives or cannot bear */
	SIM_RULE_POWER,		/* power-up or reset was not as the datasheet asks */
	SIM_RULE_VOLTAGE,	/* the chip was set to make more than it can bear */
	SIM_RULE_GARBAGE,	/* the glass showed RAM that was never written */
	SIM_RULE_HOST,		/* the host misused its own GPIO, SPI or I2C controller */
	SIM_RULES
};

/* A stand-in for the ROM fonts: 16 rows of 16 dots for each code, high byte first. */
#define SIM_GLYPH_BYTES	32
#define SIM_FONT_BYTES	(0x10000 * SIM_GLYPH_BYTES)
#define SIM_FONT_T6963C	0x100	/* added to that chip's codes */

#define SIM_RAM_BYTES	0x10000
#define SIM_MAX_WIDTH	640
#define SIM_MAX_HEIGHT	256
#define SIM_TEXT_BYTES	(80 * 32)
#define SIM_PBM_HEADER	16
#define SIM_GLASS_BYTES	(SIM_PBM_HEADER + SIM_MAX_WIDTH / 8 * SIM_MAX_HEIGHT)

/**
 * struct sim_module - how a module is built and wired; zeros give the usual
 * @chip: its controller
 * @wiring: its bus
 * @width: dots across the glass
 * @height: dots down
 * @readable: the host can bear being driven, and so owes the busy checks
 * @switched: it has power only while SIM_VDD is high
 * @selects: chip selects that are wired; a single one may be tied
 * @select_high: they are active high
 * @select_codes: for each chip, the lines that select it; all 0 if each has its own
 * @address: on I2C, of the controller or of @expander
 * @expander: what drives the parallel bus from I2C, if the board has such a thing
 * @expander_pins: for each of its pins, the enum sim_pin that it drives, or SIM_PINS
 * @busy_ns: the time that a byte takes, on a chip that is slower than most, or on long wires
 * @after_reset_ns: from the end of reset to the first byte, on a chip that needs longer
 * @reset_pulled_down: the host's pin holds it in reset, until that is driven
 * @two_strobes: ST7920: two chips, one above the other, with an E each
 * @fast: ST7920: it keeps up with Klipper on the serial bus; @busy_ns scales both of its times
 * @left_seg: ST7565R: the SEG line at the left edge; the upper half run leftwards
 * @top_com: ST7565R: the COM line at the top; all but 0 run upwards
 * @unused_coms: ST7565R: of all 64 COM lines, so many come before those of the glass
 * @no_booster_ratio: ST7565R: a relative without F8, such as the KS0713 or the NT7534
 * @uc1701: ST7565R: that relative, which has FA and ignores F8
 * @threshold_mv: ST7565R: the RMS voltage at which a dot shows; if 0, just the driven ones do
 * @dots_per_byte: T6963C: what its FS pins select
 * @dual_scan: T6963C: the lower half of the glass has the upper half of the RAM
 * @ram_bytes: T6963C: the size of all its RAM
 */
struct sim_module {
	const struct sim_chip *chip;
	enum sim_wiring wiring;
	u32 width;
	u32 height;
	bool readable;
	bool switched;
	u32 selects;
	bool select_high;
	u32 select_codes[SIM_CHIPS];
	u32 address;
	const struct sim_target *expander;
	u8 expander_pins[SIM_EXPANDER_PINS];
	u32 busy_ns;
	u32 after_reset_ns;
	bool reset_pulled_down;
	bool two_strobes;
	bool fast;
	u32 left_seg;
	u32 top_com;
	u32 unused_coms;
	bool no_booster_ratio;
	bool uc1701;
	u32 threshold_mv;
	u32 dots_per_byte;
	bool dual_scan;
	u32 ram_bytes;
};

/**
 * struct sim_counters - what happened since they were last cleared
 * @clocks: write strobes, or serial bits less I2C's acknowledges
 * @reads: read strobes
 * @first_ns: when the first of those began
 * @last_ns: when the last one ended
 * @active_ns: the time between them, less any pause of over 2 ms
 * @least_ns: for each chip, the least time that its bytes could have taken
 * @clocked_ns: the serial clock's part of that, since the last byte
 * @transfers: I2C messages, to any address
 * @wire_bytes: bytes on I2C to or from the module's address, with the address bytes
 * @longest_message: the most bytes after that address in one written message
 * @changes: times that a register or a byte of RAM changed the picture
 * @resets: reset pulses
 * @longest_reset_ns: the longest of them, for as long as there was power
 * @power_steps: instructions that started more of the glass's supplies
 * @power_pauses: those of them that came 50 ms or more after the one before
 * @power_step_ns: when the last of them came
 * @read_backs: times that the host read a pin that it drives
 * @idle_writes: times that the host set a pin to the level it had
 * @broken: broken rules, by kind
 * @first_broken: the first of them, in words
 */
struct sim_counters {
	u64 clocks;
	u64 reads;
	s64 first_ns;
	s64 last_ns;
	s64 active_ns;
	s64 least_ns[SIM_CHIPS];
	s64 clocked_ns;
	u64 transfers;
	u64 wire_bytes;
	u32 longest_message;
	u64 changes;
	u64 resets;
	s64 longest_reset_ns;
	u32 power_steps;
	u32 power_pauses;
	s64 power_step_ns;
	u64 read_backs;
	u64 idle_writes;
	u32 broken[SIM_RULES];
	char first_broken[120];
};

/**
 * struct sim_faults - what has been made to go wrong, and lasts
 * @stuck: pins that are stuck
 * @stuck_levels: and at which levels
 * @shorted: pins that are joined: a driven one wins, and else low does
 * @far: those faults are beyond a level shifter, and the host does not see them
 * @absent: there is no panel on the wires
 * @float_low: data lines that nothing drives read low and not high
 * @busy: the busy flag never clears
 * @drop_after: strobes or serial bits that still arrive before
 * @drop: this many get lost
 */
struct sim_faults {
	u32 stuck;
	u32 stuck_levels;
	u32 shorted;
	bool far;
	bool absent;
	bool float_low;
	bool busy;
	u32 drop_after;
	u32 drop;
};

/**
 * struct sim_wires - the pins; times are those of the last such event
 * @driven: pins that the host drives
 * @host: and to which levels
 * @pulled_up: pins that an expander holds high, but only weakly
 * @levels: what the chip sees
 * @address_ns: a change of D/C, R/W or a chip select
 * @data_ns: a change of a data line or of SID
 * @begin_ns: the start of each strobe, or a rising SCLK
 * @end_ns: the end of each strobe, or a falling SCLK
 * @reset_ns: an edge of the reset line
 * @power_ns: power came on
 * @charging_ns: the glass's supply was still running
 * @unsettled: the strobes have not been idle since power came on
 * @answering: a bit for each strobe that has the panel drive the data lines
 * @answer: with this
 * @shift: bits of the serial byte in hand
 * @bits: how many they are
 */
struct sim_wires {
	u32 driven;
	u32 host;
	u32 pulled_up;
	u32 levels;
	s64 address_ns;
	s64 data_ns;
	s64 begin_ns[SIM_STROBES];
	s64 end_ns[SIM_STROBES];
	s64 reset_ns;
	s64 power_ns;
	s64 charging_ns;
	bool unsettled;
	u8 answering;
	u8 answer;
	u32 shift;
	u32 bits;
};

/**
 * struct sim_i2c - the I2C side of a controller or of an expander
 * @index: bytes of this message that it has taken, after the address
 * @control: ST7567: the last control byte
 * @payload: ST7567: the next byte is not a control byte
 * @pointer: MCP23017: the address of the next register
 * @registers: the expander's; an MCP23017's are in the order that BANK = 0 gives them
 */
struct sim_i2c {
	u32 index;
	u8 control;
	bool payload;
	u8 pointer;
	u8 registers[22];
};

/**
 * struct sim_panel - a module on its wires
 * @module: how it is built
 * @chips: how many controllers that takes
 * @wires: its pins
 * @i2c: what it keeps for that bus
 * @faults: what is wrong with it
 * @count: what it has seen
 * @font: SIM_FONT_BYTES, or NULL to show each code as a pattern
 * @seed: the source of its random RAM
 * @byte_ns: for each chip, when it took its last byte
 * @registers: the controllers', in a form of its own
 * @ram: all of the controllers' RAMs, in an order of its own
 * @unset: for each byte of @ram, 1 if it has not been written since power-on
 */
struct sim_panel {
	struct sim_module module;
	u32 chips;
	struct sim_wires wires;
	struct sim_i2c i2c;
	struct sim_faults faults;
	struct sim_counters count;
	const u8 *font;
	u32 seed;
	s64 byte_ns[SIM_CHIPS];
	u64 registers[16];
	u8 ram[SIM_RAM_BYTES];
	u8 unset[SIM_RAM_BYTES];
};

/* model.c */
const struct sim_chip *sim_find_chip(const char *name);
int sim_find_wiring(const char *name);
const char *sim_misfit(const struct sim_module *module);
void sim_init(struct sim_panel *p, const struct sim_module *module, u32 seed, s64 now);
__printf(3, 4) void sim_broken(struct sim_panel *p, enum sim_rule rule, const char *format, ...);
u32 sim_broken_total(const struct sim_panel *p);
size_t sim_glass(const struct sim_panel *p, char *pbm, size_t size);
size_t sim_state(const struct sim_panel *p, char *text, size_t size);
size_t sim_text(const struct sim_panel *p, char *codes, size_t size);
size_t sim_glyphs(const struct sim_panel *p, char *bytes, size_t size);

/* pins.c */
void sim_drive(struct sim_panel *p, enum sim_pin pin, int level, s64 now);
bool sim_sense(struct sim_panel *p, enum sim_pin pin, s64 now);

/* serial.c: the same as 16 edges of SCLK from @start, but faster. */
void sim_clock_byte(struct sim_panel *p, u8 byte, s64 start, u32 bit_ns);

/*
 * i2c.c: each call is the nine clocks of a byte from @start. An address and a
 * written byte return whether they were acknowledged.
 */
bool sim_i2c_address(struct sim_panel *p, u8 byte, s64 start, u32 bit_ns);
bool sim_i2c_write(struct sim_panel *p, u8 byte, s64 start, u32 bit_ns);
u8 sim_i2c_read(struct sim_panel *p, s64 start);

/* expanders.c */
const struct sim_target *sim_find_expander(const char *name);

/* faults.c */
int sim_command(struct sim_panel *p, const char *line, s64 now);

#endif
