// SPDX-License-Identifier: GPL-2.0-only
/*
 * The models on I2C: the ST7567, and the expanders in front of a parallel panel.
 */

#include "models.h"

/* A line of the report, other than the first and the registers. */
static bool reports(const char *name, u32 value)
{
	char text[2048], line[64];
	const char *at;

	sim_state(&b->panel, text, sizeof(text));
	snprintf(line, sizeof(line), "\n%s %u\n", name, value);
	at = strstr(text, line);

	return at && at < strstr(text, "\nregisters\n");
}

static int command(const char *line)
{
	return sim_command(&b->panel, line, b->now);
}

static void check_st7567(void)
{
	const u8 *ram;
	bool ok;

	ST7567(.wiring = SIM_I2C);
	ram = b->panel.ram;
	message("7e 80 b1 c0 11 80 03 40 22 80");
	check("co_decides_whether_a_control_byte_follows",
	      sound() && ram[132] == 0x11 && ram[135] == 0x22 && ram[136] == 0x80);
	check("every_byte_on_the_wire_is_counted",
	      state_has("bytes 10\nreads") && state_has("least_ns 225000\n") &&
	      state_has("transfers 1\n"));

	command("drop 16 8");
	message("7e 40 01 02 03");
	check("a_drop_loses_a_whole_byte", sound() && ram[137] == 1 && ram[138] == 3);

	ok = !message("7c 00 e3") && message("7e 00 e3");
	command("absent 1");
	check("only_a_panel_that_is_there_acknowledges", ok && !message("7e 00 e3") && sound());

	ST7567(.wiring = SIM_I2C, .switched = true);
	check("catches_a_message_without_power", !message("7e 00 e3") && broke(SIM_RULE_POWER));

	ST7567(.wiring = SIM_I2C);
	message("7e ae");
	check("catches_a_missing_control_byte", broke(SIM_RULE_ILLEGAL));
}

/* Port A has E, D/C and R/W as 1, 2 and 4, and port B has the data. */
static void start_mcp23017(void)
{
	BUILD("ks0108", .width = 64, .height = 64, .address = 0x20,
	      .expander = sim_find_expander("mcp23017"),
	      .expander_pins = { SIM_STROBE, SIM_DC, SIM_READ, SIM_PINS, SIM_PINS, SIM_PINS,
				 SIM_PINS, SIM_PINS, 0, 1, 2, 3, 4, 5, 6, 7 });
	message("40 00 00 00");
	message("40 14 02 00");
}

static void check_mcp23017(void)
{
	start_mcp23017();
	message("40 14 03 55");
	message("40 14 02 aa");
	check("port_b_changes_after_port_a", sound() && b->panel.ram[0] == 0x55);
	check("an_expander_counts_the_panels_bytes",
	      state_has("bytes 1\nreads") && state_has("transfers 4\n"));

	message("40 01 ff");
	message("40 12 04");
	message("40 12 05");
	message("40 13");
	message("41");
	check("an_mcp23017_reads_the_panel", sim_i2c_read(&b->panel, b->now) == 0x20 && sound());
	message("40 01 00");
	check("catches_an_mcp23017_driving_against_the_panel", broke(SIM_RULE_CONTENTION));

	start_mcp23017();
	message("40 14 01");
	check("catches_an_address_that_moves_with_the_strobe", broke(SIM_RULE_SETUP));
}

static u8 mcp_read(u8 address)
{
	bench_address(b, 0x40);
	bench_send(b, address);
	bench_address(b, 0x41);

	return sim_i2c_read(&b->panel, b->now);
}

/* With nothing on its pins, so that any value may be written. */
static void start_bare_mcp23017(const char *first_message)
{
	start_mcp23017();
	memset(b->panel.module.expander_pins, SIM_PINS, SIM_EXPANDER_PINS);
	message(first_message);
	command("clear");
}

static void check_mcp23017_pointer(void)
{
	bool ok;

	start_bare_mcp23017("40 15 11 22 33");
	check("the_pointer_wraps_after_olatb",
	      mcp_read(0x15) == 0x11 && mcp_read(0) == 0x22 && mcp_read(1) == 0x33 && sound());

	start_bare_mcp23017("40 0b 21");
	check("iocon_has_two_addresses_and_no_bit_0", mcp_read(0x0a) == 0x20);
	message("40 13 11 22 33");
	check("byte_mode_toggles_within_a_pair",
	      mcp_read(0x14) == 0x22 && mcp_read(0x15) == 0x33 && sound());
	message("40 0a 80");
	check("catches_the_host_setting_bank", broke(SIM_RULE_HOST));

	start_bare_mcp23017("40 0a 80");
	message("40 00 01 02 03 04 05");
	message("40 19 11 22 33");
	ok = mcp_read(0x15) == 0x80;
	message("40 05 00");
	check("bank_1_has_each_ports_registers_in_a_row",
	      ok && mcp_read(2) == 2 && mcp_read(8) == 5 && mcp_read(0x15) == 0x22 && sound());
	check("bank_1_wraps_after_olatb", mcp_read(0) == 0x33);

	start_bare_mcp23017("40 0a a0");
	message("40 0a 11 22 33");
	check("byte_mode_stays_put_in_bank_1", mcp_read(0x0a) == 0x33 && sound());
	message("40 0b");
	check("catches_an_address_between_the_banks", broke(SIM_RULE_HOST));

	start_bare_mcp23017("40 0a 80");
	message("40 0a 11 22");
	check("catches_a_message_that_runs_off_a_bank", broke(SIM_RULE_HOST) && !mcp_read(0x10));

	start_bare_mcp23017("40 0a 80");
	message("40 1a");
	ok = sound();
	message("40 20");
	check("catches_an_address_after_the_banks", ok && broke(SIM_RULE_HOST));
}

static void start_backpack(const char *expander)
{
	BUILD("st7920", .wiring = SIM_6800_4BIT, .width = 128, .height = 64, .address = 0x27,
	      .expander = sim_find_expander(expander),
	      .expander_pins = { SIM_DC, SIM_READ, SIM_STROBE, SIM_LED, 4, 5, 6, 7 });
}

static void start_pcf8574(void)
{
	start_backpack("pcf8574");
}

static void check_pcf8574(void)
{
	start_pcf8574();
	message("4e ff fb 00 24 20");
	check("a_pcf8574_starts_weakly_high", sound() && b->panel.count.clocks == 1);
	message("4e 24 00");
	check("catches_data_that_moves_with_the_end_of_the_strobe", broke(SIM_RULE_SETUP));

	start_pcf8574();
	message("4e fd");
	check("catches_rw_falling_before_e", broke(SIM_RULE_HOLD));

	start_pcf8574();
	message("4e 0f");
	check("catches_a_pcf8574_driving_against_the_panel", broke(SIM_RULE_CONTENTION));
}

static bool shortest_clock_is(u32 ns)
{
	bool ok;

	b->bit = ns;
	bench_address(b, b->panel.module.address << 1);
	ok = sound();
	b->bit--;
	bench_address(b, b->panel.module.address << 1);

	return ok && broke(SIM_RULE_PULSE);
}

static void check_clocks(void)
{
	start_mcp23017();
	check("an_mcp23017_takes_1700_khz", shortest_clock_is(588));
	start_pcf8574();
	check("a_pcf8574_takes_400_khz", shortest_clock_is(2500));
	start_backpack("pca9674");
	message("4e ff fb 00 24 20");
	check("a_pca9674_is_a_pcf8574_at_1_mhz",
	      b->panel.count.clocks == 1 && shortest_clock_is(1000));
}

static void check_board_power_cut(void)
{
	u32 levels;

	start_mcp23017();
	message("40 0a 20");
	message("40 14 03 55");
	command("power-cut");
	check("a_power_cut_spares_the_expander", mcp_read(0x0a) == 0x20);
	check("a_board_power_cut_resets_an_mcp23017",
	      !command("board-power-cut") && reports("driven", 0) && mcp_read(1) == 0xff &&
	      !mcp_read(0x0a) && !mcp_read(0x15));
	check("a_board_power_cut_is_no_strobe", sound() && !b->panel.count.clocks);

	start_pcf8574();
	levels = b->panel.wires.levels;
	message("4e fb 00 24");
	command("board-power-cut");
	check("a_board_power_cut_leaves_a_pcf8574_reading",
	      sound() && !b->panel.count.clocks && reports("levels", levels) &&
	      b->panel.wires.answering && b->panel.wires.power_ns == b->now);

	start_pcf8574();
	message("4e fb 00");
	command("stuck 10 0");
	command("board-power-cut");
	check("a_stuck_wire_stays_put_in_a_board_power_cut", sound() && !b->panel.wires.answering);

	ST7567(.wiring = SIM_I2C);
	check("faults_of_an_expander_need_one",
	      command("board-power-cut") == -EINVAL && command("scramble-expander 1 0") == -EINVAL);
}

static void check_scramble_expander(void)
{
	bool banks = true, follow = true, blameless = true;
	struct sim_i2c first;
	u8 ones[22] = {};
	char line[32];
	u32 seed, reg;

	for (seed = 0; seed < 64; seed++) {
		const u8 *r;

		start_mcp23017();
		r = b->panel.i2c.registers;
		snprintf(line, sizeof(line), "scramble-expander %u %u", seed, seed % 2);
		banks &= !command(line) && r[0x0a] >> 7 == seed % 2;
		follow &= (u8)b->panel.wires.host == (r[0x15] & ~r[1]);
		blameless &= sound() && !b->panel.count.first_broken[0];
		for (reg = 0; reg < sizeof(ones); reg++)
			ones[reg] |= r[reg];
	}
	check("a_scrambled_expander_has_the_given_bank", banks);
	check("a_scrambled_expanders_pins_follow", follow);
	check("scrambling_an_expander_breaks_no_rule", blameless);
	check("scrambling_reaches_just_the_writable_bits",
	      !memcmp(ones, "\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff\xfe\0\xff\xff"
			    "\0\0\0\0\0\0\xff\xff", sizeof(ones)));

	first = b->panel.i2c;
	command("scramble-expander 1 1");
	command(line);
	check("the_seed_decides_the_registers",
	      !memcmp(first.registers, b->panel.i2c.registers, sizeof(first.registers)));

	check("bank_is_0_or_1", command("scramble-expander 1 2") == -EINVAL);
	start_pcf8574();
	check("a_pcf8574_cannot_be_scrambled", command("scramble-expander 1 0") == -EINVAL);
}

static void check_reports(void)
{
	start_mcp23017();
	command("clear");
	check("clear_forgets_the_wire", reports("wire_bytes", 0) && reports("longest_message", 0));
	message("40 00 f0 01");
	message("42 00 00 00 00");
	mcp_read(0);
	sim_i2c_read(&b->panel, b->now);
	check("wire_bytes_are_those_of_its_own_address",
	      reports("wire_bytes", 9) && reports("transfers", 4));
	check("the_longest_message_is_kept", reports("longest_message", 3));
	check("an_mcp23017_reports_its_outputs", reports("expander_outputs", 0xfe0f));

	start_pcf8574();
	message("4e fb 28");
	check("a_pcf8574s_outputs_are_its_low_pins", reports("expander_outputs", 0xd7));

	ST7567(.wiring = SIM_I2C);
	message("7e 00 e3");
	check("an_st7567_counts_its_wire_too",
	      reports("wire_bytes", 3) && reports("longest_message", 2) &&
	      reports("expander_outputs", 0));
}

void check_i2c(void)
{
	check_st7567();
	check_mcp23017();
	check_mcp23017_pointer();
	check_pcf8574();
	check_clocks();
	check_board_power_cut();
	check_scramble_expander();
	check_reports();
}
