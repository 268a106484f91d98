// SPDX-License-Identifier: GPL-2.0-only
/*
 * What closing a file does, on any kernel and through any device node.
 */

#define SUITE "panels"
#include "lib/test.h"

#include <sys/mount.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>

#define FB_MAJOR	29
#define ELSEWHERE	"/tmp/container"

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

/* The Pi's kernel hangs on this, unless the driver steps in. */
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

static int open_elsewhere(const struct panel *p)
{
	int fd;

	mkdir(ELSEWHERE, 0700);
	CHECK(!mount("none", ELSEWHERE, "tmpfs", 0, NULL));
	CHECK(!mknod(ELSEWHERE "/fb", S_IFCHR | 0600, makedev(FB_MAJOR, p->fb)));
	fd = open(ELSEWHERE "/fb", O_RDWR);
	CHECK(fd >= 0);

	return fd;
}

TEST(a_node_on_another_mount_is_not_held, "st7565r_spi")
{
	const u32 white = WHITE;
	int round;

	for (round = 0; round < 2; round++) {
		struct panel contained = *p;
		pid_t writer = fork();

		if (!writer) {
			close(p->fd);
			contained.fd = open_elsewhere(p);
			if (round)
				((u32 *)map(&contained))[1] = white;
			else
				CHECK_EQ(write(contained.fd, &white, 4), 4);
			CHECK(!fsync(contained.fd));
			_exit(0);
		}
		CHECK_EQ(reap(writer), 0);
		CHECK(!umount(ELSEWHERE));
		log_check_clean();
		CHECK_EQ(glass_count(p), round + 1);
	}
	panel_close(p);
}

TEST(every_node_hears_of_an_outage, "st7565r_spi")
{
	struct panel contained = *p;

	show_random(p);
	contained.fd = open_elsewhere(p);
	sim(p, "fail 0 %u", FOREVER);
	set(p, "invert", 1);

	image_random(&image, p);
	draw(&contained, &image);
	CHECK_FAILS(fsync(contained.fd), EIO);
	CHECK_FAILS(fsync(p->fd), EIO);
	close(contained.fd);
	CHECK(!umount(ELSEWHERE));
	CHECK_EQ(log_count("cannot write to the panel"), 1);
}

TEST(one_program_can_draw_and_another_ask, "st7565r_spi")
{
	sim(p, "fail 0 %u", FOREVER);
	CHECK(!shell(str("echo dots >/dev/fb%d", p->fb)));
	CHECK_FAILS(fsync(p->fd) ?: fsync(p->fd), EIO);
	CHECK_EQ(log_count("cannot write to the panel"), 1);
}
