// SPDX-License-Identifier: GPL-2.0-only
/*
 * What goes over the wire, and what does not. Byte counts are exact; times are
 * for the benchmark.
 */

#define SUITE "panels"
#include "lib/test.h"

#define T6963C_CYCLE_NS	4100

static struct image image;

static int pick(const struct panel *p, int st7920, int ks0108, int st7565r, int t6963c)
{
	return !strcmp(p->chip, "st7920") ? st7920 : !strcmp(p->chip, "ks0108") ? ks0108 :
	       !strcmp(p->chip, "st7565r") ? st7565r : t6963c;
}

static void start_counting(struct panel *p)
{
	sim_check_rules(p);
	sim(p, "clear");
}

static int bytes_to_show(struct panel *p)
{
	start_counting(p);
	show(p, &image);
	check_image(p, &image);

	return sim_value(p, "bytes");
}

TEST(an_unchanged_frame_sends_nothing, "eight")
{
	u32 *pixels = map(p);

	image_random(&image, p);
	CHECK_GE(bytes_to_show(p), p->width * p->height / 8);
	CHECK_EQ(bytes_to_show(p), 0);

	/* Other pixels, but the same dots. */
	pixels[0] ^= 0x010101;
	CHECK(!fsync(p->fd));
	CHECK_EQ(sim_value(p, "bytes"), 0);
}

TEST(one_cell_meets_its_target, "four")
{
	int round, x, y;

	image_random(&image, p);
	show(p, &image);
	for (round = 0; round < 12; round++) {
		int left = random_below(p->xres / 8) * 8, top = random_below(p->yres / 8) * 8;

		for (y = top; y < top + 8; y++)
			for (x = left; x < left + 8; x++)
				image.pixel[y * p->xres + x] ^= WHITE;
		CHECK_EQ(bytes_to_show(p), pick(p, 80, 10, 11, 40));
	}
}

static int mean_of_40_scrolls(struct panel *p, int rows)
{
	int total = 0, round;

	image_random(&image, p);
	show(p, &image);
	for (round = 0; round < 40; round++) {
		image_scroll(&image, rows);
		total += bytes_to_show(p);
	}

	return total / 40;
}

TEST(scrolling_up_and_down_meets_its_target, "four")
{
	CHECK_LE(mean_of_40_scrolls(p, 8), pick(p, 1000, 160, 160, 300));
	CHECK_LE(mean_of_40_scrolls(p, -8), pick(p, 1000, 160, 160, 300));
}

#define SCROLLED "eight shapes ks0108_180 t6963c_180 st7920_fast | built soldered stream"

TEST(any_scroll_shows_every_dot, SCROLLED)
{
	s64 moves;
	int round;

	image_random(&image, p);
	show(p, &image);
	moves = driver_value(p, "moves");

	for (round = 0; round < 30; round++) {
		int rows = 1 + random_below(round % 5 ? 10 : p->yres - 1);

		image_scroll(&image, round / 10 == 1 ? -rows : rows);
		image_noise(&image, random_below(p->xres), random_below(p->yres), 8, 2);
		bytes_to_show(p);
	}
	if (strcmp(p->name, "t6963c_full_ram"))
		CHECK_GE(driver_value(p, "moves") - moves, 15);
}

static int mean_of_40_steps(struct panel *p,
			    void (*screen)(struct image *image, const struct panel *p, int step))
{
	int total = 0, step;

	screen(&image, p, 0);
	show(p, &image);
	for (step = 1; step <= 40; step++) {
		screen(&image, p, step);
		total += bytes_to_show(p);
	}

	return total / 40;
}

TEST(a_list_scrolls_under_its_title, "four")
{
	CHECK_LE(mean_of_40_steps(p, image_list), pick(p, 800, 271, 271, 300));
}

TEST(a_moving_graph_sends_only_its_line, "four")
{
	CHECK_LE(mean_of_40_steps(p, image_graph), pick(p, 1050, 205, 235, 1650));
}

/* To invert two bytes of a T6963C's RAM, with @gap others between them. */
static int bytes_for_a_pair(struct panel *p, int gap)
{
	image.pixel[0] ^= WHITE;
	image.pixel[8 * (1 + gap)] ^= WHITE;

	return bytes_to_show(p);
}

TEST(a_t6963c_is_sent_what_takes_least_time, "t6963c t6963c_rw")
{
	bool polled = !strcmp(p->name, "t6963c_rw");

	image_random(&image, p);
	show(p, &image);

	/* An address and two commands. By the model's count, those of auto mode make 8 cycles. */
	sleep_ms(100);
	CHECK_EQ(bytes_for_a_pair(p, 0), 3 + 2 + 2);
	if (!polled)
		CHECK_LE(sim_value(p, "least_ns"), 7 * T6963C_CYCLE_NS);

	/* A second address is fewer bytes than this gap, but it has to be waited for. */
	CHECK_EQ(bytes_for_a_pair(p, 4), polled ? 2 * 5 : 5 + 6);
	CHECK_EQ(bytes_for_a_pair(p, 5), 2 * 5);
}

TEST(a_scroll_by_one_row_is_cheap, "four")
{
	CHECK_LE(mean_of_40_scrolls(p, 1), pick(p, 200, 140, 140, 100));
}

static int bytes_for_console_lines(struct panel *p, int tty)
{
	int line, i;

	start_counting(p);
	for (line = 0; line < 40; line++) {
		console_print(tty, "\r\n");
		for (i = 0; i < 12; i++)
			console_print(tty, str("%c", 'a' + random_below(26)));
		CHECK(!fsync(p->fd));
	}
	check_buffer(p);

	return sim_value(p, "bytes");
}

TEST(hardware_scrolling_serves_the_console_and_can_be_turned_off, "four")
{
	int tty = console_attach(p), with;

	bytes_for_console_lines(p, tty);
	with = bytes_for_console_lines(p, tty);

	set(p, "hardware_scroll", 0);
	CHECK_EQ(sim_value(p, "origin"), 0);
	check_buffer(p);
	CHECK_GE(bytes_for_console_lines(p, tty), 3 * with / 2);
	CHECK_EQ(sim_value(p, "origin"), 0);
}

TEST(the_tree_can_turn_hardware_scrolling_off, "no_scroll")
{
	CHECK_EQ(get(p, "hardware_scroll"), 0);
	CHECK_GE(mean_of_40_scrolls(p, 8), 1000);
	CHECK_EQ(driver_value(p, "moves"), 0);
}

TEST(a_repaint_is_flipped_in_without_tearing, "st7920_serial st7920_4bit t6963c t6963c_240x128")
{
	int round;

	for (round = 0; round < 8; round++) {
		/* After a scroll it may take one frame to get a free window again. */
		if (round == 4) {
			image_scroll(&image, 8);
			show(p, &image);
			image_random(&image, p);
			show(p, &image);
		}
		image_random(&image, p);
		bytes_to_show(p);
		CHECK_EQ(sim_value(p, "changes"), 1);
	}
}

TEST(a_small_change_is_not_flipped, "st7920_serial t6963c st7920_fast")
{
	s64 origin;

	image_random(&image, p);
	show(p, &image);
	origin = sim_value(p, "origin");
	image_noise(&image, 0, 0, p->xres, 8);
	bytes_to_show(p);
	CHECK_EQ(sim_value(p, "origin"), origin);
}

TEST(a_full_frame_has_the_least_overhead, "four")
{
	int i;

	image_fill(&image, p, BLACK);
	for (i = 0; i < p->xres * p->yres; i++)
		image.pixel[i] = i % 3 ? WHITE : BLACK;

	/* 32-byte bursts and a flip; a page and no column; a page and a column; one run. */
	CHECK_EQ(bytes_to_show(p), pick(p, 32 * 70 + 3, 2 * (8 * 65 + 1), 8 * 131, 2560 + 5 + 3));
}

TEST(a_pin_is_written_only_when_it_changes, "gpio st7565r_spi")
{
	image_random(&image, p);
	bytes_to_show(p);
	CHECK_EQ(sim_value(p, "idle_writes"), 0);
}

TEST(an_idle_panel_causes_no_wake_up, "four")
{
	*(u32 *)map(p) = WHITE;
	show_random(p);
	start_counting(p);
	CHECK_EQ(wake_ups_in(30000), 0);
	CHECK_EQ(sim_value(p, "bytes"), 0);
}

static void check_falls_idle(void)
{
	sleep_ms(500);
	CHECK_EQ(wake_ups_in(3000), 0);
}

TEST(nothing_that_a_panel_has_done_keeps_it_awake, "st7565r_spi")
{
	int tty;

	set(p, "repair_interval_ms", 16000);
	CHECK_GE(wake_ups_in(1500), 1);
	set(p, "repair_interval_ms", 0);
	check_falls_idle();

	sim(p, "fail 0 3");
	set(p, "invert", 1);
	await_recovery(p);
	CHECK_EQ(log_count("cannot write to the panel"), 1);
	check_falls_idle();

	CHECK(!ioctl(p->fd, FBIO_WAITFORVSYNC, NULL));
	CHECK(!ioctl(p->fd, FBIOBLANK, FB_BLANK_POWERDOWN));
	check_falls_idle();

	CHECK(!ioctl(p->fd, FBIOBLANK, FB_BLANK_UNBLANK));
	tty = console_attach(p);
	console_print(tty, "\033[?25h$ ");
	CHECK_GE(wake_ups_in(1000), 1);
	console_print(tty, "\033[?25l");
	check_falls_idle();
}

TEST(a_flush_allocates_nothing, "four")
{
	int flushes = 0, flusher = 0;
	char line[512];
	FILE *trace;

	image_random(&image, p);
	trace_start("kmalloc kmem_cache_alloc mm_page_alloc 'workqueue:*'");
	show(p, &image);
	image_scroll(&image, 8);
	show(p, &image);

	for (trace = trace_stop(); fgets(line, sizeof(line), trace);) {
		int pid = line[0] == '#' ? -1 : atoi(line + 17);

		if (strstr(line, "execute_") && is_flush(line)) {
			flusher = strstr(line, "execute_start") ? pid : 0;
			flushes += !!flusher;
		} else if (flusher && pid == flusher && strstr(line, "alloc") &&
			   !strchr("hHsS", line[33])) {
			fail("%s", line);
		}
	}
	CHECK_GE(flushes, 2);
}

TEST_UNBOUND(a_panel_takes_32_kib_beside_its_shadow_buffer, "four t6963c_240x128 t6963c_largest")
{
	s64 rest;

	if (!access("/sys/kernel/debug/kmemleak", F_OK))
		skip("a debug kernel pads what it allocates");

	rest = memory_for_binding(p);
	CHECK_GE(rest, 4096);
	CHECK_LE(rest, 32 * 1024);
}
