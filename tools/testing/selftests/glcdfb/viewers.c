// SPDX-License-Identifier: GPL-2.0-only
/*
 * Debian's own programs, unchanged.
 */

#define SUITE "programs"
#include "lib/test.h"

#define CLIP_FRAMES	12

static struct image image;

static void save_colours(const struct panel *p)
{
	image_colours(&image, p, WHITE);
	image_save(&image, "/tmp/picture.ppm");
}

TEST(fbi_shows_a_picture, "eight positive | st7920_8bit st7920_4bit st7565r_8080 st7565r_6800")
{
	save_colours(p);
	check_shows(p, &image,
		    str("exec fbi -d /dev/fb%d --noverbose /tmp/picture.ppm </dev/tty1", p->fb));
}

/* Leaves the last frame in the image. */
static void save_clip(const struct panel *p)
{
	FILE *clip = clip_open("/tmp/clip.y4m", p->xres, p->yres);
	int frame;

	for (frame = 0; frame < CLIP_FRAMES; frame++) {
		image_random(&image, p);
		clip_add(clip, &image);
	}
	CHECK(!fclose(clip));
}

TEST(mplayer_plays_a_clip, "four")
{
	save_clip(p);
	check_runs(str("mplayer -nolirc -nosound -vo fbdev:/dev/fb%d /tmp/clip.y4m", p->fb));
	CHECK(!fsync(p->fd));
	check_image(p, &image);
	CHECK_GE(driver_value(p, "frames"), CLIP_FRAMES / 2);
}

TEST(a_slow_panel_drops_frames_and_ends_on_the_last, "ks0108_i2c")
{
	save_clip(p);
	check_runs(str("mplayer -nolirc -nosound -vo fbdev2:/dev/fb%d /tmp/clip.y4m", p->fb));
	CHECK(!fsync(p->fd));
	check_image(p, &image);
	CHECK_LE(driver_value(p, "frames"), CLIP_FRAMES - 2);
}

TEST(fbset_changes_the_depth, "ks0108")
{
	static const int depths[] = { 24, 16, 8, 1, 32 };
	size_t i;

	for (i = 0; i < ARRAY_SIZE(depths); i++) {
		check_runs(str("$(ls /bin/fbset /usr/bin/fbset 2>&-) -fb /dev/fb%d -depth %d",
			       p->fb, depths[i]));
		CHECK_EQ(get_mode(p).bits_per_pixel, depths[i]);
		CHECK_EQ(pwrite(p->fd, "\xff\xff\xff\xff", DIV_ROUND_UP(depths[i], 8), 0),
			 DIV_ROUND_UP(depths[i], 8));
		CHECK(!fsync(p->fd));
		CHECK_EQ(glass_count(p), depths[i] == 1 ? 8 : 1);
	}
}

/* These are the recipes of Documentation/programs.md. */
#undef SUITE
#define SUITE "others"

TEST(ffmpeg_plays_a_clip, "four")
{
	save_clip(p);
	check_runs(str("ffmpeg -re -i %s -vf scale=%d:%d -pix_fmt bgra -f fbdev /dev/fb%d",
		       "/tmp/clip.y4m", p->xres, p->yres, p->fb));
	CHECK(!fsync(p->fd));
	check_image(p, &image);
}

TEST(xorg_draws_its_root_window, "four")
{
	int i;

	image_fill(&image, p, BLACK);
	for (i = 0; i < p->xres * p->yres; i++)
		if (!(i % p->xres % 16) || !(i / p->xres % 16))
			image.pixel[i] = WHITE;

	CHECK(!write_file("/tmp/xorg.conf",
			  str("Section \"Device\"\nIdentifier \"lcd\"\n"
			      "Driver \"fbdev\"\nOption \"fbdev\" \"/dev/fb%d\"\n"
			      "EndSection\n",
			      p->fb)));
	CHECK(!write_file("/tmp/session",
			  "mkdir -p /var/lib/xkb\n"
			  "/usr/lib/xorg/Xorg -config /tmp/xorg.conf -noreset -nolisten tcp vt1 &\n"
			  "trap 'kill $!; wait; exit' TERM\n"
			  "until xsetroot -display :0 -mod 16 16 -fg white -bg black; do\n"
			  "kill -0 $! || exit; sleep 1; done; wait\n"));
	check_shows(p, &image, "exec sh /tmp/session");
}

TEST(setfont_gives_a_small_console, "four")
{
	int tty = console_attach(p);
	struct winsize size;

	check_runs("setfont -C /dev/tty1 spleen-5x8");
	CHECK(!ioctl(tty, TIOCGWINSZ, &size));
	CHECK(size.ws_col == p->xres / 5 && size.ws_row == p->yres / 8);

	console_print(tty, "twenty-five columns fit\r\n\033[7mhere");
	check_console(p, tty, "twenty-five columns fit\n\1here");
}

TEST(pillow_draws_a_picture, "four")
{
	save_colours(p);
	CHECK(!write_file("/tmp/show.py",
			  str("from PIL import Image\n"
			      "image = Image.open('/tmp/picture.ppm')\n"
			      "with open('/dev/fb%d', 'wb') as fb:\n"
			      "    fb.write(image.convert('RGB').tobytes('raw', 'BGRX'))\n",
			      p->fb)));
	check_runs("python3 /tmp/show.py");
	CHECK(!fsync(p->fd));
	check_image(p, &image);
}
