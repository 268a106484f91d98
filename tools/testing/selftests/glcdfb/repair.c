// SPDX-License-Identifier: GPL-2.0-only
/*
 * No fault leaves lasting garbage.
 */

#define SUITE "panels"
#include "lib/test.h"

#define INTERVAL_MS	1000

static struct image image;
static const char *sound_registers;
static int interval_ms = INTERVAL_MS;

static const char *registers(const struct panel *p)
{
	return strstr(read_text(sim_file(p, "state")), "registers\n");
}

/* Gives the repair two intervals, and then wants a sound panel that takes new frames. */
static void check_healed(struct panel *p, const char *fault)
{
	s64 resets = sim_value(p, "resets");
	bool healed;

	/* Look before the next write to an attribute, whose flush could help. */
	set(p, "repair_interval_ms", interval_ms);
	sleep_ms(2 * interval_ms);
	healed = glass_is_buffer(p);
	set(p, "repair_interval_ms", 0);
	if (!healed)
		fail("the glass stayed wrong after \"%s\"", fault);
	if (sound_registers && strcmp(sound_registers, registers(p)))
		fail("the registers stayed wrong after \"%s\"", fault);

	/* A readable bus notices some faults, and has left word of them. */
	fsync(p->fd);
	log_forget();
	CHECK_EQ(sim_value(p, "resets"), resets);
	sim(p, "mend");
	sim(p, "clear");

	/* What the fault did to hidden RAM must not come into view. */
	image_scroll(&image, 8);
	show(p, &image);
	check_image(p, &image);
	sim_check_rules(p);
}

static void check_heals_from(struct panel *p, const char *fault)
{
	s64 start = now_ns(), frame_ms;

	image_random(&image, p);
	show(p, &image);

	/* A round is a frame and more, and the debug kernel takes a second to poll one in. */
	frame_ms = (now_ns() - start) / 1000000;
	if (2 * frame_ms > interval_ms)
		interval_ms = 2 * frame_ms;

	sound_registers = strdup(registers(p));
	sim(p, "%s", fault);
	check_healed(p, fault);
}

TEST_UNBOUND(the_repair_is_on_from_the_start, "eight")
{
	CHECK(panel_try_bind(p));
	panel_open(p);
	CHECK_EQ(get(p, "repair_interval_ms"), 10000);

	show_random(p);
	sim(p, "scramble 7");
	CHECK(!glass_is_buffer(p));
	sleep_ms(20000);
	sim(p, "clear");
	check_buffer(p);
}

TEST_UNBOUND(a_slow_bus_gets_a_longer_interval, "expander | st7920_i2c st7920_stream_100khz")
{
	CHECK(panel_try_bind(p));
	panel_open(p);
	show_random(p);
	while (driver_value(p, "repairs") < 16)
		sleep_ms(500);
	CHECK_GE(get(p, "repair_interval_ms"), 10001);

	/* What the user asks for stands. */
	set(p, "repair_interval_ms", 2000);
	while (driver_value(p, "repairs") < 32)
		sleep_ms(500);
	CHECK_EQ(get(p, "repair_interval_ms"), 2000);
}

#define SOUND "eight readable st7920_fast stream | st7920_4bit_rw built"

TEST(the_repair_does_not_disturb_a_sound_panel, SOUND)
{
	show_random(p);
	sim_check_rules(p);
	sim(p, "clear");

	set(p, "repair_interval_ms", INTERVAL_MS);
	sleep_ms(2 * INTERVAL_MS);

	CHECK_GE(sim_value(p, "bytes"), p->width * p->height / 8);
	CHECK_EQ(sim_value(p, "changes"), 0);
	CHECK_EQ(sim_value(p, "resets"), 0);
}

#define RARER "st7920_8bit st7920_4bit_rw st7920_8bit_rw built soldered stream"

TEST(random_ram_and_registers_heal, "eight readable st7920_fast | " RARER)
{
	int round;

	for (round = 1; round <= 4; round++)
		check_heals_from(p, strdup(str("scramble %u", random_u32())));
}

TEST(a_power_cut_heals, "eight readable st7920_fast | st7920_8bit_rw built stream")
{
	check_heals_from(p, "power-cut");
}

TEST(a_stray_byte_heals, "eight | st7920_8bit st7920_4bit st7567_i2c")
{
	/* Per chip: standby or sleep, modes that swallow bytes, a shift, a reset, auto mode. */
	static const u8 nasty[] = { 0x01, 0x18, 0x20, 0x30, 0x3e, 0x81, 0xa5, 0xb0, 0xe0, 0xe2 };
	size_t i;

	for (i = 0; i < ARRAY_SIZE(nasty); i++)
		check_heals_from(p,
				 strdup(str("stray %d %d", !strcmp(p->chip, "t6963c"), nasty[i])));
	check_heals_from(p, strdup(str("stray %d 85", !!strcmp(p->chip, "t6963c"))));
}

TEST(an_st7920_in_standby_or_with_text_on_heals, "st7920_serial st7920_8bit st7920_4bit")
{
	int function = strcmp(p->wiring, "6800-4bit") ? 0x32 : 0x22;

	image_random(&image, p);
	show(p, &image);
	sim(p, "stray 0 1");
	CHECK_EQ(sim_value(p, "asleep"), 1);
	check_healed(p, "standby");

	sim(p, "stray 0 %d", function);
	sim(p, "stray 0 %d", sim_value(p, "origin") < 16 ? 0x90 : 0xa0);
	sim(p, "stray 1 65");
	sim(p, "stray 1 66");
	sim(p, "stray 0 15");
	CHECK(!glass_is_buffer(p));
	check_healed(p, "text");
}

TEST(a_t6963c_stuck_in_auto_mode_heals, "t6963c t6963c_rw")
{
	image_random(&image, p);
	show(p, &image);
	sim(p, "stray 1 %d", 0xb0);
	image_random(&image, p);
	draw(p, &image);
	fsync(p->fd);
	CHECK(!glass_is_buffer(p));
	check_healed(p, "auto mode");
}

/* In strobes or serial bits: one makes a lost nibble on a 4-bit bus. */
static void check_drops(struct panel *p, int clocks)
{
	int round, spoilt = 0;

	image_random(&image, p);
	show(p, &image);
	for (round = 0; round < 12; round++) {
		/* Half of them hit the first address, and the others any byte of the scroll. */
		int after = (round < 6 ? round : (int)random_below(120)) * clocks;
		const char *fault = strdup(str("drop %d %d", after, clocks));

		sim(p, "%s", fault);
		image_scroll(&image, 8);
		show(p, &image);
		spoilt += !glass_is_buffer(p);
		check_healed(p, fault);
	}
	CHECK_GE(spoilt, 6);
}

TEST(a_dropped_byte_heals, "eight st7920_fast | st7920_8bit st7920_4bit st7920_192x64 st7567_i2c")
{
	check_drops(p, strcmp(p->bus, "platform") ? 8 : !strcmp(p->wiring, "6800-4bit") ? 2 : 1);
}

TEST(a_lost_nibble_heals, "st7920_4bit | st7920_192x64_4bit st7920_stream")
{
	check_drops(p, 1);
}

/* A reverse line cannot be repaired, so no loss may turn the driver's own bytes into one. */
TEST(a_loss_in_the_repair_itself_heals, "st7920_4bit_no_reset | st7920_8bit_no_reset")
{
	int after;

	image_random(&image, p);
	show(p, &image);
	for (after = 0; after < 50; after++) {
		sim(p, "drop %d 1", after);
		check_healed(p, strdup(str("drop %d 1", after)));
	}
}

TEST(restart_resets_and_repaints, "eight ks0108_stream")
{
	show_random(p);
	if (!strcmp(p->chip, "st7920"))
		sim(p, "stray 0 4");
	sim(p, "scramble 3");
	sim(p, "clear");

	set(p, "restart", 1);
	CHECK_EQ(sim_value(p, "resets"), 1);
	check_buffer(p);
}
