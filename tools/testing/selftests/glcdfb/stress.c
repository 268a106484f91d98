// SPDX-License-Identifier: GPL-2.0-only
/*
 * Everything at once, on two CPUs.
 */

#define SUITE "smp"
#include <linux/vt.h>

#include "lib/test.h"

#define STEPS	150

static u32 *pixels;
static int tty;

static void writer(struct panel *p)
{
	u8 bytes[700];

	memset(bytes, random_below(256), sizeof(bytes));
	if (pwrite(p->fd, bytes, sizeof(bytes), random_below(1 << random_below(16))) > 0 &&
	    !random_below(8))
		CHECK(!fsync(p->fd));
}

static void mapper(struct panel *p)
{
	memset((u8 *)pixels + random_below(1 << random_below(16)), random_below(256), 500);
}

static void mode_changer(struct panel *p)
{
	static const int depths[] = { 1, 8, 16, 24, 32 };

	if (!random_below(6))
		set_mode(p, depths[random_below(ARRAY_SIZE(depths))], random_below(2), 2);
}

static void panner(struct panel *p)
{
	struct fb_var_screeninfo var = { .yoffset = random_below(p->yres + 1) };

	if (!ioctl(p->fd, FBIOPAN_DISPLAY, &var) && !random_below(8))
		CHECK(!ioctl(p->fd, FBIO_WAITFORVSYNC, NULL));
}

static void blanker(struct panel *p)
{
	CHECK(!ioctl(p->fd, FBIOBLANK, random_below(4) ? FB_BLANK_UNBLANK : FB_BLANK_POWERDOWN));
}

static void setter(struct panel *p)
{
	static const struct { const char *name; int least, range; } settings[] = {
		{ "invert", 0, 2 }, { "dither", 0, 2 }, { "threshold", 1, 255 },
		{ "max_fps", 20, 200 }, { "hardware_scroll", 0, 2 },
		{ "repair_interval_ms", 0, 400 }, { "restart", 1, 1 },
	};
	int i = random_below(ARRAY_SIZE(settings));

	if (!random_below(4))
		set(p, settings[i].name, settings[i].least + random_below(settings[i].range));
}

static void switcher(struct panel *p)
{
	console_print(tty, str("\033[3%um%u\r\n", random_below(8), random_u32()));
	if (!random_below(5))
		CHECK(!ioctl(tty, VT_ACTIVATE, 1 + random_below(3)));
}

TEST(after_everything_at_once_the_glass_is_the_buffer, "four st7920_4bit_rw")
{
	static void (*const actors[])(struct panel *p) = {
		writer, writer, mapper, mode_changer, panner, blanker, setter, switcher,
	};
	pid_t pids[ARRAY_SIZE(actors)];
	size_t i;
	int step;

	CHECK_EQ(sysconf(_SC_NPROCESSORS_ONLN), 2);
	tty = console_attach(p);
	pixels = map(p);

	for (i = 0; i < ARRAY_SIZE(actors); i++) {
		pids[i] = fork();
		if (pids[i])
			continue;
		for (seed(i + 1), step = 0; step < STEPS; step++) {
			actors[i](p);
			sleep_ms(random_below(20));
		}
		_exit(0);
	}
	for (i = 0; i < ARRAY_SIZE(actors); i++)
		CHECK_EQ(reap(pids[i]), 0);

	/* Nothing may put right what went wrong: no repair, and no new frame. */
	set(p, "repair_interval_ms", 0);
	CHECK(!ioctl(tty, VT_ACTIVATE, 1) && !ioctl(tty, VT_WAITACTIVE, 1));
	CHECK(!ioctl(p->fd, FBIOBLANK, FB_BLANK_UNBLANK));
	/* This starts no flush of its own. One that is under way may have an older frame. */
	CHECK(!fsync(p->fd));
	check_buffer(p);
	CHECK_GE(driver_value(p, "frames"), 10);
}

/* The T6963C flips a repaint in, so its glass has a whole frame at every moment. */
TEST(a_program_that_flips_never_shows_two_frames_mixed, "t6963c")
{
	size_t page = p->xres * p->yres * sizeof(u32);
	int changes = 0, before = 0, frame;
	pid_t flipper;

	set(p, "max_fps", 1000);
	set_mode(p, 32, false, 2);
	pixels = map(p);

	flipper = fork();
	for (frame = 1; !flipper; frame++) {
		struct fb_var_screeninfo var = { .yoffset = frame % 2 * p->yres };

		memset((u8 *)pixels + frame % 2 * page, random_below(2) ? 0xff : 0, page);
		CHECK(!ioctl(p->fd, FBIOPAN_DISPLAY, &var));
	}

	while (changes < 30) {
		int dots = glass_count(p);

		CHECK(!dots || dots == p->xres * p->yres);
		changes += dots != before;
		before = dots;
	}
	stop(flipper);
}
