// SPDX-License-Identifier: GPL-2.0-only
/*
 * A panel that has no-console.
 */

#define SUITE "panels"
#include "lib/test.h"

/* The kernel's answer says nothing: it may report success, and yet not move the console. */
static void ask_for_console(const struct panel *p)
{
	struct fb_con2fbmap map = { .console = 1, .framebuffer = p->fb };

	ioctl(p->fd, FBIOPUT_CON2FBMAP, &map);
}

static void check_console_stays_off(const struct panel *p)
{
	static struct image image;
	int tty = open("/dev/tty1", O_RDWR | O_NOCTTY);

	image_random(&image, p);
	show(p, &image);
	ask_for_console(p);
	console_print(tty, "\033clogin: \033[H\033[L\033[@");
	sleep_ms(500);
	CHECK(!fsync(p->fd));
	check_image(p, &image);
	close(tty);
}

TEST(the_console_cannot_have_a_lone_panel_with_no_console, "no_console")
{
	CHECK_EQ(get(p, "no_console"), 1);
	check_console_stays_off(p);
	CHECK(*read_text(fbcon_switch()) != '1');
}

TEST(the_console_stays_on_its_own_panel_and_does_not_move_when_that_goes, "no_console")
{
	struct panel other;
	int tty;

	panel_plug(&other, "ks0108");
	panel_bind(&other);
	tty = console_attach(&other);
	check_console_stays_off(p);
	console_print(tty, "\033c\033[?25lhere");
	check_console(&other, tty, "here");

	panel_close(&other);
	panel_unbind(&other);
	check_console_stays_off(p);
	write_file(fbcon_switch(), "1");
	check_console_stays_off(p);
}

/* The kernel cannot be refused when it switches the console on again. */
TEST_UNBOUND(a_console_that_was_switched_off_does_no_harm_to_a_panel_with_no_console, "no_console")
{
	struct panel other;
	int users;

	panel_plug(&other, "ks0108");
	panel_bind(&other);
	console_attach(&other);
	CHECK(!write_file(fbcon_switch(), "0"));
	users = atoi(read_text("/sys/module/glcdfb/refcnt"));

	panel_bind(p);
	check_console_stays_off(p);
	panel_close(p);
	panel_unbind(p);
	CHECK_EQ(atoi(read_text("/sys/module/glcdfb/refcnt")), users);

	CHECK(!write_file(fbcon_switch(), "1"));
	check_console(&other, console_attach(&other), "");
}
