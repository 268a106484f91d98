// SPDX-License-Identifier: GPL-2.0-only
/*
 * Does everything to a panel at once, on two CPUs.
 */

#include <linux/vt.h>

#include "test.h"

#define STEPS	150
#define FRAMES	10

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
	static const char *const modes[] = { "diffusion", "steady" };
	int i = random_below(ARRAY_SIZE(settings));

	if (!random_below(4))
		set(p, settings[i].name, settings[i].least + random_below(settings[i].range));

	/* Only for a moment: to change it back at the end would repaint what is to be checked. */
	if (!random_below(32)) {
		set_word(p, "dither_mode", modes[random_below(ARRAY_SIZE(modes))]);
		sleep_ms(random_below(40));
		set_word(p, "dither_mode", "ordered");
	}
}

static void switcher(struct panel *p)
{
	console_print(tty, str("\033[3%um%u\r\n", random_below(8), random_u32()));
	if (!random_below(5))
		CHECK(!ioctl(tty, VT_ACTIVATE, 1 + random_below(3)));
}

/* On a slow host, a slow bus has sent few frames by the time that the steps are taken. */
static bool is_done(const struct panel *p, int step)
{
	return step >= STEPS && driver_value(p, "frames") >= FRAMES;
}

/* Each actor is a process, and takes a step at a time. @guest is one more, or NULL. */
void check_everything_at_once(struct panel *p, void (*guest)(struct panel *p))
{
	void (*const actors[])(struct panel *p) = {
		writer, writer, mapper, mode_changer, panner, blanker, setter, switcher, guest,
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
		for (seed(i + 1), step = 0; actors[i] && !is_done(p, step); step++) {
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
	CHECK_GE(driver_value(p, "frames"), FRAMES);
}
