// SPDX-License-Identifier: GPL-2.0-only
/*
 * A panel can go away at any time, in any way.
 */

#define SUITE "smp"
#include "lib/test.h"

enum use { OPEN, MAPPED, READ_ONLY, WRITING, FLUSHING, BLANKED, CONSOLE, STATES };

static struct image image;
static int overlay = -1;

static __noreturn void write_until_gone(struct panel *p)
{
	while (pwrite(p->fd, image.pixel, 4096, random_below(4) * 4096) > 0) {
		image.pixel[random_below(1024)] ^= WHITE;
		if (!random_below(16))
			fsync(p->fd);
	}
	_exit(errno == ENODEV ? 0 : 1);
}

/* An overlay goes at its last close(), so this waits until the child has closed its copy. */
static pid_t start_writer(struct panel *p)
{
	int started[2];
	pid_t writer;
	char byte;

	CHECK(!pipe(started));
	writer = fork();
	if (!writer) {
		close(overlay);
		close(started[1]);
		write_until_gone(p);
	}

	close(started[1]);
	CHECK_EQ(read(started[0], &byte, 1), 0);
	close(started[0]);

	return writer;
}

/* Takes the panel away while it is in a state, and uses what is left of it. */
static void pull_away(struct panel *p, enum use state, void (*remove)(struct panel *p))
{
	size_t size = p->xres * p->yres * sizeof(u32);
	u32 *pixels = NULL;
	pid_t writer = 0;
	int tty = -1;

	image_random(&image, p);
	if (state == MAPPED || state == READ_ONLY) {
		pixels = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED, p->fd, 0);
		CHECK(pixels != MAP_FAILED);
		CHECK_EQ(pixels[0] | pixels[2000], 0);
	}
	if (state == MAPPED)
		pixels[0] = WHITE;
	if (state == WRITING) {
		writer = start_writer(p);
		sleep_ms(10);
	}
	if (state == FLUSHING) {
		draw(p, &image);
		sleep_ms(random_below(4));
	}
	if (state == BLANKED)
		CHECK(!ioctl(p->fd, FBIOBLANK, FB_BLANK_POWERDOWN));
	if (state == CONSOLE) {
		tty = console_attach(p);
		console_print(tty, "\033[?25hgoing");
	}

	remove(p);
	CHECK(access(str("/sys/class/graphics/fb%d", p->fb), F_OK));
	CHECK_FAILS(pwrite(p->fd, "x", 1, 0), ENODEV);
	CHECK_FAILS(ioctl(p->fd, FBIO_WAITFORVSYNC, NULL), ENODEV);
	CHECK(!fsync(p->fd));

	if (writer)
		CHECK_EQ(reap(writer), 0);
	if (tty >= 0) {
		console_print(tty, "gone\n");
		close(tty);
	}
	panel_close(p);

	/* The mapping alone keeps the buffer. */
	if (state == MAPPED) {
		memcpy(pixels, image.pixel, size);
		CHECK(!memcmp(pixels, image.pixel, size));
	}
	if (pixels)
		CHECK(!munmap(pixels, size));
	CHECK_EQ(driver_vmalloc(), p->vmalloc_before);
}

static void go_rounds(struct panel *p, int rounds, void (*remove)(struct panel *p))
{
	char *name = strdup(p->name);
	int round;

	for (round = 0; round < rounds; round++) {
		panel_plug(p, name);
		panel_bind(p);
		set(p, "repair_interval_ms", 50);
		pull_away(p, round % STATES, remove);
	}
	panel_plug(p, name);
	panel_bind(p);
	show_random(p);
}

TEST_UNBOUND(unbind_is_safe_in_every_state, "four st7565r_powered st7920_stream | st7567_i2c")
{
	go_rounds(p, STATES, panel_unbind);
}

TEST_UNBOUND(rmmod_is_safe_in_every_state, "four ks0108_stream")
{
	go_rounds(p, STATES, remove_by_rmmod);
}

TEST_UNBOUND(the_spi_controller_can_go_in_every_state, "spi")
{
	go_rounds(p, STATES, remove_by_spi_controller);
}

TEST_UNBOUND(the_i2c_adapter_can_go_in_every_state, "st7567_i2c ks0108_stream | st7920_stream")
{
	go_rounds(p, STATES, remove_by_i2c_adapter);
}

TEST_UNBOUND(the_gpio_chip_can_go_in_every_state, "four | ks0108_mcp23017")
{
	go_rounds(p, STATES, remove_by_gpio_chip);
}

/* Each round checks the vmalloc areas. On the debug kernel, kmemleak checks the rest. */
TEST_UNBOUND(two_hundred_rounds_leak_nothing, "st7565r_spi")
{
	go_rounds(p, 200, remove_by_chance);

	panel_close(p);
	shell("rmmod glcdfb-drm");
	CHECK(!shell("rmmod " DRIVERS " glcdfb"));
	CHECK(!shell("modprobe -a " DRIVERS));
}

static void remove_by_overlay(struct panel *p)
{
	CHECK(!close(overlay));
}

#undef SUITE
#define SUITE "debug"

TEST_UNBOUND(an_overlay_can_go_in_every_state, "overlaid_spi overlaid_gpio")
{
	char *name = strdup(p->name), blob[4096];
	ssize_t size = read_file(str("/overlays/%s.dtbo", name), blob, sizeof(blob));
	int round;

	for (round = 0; round < (strstr(name, "spi") ? 200 : STATES); round++) {
		overlay = open(SIM_ROOT "/overlay", O_WRONLY | O_CLOEXEC);
		CHECK_EQ(write(overlay, blob, size), size);
		panel_plug(p, name);
		panel_bind(p);
		if (strstr(name, "gpio"))
			knob_bind(p);
		if (round < STATES)
			show_random(p);
		image_fill(&image, p, BLACK);
		show(p, &image);
		pull_away(p, round % STATES, remove_by_overlay);
	}
}

#undef SUITE
#define SUITE "attach"

TEST_UNBOUND(the_bridge_can_be_pulled_in_every_state,
	     "buses | usb_st7920_spidev usb_st7920_spi_gpio usb_st7920_pcf8574 usb_st7920_stream")
{
	go_rounds(p, STATES, bridge_pull);
}

/* Enough for a plain "make check", on the two buses that take long to simulate. */
TEST(a_slow_bridge_can_be_pulled_while_a_program_draws, "usb_st7920_spi_gpio usb_st7920_pcf8574")
{
	pull_away(p, WRITING, bridge_pull);
}

TEST_UNBOUND(detach_is_safe_in_every_state, "usb_st7565r_spidev | buses")
{
	go_rounds(p, STATES, panel_detach);
}

/* A USB bridge's transfers fail for a while before the kernel learns that it has gone. */
static void remove_by_failing_bridge(struct panel *p)
{
	sim(p, "fail 0 %u", FOREVER);
	CHECK(!ioctl(p->fd, FBIOBLANK, FB_BLANK_UNBLANK));
	write_file(attribute(p, "restart"), "1");
	sleep_ms(random_below(50));
	bridge_pull(p);
	log_forget();

	/* An open file is told of an outage once, even after its panel has gone. */
	CHECK(!fsync(p->fd) || errno == EIO);
}

static void remove_attached_by_chance(struct panel *p)
{
	static void (*const ways[])(struct panel *p) = {
		panel_detach, bridge_pull, remove_by_failing_bridge, panel_unbind,
	};

	ways[random_below(ARRAY_SIZE(ways))](p);
}

#undef SUITE
#define SUITE "attach_smp"

TEST_UNBOUND(rounds_of_attaching_leak_nothing, SMP_BRIDGES)
{
	go_rounds(p, has_slow_bus(p) ? 3 : 3 * STATES, remove_attached_by_chance);
}

/* A bridge's own driver complains of the transfers that were under way. */
static void remove_by_pulling_usb(struct panel *p)
{
	bridge_pull(p);
	log_forget();
	CHECK(!fsync(p->fd) || errno == EIO);
}

#undef SUITE
#define SUITE "usb"

TEST_UNBOUND(a_usb_bridge_can_be_pulled_in_every_state,
	     "hid_cp2112 | hid_mcp2221 hid_ft260 hid_cp2112_stream")
{
	go_rounds(p, STATES, remove_by_pulling_usb);
}
