// SPDX-License-Identifier: GPL-2.0-only
/*
 * What "glcdctl print" does to the glass. The host's tests have the fonts and the wrapping.
 */

#define SUITE "programs"
#include "lib/glcdctl.h"

#include <sys/stat.h>

static struct image image;

static u32 ink(const struct panel *p, bool driven)
{
	return driven != p->positive ? WHITE : BLACK;
}

static void expect_box(const struct panel *p, int left, int top, int width, int height, bool driven)
{
	int x, y;

	for (y = top; y < top + height; y++)
		for (x = left; x < left + width; x++)
			image.pixel[y * p->xres + x] = ink(p, driven);
}

/* H and i, as in X11's 5x8.pcf. Each hexadecimal digit is a row of four dots. */
static void expect_text(const struct panel *p, int x, int y, int scale, const char *text,
			bool driven)
{
	int dot;

	for (; *text; text++, x += 5 * scale)
		for (dot = 0; dot < 32; dot++)
			if ((*text == 'H' ? 0x099f9990 : 0x02062270) >> (31 - dot) & 1)
				expect_box(p, x + dot % 4 * scale, y + dot / 4 * scale, scale,
					   scale, driven);
}

static void expect_only(const struct panel *p, int x, int y, int scale, const char *text)
{
	image_fill(&image, p, ink(p, false));
	expect_text(p, x, y, scale, text, true);
}

static void check_prints(const struct panel *p, const char *arguments)
{
	check_quiet(str("glcdctl print %s", arguments));
	check_image(p, &image);
}

TEST(print_draws_driven_dots_on_any_panel, "positive t6963c_six | four turned built")
{
	show_random(p);
	expect_only(p, p->xres - 10, p->yres - 8, 1, "Hi");
	check_prints(p, "--align right --valign bottom Hi");
}

TEST(print_draws_a_box_at_every_depth, "positive | st7565r_90 t6963c_five")
{
	static const int depths[] = { 24, 16, 8, 1, -1 };
	size_t i;

	for (i = 0; i < ARRAY_SIZE(depths); i++) {
		set_mode(p, abs(depths[i]), depths[i] < 0, 1);
		image_fill(&image, p, ink(p, false));
		expect_box(p, 1, 2, 29, 17, true);
		check_prints(p, "--box 1,2,29,17 --inverse ''");
		expect_box(p, 3, 5, 11, 9, false);
		expect_text(p, 3, 5, 1, "Hi", true);
		check_prints(p, "--box 3,5,11,9 Hi");
	}
}

/* Index 0 is white, and 255 is grey. */
TEST(print_keeps_another_programs_palette_and_page, "st7565r_spi")
{
	struct fb_var_screeninfo mode;
	u16 levels[256];
	struct fb_cmap cmap = { .len = 256, .red = levels, .green = levels, .blue = levels };
	int i;

	set_mode(p, 8, false, 2);
	mode = get_mode(p);
	mode.yoffset = p->yres;
	for (i = 0; i < 256; i++)
		levels[i] = !i ? 0xffff : i == 77 ? 0 : 0x8000;
	CHECK(!ioctl(p->fd, FBIOPUTCMAP, &cmap) && !ioctl(p->fd, FBIOPAN_DISPLAY, &mode));

	expect_only(p, 0, 0, 1, "Hi");
	check_prints(p, "Hi");
	CHECK_EQ(get_mode(p).yoffset, p->yres);
}

TEST(print_places_and_sizes_text, "st7565r_spi")
{
	expect_only(p, 7, 9, 2, "Hi");
	check_prints(p, "--at 7,9 --size 19 Hi");
	expect_only(p, 24, 0, 8, "Hi");
	check_prints(p, "Hi -s fit -a center");

	image_fill(&image, p, WHITE);
	expect_text(p, 59, 28, 1, "Hi", false);
	check_prints(p, "-i -a centre --valign middle Hi");
}

TEST(print_reads_its_input_and_says_what_it_cannot_show, "st7565r_spi")
{
	expect_only(p, 0, 0, 1, "H");
	expect_text(p, 0, 8, 1, "i", true);
	check_quiet("printf '\\377\\376H\\0\\r\\0\\n\\0i\\0\\r\\0\\n\\0' | glcdctl print");
	check_image(p, &image);

	check_says("yes Hi | glcdctl print", 0, "does not fit");
	check_says("printf 'Bj\\366rk' | glcdctl print", 0, "not all UTF-8");

	check_quiet("glcdctl print -5°C -- -i -3 && glcdctl screenshot /tmp/a.png");
	check_quiet("echo '-5°C -i -3' | glcdctl print");
	check_quiet("glcdctl screenshot - | cmp - /tmp/a.png");
}

TEST(a_wrong_print_leaves_the_glass, "st7565r_spi")
{
	image_random(&image, p);
	show(p, &image);
	check_says("glcdctl print --box 100,0,29,8 a", 2, "not within the panel's 128x64");
	check_says("glcdctl print --box 0,0,20,8 --at 20,0 a", 2, "outside the 20x8 dots");
	check_image(p, &image);
}

/* The driver is given the same change by one write(), and must send as much for either. */
TEST(a_new_digit_is_one_frame_of_its_own_bytes, "st7565r_spi | st7920_serial ks0108 t6963c")
{
	s64 frames, bytes;

	expect_only(p, 0, 0, 1, "HHHHHHHH");
	check_prints(p, "HHHHHHHH");
	frames = driver_value(p, "frames");
	bytes = driver_value(p, "bytes");

	expect_only(p, 0, 0, 1, "HHHHHHHi");
	check_prints(p, "HHHHHHHi");
	CHECK_EQ(driver_value(p, "frames") - frames, 1);
	bytes = driver_value(p, "bytes") - bytes;
	CHECK_LE(bytes, strcmp(p->chip, "st7920") ? 40 : 80);

	bytes += driver_value(p, "bytes");
	expect_only(p, 0, 0, 1, "HHHHHHHH");
	show(p, &image);
	CHECK_EQ(driver_value(p, "bytes"), bytes);
}

/* The boxes share rows, and at 1 bit bytes too. All wait behind the first, which holds the bus. */
TEST(several_prints_at_once_share_the_glass, "st7565r_spi")
{
	pid_t pids[4];
	int i;

	set_mode(p, 1, false, 1);
	CHECK(!fsync(p->fd));
	image_fill(&image, p, BLACK);
	sim(p, "hold");
	for (i = 0; i < 4; i++) {
		expect_text(p, 11 * i, i, 1, "Hi", true);
		pids[i] = spawn(str("glcdctl print -b %d,%d,11,20 Hi", 11 * i, i));
	}
	sleep_ms(1000);
	CHECK_EQ(shell("grep -c -e '-> FLOCK' /proc/locks | grep -x 3"), 0);
	sim(p, "release");
	for (i = 0; i < 4; i++)
		CHECK_EQ(reap(pids[i]), 0);
	check_image(p, &image);
}

/* Returns the pipe that it reads. */
static int start_following(const char *options, pid_t *pid)
{
	unlink("/tmp/lines");
	CHECK(!mkfifo("/tmp/lines", 0600));
	*pid = spawn(str("exec glcdctl print %s </tmp/lines", options));

	return open("/tmp/lines", O_WRONLY | O_CLOEXEC);
}

static void check_follows(const struct panel *p, int pipe, const char *text)
{
	CHECK(dprintf(pipe, "%s", text) > 0);
	await_image(p, &image, 5000);
}

TEST(follow_shows_each_line_in_place_of_the_last, "st7565r_spi")
{
	pid_t pid;
	int pipe = start_following("--follow", &pid);

	expect_only(p, 0, 0, 1, "HH");
	check_follows(p, pipe, "HH\r\niH");
	expect_only(p, 0, 0, 1, "iHi");
	check_follows(p, pipe, "i\n");

	/* It outlasts a new depth, a line of a megabyte, and an outage. */
	set_mode(p, 1, true, 1);
	expect_only(p, 0, 0, 1, "H");
	CHECK(dprintf(pipe, "%1000000d\n", 1) > 0);
	check_follows(p, pipe, "ii\nH\n");
	sim(p, "fail 0 %u", FOREVER);
	CHECK(dprintf(pipe, "ii\n") > 0);
	sleep_ms(300);
	CHECK_EQ(log_count("cannot write to the panel"), 1);
	sim(p, "fail 0 0");
	await_recovery(p);

	expect_only(p, 0, 0, 1, "Hi");
	CHECK(dprintf(pipe, "Hi") > 0 && !close(pipe));
	CHECK_EQ(reap(pid), 0);
	check_image(p, &image);
}

TEST(scroll_keeps_the_last_lines, "st7565r_spi")
{
	pid_t pid;
	int pipe = start_following("--scroll --box 0,0,10,24", &pid);

	expect_only(p, 0, 0, 1, "H");
	check_follows(p, pipe, "H\n");
	expect_text(p, 0, 16, 1, "i", true);
	check_follows(p, pipe, "\ni\n");

	expect_only(p, 0, 0, 1, "i");
	expect_text(p, 0, 8, 1, "Hi", true);
	expect_text(p, 0, 16, 1, "H", true);
	check_follows(p, pipe, "HiH\n");

	panel_close(p);
	panel_unbind(p);
	CHECK(dprintf(pipe, "H\n") > 0);
	CHECK_EQ(reap(pid), 1);
}

TEST(a_flood_of_lines_takes_few_frames, "st7565r_spi")
{
	s64 frames = driver_value(p, "frames");

	expect_only(p, 0, 0, 1, "Hi");
	check_quiet("{ seq 3000; echo Hi; } >/tmp/text; glcdctl print -f </tmp/text");
	check_image(p, &image);
	CHECK_LE(driver_value(p, "frames") - frames, 2);
}

TEST(drawing_needs_only_write_access_to_the_node, "st7565r_spi")
{
	CHECK(!chmod("/dev/fb0", 0602));
	show_random(p);
	check_user_hears("glcdctl clear", 0, "");
	CHECK_EQ(glass_count(p), 0);

	image_random(&image, p);
	image_save(&image, "/tmp/picture");
	check_user_hears("glcdctl show /tmp/picture && glcdctl print -b 3,5,11,9 Hi", 0, "");
	expect_box(p, 3, 5, 11, 9, false);
	expect_text(p, 3, 5, 1, "Hi", true);
	check_image(p, &image);

	set_mode(p, 1, false, 1);
	check_user_hears("glcdctl print -b 3,5,11,9 Hi", 1, "multiples of 8");
	check_user_hears("glcdctl set invert", 1, "run it with sudo");
	CHECK(!chmod("/dev/fb0", 0600));
	check_user_hears("glcdctl print Hi", 1, "cannot open /dev/fb0");
}

TEST(a_person_is_told_that_the_console_draws_there_too, "st7565r_spi")
{
	int terminal = posix_openpt(O_RDWR | O_NONBLOCK);
	char said[256] = "";

	CHECK(!grantpt(terminal) && !unlockpt(terminal));
	CHECK(open(ptsname(terminal), O_RDWR | O_NOCTTY) >= 0);
	check_quiet(str("glcdctl print a 2>%s", ptsname(terminal)));
	CHECK_FAILS(read(terminal, said, sizeof(said) - 1), EAGAIN);

	console_attach(p);
	check_quiet(str("glcdctl print a && glcdctl print a 2>%s", ptsname(terminal)));
	CHECK(read(terminal, said, sizeof(said) - 1) > 0 && strstr(said, "glcdctl console off"));
}
