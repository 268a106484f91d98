// SPDX-License-Identifier: GPL-2.0-only
/*
 * The pins of the Pi, the expanders and the modules. wiring.md names the sources.
 */

#include "parts.h"

const int header[HEADER_PINS + 1] = {
	[1]  = V3_3,	V5,
	[3]  = 2,	V5,
	[5]  = 3,	GROUND,
	[7]  = 4,	14,
	[9]  = GROUND,	15,
	[11] = 17,	18,
	[13] = 27,	GROUND,
	[15] = 22,	23,
	[17] = V3_3,	24,
	[19] = 10,	GROUND,
	[21] = 9,	25,
	[23] = 11,	8,
	[25] = GROUND,	7,
	[27] = 0,	1,
	[29] = 5,	GROUND,
	[31] = 6,	12,
	[33] = 13,	GROUND,
	[35] = 19,	16,
	[37] = 26,	20,
	[39] = GROUND,	21,
};

const struct controller controllers[] = {
	{ "spi0", SPI, .clock = 11, .data = 10, .selects = { 8, 7 } },
	{ "i2c_arm", I2C, .clock = 3, .data = 2 },
	{ }
};

const struct expander expanders[] = {
	{
		"microchip,mcp23017", "MCP23017",
		.vdd = 9, .vss = 10, .scl = 12, .sda = 13, .a0 = 15, .reset = 18,
		.ports = {
			{ "GPA0", 21 }, { "GPA1", 22 }, { "GPA2", 23 }, { "GPA3", 24 },
			{ "GPA4", 25 }, { "GPA5", 26 }, { "GPA6", 27 }, { "GPA7", 28 },
			{ "GPB0", 1 }, { "GPB1", 2 }, { "GPB2", 3 }, { "GPB3", 4 },
			{ "GPB4", 5 }, { "GPB5", 6 }, { "GPB6", 7 }, { "GPB7", 8 },
		},
		.board = {
			"A ready-made board has the wires from the chip to the module. It needs 5 V, GND, and SDA and SCL from the level shifter.",
		},
		.notes = {
			"Do not use readable-bus: DB7 is on GPB7, which Microchip allows only as an output.",
		},
	}, {
		"nxp,pcf8574", "PCF8574",
		.a0 = 1, .vss = 8, .scl = 14, .sda = 15, .vdd = 16,
		.weak_high = true,
		.ports = {
			{ "P0", 4 }, { "P1", 5 }, { "P2", 6 }, { "P3", 7 },
			{ "P4", 9 }, { "P5", 10 }, { "P6", 11 }, { "P7", 12 },
		},
		.board = {
			"A backpack has the chip, the potentiometer and a transistor. Its pins 1 to 14 go to the module's 1 to 14.",
			"Its 15 (+) and 16 (-) are for the backlight: keep them off the module's 15 and 16.",
			"Its transistor is a small NPN, in place of the MOSFET. With that one, keep the backlight's resistor at 47 Ω or more.",
		},
	},
	{ }
};

/* For a pin order that modules with many different backlights share */
#define UNKNOWN_BACKLIGHT \
	"Backlights differ, and 47 Ω may leave yours dim. The wiring page says how to choose a smaller resistor."

#define T6963C_VEE "VEE puts out -16 V: it goes to the potentiometer alone."
#define T6963C_BACKLIGHT \
	"LED + and LED - are the backlight's own two pins. This glass shows nothing without its backlight."

const struct module modules[] = {
	{
		"sitronix,st7920", SPI | BUS_6800,
		.name = "ST7920: the 20-pin 12864 module",
		.supply = V5,
		.needs_shifter = true,
		.pot_from = VSS,
		.pins = {
			{ "VSS", .role = VSS },
			{ "VDD", .role = VDD },
			{ "V0", .role = WIPER, .value = "10 kΩ" },
			{ "RS (CS)", { DC, CS1 } },
			{ "R/W (SID)", { RW, MOSI }, .low = BUS_6800 },
			{ "E (SCLK)", { ENABLE, SCK } },
			{ "DB0", { DB0 }, .open = ANY_BUS },
			{ "DB1", { DB1 }, .open = ANY_BUS },
			{ "DB2", { DB2 }, .open = ANY_BUS },
			{ "DB3", { DB3 }, .open = ANY_BUS },
			{ "DB4", { DB4 }, .open = SPI },
			{ "DB5", { DB5 }, .open = SPI },
			{ "DB6", { DB6 }, .open = SPI },
			{ "DB7", { DB7 }, .open = SPI },
			{ "PSB", { PSB }, .high = PARALLEL, .low = SPI },
			{ "NC", .open = ANY_BUS },
			{ "/RST", { RESET }, .high = ANY_BUS },
			{ "VOUT", .open = ANY_BUS },
			{ "LED +", .role = ANODE, .value = "47 Ω, ¼ W" },
			{ "LED -", .role = CATHODE },
		},
		.notes = {
			"Some modules have LED + on pin 20 and LED - on 19, and some want the potentiometer's 5 V end on VOUT instead.",
			"If a solder jumper on the module ties PSB, open it before you wire pin 15.",
			UNKNOWN_BACKLIGHT,
			"The NHD-12864EZ differs: leave its pins 15 and 16 open, and see the wiring page for its potentiometer.",
		},
	}, {
		"samsung,ks0108", BUS_6800, .on_expander = true,
		.name = "KS0108: a 20-pin module with ground on pin 1",
		.supply = V5,
		.pot_from = VSS,
		.pins = {
			{ "VSS", .role = VSS },
			{ "VDD", .role = VDD },
			{ "V0", .role = WIPER, .value = "10 to 20 kΩ" },
			{ "D/I", { DC } },
			{ "R/W", { RW }, .low = ANY_BUS },
			{ "E", { ENABLE } },
			{ "DB0", { DB0 } },
			{ "DB1", { DB1 } },
			{ "DB2", { DB2 } },
			{ "DB3", { DB3 } },
			{ "DB4", { DB4 } },
			{ "DB5", { DB5 } },
			{ "DB6", { DB6 } },
			{ "DB7", { DB7 } },
			{ "CS1", { CS1 } },
			{ "CS2", { CS2 } },
			{ "/RST", { RESET }, .high = ANY_BUS },
			{ "VEE", .role = VEE },
			{ "LED +", .role = ANODE, .value = "47 Ω, ¼ W" },
			{ "LED -", .role = CATHODE },
		},
		.notes = {
			"This is not the NHD-12864WG's order of pins. VEE puts out a negative voltage: it goes to the potentiometer alone.",
			UNKNOWN_BACKLIGHT,
			"The board marked DIY MORE has its control lines in another order. The wiring page gives the parameters for it.",
		},
	}, {
		"samsung,ks0108", BUS_6800,
		.name = "KS0108: NHD-12864WG-BTMI",
		.supply = V5,
		.needs_shifter = true,
		.pot_from = VDD,
		.pins = {
			{ "VDD", .role = VDD },
			{ "VSS", .role = VSS },
			{ "V0", .role = WIPER, .value = "10 to 20 kΩ" },
			{ "DB0", { DB0 } },
			{ "DB1", { DB1 } },
			{ "DB2", { DB2 } },
			{ "DB3", { DB3 } },
			{ "DB4", { DB4 } },
			{ "DB5", { DB5 } },
			{ "DB6", { DB6 } },
			{ "DB7", { DB7 } },
			{ "CS1", { CS1 } },
			{ "CS2", { CS2 } },
			{ "/RST", { RESET }, .high = ANY_BUS },
			{ "R/W", { RW }, .low = ANY_BUS },
			{ "D/I", { DC } },
			{ "E", { ENABLE } },
			{ "VEE", .role = VEE },
			{ "LED +", .role = ANODE, .value = "22 Ω, ¼ W" },
			{ "LED -", .role = CATHODE },
		},
		.notes = {
			"Many other modules have ground on pin 1. VEE puts out a negative voltage: it goes to the potentiometer alone.",
			"Do not use the resistor of 8 Ω that the datasheet shows. It is for another backlight, and would overload this one.",
		},
	}, {
		"sitronix,st7565r", SPI | PARALLEL,
		.name = "ST7565R: NHD-C12864LZ",
		.supply = V3_3,
		.pins = {
			{ "/CS1", { CS1 } },
			{ "/RES", { RESET } },
			{ "A0", { DC } },
			{ "/WR (R/W)", { WR, RW }, .high = SPI, .low = BUS_6800 },
			{ "/RD (E)", { RD, ENABLE }, .high = SPI | BUS_8080 },
			{ "DB0", { DB0 }, .open = SPI },
			{ "DB1", { DB1 }, .open = SPI },
			{ "DB2", { DB2 }, .open = SPI },
			{ "DB3", { DB3 }, .open = SPI },
			{ "DB4", { DB4 }, .open = SPI },
			{ "DB5", { DB5 }, .open = SPI },
			{ "DB6 (SCL)", { DB6, SCK } },
			{ "DB7 (SI)", { DB7, MOSI } },
			{ "VDD", .role = VDD },
			{ "VSS", .role = VSS },
			{ "VOUT", .role = CAP_TO_GROUND, .value = "1 µF, 25 V" },
			{ "CAP3+", .role = CAP_TO_NEXT, .value = "1 µF, 25 V" },
			{ "CAP1-", .role = CAP_TO_NEXT, .value = "1 µF, 25 V" },
			{ "CAP1+", .role = CAP_END },
			{ "CAP2+", .role = CAP_TO_NEXT, .value = "1 µF, 25 V" },
			{ "CAP2-", .role = CAP_END },
			{ "V4", .role = CAP_TO_GROUND, .value = "1 µF, 25 V" },
			{ "V3", .role = CAP_TO_GROUND, .value = "1 µF, 25 V" },
			{ "V2", .role = CAP_TO_GROUND, .value = "1 µF, 25 V" },
			{ "V1", .role = CAP_TO_GROUND, .value = "1 µF, 25 V" },
			{ "V0", .role = CAP_TO_GROUND, .value = "1 µF, 25 V" },
			{ "C86", .high = SPI | BUS_6800, .low = BUS_8080 },
			{ "P/S", .high = PARALLEL, .low = SPI },
			{ "LED +", .role = ANODE, .value = "8.2 Ω, ¼ W", .unnumbered = true },
			{ "LED -", .role = CATHODE, .unnumbered = true },
		},
		.notes = {
			"This module must not get 5 V. LED + and LED - are the backlight's own two pins.",
			"Use ceramic capacitors that are rated for 25 V, because VOUT can reach 13.2 V.",
		},
	}, {
		"sitronix,st7567", SPI,
		.name = "ST7567: a module on SPI",
		.supply = V3_3,
		.unnumbered = true,
		.pins = {
			{ "VDD, VCC", .role = VDD },
			{ "VSS, GND", .role = VSS },
			{ "SCL, SCK", { SCK } },
			{ "SDA, SI", { MOSI } },
			{ "/CS", { CS1 } },
			{ "A0, RS, DC", { DC } },
			{ "/RST", { RESET } },
		},
		.notes = {
			"Modules differ in the order of their pins. Go by the names printed on yours.",
		},
	}, {
		"sitronix,st7567", I2C,
		.name = "ST7567S: a module on I2C, such as the GM12864-59N",
		.supply = V3_3,
		.unnumbered = true,
		.pins = {
			{ "VCC", .role = VDD },
			{ "GND", .role = VSS },
			{ "SCL", { SCL } },
			{ "SDA", { SDA } },
		},
		.notes = {
			"Modules differ in the order of their pins. Go by the names printed on yours.",
		},
	}, {
		"toshiba,t6963c", BUS_8080,
		.name = "T6963C: NHD-160128WG-BTMI",
		.supply = V5,
		.pot_from = VDD,
		.pins = {
			{ "FG", .low = ANY_BUS },
			{ "VSS", .role = VSS },
			{ "VDD", .role = VDD },
			{ "Vadj", .role = WIPER, .value = "10 to 20 kΩ" },
			{ "VEE", .role = VEE },
			{ "/WR", { WR } },
			{ "/RD", { RD }, .high = ANY_BUS },
			{ "/CE", { CS1 }, .expander_pull_up = "10 kΩ" },
			{ "C/D", { DC } },
			{ "/HALT", .high = ANY_BUS },
			{ "/RESET", { RESET }, .pull_up = "1 kΩ", .expander_pull_up = "10 kΩ" },
			{ "DB0", { DB0 } },
			{ "DB1", { DB1 } },
			{ "DB2", { DB2 } },
			{ "DB3", { DB3 } },
			{ "DB4", { DB4 } },
			{ "DB5", { DB5 } },
			{ "DB6", { DB6 } },
			{ "DB7", { DB7 } },
			{ "NC", .open = ANY_BUS },
			{ "LED +", .role = ANODE, .value = "12 Ω, ½ W", .unnumbered = true },
			{ "LED -", .role = CATHODE, .unnumbered = true },
		},
		.notes = {
			"Tie /RD before you switch on, or the module may put 5 V on the Pi's pins.",
			T6963C_VEE,
			T6963C_BACKLIGHT,
			"The module needs up to 3.05 V to see a signal as high. If it garbles or stays blank, add 74HCT245s as the wiring page says.",
		},
		.home_made = {
			"Fit both pull-up resistors: the expander's pins float from power-on until the driver loads.",
			"The one on /RESET protects the glass: a T6963C that is held in reset puts a DC voltage on it, which does lasting damage.",
			"The one on /CE makes the module ignore /RD and /WR while they float.",
			"The expander's pins have the numbers of its 28-pin DIP.",
			T6963C_VEE,
			T6963C_BACKLIGHT,
		},
	},
	{ }
};
