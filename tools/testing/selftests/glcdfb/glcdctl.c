// SPDX-License-Identifier: GPL-2.0-only
/*
 * glcdctl, on panels that are bound.
 */

#define SUITE "programs"
#include "lib/glcdctl.h"

#include <linux/kd.h>
#include <sched.h>
#include <sys/mount.h>
#include <sys/stat.h>

#define ODD_SHAPES	"st7567_96x65 st7920_122x32 st7920_192x64 t6963c_640x256 t6963c_640x256_turned"

TEST_UNBOUND(glcdctl_explains_a_wrong_command_line, "ks0108")
{
	check_says("glcdctl --help", 0, "Usage: glcdctl");
	check_says("glcdctl text -h", 0, "Usage: glcdctl");
	check_says("glcdctl --version", 0, "glcdctl 0.");
	check_says("glcdctl", 2, "give a command");
	check_says("glcdctl frob", 2, "no command frob");
	check_says("glcdctl --frob", 2, "no option --frob");
	check_says("glcdctl list --frob", 2, "no option --frob");
	check_says("glcdctl list now", 2, "does not take 'now'");
	check_says("glcdctl screenshot", 2, "needs an argument");
	check_says("glcdctl console maybe", 2, "on or off");
	check_says("glcdctl test -d", 2, "-d needs a value");
	check_says("glcdctl list", 1, "check the dtoverlay line");
}

TEST_UNBOUND(glcdctl_finds_a_preset_without_a_panel, "ks0108")
{
	check_says("glcdctl presets | tr -s ' '", 0,
		   "\n NHD-C12864LZ 128x64 positive nhd-c12864lz newhaven,nhd-c12864lz\n");
	check_says("glcdctl presets tm9665 | tr -s ' '", 0,
		   "glcdfb-st7567-i2c\n NAME ON ITS BACK SIZE GLASS MODULE COMPATIBLE\n"
		   " TM9665ACC 96x65 positive? 96x65 sitronix,st7567-96x65\n\nPositive");
	check_says("glcdctl presets t6963c", 0, "NHD-160128WG-BTMI");
	CHECK(!strstr(read_text("/tmp/output"), "KS0108"));
	check_says("glcdctl presets hd44780", 1, "no preset mentions 'hd44780'");
	check_says("glcdctl presets a b", 2, "does not take 'b'");
}

TEST_UNBOUND(glcdctl_lists_every_preset_that_the_drivers_have, "ks0108")
{
	static const char bare[] =
		"sitronix,st7920 samsung,ks0108 sitronix,st7565r sitronix,st7567 toshiba,t6963c";
	char *list, *aliases, *line, compatible[64];
	int count = 0;

	check_says("glcdctl presets", 0, "");
	list = strdup(read_text("/tmp/output"));
	check_runs("grep -h '^alias of:.*[^*] glcdfb' /lib/modules/*/modules.alias");

	aliases = strdup(read_text("/tmp/output"));
	while ((line = strsep(&aliases, "\n"))) {
		if (sscanf(line, "alias of:N*T*C%63s", compatible) != 1)
			fail("no compatible is in \"%s\"", line);
		if (!has_word(bare, compatible) && !strstr(list, str(" %s\n", compatible)))
			fail("glcdctl does not list %s", compatible);
		count++;
	}
	CHECK_GE(count, 16);
}

TEST(glcdctl_lists_and_chooses_panels, "st7565r_90")
{
	struct panel other;

	check_says("glcdctl list", 0, "/dev/fb0: st7565r, spi bus, 64x128\n");
	check_says("glcdctl list", 0, "  contrast            25\n");
	check_says("glcdctl list", 0, "  health              ok");

	panel_plug(&other, "labelled");
	panel_bind(&other);
	check_says("glcdctl list", 0,
		   "/dev/fb1: ks0108, 6800 bus, 128x64\n  label               door");
	check_says("glcdctl test", 1, "choose one with -d /dev/fb0");
	check_says("glcdctl test -d fb7", 1, "fb7 is not one of the panels");
	check_says("glcdctl -d door test", 0, "/dev/fb1 should");
	check_says("glcdctl -dfb1 list", 0, "/dev/fb1: ks0108");
	CHECK(!strstr(read_text("/tmp/output"), "/dev/fb0"));
	check_says("glcdctl test -ddoor", 0, "/dev/fb1 should");
	check_says("glcdctl presets -- -dfb1", 1, "no preset mentions '-dfb1'");
	check_says("ln -sf /dev/fb1 /tmp/link; glcdctl test --device=/tmp/link", 0,
		   "/dev/fb1 should");
	CHECK_EQ(glass_count(p), 0);
	CHECK_GE(glass_count(&other), 500);
}

static void make_node(const char *path, dev_t number)
{
	CHECK(!mknod(path, S_IFCHR | 0600, number));
}

/* As with "docker run --device /dev/fb1:/dev/fb0". The two differ in their kind of glass. */
TEST(glcdctl_finds_a_containers_panel_by_its_device_number, "ks0108")
{
	static struct glass want;
	struct stat node, null;
	struct panel own;
	pid_t container;

	panel_plug(&own, "positive");
	panel_bind(&own);
	check_says("glcdctl test -d fb1", 0, "");
	glass_read(&own, &want);
	show_random(&own);

	CHECK(!stat("/dev/fb1", &node) && !stat("/dev/null", &null));
	container = fork();
	if (!container) {
		CHECK(!unshare(CLONE_NEWNS) && !mount("none", "/dev", "tmpfs", 0, NULL));
		make_node("/dev/null", null.st_rdev);
		make_node("/dev/fb0", node.st_rdev);

		check_says("glcdctl test -d /dev/fb0", 0, "/dev/fb0 should");
		check_glass(&own, &want);
		check_says("glcdctl list -d fb0", 0, "  positive_glass      1\n");
		check_says("glcdctl list", 0, "/dev/char/29:0: ks0108");
		check_says("glcdctl test", 0, "/dev/fb0 should");
		check_says("mv /dev/fb0 /dev/lcd && glcdctl test", 0, "/dev/lcd should");
		check_says("mkdir /dev/a && mv /dev/lcd /dev/a && glcdctl test -d /dev/a/lcd", 0,
			   "/dev/a/lcd should");
		_exit(0);
	}
	CHECK_EQ(reap(container), 0);
	check_glass(&own, &want);
	CHECK_EQ(glass_count(p), 0);
}

TEST(glcdctl_draws_the_same_pattern_at_every_depth, "ks0108 positive")
{
	static const int depths[] = { 24, 16, 8, 1, -1 };
	static struct glass first;
	size_t i;
	int x;

	check_says("glcdctl test", 0, "unbroken border");
	glass_read(p, &first);
	for (x = 0; x < 128; x++)
		CHECK(first.dot[0][x] && first.dot[63][x] && first.dot[x / 2][0] &&
		      first.dot[x / 2][x]);
	CHECK(first.dot[30][3] && !first.dot[30][14] && !first.dot[40][110]);

	for (i = 0; i < ARRAY_SIZE(depths); i++) {
		set_mode(p, abs(depths[i]), depths[i] < 0, 1);
		check_says("glcdctl test", 0, "");
		check_glass(p, &first);
	}
}

TEST(glcdctl_draws_the_pattern_on_any_shape, "st7567_64x32 | built")
{
	static struct glass glass;
	int x, y;

	check_says("glcdctl test", 0, "unbroken border");
	check_buffer(p);
	glass_read(p, &glass);
	for (x = 0; x < p->width; x++)
		CHECK(glass.dot[0][x] && glass.dot[p->height - 1][x]);
	for (y = 0; y < p->height; y++)
		CHECK(glass.dot[y][0] && glass.dot[y][p->width - 1]);
	CHECK_LE(glass_count(p), p->width * p->height / 4);
}

TEST(glcdctl_lists_an_st7567, "st7567_i2c | st7567_spi")
{
	check_says("glcdctl list", 0, str("/dev/fb0: st7567, %s bus, 128x64\n", p->bus));
	check_says("glcdctl list", 0, "  contrast            25\n");
}

TEST(glcdctl_reports_a_failing_bus, "st7565r_spi")
{
	sim(p, "fail 0 %u", FOREVER);
	check_says("glcdctl test", 1, "see what dmesg says");
	log_forget();
	sim(p, "clear");
}

TEST(glcdctl_sets_and_sweeps_the_contrast, "st7565r_spi | st7567_spi st7567_i2c")
{
	check_says("glcdctl contrast 40 && glcdctl contrast", 0, "40");
	CHECK_EQ(sim_value(p, "volume"), 40);
	check_says("glcdctl contrast 64", 2, "from 0 to 63");
	check_says("glcdctl contrast 4x", 2, "from 0 to 63");

	check_says("glcdctl contrast sweep --delay 1", 0, "62\n63\nThe contrast is back at 40");
	check_says("timeout -s INT 2 glcdctl contrast sweep", 0, "The contrast is back at 40");
	CHECK_EQ(sim_value(p, "volume"), 40);

	check_says("(until grep -qx 3 /tmp/output; do sleep 1; done; echo) |\n"
		   "glcdctl contrast sweep --delay 5000",
		   0, "add ,contrast=3 to");
	CHECK_EQ(sim_value(p, "volume"), 3);
}

TEST(glcdctl_says_where_other_panels_have_their_contrast, "ks0108")
{
	check_says("glcdctl contrast 3", 1, "turn the potentiometer");
}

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

/* fbi decodes the PNG and draws it again, which must change no dot. */
/* When fbi shows the screenshot, the glass has the dots that it had. */
static void check_screenshot(const struct panel *p)
{
	static struct glass before, after;
	static struct image image;
	int i;
	pid_t fbi;

	image_colours(&image, p, ~0U);
	show(p, &image);
	glass_read(p, &before);

	check_says("glcdctl screenshot /tmp/a.png && glcdctl screenshot - | cmp - /tmp/a.png", 0,
		   "");
	check_says("glcdctl screenshot /none/a.png", 1, "cannot write /none/a.png");
	check_says("glcdctl screenshot /dev/full", 1, "cannot write /dev/full");

	show_random(p);
	fbi = spawn("exec fbi -d /dev/fb0 --noverbose /tmp/a.png </dev/tty1");
	for (i = 0; i < 300 && !glass_equal(&before, &after); i++) {
		sleep_ms(200);
		glass_read(p, &after);
	}
	check_glass(p, &before);
	stop(fbi);
}

TEST(glcdctl_takes_a_screenshot, "t6963c_90 positive | " ODD_SHAPES)
{
	check_screenshot(p);
}

TEST(a_screenshot_follows_the_dither_mode, "t6963c_90")
{
	set_word(p, "dither_mode", "diffusion");
	check_screenshot(p);
}

static void check_plane(const struct panel *p, int at, const char *codes, size_t len)
{
	char want[MAX_CODES], have[MAX_CODES];
	ssize_t size = read_file(sim_file(p, "text"), have, sizeof(have));

	memset(want, strcmp(p->chip, "st7920") ? 0 : ' ', sizeof(want));
	memcpy(want + at, codes, len);
	CHECK(size > 0 && !memcmp(want, have, size));
}

#define CHECK_PLANE(p, at, codes)	check_plane(p, at, codes, sizeof(codes) - 1)

TEST(glcdctl_writes_gb2312_on_even_columns, "st7920_serial")
{
	check_says("glcdctl text -r 2 -c 1 中文 ok", 0, "");
	CHECK_PLANE(p, 34, "\xd6\xd0\xce\xc4 ok");

	/* Half of a character is not left behind. */
	check_says("glcdctl text --row 2 --column 3 x", 0, "");
	CHECK_PLANE(p, 35, "x\xce\xc4 ok");

	check_says("glcdctl text --clear -- -\xee\x80\x83", 0, "");
	CHECK_PLANE(p, 0, "- \0\6");
	check_says("glcdctl text --clear", 0, "");
	CHECK_PLANE(p, 0, "");
}

TEST(glcdctl_clears_the_rest_of_a_row, "st7920_serial")
{
	check_quiet("printf 'CPU 100%%\\n中文\\nkeep' | glcdctl text");
	check_quiet("printf ' 7%%\\n\\n' | glcdctl text --clear-row -c 3");
	CHECK_PLANE(p, 0, "CPU 7%          \xd6\xd0              keep");
	check_quiet("glcdctl text -e -r 2 -c 1 ''");
	CHECK_PLANE(p, 0, "CPU 7%          \xd6\xd0              k");
}

TEST(clear_empties_the_text_plane_if_it_may, "st7920_serial | t6963c")
{
	check_quiet("glcdctl text a && chmod 666 /dev/fb0");
	check_user_hears("glcdctl clear", 0, "'sudo glcdctl clear' removes that too");
	check_quiet("glcdctl clear");
	CHECK_PLANE(p, 0, "");
}

TEST(glcdctl_writes_shifted_ascii, "t6963c")
{
	check_says("glcdctl text -r 15 -c 14 'A z' é\xee\x80\x81", 0, "");
	CHECK_PLANE(p, 314, "\x21\0\x5a\0\x62\x81");
	check_says("glcdctl text 中", 1, "no character '中' (U+4E2D)");
	check_says("glcdctl text ñ", 1, "no character 'ñ'");
}

/* Each row has a letter of its own, and the input is as long as it can be. */
TEST(glcdctl_fills_a_text_plane_of_any_shape, "t6963c | more_text")
{
	int columns = get(p, "text_columns"), rows = get(p, "text_rows"), row, i;
	FILE *file = fopen("/tmp/text", "w");
	char codes[MAX_CODES];

	CHECK(file);
	fwrite("\xff\xfe\0\0", 4, 1, file);
	for (row = 0; row < rows; row++) {
		for (i = 0; i < columns + 2; i++) {
			u32 c = i < columns ? 'A' + row : "\r\n"[i - columns];

			fwrite(&c, sizeof(c), 1, file);
		}
		memset(&codes[row * columns], blank_code(p) + 'A' - ' ' + row, columns);
	}
	CHECK(!fclose(file));

	check_says("glcdctl text </tmp/text", 0, "");
	check_plane(p, 0, codes, rows * columns);
	check_says(str("glcdctl text --clear -r %d -c %d ab", rows - 1, columns - 1), 1,
		   "does not fit, from 'b'");
	check_says("glcdctl text --clear", 0, "");
	CHECK_PLANE(p, 0, "");
}

TEST(glcdctl_reads_text_however_it_was_saved, "st7920_serial")
{
	static const char *const files[] = {
		"a\\n\\344\\270\\255\\n", "a\\n\\344\\270\\255", "a\\r\\n\\344\\270\\255\\r\\n",
		"a\\r\\344\\270\\255\\r", "\\357\\273\\277a\\n\\344\\270\\255\\n\\n\\n\\n\\n",
		"\\377\\376a\\0\\r\\0\\n\\0\\55\\116", "\\376\\377\\0a\\0\\n\\116\\55",
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(files); i++) {
		check_says(str("glcdctl text --clear; printf '%s' | glcdctl text -r 2", files[i]),
			   0, "");
		CHECK_PLANE(p, 32, "a               \xd6\xd0");
	}
}

TEST(glcdctl_refuses_text_that_cannot_be_shown, "st7920_serial")
{
	check_says("glcdctl text keep", 0, "");
	check_says("glcdctl text --clear new 한", 1, "no character '한' (U+D55C)");
	check_says("printf 'a\\tb' | glcdctl text", 1, "U+0009 (a tab)");
	check_says("glcdctl text 0123456789abcdefg", 1, "line 1 does not fit, from 'g'");
	check_says("glcdctl text -c 15 中", 1, "does not fit, from '中'");
	check_says("printf 'a\\nb' | glcdctl text -r 3", 1, "line 2 does not fit, from 'b'");
	check_says("printf 'a\\326\\320' | glcdctl text", 1, "not UTF-8 at byte 2 (0xd6)");
	check_says("printf 'a\\0b\\0' | glcdctl text", 1, "byte-order mark");
	check_says("yes | glcdctl text", 1, "does not fit");
	check_says("ulimit -d 4000; glcdctl text $(seq 20000)", 1, "over 16383 bytes");
	check_says("glcdctl text -r 4 a", 2, "from 0 to 3");
	CHECK_PLANE(p, 0, "keep");
}

/* While the first holds the bus, the others all get as far as reading the plane. */
TEST(several_glcdctls_at_once_lose_no_text, "st7920_serial")
{
	static const char *const commands[] = {
		"glcdctl text -r 0 a", "printf 'b\\nb' | glcdctl text -r 1",
		"glcdctl text -r 1 -c 1 c", "printf 'd\\nd' | glcdctl text -r 1 -c 2",
	};
	pid_t pids[ARRAY_SIZE(commands)];
	size_t i;

	sim(p, "hold");
	for (i = 0; i < ARRAY_SIZE(commands); i++) {
		pids[i] = spawn(commands[i]);
		sleep_ms(300);
	}
	sim(p, "release");
	for (i = 0; i < ARRAY_SIZE(commands); i++)
		CHECK_EQ(reap(pids[i]), 0);

	CHECK_PLANE(p, 0, "a               bcd             b d");
}

TEST(glcdctl_says_when_there_is_no_text_plane, "ks0108")
{
	check_says("glcdctl text a", 1, "no text plane");
}
