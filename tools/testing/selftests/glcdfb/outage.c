// SPDX-License-Identifier: GPL-2.0-only
/*
 * A failure of the bus loses no update, and brings nothing half written into view.
 */

#define SUITE "panels"
#include "lib/test.h"

#include <poll.h>

static struct image image;

static void check_outage(struct panel *p, const char *begin, const char *end, const char *message)
{
	s64 errors;

	show_random(p);
	sim(p, "%s", begin);

	image_random(&image, p);
	draw(p, &image);
	check_fsync_reports(p);
	CHECK_EQ(driver_value(p, "failing"), 1);

	image_random(&image, p);
	draw(p, &image);
	CHECK_FAILS(fsync(p->fd), EIO);
	CHECK_FAILS(ioctl(p->fd, FBIO_WAITFORVSYNC, NULL), EIO);

	/* Without a back-off there would be hundreds. */
	errors = driver_value(p, "errors");
	sleep_ms(10000);
	CHECK_GE(driver_value(p, "errors") - errors, 5);
	CHECK_LE(driver_value(p, "errors") - errors, 20);
	CHECK_EQ(log_count(message), 1);

	sim(p, "power-cut");
	sleep_ms(50);
	sim(p, "%s", end);
	await_buffer(p, 5000);
	check_image(p, &image);
	await_recovery(p);
	log_count(message);

	/* The next program hears nothing of it. */
	panel_close(p);
	panel_open(p);
	sim(p, "clear");
	show_random(p);
}

static void need_write_errors(const struct panel *p)
{
	if (!strcmp(p->bus, "platform") && *read_text(SIM_ROOT "/gpio_can_fail") != 'Y')
		skip("a GPIO chip cannot report a failed write in this kernel");
}

#define CAN_FAIL \
	"eight st7920_fast ks0108_stream | st7567_i2c st7567_smbus st7920_pcf8574 st7920_stream"

TEST(a_failing_bus_loses_no_update, CAN_FAIL)
{
	need_write_errors(p);
	check_outage(p, "fail 10 4000000000", "fail 0 0", "cannot write to the panel");
}

#define POLLED "st7920_8bit_rw ks0108_rw t6963c_rw | st7920_4bit_rw ks0108_stream_rw"

TEST(a_stuck_busy_flag_loses_no_update, POLLED)
{
	check_outage(p, "busy", "mend", "the panel does not answer");
}

TEST(a_missing_acknowledge_loses_no_update, "st7567_i2c st7920_stream | st7567_smbus ks0108_stream")
{
	check_outage(p, "absent 1", "mend", "does not answer; check its power, its wiring and its");
}

TEST(an_expander_that_does_not_acknowledge_gets_the_same_message, "st7920_pcf8574_etimedout")
{
	need_write_errors(p);
	sim(p, "absent 1");
	write_file(attribute(p, "restart"), "1");
	CHECK_EQ(log_count("does not answer; check its power, its wiring and its"), 1);

	panel_close(p);
	panel_unbind(p);
	log_forget();
	sim(p, "clear");
}

/* Reading the attribute also arms poll() again. */
static void check_health_file(int fd, const char *wanted)
{
	char text[16] = "";

	CHECK_GE(pread(fd, text, sizeof(text) - 1, 0), 1);
	if (strcmp(text, wanted))
		fail("health is %s, and should be %s", text, wanted);
}

TEST(poll_on_health_wakes_when_an_outage_begins_and_ends, "st7565r_spi")
{
	struct pollfd health = { .fd = open(attribute(p, "health"), O_RDONLY), .events = POLLPRI };

	check_health_file(health.fd, "ok\n");
	show_random(p);
	CHECK_EQ(poll(&health, 1, 100), 0);

	sim(p, "fail 0 %u", FOREVER);
	image_random(&image, p);
	draw(p, &image);
	CHECK_EQ(poll(&health, 1, 1000), 1);
	check_health_file(health.fd, "failing\n");
	CHECK_EQ(poll(&health, 1, 2000), 0);

	sim(p, "fail 0 0");
	CHECK_EQ(poll(&health, 1, 2000), 1);
	check_health_file(health.fd, "ok\n");
	check_image(p, &image);
	CHECK_EQ(log_count("cannot write to the panel"), 1);
}

#define SLOWEST "st7920_8bit st7920_8bit_rw st7920_4bit_rw stream"

TEST(one_failed_write_anywhere_loses_no_update, "eight readable | st7920_pcf8574 " SLOWEST)
{
	int after;

	need_write_errors(p);
	for (after = 0; after < 16; after++) {
		s64 errors = driver_value(p, "errors");

		sim(p, "fail %d 1", after < 12 ? after : (int)random_below(15));
		image_random(&image, p);
		draw(p, &image);
		check_fsync_reports(p);
		await_recovery(p);
		CHECK_GE(driver_value(p, "errors"), errors + 1);
		sim_check_recovery(p);
		check_image(p, &image);
	}

	/* Sixteen outages, and three messages in a minute. */
	CHECK_EQ(log_count("the panel"), 3);
}

TEST(a_failure_in_the_first_paint_shows_no_garbage, "four")
{
	/* In writes or transfers: past the start-up, and well short of the end of the RAM. */
	int after = strcmp(p->wiring, "serial") ? 500 : !strcmp(p->chip, "st7920") ? 30 : 10;

	need_write_errors(p);
	show_random(p);
	sim(p, "power-cut");
	sim(p, "fail %d 1", after);
	CHECK_FAILS(write_file(attribute(p, "restart"), "1"), EIO);

	await_recovery(p);
	check_buffer(p);
	CHECK_EQ(log_count("cannot write to the panel"), 1);
}

/* The register that brings a change into view must wait until all of it is written. */
static void check_held_back(struct panel *p, const char *name, const char *reg)
{
	s64 before;

	need_write_errors(p);
	show_random(p);
	before = sim_value(p, reg);

	/* The retry gets its modes through, and fails after them. */
	sim(p, "fail 500 1");
	set(p, name, 1);
	sim(p, "fail 500 %u", FOREVER);
	while (driver_value(p, "errors") < 2)
		sleep_ms(10);
	CHECK_EQ(sim_value(p, reg), before);

	sim(p, "fail 0 0");
	await_recovery(p);
	CHECK(sim_value(p, reg) != before);
	CHECK_EQ(log_count("cannot write to the panel"), 1);
}

TEST(a_page_that_failed_is_not_flipped_in, "t6963c")
{
	check_held_back(p, "invert", "origin");
}

TEST(text_that_failed_is_not_switched_on, "t6963c")
{
	check_held_back(p, "text", "text");
}

/* G cannot change together with RE, so the driver must not lose track of it. */
TEST(an_st7920_blanks_and_wakes_through_a_failure, "st7920_serial")
{
	int round;

	show_random(p);
	for (round = 0; round < 24; round++) {
		bool lit = round % 2;

		sim(p, "fail %d 1", round / 2);
		CHECK(!ioctl(p->fd, FBIOBLANK, lit ? FB_BLANK_UNBLANK : FB_BLANK_POWERDOWN));
		while (driver_value(p, "errors") <= round)
			sleep_ms(10);
		await_recovery(p);
		sim_check_rules(p);
		CHECK_EQ(sim_value(p, "asleep"), !lit);
	}
	check_buffer(p);
	CHECK_EQ(log_count("cannot write to the panel"), 3);
}
