// SPDX-License-Identifier: GPL-2.0-only
/*
 * The I2C expanders that modules come with, as registers that drive the panel's pins.
 * Their interrupts are left out.
 */

#include "chip.h"

/* The MCP23017's registers for port A, while BANK is 0. That for port B follows each. */
#define MCP_IODIR	0x00
#define MCP_IPOL	0x02
#define MCP_IOCON	0x0a
#define MCP_GPPU	0x0c
#define MCP_INTF	0x0e
#define MCP_GPIO	0x12
#define MCP_OLAT	0x14
#define MCP_REGISTERS	0x16

/* While BANK is 1, port A's registers are in a row from 0, and port B's from here. */
#define MCP_BANK_B	0x10
#define MCP_BANK_SIZE	(MCP_REGISTERS / 2)

#define IOCON_BANK	0x80
#define IOCON_SEQOP	0x20
#define IOCON_UNUSED	0x01

/* From a bit for each of the expander's pins to a bit for each of the panel's. */
static u32 wired_to(const struct sim_panel *p, u16 port)
{
	u32 pins = 0;

	for (; port; port &= port - 1) {
		u8 pin = p->module.expander_pins[__builtin_ctz(port)];

		if (pin < SIM_PINS)
			pins |= BIT(pin);
	}

	return pins;
}

/* The eight pins from @first. Those that lead nowhere read as in @open. */
static u8 sense_port(struct sim_panel *p, unsigned int first, u8 open, s64 now)
{
	unsigned int i;
	u8 levels = 0;

	for (i = 0; i < 8; i++) {
		u8 pin = p->module.expander_pins[first + i];

		levels |= (pin < SIM_PINS ? sim_sense(p, pin, now) : open >> i & 1) << i;
	}

	return levels;
}

static u16 mcp_pair(const struct sim_panel *p, u8 reg)
{
	return p->i2c.registers[reg] | p->i2c.registers[reg + 1] << 8;
}

static bool mcp_banked(const struct sim_panel *p)
{
	return p->i2c.registers[MCP_IOCON] & IOCON_BANK;
}

/* The register at the pointer. If there is none, that breaks a rule and gives MCP_REGISTERS. */
static u8 mcp_register(struct sim_panel *p)
{
	u8 at = p->i2c.pointer, port = at / MCP_BANK_B, row = at % MCP_BANK_B, reg = at;

	if (mcp_banked(p))
		reg = port < 2 && row < MCP_BANK_SIZE ? 2 * row + port : MCP_REGISTERS;
	if (reg >= MCP_REGISTERS) {
		sim_broken(p, SIM_RULE_HOST, "the MCP23017 has no register %02x while BANK is %d",
			   at, mcp_banked(p));
		return MCP_REGISTERS;
	}

	return reg == MCP_IOCON + 1 ? MCP_IOCON : reg;
}

/*
 * The register that an access uses; the pointer then moves. The datasheet promises no jump
 * over the gap between the banks, so the pointer runs into it.
 */
static u8 mcp_next_register(struct sim_panel *p)
{
	u8 last = (mcp_banked(p) ? MCP_BANK_B + MCP_BANK_SIZE : MCP_REGISTERS) - 1;
	struct sim_i2c *i2c = &p->i2c;
	u8 reg = mcp_register(p);

	if (!(i2c->registers[MCP_IOCON] & IOCON_SEQOP))
		i2c->pointer = i2c->pointer == last ? 0 : i2c->pointer + 1;
	else if (!mcp_banked(p))
		i2c->pointer ^= 1;

	return reg;
}

static void mcp_store(struct sim_panel *p, u8 reg, u8 byte)
{
	if (reg >= MCP_GPIO)
		p->i2c.registers[MCP_OLAT + reg % 2] = byte;
	else if (reg < MCP_INTF)
		p->i2c.registers[reg] = reg == MCP_IOCON ? byte & ~IOCON_UNUSED : byte;
}

static void mcp_drive(struct sim_panel *p, s64 now)
{
	u16 inputs = mcp_pair(p, MCP_IODIR);

	sim_drive_port(p, wired_to(p, ~inputs), wired_to(p, mcp_pair(p, MCP_OLAT)),
		       wired_to(p, inputs & mcp_pair(p, MCP_GPPU)), now);
}

static void mcp23017_power_on(struct sim_panel *p)
{
	p->i2c.registers[MCP_IODIR] = 0xff;
	p->i2c.registers[MCP_IODIR + 1] = 0xff;
}

/* Each port changes with its own byte, so port B is nine clocks behind port A. */
static void mcp23017_write(struct sim_panel *p, u8 byte, s64 now)
{
	u8 reg;

	if (!p->i2c.index) {
		p->i2c.pointer = byte;
		mcp_register(p);
		return;
	}

	reg = mcp_next_register(p);
	if (reg == MCP_REGISTERS)
		return;
	if (reg == MCP_IOCON && byte & IOCON_BANK)
		sim_broken(p, SIM_RULE_HOST,
			   "the host set the MCP23017's BANK, as only a runaway message would");

	mcp_store(p, reg, byte);
	mcp_drive(p, now);
}

static u8 mcp23017_read(struct sim_panel *p, s64 now)
{
	u8 reg = mcp_next_register(p), port = reg % 2;
	const u8 *r = p->i2c.registers + port;
	u8 open = (r[MCP_OLAT] & ~r[MCP_IODIR]) | (r[MCP_GPPU] & r[MCP_IODIR]);

	if (reg == MCP_REGISTERS)
		return 0;
	if (reg - port != MCP_GPIO)
		return p->i2c.registers[reg];

	return sense_port(p, 8 * port, open, now) ^ (r[MCP_IPOL] & r[MCP_IODIR]);
}

static u16 mcp23017_outputs(const struct sim_panel *p)
{
	return ~mcp_pair(p, MCP_IODIR);
}

static void mcp23017_scramble(struct sim_panel *p, bool bank, s64 now)
{
	u8 *iocon = &p->i2c.registers[MCP_IOCON];
	u8 reg;

	for (reg = 0; reg < MCP_REGISTERS; reg++)
		if (reg != MCP_IOCON + 1)
			mcp_store(p, reg, sim_random(p));
	*iocon = bank ? *iocon | IOCON_BANK : *iocon & ~IOCON_BANK;
	mcp_drive(p, now);
}

/* A PCF8574 drives only low. A high pin has a weak current, which anything may overcome. */
static void pcf8574_power_on(struct sim_panel *p)
{
	p->i2c.registers[0] = 0xff;
	p->wires.pulled_up = wired_to(p, 0xff);
}

static void pcf8574_write(struct sim_panel *p, u8 byte, s64 now)
{
	p->i2c.registers[0] = byte;
	sim_drive_port(p, wired_to(p, byte ^ 0xff), 0, wired_to(p, byte), now);
}

static u8 pcf8574_read(struct sim_panel *p, s64 now)
{
	return sense_port(p, 0, p->i2c.registers[0], now);
}

static u16 pcf8574_outputs(const struct sim_panel *p)
{
	return p->i2c.registers[0] ^ 0xff;
}

/*
 * An MCP23017 takes 1.7 MHz on a supply of 4.5 V or more, and a PCA9674 takes 1 MHz.
 * A PCF8574 is rated for only 100 kHz. Its model allows the 400 kHz of a shared bus.
 */
static const struct sim_target expanders[] = {
	{ "mcp23017", 588, mcp23017_power_on, mcp23017_write, mcp23017_read, mcp23017_outputs,
	  mcp23017_scramble },
	{ "pca9674", 1000, pcf8574_power_on, pcf8574_write, pcf8574_read, pcf8574_outputs },
	{ "pcf8574", 2500, pcf8574_power_on, pcf8574_write, pcf8574_read, pcf8574_outputs },
};

const struct sim_target *sim_find_expander(const char *name)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(expanders); i++)
		if (!strcmp(expanders[i].name, name))
			return &expanders[i];

	return NULL;
}
