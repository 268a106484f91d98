// SPDX-License-Identifier: GPL-2.0-only
/*
 * A panel that is the I2C client of its own expander: its messages, and the expander's faults.
 */

#define SUITE "panels"
#include "lib/test.h"

#include <linux/gpio.h>
#include <linux/i2c-dev.h>

#define LONGEST_MESSAGE	288
#define NO_ANSWER	"does not answer; check its power, its wiring and its"

static struct image image;

static bool has_mcp23017(const struct panel *p)
{
	return !strcmp(p->expander, "mcp23017");
}

/* Less each message's address and register, and the reads that check the expander first. */
static s64 port_bytes(const struct panel *p)
{
	return sim_value(p, "wire_bytes") - (has_mcp23017(p) ? 2 : 1) * sim_value(p, "transfers");
}

#define UNPADDED "stream st7920_stream_100khz ks0108_stream_1mhz | ks0108_stream_short"

/*
 * A change of D/C or of a select takes a byte for each port. On a 4-bit bus at 400 kHz, it is also
 * one byte short of the 72 us that an ST7920 needs there.
 */
TEST(a_streamed_byte_takes_four_on_the_wire, UNPADDED)
{
	int changes = !strcmp(p->chip, "st7920") ? 64 : !strcmp(p->chip, "ks0108") ? 32 : 3;
	int each = strstr(p->name, "100khz") ? 1 : 2;

	show_full_frame(p);
	CHECK_GE(port_bytes(p), 4 * sim_value(p, "bytes") - 1);
	CHECK_LE(port_bytes(p), 4 * sim_value(p, "bytes") + each * changes + 2);
}

/* The model has seen to it that the bytes came slowly enough. */
TEST(a_stream_is_padded_to_the_busy_time_and_no_further, "st7920_stream_slow ks0108_stream_slow")
{
	/*
	 * 150 us are 6.7 bytes at 400 kHz, and two ports make that 8. 140 us are 15.6 at 1 MHz,
	 * and the second nibble follows them.
	 */
	int each = has_mcp23017(p) ? 8 : 16 + 2;

	show_full_frame(p);
	CHECK_GE(port_bytes(p), (each - 1) * sim_value(p, "bytes"));
	CHECK_LE(port_bytes(p), each * sim_value(p, "bytes"));
}

TEST(a_stream_keeps_every_time_at_any_clock_and_wiring, "odd_stream | polled_stream")
{
	show_random(p);
	set(p, "restart", 1);
	check_buffer(p);

	image_random(&image, p);
	show(p, &image);
	image_scroll(&image, 8);
	show(p, &image);
	check_image(p, &image);

	CHECK(!ioctl(p->fd, FBIOBLANK, FB_BLANK_POWERDOWN) && !fsync(p->fd));
	CHECK_EQ(sim_value(p, "asleep"), 1);
}

TEST(streamed_messages_are_as_long_as_the_adapter_takes, "ks0108_stream st7920_stream narrow")
{
	int most = strstr(p->name, "short") ? 17 : strstr(p->name, "tiny") ? 2 :
		   strstr(p->name, "smbus") ? 33 : strstr(p->name, "silent") ? 60 : LONGEST_MESSAGE;
	int checks = has_mcp23017(p) ? 3 * 2 : 1;

	show_full_frame(p);
	CHECK_EQ(sim_value(p, "longest_message"), most);
	CHECK_LE(sim_value(p, "transfers"),
		 DIV_ROUND_UP(port_bytes(p), most - has_mcp23017(p)) + checks);
}

TEST(a_changed_cell_is_streamed_in_one_message, "stream")
{
	image_fill(&image, p, BLACK);
	show(p, &image);
	sim(p, "clear");

	image_noise(&image, 16, 8, 8, 8);
	show(p, &image);
	check_image(p, &image);
	CHECK_EQ(sim_value(p, "transfers"), (has_mcp23017(p) ? 3 * 2 : 1) + 1);
}

TEST(another_device_gets_the_bus_in_the_middle_of_a_streamed_frame, "st7920_stream_100khz")
{
	int fd;

	if (shell("modprobe i2c-dev"))
		skip("the guest has no i2c-dev");
	probe_device("i2c", find_one(str("%s/../../i2c-*", p->device)));
	fd = open(str("/dev/i2c-%d", atoi(last_part(p->device))), O_RDWR);
	CHECK(fd >= 0 && !ioctl(fd, I2C_SLAVE, 0x50));

	sim(p, "clear");
	image_random(&image, p);
	draw(p, &image);
	while (sim_value(p, "wire_bytes") < LONGEST_MESSAGE)
		sleep_ms(1);

	/* It waits for the first of 16 messages, and the second may have begun since. */
	CHECK_FAILS(write(fd, "x", 1), ENXIO);
	CHECK_LE(sim_value(p, "wire_bytes"), 3 * LONGEST_MESSAGE);
	close(fd);

	CHECK(!fsync(p->fd));
	check_image(p, &image);
}

#define SHORT "ks0108_stream_short st7920_stream_short | t6963c_stream_short polled_stream"

/* Messages of 17 bytes break off at every step of a strobe in turn. */
TEST(a_message_that_breaks_off_at_any_step_loses_no_update, SHORT)
{
	int after;

	sim_check_rules(p);
	sim(p, "clear");
	set(p, "hardware_scroll", 0);
	image_fill(&image, p, BLACK);
	for (after = 0; after < 12; after++) {
		image_noise(&image, 16, 0, 48, 16);
		sim(p, "fail %d 1", after);
		draw(p, &image);
		check_fsync_reports(p);
		await_recovery(p);
		CHECK_EQ(sim_value(p, "resets"), 0);
		sim_check_recovery(p);
		check_image(p, &image);
	}
	log_forget();
}

static void check_is_restored(struct panel *p, s64 outputs)
{
	await_buffer(p, 5000);
	await_recovery(p);
	/* On a readable bus, port B turns with each read. */
	if (has_mcp23017(p))
		CHECK_EQ((u8)sim_value(p, "expander_outputs"), (u8)outputs);

	fsync(p->fd);
	sim(p, "clear");
	show_random(p);
	sim_check_rules(p);
}

/* A backpack has no line for reset. */
TEST(the_repair_restores_an_expander_that_has_lost_its_power, "stream | polled_stream")
{
	s64 outputs = sim_value(p, "expander_outputs"), led = sim_value(p, "led");

	show_random(p);
	sim_check_rules(p);
	sim(p, "clear");
	sim(p, "board-power-cut");
	sleep_ms(50);
	CHECK(!glass_is_buffer(p));

	set(p, "repair_interval_ms", 1000);
	await_buffer(p, 20000);
	set(p, "repair_interval_ms", 0);
	CHECK_EQ(sim_value(p, "resets"), has_mcp23017(p));
	check_is_restored(p, outputs);
	CHECK_EQ(sim_value(p, "led"), led);
	CHECK_EQ(log_count("the panel does not answer"), 1);
}

/* Its bytes would go to one register after another, and make outputs of the spare pins. */
TEST(no_frame_is_sent_to_an_mcp23017_that_has_lost_its_mode, "ks0108_stream")
{
	s64 outputs = sim_value(p, "expander_outputs");

	sim(p, "board-power-cut");
	sim(p, "clear");
	sim(p, "fail 1 %u", FOREVER);
	image_random(&image, p);
	draw(p, &image);
	check_fsync_reports(p);
	CHECK_EQ(log_count(NO_ANSWER), 1);
	CHECK_EQ(sim_value(p, "expander_outputs"), 0);

	sim(p, "fail 0 0");
	check_is_restored(p, outputs);
}

TEST(an_mcp23017_is_restored_from_any_state, "ks0108_stream | ks0108_stream_rw")
{
	s64 outputs = sim_value(p, "expander_outputs");
	int round;

	for (round = 0; round < 6; round++) {
		sim(p, "scramble-expander %u %d", random_u32(), round % 2);
		image_random(&image, p);
		draw(p, &image);
		fsync(p->fd);
		await_recovery(p);

		/* One retry is enough, and it touches no register that is not there. */
		CHECK_EQ(driver_value(p, "errors"), round + 1);
		CHECK_EQ(sim_value(p, "broken_host"), 0);
		check_is_restored(p, outputs);
	}
	log_forget();
}

/* A resume does the same, after a suspend in which the board may have lost its power. */
TEST(a_restart_needs_no_outage_to_restore_an_expander, "ks0108_stream st7920_stream")
{
	show_random(p);
	sim_check_rules(p);

	sim(p, "board-power-cut");
	set(p, "restart", 1);
	CHECK_EQ(driver_value(p, "errors"), 0);
	check_buffer(p);
}

TEST_UNBOUND(a_stream_names_an_expander_that_does_not_answer, "ks0108_stream st7920_stream_silent")
{
	sim(p, "absent 1");
	CHECK(!panel_try_bind(p));
	CHECK_EQ(log_count(str("no %s answers; check its power", p->expander)), 1);

	sim(p, "mend");
	panel_bind(p);
	show_random(p);
}

TEST_UNBOUND(a_polled_stream_notices_a_dead_panel, "polled_stream")
{
	sim(p, "busy");
	CHECK(!panel_try_bind(p));
	CHECK_EQ(log_count("check its power and wiring, or remove readable-bus"), 1);

	/* The first bytes of a start go by the clock. */
	sim(p, "clear");
}

TEST(a_streams_backlight_follows_the_blanking_and_its_own_switch, "st7920_stream")
{
	const char *brightness = str("/sys/class/backlight/%s/brightness", last_part(p->device));
	int round;

	brightness = strdupa(brightness);
	CHECK_EQ(sim_value(p, "led"), 1);
	CHECK(!ioctl(p->fd, FBIOBLANK, FB_BLANK_POWERDOWN) && !fsync(p->fd));
	CHECK_EQ(sim_value(p, "led"), 0);
	CHECK(!ioctl(p->fd, FBIOBLANK, FB_BLANK_UNBLANK) && !fsync(p->fd));
	CHECK_EQ(sim_value(p, "led"), 1);

	/* In the middle of a frame, which must not suffer. */
	image_random(&image, p);
	draw(p, &image);
	for (round = 0; round < 8; round++) {
		sleep_ms(7);
		CHECK(!write_file(brightness, round % 2 ? "1" : "0"));
		CHECK_EQ(sim_value(p, "led"), round % 2);
	}
	CHECK(!fsync(p->fd));
	check_image(p, &image);

	/* The pins are unknown after a failure here too, so the next frame has an outage. */
	sim(p, "fail 0 1");
	write_file(brightness, "0");
	image_random(&image, p);
	draw(p, &image);
	await_buffer(p, 5000);
	await_recovery(p);
	CHECK_EQ(sim_value(p, "led"), 0);
	CHECK_EQ(log_count("cannot write to the panel"), 1);
}

TEST(a_streams_spare_pins_stay_inputs_and_cannot_be_claimed, "st7920_stream_8bit")
{
	struct gpio_v2_line_request request = {
		.offsets = { 0 }, .num_lines = 1, .config.flags = GPIO_V2_LINE_FLAG_OUTPUT,
	};
	const char *chip;
	int fd;

	/* Port B, and on port A reset, PSB, E, R/W and RS. */
	CHECK_EQ(sim_value(p, "expander_outputs"), 0xfff4);

	chip = find_one("/sys/devices/gpiochip*");
	fd = open(str("/dev/%s", chip), O_RDWR);
	CHECK(fd >= 0);
	CHECK_FAILS(ioctl(fd, GPIO_V2_GET_LINE_IOCTL, &request), EBUSY);
	close(fd);
}
