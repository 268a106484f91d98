// SPDX-License-Identifier: GPL-2.0-only
/*
 * What closing a file does, and which files hear of an outage.
 */

#define SUITE "panels"
#include "lib/test.h"

#include <sys/resource.h>

static struct image image;

/* Until the test ends. A kernel without kprobes is tested as it is. */
static void imitate_the_pis_kernel(void)
{
	CHECK(open(SIM_ROOT "/lazy_defio", O_RDONLY | O_CLOEXEC) >= 0 ||
	      access(SIM_ROOT "/lazy_defio", F_OK));
}

TEST(the_last_close_waits_for_the_glass_on_the_pis_kernel, "st7565r_spi")
{
	imitate_the_pis_kernel();
	set(p, "max_fps", 1);
	image_random(&image, p);
	draw(p, &image);
	panel_close(p);
	check_image(p, &image);
}

TEST(a_panel_can_go_with_a_frame_waiting_on_the_pis_kernel, "st7565r_spi")
{
	int tty = console_attach(p);

	imitate_the_pis_kernel();
	panel_close(p);
	set(p, "max_fps", 1);
	console_print(tty, "one\ntwo\n");
	panel_unbind(p);
	sleep_ms(1500);
	log_check_clean();
}

/* fbdev's own tracking of mappings hangs on this, in the Pi's kernel. */
TEST(mappings_at_two_offsets_do_not_mix, "st7565r_spi")
{
	size_t page = getpagesize();
	u32 *first = mmap(NULL, page, PROT_WRITE, MAP_SHARED, p->fd, 0);
	u32 *second = mmap(NULL, page, PROT_WRITE, MAP_SHARED, p->fd, page);
	int round;

	CHECK(first != MAP_FAILED && second != MAP_FAILED);
	for (round = 0; round < 3; round++) {
		first[round] = WHITE;
		second[round] = WHITE;
		CHECK(!fsync(p->fd));
		CHECK_EQ(glass_count(p), 2 * (round + 1));
	}
}

TEST(one_program_can_draw_and_another_ask, "st7565r_spi")
{
	sim(p, "fail 0 %u", FOREVER);
	CHECK(!shell(str("echo dots >/dev/fb%d", p->fb)));
	check_fsync_reports(p);
	CHECK_EQ(log_count("cannot write to the panel"), 1);
}

static void begin_outage(const struct panel *p)
{
	sim(p, "fail 0 %u", FOREVER);
	set(p, "invert", !get(p, "invert"));
	CHECK_EQ(log_count("cannot write to the panel"), 1);
}

TEST(a_file_that_is_opened_in_an_outage_hears_of_it, "st7565r_spi")
{
	show_random(p);
	begin_outage(p);
	panel_close(p);
	panel_open(p);
	CHECK_FAILS(fsync(p->fd), EIO);
}

TEST(an_outage_that_has_ended_fails_no_later_program, "st7565r_spi")
{
	struct panel later = *p;

	*(u32 *)map(p) = WHITE;
	begin_outage(p);
	sleep_ms(1000);
	sim(p, "fail 0 0");
	await_recovery(p);
	CHECK_EQ(log_count("cannot write to the panel"), 0);

	panel_open(&later);
	show_random(&later);

	/* The program that was there is told, once. */
	CHECK_FAILS(fsync(p->fd), EIO);
	CHECK(!fsync(p->fd));
}

/* The benchmark has what such a write costs. */
TEST(a_writer_with_thousands_of_files_hears_of_an_outage, "st7565r_spi")
{
	struct panel last = *p;
	int i;

	CHECK(!setrlimit(RLIMIT_NOFILE, &(struct rlimit){ 4096, 4096 }));
	for (i = 0; i < 4000; i++)
		CHECK(dup(p->fd) >= 0);
	panel_open(&last);

	begin_outage(p);
	image_random(&image, p);
	draw(&last, &image);
	CHECK_FAILS(fsync(last.fd), EIO);
}
