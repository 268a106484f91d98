// SPDX-License-Identifier: GPL-2.0-only
/*
 * Races, on two CPUs.
 */

#define SUITE "smp"
#include "lib/test.h"

TEST(after_everything_at_once_the_glass_is_the_buffer, "four st7920_4bit_rw | st7920_stream")
{
	check_everything_at_once(p, NULL);
}

/* The T6963C flips a repaint in, so its glass has a whole frame at every moment. */
TEST(a_program_that_flips_never_shows_two_frames_mixed, "t6963c")
{
	size_t page = p->xres * p->yres * sizeof(u32);
	int changes = 0, before = 0, frame;
	pid_t flipper;
	u8 *pixels;

	set(p, "max_fps", 1000);
	set_mode(p, 32, false, 2);
	pixels = map(p);

	flipper = fork();
	for (frame = 1; !flipper; frame++) {
		struct fb_var_screeninfo var = { .yoffset = frame % 2 * p->yres };

		memset(pixels + frame % 2 * page, random_below(2) ? 0xff : 0, page);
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
