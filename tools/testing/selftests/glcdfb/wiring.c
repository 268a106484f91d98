// SPDX-License-Identifier: GPL-2.0-only
/*
 * glcdctl wiring, with faults that the simulator injects.
 */

#define SUITE "wiring"
#include "lib/glcdctl.h"

static const char *tool(const struct panel *p)
{
	return str("glcdctl wiring -d %s", strrchr(p->device, '/') + 1);
}

/* Floating control lines and bad data lines break timing rules, but never this one. */
static void check_no_contention(const struct panel *p)
{
	CHECK_EQ(sim_value(p, "broken_contention"), 0);
	sim(p, "mend");
	sim(p, "clear");
}

TEST(wiring_says_who_holds_each_pin, "ks0108 st7565r_spi")
{
	check_says(tool(p), 1, "line 8   held by dc\n");
	check_says("glcdctl wiring -d fb0", 1, "/driver/unbind");
	check_says("glcdctl wiring", 1, "several panels; choose one with -d:");
	check_says("glcdctl wiring -d none", 1, "no panel called none");

	panel_unbind(p);
	sim_check_rules(p);
	check_says(tool(p), 0, "line 8   free\n");
	check_no_contention(p);
}

TEST_UNBOUND(wiring_knows_every_compatible_and_shape, "presets | more limited")
{
	bool has_pins = !shell(str("ls %s/*-gpios", p->node));

	check_says(tool(p), 0, !strcmp(p->wiring, "i2c") ? "SDA and SCL" :
			       has_pins ? "no pin is stuck" : "no pin of its own to test");
	check_no_contention(p);
}

TEST_UNBOUND(wiring_never_lets_an_unshifted_panel_drive, "unshifted")
{
	check_says(tool(p), 0, "without readable-bus");
	check_says(str("yes '' | %s --step", tool(p)), 0,
		   strcmp(p->chip, "t6963c") ? "RESET (line 14) is low" : "RESET stays high");
	CHECK_EQ(sim_value(p, "reads"), 0);
	check_no_contention(p);
}

TEST_UNBOUND(wiring_gives_a_t6963c_no_more_than_a_pulse_of_reset, "t6963c_rw")
{
	check_says(tool(p), 0, "RAM can be written and read");
	check_says(str("for i in $(seq 30); do sleep 0.1; echo; done | %s --step", tool(p)), 0,
		   "RESET (line 14) is high");
	CHECK_GE(sim_value(p, "resets"), 1);
	CHECK_LE(sim_value(p, "longest_reset_ns"), 5000000);
	check_no_contention(p);
}

TEST_UNBOUND(wiring_steps_through_the_pins, "ks0108")
{
	int enter, pin;
	pid_t pid;

	CHECK(!shell("rm -f /tmp/enter; mkfifo /tmp/enter"));
	pid = spawn(str("exec %s --step </tmp/enter", tool(p)));
	enter = open("/tmp/enter", O_WRONLY);

	for (pin = 0; pin < 20; pin++) {
		while (!strstr(read_text("/tmp/output"),
			       str("(line %d) is %s.", pin / 2, pin % 2 ? "low" : "high")))
			sleep_ms(20);
		CHECK_EQ(sim_value(p, "levels") & 0x3ff, pin % 2 ? 0 : 1 << pin / 2);
		CHECK_EQ(write(enter, "\n", 1), 1);
	}
	close(enter);
	CHECK_EQ(reap(pid), 0);
	check_no_contention(p);
}

TEST_UNBOUND(wiring_passes_a_sound_panel,
	     "readable | ks0108_256_rw st7920_192x64_rw t6963c_dual_rw")
{
	check_says(tool(p), 0, "RAM can be written and read");
	check_no_contention(p);

	sim(p, "absent 1");
	check_says(tool(p), 1, "Nothing came back from the panel");
	check_no_contention(p);
}

TEST_UNBOUND(wiring_names_a_fault_at_the_hosts_end, "ks0108_rw t6963c_5v")
{
	sim(p, "stuck 3 1");
	check_says(tool(p), 1, "DB3 is stuck high");
	check_no_contention(p);

	sim(p, "stuck 11 0");
	check_says(tool(p), 1, strcmp(p->chip, "ks0108") ? "CS is stuck low" : "CS1 is stuck low");
	check_no_contention(p);

	sim(p, "short 7 8");
	check_says(tool(p), 1, "DB7 is shorted to ");
	check_no_contention(p);
}

TEST_UNBOUND(wiring_gives_no_strobe_while_rw_is_stuck_high, "ks0108_5v")
{
	sim(p, "stuck 10 1");
	check_says(tool(p), 1, "R/W is stuck high");
	check_says(str("yes '' | %s --step", tool(p)), 1, "R/W is stuck high");
	CHECK_EQ(sim_value(p, "reads"), 0);
	check_no_contention(p);

	sim(p, "short 8 10");
	check_says(tool(p), 1, "R/W is shorted to D/I");
	check_no_contention(p);
}

/* A bad line can stop all of a T6963C's commands. Then it is named among the suspects. */
static void check_names(const struct panel *p, int line, const char *exact)
{
	sim(p, "far");
	check_says(tool(p), 1, str("DB%d", line));
	if (strcmp(p->chip, "t6963c") || !strstr(read_text("/tmp/output"), "Nothing came back")) {
		const char *verdict = strstr(read_text("/tmp/output"), "shorted.\n");

		if (strncmp(verdict + strlen("shorted.\n"), exact, strlen(exact)))
			fail("wanted \"%s\" after \"%s\"", exact, verdict);
	} else {
		CHECK(strstr(strstr(read_text("/tmp/output"), "Nothing"), str(" DB%d", line)));
	}
	check_no_contention(p);
}

TEST_UNBOUND(wiring_names_a_data_line_beyond_the_level_shifter,
	     "readable | ks0108_rw t6963c_rw st7920_8bit_rw st7565r_6800_rw")
{
	int line, level;

	for (line = strcmp(p->wiring, "6800-4bit") ? 0 : 4; line < 8; line++) {
		for (level = 0; level < 2; level++) {
			sim(p, "stuck %d %d", line, level);
			check_names(p, line,
				    strdup(str("DB%d is stuck %s", line, level ? "high" : "low")));
		}
		if (line == 7)
			break;
		sim(p, "short %d %d", line, line + 1);
		check_names(p, line, strdup(str("DB%d is shorted to DB%d", line, line + 1)));
	}
}

/* Holds a pin of the model at its idle level, first at the host's end and then at the panel's. */
static void check_silent(const struct panel *p, int pin, int level, const char *name,
			 const char *chip)
{
	sim(p, "stuck %d %d", pin, level);
	check_says(tool(p), 1, str("%s is stuck %s", name, level ? "high" : "low"));
	sim(p, "far");
	check_says(str("%s | grep Nothing | xargs echo :", tool(p)), 0,
		   str(": Nothing came back from %s. Check %s.", chip, name));
	CHECK(!strstr(read_text("/tmp/output"), ". Nothing"));
	check_no_contention(p);
}

TEST_UNBOUND(wiring_names_the_chip_that_is_silent, "st7920_192x64_rw | ks0108_256_rw")
{
	if (strcmp(p->chip, "ks0108")) {
		check_silent(p, 9, 0, "E1", "the upper chip");
		check_silent(p, 20, 0, "E2", "the lower chip");
	} else {
		check_silent(p, 11, 1, "CS1", "chip 1");
		check_silent(p, 19, 1, "CS4", "chip 4");
	}
}

/* Both chips then answer every read at once, which no program can prevent. */
TEST_UNBOUND(wiring_finds_two_chips_on_one_select, "ks0108_rw | ks0108_256_rw")
{
	sim(p, "short 11 12");
	sim(p, "far");
	check_says(tool(p), 1, "What is written to chip 2 lands in chip 1. Check CS2.");
	sim(p, "mend");
	sim(p, "clear");
}

TEST_UNBOUND(wiring_asks_for_an_acknowledge, "st7567_i2c | limited")
{
	check_says(tool(p), 0, "the address is 0x3f");
	check_says(str("%s --step", tool(p)), 1, "no pin of its own");
	if (shell("modprobe i2c-dev"))
		skip("the guest has no i2c-dev");

	check_says(tool(p), 0, "Something acknowledges address 0x3f");
	sim_check_rules(p);
	sim(p, "absent 1");
	check_says(tool(p), 1, "Nothing acknowledges address 0x3f");
	sim(p, "mend");

	panel_bind(p);
	check_says(tool(p), 1, "/driver/unbind");
}

/* A PCF8574 starts with E and R/W high, so only the reads after that are glcdctl's. */
TEST_UNBOUND(wiring_tests_the_pins_of_an_expander,
	     "st7920_pcf8574 | ks0108_mcp23017 st7920_mcp23017")
{
	sim(p, "clear");
	check_says(tool(p), 0, "no pin is stuck");
	check_says(str("yes '' | %s --step", tool(p)), 0, "DB7 (line ");
	CHECK_EQ(sim_value(p, "reads"), 0);
	check_no_contention(p);

	/* It leaves the panel fit for the driver. */
	panel_bind(p);
	show_random(p);
	check_buffer(p);
	panel_unbind(p);

	sim(p, "stuck 5 0");
	check_says(tool(p), 1, "DB5 is stuck low");
	check_no_contention(p);

	sim(p, "short 6 7");
	check_says(tool(p), 1, "DB6 is shorted to DB7");
	check_no_contention(p);

	CHECK(!unbind_device("i2c", panel_expander(p)));
	check_says(tool(p), 1, ", which has no driver");
}

TEST_UNBOUND(wiring_says_that_it_cannot_move_the_pins_of_a_stream, "ks0108_stream")
{
	check_says(tool(p), 1, "To test its wires, boot once without that");
	CHECK_EQ(sim_value(p, "transfers"), 0);
}
