// SPDX-License-Identifier: GPL-2.0-only
/*
 * What a program draws is what the glass shows.
 */

#define SUITE "panels"
#include "lib/test.h"

static struct image image;

TEST(write_shows_every_dot, "good stream | more soldered st7920_i2c")
{
	static struct image back;
	size_t size = p->xres * p->yres * sizeof(u32);
	int round;

	for (round = 0; round < 6; round++) {
		if (round < 2)
			image_random(&image, p);
		else
			image_noise(&image, random_below(p->xres), random_below(p->yres),
				    1 + random_below(40), 1 + random_below(20));
		show(p, &image);
		check_image(p, &image);
	}

	CHECK_EQ(pread(p->fd, back.pixel, sizeof(back.pixel), 0), size);
	CHECK(!memcmp(back.pixel, image.pixel, size));
}

TEST_ANYWHERE(write_works_at_any_offset, "eight")
{
	int size = p->xres * p->yres * sizeof(u32), round;

	image_fill(&image, p, BLACK);
	draw(p, &image);
	for (round = 0; round < 20; round++) {
		int at = random_below(size),
		    len = 1 + random_below(size - at < 900 ? size - at : 900);

		memset((u8 *)image.pixel + at, random_below(256), len);
		CHECK_EQ(pwrite(p->fd, (u8 *)image.pixel + at, len, at), len);
	}
	CHECK(!fsync(p->fd));
	check_image(p, &image);

	CHECK_FAILS(pwrite(p->fd, "x", 1, size), ENOSPC);
	CHECK_FAILS(pwrite(p->fd, "x", 1, 1LL << 32), EFBIG);
	CHECK_EQ(pread(p->fd, image.pixel, 1, 1LL << 32), 0);
}

TEST(mmap_shows_every_dot, "eight")
{
	u32 *pixels = map(p);
	int round;

	for (round = 0; round < 4; round++) {
		image_random(&image, p);
		memcpy(pixels, image.pixel, p->xres * p->yres * sizeof(u32));
		if (round % 2)
			await_buffer(p, 5000);
		else
			CHECK(!fsync(p->fd));
		check_image(p, &image);
	}
}

TEST(the_last_update_is_never_lost, "eight")
{
	u32 *pixels;

	image_random(&image, p);
	draw(p, &image);
	await_buffer(p, 5000);

	image_random(&image, p);
	draw(p, &image);
	panel_close(p);
	check_image(p, &image);

	panel_open(p);
	pixels = map(p);
	image.pixel[5] ^= WHITE;
	pixels[5] ^= WHITE;
	CHECK(!munmap(pixels, 2 * p->xres * p->yres * sizeof(u32)));
	panel_close(p);
	check_image(p, &image);
}

TEST(colour_is_dithered_by_luminance, "eight turned positive t6963c_six | built")
{
	image_colours(&image, p, ~0U);
	show(p, &image);
	check_image(p, &image);
}

static int dots_for(struct panel *p, u32 colour)
{
	image_fill(&image, p, colour);
	show(p, &image);

	return glass_count(p);
}

TEST(grey_is_solid_near_black_and_white_and_even_between, "st7565r_spi")
{
	int all = p->xres * p->yres, before = 0, level;

	for (level = 0; level < 256; level++) {
		int dots = dots_for(p, level * 0x010101);

		CHECK_GE(dots, before);
		CHECK_LE(abs(dots * 255 / all - level), 10);
		if (level <= 8 || level >= 247)
			CHECK_EQ(dots, level <= 8 ? 0 : all);
		before = dots;
	}

	CHECK(dots_for(p, 0x00ff00) > dots_for(p, 0xff0000));
	CHECK(dots_for(p, 0xff0000) > dots_for(p, 0x0000ff));
}

TEST(a_still_area_of_a_film_stays_still, "four")
{
	static struct glass first, later;
	int i, y;

	image_fill(&image, p, BLACK);
	for (i = 0; i < p->xres * p->yres; i++)
		image.pixel[i] = i % p->xres * 255 / p->xres * 0x010101;
	show(p, &image);
	glass_read(p, &first);

	for (i = 0; i < 5; i++) {
		image_noise(&image, 0, 0, 50, p->yres);
		show(p, &image);
		glass_read(p, &later);
		for (y = 0; y < p->height; y++)
			CHECK(!memcmp(&first.dot[y][50], &later.dot[y][50], p->width - 50));
	}
}

TEST(drawing_never_waits_for_the_bus, "spi expander ks0108_stream | st7920_i2c st7567_i2c")
{
	int tty = console_attach(p), round;
	u32 *pixels = map(p);

	CHECK(!fsync(p->fd));
	sim(p, "hold");
	sim(p, "clear");

	/* The first round starts a flush that cannot end. The others must get past it. */
	for (round = 0; round < 5; round++) {
		image_random(&image, p);
		draw(p, &image);
		console_print(tty, "text\n");
		pixels[round] ^= WHITE;
		CHECK(!ioctl(p->fd, FBIOBLANK, FB_BLANK_UNBLANK));
		sleep_ms(100);
	}
	CHECK_EQ(sim_value(p, "bytes"), 0);

	sim(p, "release");
	await_buffer(p, 60000);
}

TEST_UNBOUND(all_wirings_work_at_once, "ks0108")
{
	static struct image images[8];
	static struct panel panels[8];
	char names[8][48];
	int count = panel_names("eight", names, 8), round, i;

	CHECK_EQ(count, 8);
	for (i = 0; i < count; i++) {
		panel_plug(&panels[i], names[i]);
		panel_bind(&panels[i]);
	}

	for (round = 0; round < 3; round++) {
		for (i = 0; i < count; i++) {
			image_random(&images[i], &panels[i]);
			draw(&panels[i], &images[i]);
		}
		for (i = 0; i < count; i++) {
			CHECK(!fsync(panels[i].fd));
			check_image(&panels[i], &images[i]);
			sim_check_rules(&panels[i]);
		}
	}
}
