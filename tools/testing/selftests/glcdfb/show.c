// SPDX-License-Identifier: GPL-2.0-only
/*
 * What "glcdctl show" and "glcdctl clear" do to the glass. The host's tests have the formats.
 */

#define SUITE "programs"
#include "lib/glcdctl.h"

static struct image image;

/* In a PBM, 1 is black. */
static void save_one_bit(const char *path)
{
	FILE *file = fopen(path, "w");
	int i;

	CHECK(file);
	fprintf(file, "P1 %d %d\n", image.width, image.height);
	for (i = 0; i < image.width * image.height; i++)
		fputc(image.pixel[i] ? '0' : '1', file);
	CHECK(!fclose(file));
}

TEST(a_one_bit_picture_arrives_dot_for_dot, "positive t6963c_six | four turned depth built")
{
	s64 frames = driver_value(p, "frames");

	image_random(&image, p);
	save_one_bit("/tmp/picture.jpg");
	check_quiet("glcdctl show /tmp/picture.jpg");
	check_image(p, &image);
	CHECK_EQ(driver_value(p, "frames") - frames, 1);
}

TEST(a_screenshot_can_be_shown_again_from_a_pipe, "positive")
{
	image_random(&image, p);
	show(p, &image);
	check_quiet("glcdctl screenshot /tmp/a.png && glcdctl clear");
	CHECK_EQ(glass_count(p), 0);
	check_quiet("cat /tmp/a.png | glcdctl show");
	check_image(p, &image);
}

/* A square of 75% grey, in a box that is twice as wide. */
TEST(show_dithers_a_picture_and_leaves_its_margins_undriven, "st7565r_spi positive")
{
	static struct glass glass;
	int x, y, driven = 0;

	image_fill(&image, p, p->positive ? BLACK : WHITE);
	show(p, &image);
	set(p, "dither", 0);
	check_quiet("echo P2 1 1 4 3 | glcdctl show --box 0,0,64,32 -");

	glass_read(p, &glass);
	for (y = 0; y < 32; y++)
		for (x = 16; x < 48; x++)
			driven += glass.dot[y][x];
	CHECK_LE(abs(driven - (p->positive ? 256 : 768)), 16);
	CHECK_EQ(glass_count(p), 128 * 64 - 64 * 32 + driven);
}

TEST(a_bad_picture_leaves_the_glass, "st7565r_spi")
{
	image_random(&image, p);
	image_save(&image, "/tmp/picture");
	image_random(&image, p);
	show(p, &image);
	check_says("head -c 20000 /tmp/picture | glcdctl show", 1, "standard input is damaged");
	check_says("glcdctl show /tmp", 1, "cannot read /tmp: Is a directory");
	check_image(p, &image);
}

TEST(clear_brings_back_the_first_page_in_one_frame, "positive | four turned")
{
	struct fb_var_screeninfo mode;
	s64 frames;

	set_mode(p, 32, false, 2);
	show_random(p);
	mode = get_mode(p);
	mode.yoffset = p->yres;
	CHECK(!ioctl(p->fd, FBIOPAN_DISPLAY, &mode));
	check_says("glcdctl print -i a && glcdctl list", 0,
		   str("  yoffset             %d\n", p->yres));

	frames = driver_value(p, "frames");
	check_quiet("glcdctl clear");
	CHECK_EQ(glass_count(p), 0);
	CHECK_EQ(get_mode(p).yoffset, 0);
	CHECK_EQ(driver_value(p, "frames") - frames, 1);
}
