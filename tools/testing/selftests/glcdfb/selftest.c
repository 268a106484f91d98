// SPDX-License-Identifier: GPL-2.0-only
/*
 * This program as a user runs it on a board. SELFTEST is the build that "make selftest"
 * makes. It runs where the simulator's debugfs is hidden, while these tests watch the model.
 */

#define SUITE "selftest"
#include <linux/kd.h>
#include <sys/stat.h>

#include "lib/test.h"

static const char *const attributes[] = {
	"invert", "dither", "dither_mode", "threshold", "max_fps", "hardware_scroll",
	"repair_interval_ms", "contrast", "text", "text_glyphs", "text_mix", "text_cursor",
	"text_cursor_row",
};

struct view {
	char attribute[ARRAY_SIZE(attributes)][MAX_CODES];
	char mode[64];
	u8 pixels[2 * MAX_DOTS * 4];
	struct glass glass;
};

static struct view before;
static char output[1 << 16];

static void look(const struct panel *p, struct view *view)
{
	size_t i;

	memset(view, 0, sizeof(*view));
	for (i = 0; i < ARRAY_SIZE(attributes); i++)
		read_file(attribute(p, attributes[i]), view->attribute[i],
			  sizeof(*view->attribute));
	snprintf(view->mode, sizeof(view->mode), "%s %s %s",
		 read_text(str("/sys/class/graphics/fb%d/bits_per_pixel", p->fb)),
		 read_text(str("/sys/class/graphics/fb%d/virtual_size", p->fb)),
		 read_text(str("/sys/class/graphics/fb%d/pan", p->fb)));
	read_file(str("/dev/fb%d", p->fb), view->pixels, sizeof(view->pixels));
	glass_read(p, &view->glass);
}

static void check_as_before(const struct panel *p)
{
	static struct view after;

	look(p, &after);
	check_glass(p, &before.glass);
	CHECK(!memcmp(after.attribute, before.attribute, sizeof(after.attribute)));
	CHECK(!strcmp(after.mode, before.mode));
	CHECK(!memcmp(after.pixels, before.pixels, sizeof(after.pixels)));
}

/* Leaves the panel closed, with a picture and with nothing at its default. */
static void customise(struct panel *p)
{
	u16 colours[256];
	struct fb_cmap cmap = { .len = 256, .red = colours, .green = colours, .blue = colours };
	struct fb_var_screeninfo pan = { .yoffset = 5 };
	u8 *pixels = map(p);
	int i;

	set_mode(p, 8, false, 2);
	for (i = 0; i < 256; i++)
		colours[i] = random_u32();
	for (i = 0; i < 2 * p->xres * p->yres; i++)
		pixels[i] = random_u32();
	CHECK(!ioctl(p->fd, FBIOPUTCMAP, &cmap) && !ioctl(p->fd, FBIOPAN_DISPLAY, &pan));
	CHECK(!munmap(pixels, 2 * p->xres * p->yres * sizeof(u32)));

	set(p, "invert", 1);
	set(p, "dither", 0);
	set_word(p, "dither_mode", "steady");
	set(p, "threshold", 99);
	set(p, "max_fps", 7);
	set(p, "repair_interval_ms", 12345);
	write_file(attribute(p, "contrast"), "30");
	write_file(attribute(p, "text"), "mine");
	write_file(attribute(p, "text_mix"), "xor");
	write_file(attribute(p, "text_cursor"), "steady");

	panel_close(p);
	look(p, &before);
}

static int finish(pid_t pid)
{
	int status = reap(pid);

	memset(output, 0, sizeof(output));
	read_file("/tmp/output", output, sizeof(output) - 1);

	return status;
}

static void check_said(const char *words)
{
	char *rest = output, *line;

	if (strstr(output, words))
		return;

	while ((line = strsep(&rest, "\n")))
		if (!strstr(line, "needs the simulator"))
			printf("#   %s\n", line);
	fail("that does not have the words \"%s\"", words);
}

static void check_run(const char *hidden, const char *command, int status, const char *words)
{
	int have = finish(spawn_hiding(hidden, command));

	check_said(words);
	CHECK_EQ(have, status);
}

static ino_t binding(const struct panel *p)
{
	struct stat folder;

	CHECK(!stat(str("/sys/class/graphics/fb%d", p->fb), &folder));

	return folder.st_ino;
}

static int suspends(void)
{
	return atoi(read_text("/sys/power/suspend_stats/success"));
}

#define OTHERS "positive t6963c_90 ks0108_i2c t6963c_full_ram st7920_stream"

TEST(the_selftest_passes_and_leaves_all_as_it_was, "four ks0108_5v | " OTHERS)
{
	int suspended = suspends();
	ino_t bound = binding(p);

	customise(p);
	check_run(SIM_ROOT, SELFTEST, 0, " fail:0 ");
	check_said("# SKIP a_power_cut_heals: needs the simulator\n");
	check_said(str(" a_pattern_is_sent.%s\n", last_part(p->device)));
	check_said(str(" only_what_changed_is_sent.%s\n", last_part(p->device)));

	check_as_before(p);
	CHECK_EQ(binding(p), bound);
	CHECK_EQ(suspends(), suspended);
	CHECK_EQ(sim_value(p, "reads"), 0);
}

TEST(run_kselftest_runs_the_collection, "st7565r_spi")
{
	customise(p);
	check_run(SIM_ROOT, "/kselftest/run_kselftest.sh -c glcdfb", 0,
		  "ok 1 selftests: glcdfb: glcdfb_test\n");
	CHECK_EQ(log_count("kselftest: Running tests in glcdfb"), 1);
	check_said("# timeout set to 960\n");
	check_said(" everything_is_as_it_was_found.");
	CHECK(!access("/kselftest/glcdfb/config", F_OK));
	check_as_before(p);
}

TEST(the_selftest_tidies_up_after_ctrl_c_at_any_time, "st7565r_spi | t6963c")
{
	static const int signals[] = { SIGINT, SIGINT, SIGTERM, SIGHUP };
	int round;

	customise(p);
	for (round = 0; round < 12; round++) {
		pid_t pid = spawn_hiding(SIM_ROOT, SELFTEST);

		sleep_ms(500 + 1800 * round + random_below(1000));
		kill(pid, signals[round % 4]);
		sleep_ms(1);
		kill(pid, signals[round % 4]);
		CHECK_EQ(finish(pid), 128 + signals[round % 4]);
		check_said("Bail out!");
		check_as_before(p);
	}
}

TEST(the_selftest_gives_the_console_back, "st7565r_spi")
{
	int tty = console_attach(p), mode;
	pid_t pid;

	console_print(tty, "before");
	panel_close(p);
	look(p, &before);
	check_run(SIM_ROOT, SELFTEST " --allow unbind", 0, "the console is on this panel");
	check_as_before(p);

	/* What is printed meanwhile shows afterwards. */
	pid = spawn_hiding(SIM_ROOT, SELFTEST);
	sleep_ms(2000);
	console_print(tty, ", after");
	kill(pid, SIGINT);
	CHECK_EQ(finish(pid), 128 + SIGINT);

	CHECK(!ioctl(tty, KDGETMODE, &mode) && mode == KD_TEXT);
	panel_open(p);
	check_console(p, tty, "before, after");
}

TEST(the_selftest_restarts_a_readable_panel_only_if_allowed, "st7565r_8080_rw")
{
	s64 resets = sim_value(p, "resets");

	customise(p);
	check_run(SIM_ROOT, SELFTEST, 0, "allowed to read");
	CHECK_EQ(sim_value(p, "resets"), resets);
	check_run(SIM_ROOT, SELFTEST " --allow read", 0, " fail:0 ");
	CHECK_EQ(sim_value(p, "resets"), resets + 1);
	check_as_before(p);
}

TEST(the_selftest_unbinds_and_suspends_if_allowed, "st7920_serial")
{
	char *pm_test = strdup(read_text("/sys/power/pm_test"));
	int suspended = suspends();
	ino_t bound = binding(p);

	customise(p);
	check_run(SIM_ROOT, SELFTEST " --allow unbind,suspend", 0, " fail:0 ");
	CHECK(binding(p) != bound);
	CHECK_EQ(suspends(), suspended + can_suspend());
	CHECK(!strcmp(read_text("/sys/power/pm_test"), pm_test));
	check_as_before(p);
}

TEST(the_selftest_does_without_debugfs, "st7565r_spi")
{
	customise(p);
	check_run("/sys/kernel/debug", SELFTEST, 0, "needs the driver's counters");
	check_as_before(p);
}

TEST(the_selftest_fails_on_a_failing_bus, "st7565r_spi")
{
	customise(p);
	sim(p, "fail 0 %u", FOREVER);
	check_run(SIM_ROOT, SELFTEST, EXIT_FAIL, "is failing; check its power and wiring");
	sim(p, "fail 0 0");
	await_recovery(p);
	log_forget();
	check_as_before(p);
}

TEST(the_selftest_leaves_a_busy_or_blanked_panel_alone, "st7565r_spi")
{
	s64 bytes = driver_value(p, "bytes");

	check_run(SIM_ROOT, SELFTEST, EXIT_SKIP, str("glcdfb_test (process %d) has", getpid()));
	CHECK_EQ(driver_value(p, "bytes"), bytes);

	CHECK(!ioctl(p->fd, FBIOBLANK, FB_BLANK_POWERDOWN));
	panel_close(p);
	check_run(SIM_ROOT, SELFTEST, EXIT_SKIP, "it is blanked");
	CHECK_EQ(sim_value(p, "asleep"), 1);
}

TEST(the_selftest_takes_each_panel_or_the_one_that_is_named, "st7565r_spi")
{
	struct panel other;

	panel_plug(&other, "ks0108");
	panel_bind(&other);
	panel_close(&other);
	panel_close(p);

	check_run(SIM_ROOT, SELFTEST " --test a_pattern_is_sent", 0, "pass:4 ");
	check_run(SIM_ROOT, str(SELFTEST " --test a_pattern_is_sent --panel fb%d", other.fb), 0,
		  "1..2\n# /dev/fb1 is ks0108");
	check_run(SIM_ROOT, SELFTEST " --panel door", EXIT_SKIP, "no glcdfb panel is called door");
}

TEST_UNBOUND(the_selftest_says_what_it_lacks, "st7565r_spi")
{
	check_run(SIM_ROOT, SELFTEST, EXIT_SKIP, "no glcdfb panel is bound");
	check_run(SIM_ROOT, SELFTEST " --allow all", EXIT_FAIL, "not unbind, suspend or read");
	check_run(SIM_ROOT, SELFTEST " --test none", EXIT_FAIL, "none is not a test");

	CHECK(panel_try_bind(p));
	CHECK(!chmod("/tmp/output", 0666) && !setresuid(1000, 1000, 0));
	CHECK_EQ(finish(spawn("exec " SELFTEST)), EXIT_SKIP);
	CHECK(!setresuid(0, 0, 0));
	check_said("need root");
}
