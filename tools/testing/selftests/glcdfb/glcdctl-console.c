// SPDX-License-Identifier: GPL-2.0-only
/*
 * glcdctl console, which moves the console to a panel and off it.
 */

#define SUITE "programs"
#include "lib/glcdctl.h"

#include <linux/kd.h>

TEST(glcdctl_moves_the_console_on_and_off, "st7920_serial | st7567_i2c " ODD_SHAPES)
{
	int tty = open("/dev/tty1", O_RDWR | O_NOCTTY), round;
	struct winsize size;

	for (round = 0; round < 2; round++) {
		check_says("glcdctl console on", 0, "");
		CHECK(!ioctl(tty, TIOCGWINSZ, &size));
		CHECK(size.ws_col == p->xres / 5 && size.ws_row == p->yres / 8);
		console_print(tty, "\033c\033[?25lsmall print");
		check_console(p, tty, "small print");

		/* No text and no cursor may come through a picture. */
		console_print(tty, "\033[?25h");
		check_says("glcdctl console off", 0, "");
		console_print(tty, "more");
		sleep_ms(700);
		CHECK_EQ(glass_count(p), 0);
	}
	check_says("glcdctl console off", 0, "");
	check_says("glcdctl console on --font none", 1, "could not load none");
}

/* Each of these has a glyph that is neither blank nor the mark for a missing one. */
TEST(the_small_console_font_has_europes_letters, "st7565r_spi")
{
	static const u8 o_umlaut[8] = { 0x00, 0x90, 0x00, 0x60, 0x90, 0x90, 0x60 };
	static const char *const letters[] = {
		"\ufffd", "°", "ő", "ł", "ξ", "Ж", "ї", "╬",
	};
	int tty = open("/dev/tty1", O_RDWR | O_NOCTTY), dot;
	static struct glass glass, missing;
	size_t i;

	check_quiet("glcdctl console on");
	console_print(tty, "\033c\033[?25lö");
	CHECK(!fsync(p->fd));
	glass_read(p, &glass);
	for (dot = 0; dot < 64; dot++)
		CHECK_EQ(glass.dot[dot / 8][dot % 8], o_umlaut[dot / 8] >> (7 - dot % 8) & 1);

	for (i = 0; i < ARRAY_SIZE(letters); i++) {
		console_print(tty, str("\r%s", letters[i]));
		CHECK(!fsync(p->fd));
		glass_read(p, i ? &glass : &missing);
		CHECK(glass_count(p) && !glass_equal(&glass, &missing));
	}

	/* The ninth bit of a glyph's number must not take the place of a colour's. */
	console_print(tty, "\r\033[1;30mdark grey");
	check_console(p, tty, "dark grey");
}

TEST(glcdctl_says_that_a_panel_has_no_console, "no_console")
{
	check_says("glcdctl console on", 1, "/dev/fb0 has no-console");
}

/* A simple-framebuffer stands in for HDMI. */
TEST(glcdctl_gives_the_console_back_to_a_monitor, "ks0108")
{
	struct fb_con2fbmap map = { .console = 1 };
	int tty = open("/dev/tty1", O_RDWR | O_NOCTTY);
	struct winsize before, after;

	CHECK(!probe_device("platform", MONITOR));
	if (access("/dev/fb1", F_OK))
		skip("this kernel has no driver for a simple-framebuffer");
	map.framebuffer = 1;
	CHECK(!ioctl(p->fd, FBIOPUT_CON2FBMAP, &map) && !ioctl(tty, TIOCGWINSZ, &before));

	check_says("rm -rf /run/glcdctl; glcdctl console on", 0, "");
	CHECK(!ioctl(p->fd, FBIOGET_CON2FBMAP, &map) && map.framebuffer == 0);
	check_says("glcdctl console off", 0, "");
	CHECK(!ioctl(p->fd, FBIOGET_CON2FBMAP, &map) && map.framebuffer == 1);

	CHECK(!ioctl(tty, TIOCGWINSZ, &after) && !memcmp(&before, &after, sizeof(after)));
	CHECK_EQ(glass_count(p), 0);
	CHECK(!unbind_device("platform", MONITOR));
}

static void check_console_comes(const struct panel *p)
{
	int tty = open("/dev/tty1", O_RDWR | O_NOCTTY);

	check_says("glcdctl console on", 0, "");
	CHECK(!*read_text("/tmp/output"));
	console_print(tty, "\033c\033[?25lhere");
	check_console(p, tty, "here");
	close(tty);
}

/* A headless Pi boots on a simple-framebuffer, which vc4 removes and does not replace. */
TEST_UNBOUND(glcdctl_brings_the_console_when_fb0_has_gone, "ks0108")
{
	struct fb_con2fbmap map = { .console = 1 };
	int monitor;

	CHECK(!probe_device("platform", MONITOR));
	monitor = open("/dev/fb0", O_RDWR);
	if (monitor < 0)
		skip("this kernel has no driver for a simple-framebuffer");
	CHECK(!ioctl(monitor, FBIOPUT_CON2FBMAP, &map));
	close(monitor);

	panel_bind(p);
	CHECK_EQ(p->fb, 1);
	CHECK(!unbind_device("platform", MONITOR));
	check_console_comes(p);
}

TEST(glcdctl_brings_the_console_to_a_blanked_panel, "ks0108")
{
	check_console_comes(p);
	CHECK(!ioctl(p->fd, FBIOBLANK, FB_BLANK_POWERDOWN));
	check_says("glcdctl console on", 0, "");
	CHECK(!fsync(p->fd));
	CHECK_GE(glass_count(p), 10);
}

TEST(glcdctl_says_that_a_desktop_has_the_terminal, "ks0108")
{
	int tty = open("/dev/tty1", O_RDWR | O_NOCTTY), status;

	CHECK(!ioctl(tty, KDSETMODE, KD_GRAPHICS));
	status = shell("glcdctl console on");
	CHECK(!ioctl(tty, KDSETMODE, KD_TEXT));
	CHECK_EQ(status, 1);
	CHECK(strstr(read_text("/tmp/output"), "sudo chvt 2"));
	CHECK(!strstr(read_text("/tmp/output"), "font"));
	check_console_comes(p);
}

TEST(glcdctl_frees_one_panel_and_leaves_the_console_on_another, "st7920_serial")
{
	struct fb_con2fbmap map = { .console = 2, .framebuffer = p->fb };
	int tty = open("/dev/tty1", O_RDWR | O_NOCTTY);
	struct panel other;

	/* As after a boot, the terminals start empty and on the first panel. */
	console_print(tty, "\033c\033[?25l");
	CHECK(!ioctl(p->fd, FBIOPUT_CON2FBMAP, &map));
	panel_plug(&other, "labelled");
	panel_bind(&other);
	check_says("glcdctl -d door console on && glcdctl -d fb0 console off", 0, "");

	console_print(tty, "\033c\033[?25lstill here");
	check_console(&other, tty, "still here");
	CHECK(!ioctl(p->fd, FBIOGET_CON2FBMAP, &map));
	CHECK_EQ(map.framebuffer, other.fb);
	CHECK_EQ(glass_count(p), 0);

	check_says("glcdctl -d door console off", 0, "");
	console_print(tty, "gone");
	CHECK(!fsync(other.fd) && !fsync(p->fd));
	CHECK_EQ(glass_count(&other) + glass_count(p), 0);
}
