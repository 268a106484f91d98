/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef WIRING_PARTS_H
#define WIRING_PARTS_H

#include "../../include/util.h"

#define HEADER_PINS	40
#define SECOND_GROUND	9	/* a pin of the header */
#define MODULE_PINS	30

/* What a pin of the header has, if not a GPIO; and what another pin may be tied to. */
enum rail { OPEN = -4, GROUND, V3_3, V5 };

enum bus { SPI = BIT(0), I2C = BIT(1), BUS_6800 = BIT(2), BUS_8080 = BIT(3) };

#define PARALLEL	(BUS_6800 | BUS_8080)
#define ANY_BUS		(SPI | I2C | PARALLEL)

/* A function that has several lines has them in a row. */
enum line {
	NO_LINE,
	DB0, DB1, DB2, DB3, DB4, DB5, DB6, DB7,
	CS1, CS2,
	DC, ENABLE, RW, WR, RD, RESET, PSB, BACKLIGHT,
	SCK, MOSI, SDA, SCL,
	KNOB_A, KNOB_B, CLICK,
	LINES
};

enum role {
	LOGIC,
	VDD,
	VSS,
	WIPER,		/* of the potentiometer */
	VEE,		/* for the potentiometer's other end */
	ANODE,
	CATHODE,
	CAP_TO_GROUND,
	CAP_TO_NEXT,
	CAP_END,	/* of the capacitor from the pin before */
};

/**
 * struct pin - a pin of a module
 * @name: as in its datasheet
 * @lines: it takes the first of these that the overlay has
 * @high: the buses on which it is otherwise tied to the supply
 * @low: those on which it is otherwise tied to ground
 * @open: those on which it may be left open
 * @role: what it is for
 * @value: of its potentiometer, its capacitor or its series resistor
 * @pull_up: the value of its resistor to 3.3 V, if it needs one
 * @expander_pull_up: in place of that behind an expander, and to the module's supply
 * @unnumbered: it is not on the module's connector
 */
struct pin {
	const char *name;
	enum line lines[2];
	unsigned int high, low, open;
	enum role role;
	const char *value;
	const char *pull_up, *expander_pull_up;
	bool unnumbered;
};

/**
 * struct module - the module that is drawn for a controller
 * @compatible: of the controller
 * @buses: on which this module is the one
 * @on_expander: it is the one only behind an expander
 * @name: for the heading
 * @supply: its VDD
 * @needs_shifter: 3.3 V is less than it sees as high
 * @unnumbered: makers order these pins as they like
 * @pot_from: the pin at the first end of the potentiometer: VDD or VSS
 * @pins: from pin 1 on, to the first without a name
 * @notes: lines for the foot of the drawing
 * @home_made: the lines in place of those behind an expander, if no ready-made board fits
 */
struct module {
	const char *compatible;
	unsigned int buses;
	bool on_expander;
	const char *name;
	enum rail supply;
	bool needs_shifter, unnumbered;
	enum role pot_from;
	struct pin pins[MODULE_PINS + 1];
	const char *notes[6], *home_made[7];
};

/* The numbers are those of the chip's legs, in a DIP. A leg that it lacks is 0. */
struct expander {
	const char *compatible;
	const char *name;
	int vdd, vss, sda, scl, reset, a0;
	bool weak_high;		/* a high pin needs a pull-up resistor */
	struct {
		const char *name;
		int leg;
	} ports[16];
	const char *board[4];	/* notes on ready-made boards */
	const char *notes[2];
};

/* A controller of the Pi's, by its label in the device tree, with the GPIOs that it uses. */
struct controller {
	const char *label;
	enum bus bus;
	int clock, data;
	int selects[2];
};

/* By pin number: a GPIO's number, or an enum rail. */
extern const int header[HEADER_PINS + 1];

/* Each of these ends with an empty row. */
extern const struct controller controllers[];
extern const struct expander expanders[];
extern const struct module modules[];

#endif
