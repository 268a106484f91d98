// SPDX-License-Identifier: GPL-2.0-only
/*
 * Depths, palettes and double buffering.
 */

#define SUITE "panels"
#include "lib/test.h"

static void check_random_bytes(const struct panel *p)
{
	static u8 bytes[MAX_DOTS * 4];
	struct fb_fix_screeninfo fix;
	size_t size, i;

	CHECK(!ioctl(p->fd, FBIOGET_FSCREENINFO, &fix));
	CHECK_EQ(fix.line_length, DIV_ROUND_UP(p->xres * get_mode(p).bits_per_pixel, 8));
	size = fix.line_length * p->yres;
	for (i = 0; i < size; i++)
		bytes[i] = random_below(256);

	CHECK_EQ(pwrite(p->fd, bytes, size, 0), size);
	CHECK(!fsync(p->fd));
	check_buffer(p);
	CHECK_GE(glass_count(p), p->xres * p->yres / 4);
}

#define ODD_SIZES "t6963c_five t6963c_seven st7567_96x65"

TEST(every_depth_shows_every_dot, "four turned positive st7565r_overridden t6963c_six | " ODD_SIZES)
{
	static const int depths[] = { 24, 16, 8, 1, -1, 32 };
	size_t i;

	for (i = 0; i < ARRAY_SIZE(depths); i++) {
		set_mode(p, abs(depths[i]), depths[i] < 0, 1);
		CHECK(!fsync(p->fd));
		CHECK_EQ(glass_count(p), 0);
		check_random_bytes(p);
	}
}

TEST(the_tree_sets_the_first_depth, "depth")
{
	CHECK_EQ(get_mode(p).bits_per_pixel, atoi(p->name + strlen("depth_")));
	CHECK_EQ(get_mode(p).nonstd, strstr(p->name, "msb") ? FB_NONSTD_REV_PIX_IN_B : 0);
	CHECK_EQ(glass_count(p), 0);
	check_random_bytes(p);
}

TEST(the_attribute_sets_the_depth, "ks0108")
{
	CHECK(!write_file(str("/sys/class/graphics/fb%d/bits_per_pixel", p->fb), "16"));
	CHECK_EQ(get_mode(p).green.length, 6);
	check_random_bytes(p);
}

TEST(one_bit_has_both_orders, "four")
{
	static struct glass glass;
	int msb_first;

	for (msb_first = 0; msb_first < 2; msb_first++) {
		set_mode(p, 1, msb_first, 1);
		CHECK_EQ(pwrite(p->fd, "\x01", 1, 0), 1);
		CHECK(!fsync(p->fd));
		glass_read(p, &glass);
		CHECK(glass.dot[0][msb_first ? 7 : 0]);
		CHECK_EQ(glass_count(p), 1);
	}
}

TEST(the_palette_starts_grey_and_repaints_when_changed, "ks0108")
{
	u16 red[256], green[256], blue[256];
	struct fb_cmap cmap = { .len = 256, .red = red, .green = green, .blue = blue };
	int i;

	set_mode(p, 8, false, 1);
	CHECK(!ioctl(p->fd, FBIOGETCMAP, &cmap));
	for (i = 0; i < 256; i++)
		CHECK(red[i] == i * 0x101 && green[i] == red[i] && blue[i] == red[i]);

	cmap.len = 1;
	cmap.red = &red[255];
	cmap.green = cmap.red;
	cmap.blue = cmap.red;
	CHECK(!ioctl(p->fd, FBIOPUTCMAP, &cmap));
	await_buffer(p, 5000);
	CHECK_EQ(glass_count(p), p->xres * p->yres);

	cmap = (struct fb_cmap){ .start = 250, .len = 7, .red = red, .green = red, .blue = red };
	CHECK_FAILS(ioctl(p->fd, FBIOPUTCMAP, &cmap), EINVAL);
	check_random_bytes(p);
}

TEST(grayscale_gives_levels_that_no_palette_changes, "st7565r_spi positive")
{
	static struct image image;
	static u8 levels[MAX_DOTS];
	struct fb_cmap cmap = { .len = 256 };
	struct fb_var_screeninfo var = get_mode(p);
	struct fb_fix_screeninfo fix;
	u16 black[256] = { };
	int i, tty;

	var.grayscale = 1;
	CHECK(!ioctl(p->fd, FBIOPUT_VSCREENINFO, &var) && !var.grayscale);
	set_mode(p, 8, false, 1);
	var = get_mode(p);
	var.grayscale = 1;
	CHECK(!ioctl(p->fd, FBIOPUT_VSCREENINFO, &var) && get_mode(p).grayscale == 1);
	CHECK(!ioctl(p->fd, FBIOGET_FSCREENINFO, &fix) && fix.visual == FB_VISUAL_TRUECOLOR);

	cmap.red = black;
	cmap.green = black;
	cmap.blue = black;
	CHECK(!ioctl(p->fd, FBIOPUTCMAP, &cmap));
	image_fill(&image, p, BLACK);
	for (i = 0; i < p->xres * p->yres; i++) {
		levels[i] = random_below(256);
		image.pixel[i] = levels[i] * 0x010101;
	}
	CHECK(pwrite(p->fd, levels, i, 0) == i && !fsync(p->fd));
	check_image(p, &image);

	var.grayscale = 0;
	CHECK(!ioctl(p->fd, FBIOPUT_VSCREENINFO, &var));
	CHECK(!ioctl(p->fd, FBIOGET_FSCREENINFO, &fix) && fix.visual == FB_VISUAL_PSEUDOCOLOR);

	/* The console's white is entry 15 of its palette, which is almost black as a level. */
	var.grayscale = 1;
	CHECK(!ioctl(p->fd, FBIOPUT_VSCREENINFO, &var));
	tty = console_attach(p);
	console_print(tty, "grey");
	check_console(p, tty, "grey");
	CHECK_EQ(get_mode(p).grayscale, 1);
}

TEST_ANYWHERE(a_small_mode_is_rounded_up, "ks0108")
{
	static const int depths[][2] = { { 2, 8 }, { 4, 8 }, { 15, 16 }, { 18, 24 }, { 30, 32 } };
	size_t i;

	for (i = 0; i < ARRAY_SIZE(depths); i++) {
		struct fb_var_screeninfo var = {
			.xres = 8, .yres = 8, .bits_per_pixel = depths[i][0], .pixclock = 1234,
		};

		CHECK(!ioctl(p->fd, FBIOPUT_VSCREENINFO, &var));
		CHECK_EQ(var.bits_per_pixel, depths[i][1]);
		CHECK((int)var.xres == p->xres && (int)var.xres_virtual == p->xres);
		CHECK((int)var.yres == p->yres && (int)var.yres_virtual == p->yres);
	}
}

TEST_ANYWHERE(a_mode_that_is_too_big_changes_nothing, "ks0108")
{
	const struct fb_var_screeninfo before = get_mode(p);
	int i;

	show_random(p);
	for (i = 0; i < 5; i++) {
		struct fb_var_screeninfo var = before;

		var.bits_per_pixel = i == 0 ? 33 : 8;
		var.xres += i == 1;
		var.yres += i == 2;
		var.xres_virtual += i == 3;
		var.yres_virtual += i == 4 ? p->yres + 1 : 0;
		CHECK_FAILS(ioctl(p->fd, FBIOPUT_VSCREENINFO, &var), EINVAL);

		var = get_mode(p);
		CHECK(!memcmp(&var, &before, sizeof(var)));
	}
	CHECK(!fsync(p->fd));
	if (p->simulated)
		CHECK_GE(glass_count(p), 1000);
	check_buffer(p);
}

static int pan(const struct panel *p, int yoffset)
{
	struct fb_var_screeninfo var = { .yoffset = yoffset };

	return ioctl(p->fd, FBIOPAN_DISPLAY, &var);
}

TEST(flipping_pages_shows_whole_frames, "eight st7920_90")
{
	size_t page = p->xres * p->yres;
	static struct image image;
	u32 *pixels, crtc = 0;
	int frame;

	CHECK_FAILS(pan(p, p->yres), EINVAL);
	set_mode(p, 32, false, 2);
	pixels = map(p);

	for (frame = 1; frame < 7; frame++) {
		image_random(&image, p);
		memcpy(pixels + frame % 2 * page, image.pixel, page * sizeof(u32));
		CHECK(!pan(p, frame % 2 * p->yres));

		/* The page that has just been left is the program's again at once. */
		memset(pixels + !(frame % 2) * page, 0xff, page * sizeof(u32));
		CHECK(!ioctl(p->fd, FBIO_WAITFORVSYNC, &crtc));
		check_image(p, &image);
	}

	CHECK(!pan(p, 13));
	await_buffer(p, 5000);
	CHECK_FAILS(pan(p, p->yres + 1), EINVAL);
	crtc = 1;
	CHECK_FAILS(ioctl(p->fd, FBIO_WAITFORVSYNC, &crtc), ENODEV);
}
