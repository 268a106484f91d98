// SPDX-License-Identifier: GPL-2.0-only
/*
 * The core serves a second front end beside fbdev: the simulator's glcd-front.
 */

#define SUITE "panels"
#include "lib/test.h"

static struct image behind, in_front;

static int attach(const struct panel *p)
{
	int fd;

	CHECK(!shell("modprobe glcd-front"));
	fd = open("/sys/kernel/debug/glcd-front", O_WRONLY | O_CLOEXEC);
	CHECK_EQ(write(fd, p->name, strlen(p->name)), strlen(p->name));

	return fd;
}

static void offer_random(const struct panel *p, int fd)
{
	size_t size = p->xres * p->yres * sizeof(u32);

	image_random(&in_front, p);
	CHECK_EQ(write(fd, in_front.pixel, size), size);
}

static void detach(int fd)
{
	CHECK(!close(fd));
	CHECK(!shell("rmmod glcd-front"));
}

TEST(a_second_front_end_covers_fbdev_and_gives_the_glass_back, "ks0108 t6963c_90")
{
	int fd = attach(p);

	/* To attach changes nothing. */
	show_random(p);

	offer_random(p, fd);
	check_image(p, &in_front);

	/* fbdev draws on in memory, and keeps its place behind through a change of mode. */
	set_mode(p, 16, false, 1);
	set_mode(p, 32, false, 1);
	image_random(&behind, p);
	show(p, &behind);
	CHECK(!ioctl(p->fd, FBIOBLANK, FB_BLANK_POWERDOWN) && !fsync(p->fd));
	check_image(p, &in_front);

	set(p, "invert", 1);
	set(p, "restart", 1);
	check_image(p, &in_front);

	detach(fd);
	CHECK_EQ(glass_count(p), 0);
	CHECK(!ioctl(p->fd, FBIOBLANK, FB_BLANK_UNBLANK) && !fsync(p->fd));
	check_image(p, &behind);
}

TEST(a_second_front_end_keeps_the_panels_memory_past_unbind, "ks0108")
{
	int fd = attach(p);

	offer_random(p, fd);
	panel_close(p);
	panel_unbind(p);
	CHECK_GE(driver_vmalloc(), p->vmalloc_before + 1);

	offer_random(p, fd);
	CHECK_EQ(glass_count(p), 0);

	detach(fd);
	CHECK_EQ(driver_vmalloc(), p->vmalloc_before);
}
