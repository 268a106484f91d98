// SPDX-License-Identifier: GPL-2.0-only
/*
 * Blanking, the supply and the backlight, and suspend.
 */

#define SUITE "panels"
#include "lib/test.h"

static struct image image;

static void blank(const struct panel *p, int mode)
{
	CHECK(!ioctl(p->fd, FBIOBLANK, mode));
	CHECK(!fsync(p->fd));
}

#define RARER "st7920_4bit_rw st7567_i2c st7920_192x64 ks0108_128x128 stream"

TEST(blanking_sleeps_and_keeps_what_is_drawn, "eight readable st7920_fast | " RARER)
{
	int mode;

	for (mode = FB_BLANK_NORMAL; mode <= FB_BLANK_POWERDOWN; mode += 3) {
		show_random(p);
		blank(p, mode);
		CHECK_EQ(glass_count(p), 0);
		CHECK_EQ(sim_value(p, "asleep"), 1);

		sim_check_rules(p);
		sim(p, "clear");
		image_random(&image, p);
		show(p, &image);
		CHECK_EQ(sim_value(p, "bytes"), 0);

		blank(p, FB_BLANK_UNBLANK);
		check_image(p, &image);
	}
}

TEST(a_blanked_panel_stays_dark_through_repair_and_restart, "eight")
{
	show_random(p);
	blank(p, FB_BLANK_POWERDOWN);
	set(p, "restart", 1);
	CHECK_EQ(sim_value(p, "asleep"), 1);

	set(p, "repair_interval_ms", 300);
	sleep_ms(700);
	set(p, "repair_interval_ms", 0);
	CHECK_EQ(sim_value(p, "asleep"), 1);

	blank(p, FB_BLANK_UNBLANK);
	check_buffer(p);
}

TEST_UNBOUND(the_supply_and_the_backlight_follow_the_panel, "powered")
{
	CHECK_EQ(sim_value(p, "powered"), 0);
	panel_bind(p);
	CHECK_EQ(sim_value(p, "led"), 1);

	blank(p, FB_BLANK_NORMAL);
	CHECK_EQ(sim_value(p, "led"), 0);
	blank(p, FB_BLANK_UNBLANK);
	CHECK_EQ(sim_value(p, "led"), 1);

	panel_close(p);
	panel_unbind(p);
	CHECK_EQ(sim_value(p, "led"), 0);
	CHECK_EQ(sim_value(p, "powered"), 0);
}

TEST(unbinding_blanks_the_panel, "eight st7920_stream | st7567_i2c")
{
	show_random(p);
	panel_unbind(p);
	CHECK_EQ(glass_count(p), 0);
}

/* A "powered" model loses its RAM with its supply. The others lose it here. */
TEST(resume_restores_the_picture, "eight powered stream | st7567_i2c")
{
	bool switched = strstr(p->name, "powered");
	s64 resets = sim_value(p, "resets");

	show_random(p);
	if (!switched)
		sim(p, "scramble 1");
	suspend_and_resume();
	if (!switched)
		sim(p, "clear");
	else
		CHECK(sim_value(p, "resets") > resets && sim_value(p, "led"));

	CHECK_GE(glass_count(p), 1000);
	check_buffer(p);
	show_random(p);
}

TEST(resume_leaves_a_blanked_panel_dark, "st7565r_powered")
{
	show_random(p);
	blank(p, FB_BLANK_POWERDOWN);
	suspend_and_resume();
	CHECK_EQ(glass_count(p), 0);
	CHECK_EQ(sim_value(p, "led"), 0);

	blank(p, FB_BLANK_UNBLANK);
	check_buffer(p);
}

static void blank_and_wake_others(const struct panel *p, const struct panel *other, int led)
{
	static const int modes[] = { FB_BLANK_POWERDOWN, FB_BLANK_UNBLANK, FB_BLANK_POWERDOWN };
	size_t i;

	for (i = 0; i < ARRAY_SIZE(modes); i++) {
		blank(other, modes[i]);
		CHECK_EQ(sim_value(p, "led"), led);
	}
}

TEST(the_backlight_follows_its_own_panel_alone, "st7565r_powered")
{
	char *brightness = strdup(str("/sys/class/backlight/%s-led/brightness", p->name));
	struct panel other;

	panel_plug(&other, "ks0108");
	panel_bind(&other);
	blank_and_wake_others(p, &other, 1);
	blank(p, FB_BLANK_POWERDOWN);
	blank_and_wake_others(p, &other, 0);
	blank(p, FB_BLANK_UNBLANK);
	blank_and_wake_others(p, &other, 1);

	CHECK(!write_file(brightness, "0"));
	blank(p, FB_BLANK_POWERDOWN);
	blank(p, FB_BLANK_UNBLANK);
	blank_and_wake_others(p, &other, 0);
	CHECK(!strcmp(read_text(brightness), "0"));
	CHECK(!write_file(brightness, "1"));
	CHECK_EQ(sim_value(p, "led"), 1);
}

/* The models check the rest: the discharge, the lines at power-on, and at the end of reset. */
TEST(no_line_feeds_a_panel_without_power, "switched")
{
	int round;

	for (round = 0; round < 2; round++) {
		show_random(p);
		panel_close(p);
		panel_unbind(p);
		CHECK_EQ(sim_value(p, "powered"), 0);
		CHECK_EQ(sim_value(p, "feeding"), 0);
		panel_bind(p);
	}

	suspend_and_resume();
	show_random(p);
}
