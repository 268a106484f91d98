// SPDX-License-Identifier: GPL-2.0-only
/*
 * Nodes that were written for mainline's ST7567 binding.
 */

#define SUITE "panels"
#include "lib/test.h"

static struct image image;

TEST(a_mainline_node_has_its_size_and_mainlines_voltage, "mainline")
{
	struct fb_var_screeninfo var = get_mode(p);

	CHECK(var.xres == 128 && (int)var.yres == p->height);
	CHECK(var.width == 37 && var.height == 27);
	CHECK_EQ(get(p, "invert"), !!strstr(p->name, "inverted"));
	CHECK_EQ(sim_value(p, "bias"), 7);
	CHECK_EQ(sim_value(p, "ratio"), 4);
	CHECK_EQ(sim_value(p, "volume"), 32);
	show_random(p);
}

TEST_UNBOUND(a_mainline_node_with_settings_of_ours_keeps_our_defaults, "adapted")
{
	panel_bind(p);
	CHECK_EQ(log_count("panel-timing: is ignored"), 1);

	CHECK_EQ(get_mode(p).yres, p->height);
	CHECK_EQ(get_mode(p).width, 0);
	CHECK_EQ(get(p, "invert"), 0);
	CHECK_EQ(sim_value(p, "bias"), 9);
	CHECK_EQ(sim_value(p, "ratio"), 5);
	show_random(p);
}

#undef SUITE
#define SUITE "mainline"

struct look {
	struct glass glass;
	struct fb_var_screeninfo var;
	s64 bias, ratio, volume;
};

/* With no console on it, DRM's framebuffer shows nothing until its mode is set. */
static void draw_and_look(struct panel *p, const char *driver, struct look *look)
{
	CHECK(!write_file(str("/sys/bus/i2c/drivers/%s/bind", driver), last_part(p->device)));
	panel_open(p);
	look->var = get_mode(p);
	look->var.activate = FB_ACTIVATE_FORCE;
	CHECK(!ioctl(p->fd, FBIOPUT_VSCREENINFO, &look->var));

	draw(p, &image);
	sleep_ms(3000);
	glass_read(p, &look->glass);
	look->bias = sim_value(p, "bias");
	look->ratio = sim_value(p, "ratio");
	look->volume = sim_value(p, "volume");

	panel_close(p);
	panel_unbind(p);
}

TEST_UNBOUND(a_mainline_node_gives_the_picture_that_mainlines_driver_does, "mainline")
{
	static struct look ours, mainlines;

	check_runs("modprobe st7571-i2c");
	image_random(&image, p);

	draw_and_look(p, "glcdfb-st7565r", &ours);
	sim_check_rules(p);
	sim(p, "power-cut");
	sleep_ms(10);
	draw_and_look(p, "st7571-i2c", &mainlines);
	/* That driver shows the RAM before it has written it. */
	sim(p, "clear");

	CHECK(glass_equal(&ours.glass, &mainlines.glass));
	CHECK(ours.var.xres == mainlines.var.xres && ours.var.yres == mainlines.var.yres);
	CHECK(ours.var.width == mainlines.var.width && ours.var.height == mainlines.var.height);
	CHECK_EQ(ours.bias, mainlines.bias);
	CHECK_EQ(ours.ratio, mainlines.ratio);
	CHECK_EQ(ours.volume, mainlines.volume);
}

/* The guest has glcdfb's file for modprobe in /lib/glcdfb.conf. udev asks as "modprobe -b" does. */
TEST_UNBOUND(mainlines_driver_is_kept_off_our_panels, "mainline_32")
{
	const char *load = strdupa(str("modprobe -b \"$(cat %s/modalias)\"", p->device));

	check_runs(load);
	CHECK(!access("/sys/module/st7571_i2c", F_OK));

	check_runs("rmmod st7571-i2c glcdfb-st7565r");
	check_runs("mkdir -p /etc/modprobe.d && cp /lib/glcdfb.conf /etc/modprobe.d");
	check_runs(load);
	CHECK(!unlink("/etc/modprobe.d/glcdfb.conf"));
	CHECK(access("/sys/module/st7571_i2c", F_OK));
	panel_bind(p);
	show_random(p);
}
