// SPDX-License-Identifier: GPL-2.0-only
/*
 * Events that meet in one flush. A low frame-rate cap keeps a drawing waiting, so
 * that they meet in the same way in every run, and not by the luck of a race.
 */

#define SUITE "panels"
#include "lib/test.h"

#define STEPS	200

static struct image image;
static bool blanked, in_outage;

static void scroll(struct panel *p)
{
	image_scroll(&image, (random_below(4) ? 1 : -1) * (1 + (int)random_below(12)));
	draw(p, &image);
}

static void repaint(struct panel *p)
{
	image_random(&image, p);
	draw(p, &image);
}

static void touch(struct panel *p)
{
	image_noise(&image, random_below(p->xres), random_below(p->yres), 8, 8);
	draw(p, &image);
}

static void restart(struct panel *p)
{
	CHECK(!write_file(attribute(p, "restart"), "1") || in_outage);
}

static void suspend(struct panel *p)
{
	/* On older kernels a regulator keeps the failure of its pin to itself. */
	if (!in_outage || !strstr(p->name, "powered"))
		suspend_and_resume();
}

static void suspend_or_restart(struct panel *p)
{
	if (can_suspend())
		suspend(p);
	else
		restart(p);
}

TEST(a_frame_that_waits_can_scroll_at_a_restart_or_a_resume, "eight readable | st7920_4bit_rw")
{
	static void (*const starts[])(struct panel *p) = { restart, suspend };
	size_t i;

	set(p, "max_fps", 1);
	for (i = 0; i < ARRAY_SIZE(starts); i++) {
		s64 origin;

		repaint(p);
		CHECK(!fsync(p->fd));
		origin = sim_value(p, "origin");

		image_scroll(&image, origin ? -8 : 8);
		draw(p, &image);
		CHECK_EQ(sim_value(p, "origin"), origin);
		starts[i](p);
		check_image(p, &image);
		CHECK(sim_value(p, "origin") != origin);
		sim_check_rules(p);
	}
}

static void blank(struct panel *p)
{
	blanked = !random_below(3);
	CHECK(!ioctl(p->fd, FBIOBLANK, blanked ? FB_BLANK_POWERDOWN : FB_BLANK_UNBLANK));
}

static void change_setting(struct panel *p)
{
	switch (random_below(3)) {
	case 0:
		set(p, "invert", random_below(2));
		break;
	case 1:
		set(p, "hardware_scroll", !!random_below(3));
		break;
	default:
		set(p, "repair_interval_ms", random_below(2) * 800);
	}
}

/* Puts the text plane in use or out of use, with user's glyphs that have no dots. */
static void switch_text(struct panel *p)
{
	static const char codes[2][2][2] = { { "\0\0", "\200\200" }, { "  ", "\0\0" } };
	int fd = open(attribute(p, "text"), O_WRONLY);

	if (fd < 0)
		return;
	CHECK_EQ(write(fd, codes[!strcmp(p->chip, "st7920")][!random_below(3)], 2), 2);
	close(fd);
}

static void idle(struct panel *p)
{
	sleep_ms(random_below(120));
}

static void any_event(struct panel *p)
{
	static void (*const events[])(struct panel *p) = {
		scroll, scroll, scroll, scroll, repaint, touch, restart, suspend_or_restart, blank,
		blank, change_setting, change_setting, switch_text, idle, idle,
	};

	events[random_below(ARRAY_SIZE(events))](p);
}

static void outage(struct panel *p)
{
	int events = 1 + random_below(4);

	sim_check_rules(p);
	sim(p, "fail %u %u", random_below(1 << random_below(10)), 1 + random_below(3));
	in_outage = true;
	while (events--)
		any_event(p);
	in_outage = false;

	sim(p, "fail 0 0");
	await_recovery(p);
	log_forget();
	sim_check_recovery(p);
}

static void check_settled(const struct panel *p)
{
	/* This also takes the word of an outage. */
	fsync(p->fd);
	CHECK(!fsync(p->fd));
	if (blanked)
		CHECK_EQ(glass_count(p), 0);
	else
		check_image(p, &image);
}

#define RARER "t6963c_rw st7920_4bit_no_reset st7920_192x64 t6963c_dual stream"

TEST(any_order_of_events_works, "four powered | " RARER)
{
	int step;

	set(p, "max_fps", 5);
	repaint(p);
	for (step = 0; step < STEPS; step++) {
		if (random_below(20))
			any_event(p);
		else
			outage(p);
		if (!random_below(8))
			check_settled(p);
	}
	check_settled(p);
	CHECK_GE(driver_value(p, "moves"), 5);
}
