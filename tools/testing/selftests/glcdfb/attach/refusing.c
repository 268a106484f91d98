// SPDX-License-Identifier: GPL-2.0-only
/*
 * What cannot be attached gets a message that names it, and leaves nothing half made.
 */

#define SUITE "attach"
#include "attach.h"

#include <sys/stat.h>

/* The panel's line with these changes is refused, and the message has @words. */
static void check_refused(const struct panel *p, const char *changes, int status,
			  const char *words)
{
	char *before = inventory();
	struct panel changed = *p;

	change_line(&changed, changes);
	check_says(str("glcdctl attach --save '%s'", changed.line), status, words);
	check_inventory(before);
	CHECK(access(SAVED, F_OK));
	free(before);
}

static void check_said(const char *words)
{
	if (!strstr(read_text("/tmp/output"), words))
		fail("\"%s\" is not in: %s", words, read_text("/tmp/output"));
}

TEST_UNBOUND(a_misspelt_word_is_named, "usb_t6963c")
{
	check_refused(p, "rotaton=90", WRONG_WORDS, "no parameter 'rotaton'");
	check_refused(p, "-dc-gpio,dc_gpio=8", WRONG_WORDS, "no parameter 'dc_gpio'");
	check_refused(p, "contrast=3", WRONG_WORDS, "no parameter 'contrast'");
	check_refused(p, "dc-gpio=eight", WRONG_WORDS, "dc-gpio takes");
	check_refused(p, "dc-gpio", WRONG_WORDS, "dc-gpio takes");
	check_refused(p, "width=4294967424", WRONG_WORDS, "width takes");
	check_refused(p, "module=nonesuch", WRONG_WORDS, "'nonesuch'");
	check_refused(p, "label=../up", WRONG_WORDS, "label takes");
	check_says(str("glcdctl attach %s,dc-gpio=10", p->line), WRONG_WORDS,
		   "dc-gpio is given twice");
	check_says("glcdctl attach t6963", WRONG_WORDS, "no overlay 't6963'");
	check_says("glcdctl attach", WRONG_WORDS, "attach");

	CHECK_EQ(sim_value(p, "resets") + sim_value(p, "bytes"), 0);
	check_attaches(p);
}

TEST_UNBOUND(a_pin_that_is_missing_or_given_twice_is_named, "usb_t6963c")
{
	check_refused(p, "dc-gpio=21", FAILED, "dc-gpio=21");
	check_refused(p, "-d3-gpio", FAILED, "d3-gpio=23 (the default)");
	check_refused(p, "gpiochip=ftdi-cbus", FAILED, "no GPIO chip 'ftdi-cbus'");
	check_said("sim-usb_t6963c:gpio");
	check_refused(p, "wr-gpio=ftdi-cbus:1", FAILED, "wr-gpio: there is no GPIO chip");

	check_refused(p, "dc-gpio=5", FAILED, "given twice: d5-gpio=5 and dc-gpio=5");
	check_refused(p, "backlight-gpio=sim-usb_t6963c:gpio:9", FAILED,
		      "given twice: wr-gpio=9 and backlight-gpio=9");

	CHECK_EQ(sim_value(p, "resets") + sim_value(p, "bytes"), 0);
	check_attaches(p);
}

TEST_UNBOUND(a_pin_that_an_expander_lacks_or_has_twice_is_named, "usb_st7920_pcf8574")
{
	check_refused(p, "enable-gpio=8", FAILED, "enable-gpio=8");
	check_refused(p, "enable-gpio=3", FAILED, "enable-gpio=3 and backlight-gpio=3");
}

TEST_UNBOUND(a_pin_that_is_taken_is_named_with_its_holder, "usb_st7565r")
{
	struct panel other;

	panel_plug(&other, "usb_t6963c");
	check_attaches(&other);

	check_refused(p, "dc-gpio=sim-usb_t6963c:gpio:9", FAILED, "dc-gpio=9");
	check_said("taken by");
	check_picture(&other);
}

TEST_UNBOUND(a_label_or_a_device_serves_one_panel, "usb_st7565r usb_st7567_i2c")
{
	struct panel other;

	change_line(p, "label=front");
	check_attaches(p);

	panel_plug(&other, "usb_t6963c");
	check_refused(&other, "label=front", FAILED, "front");

	if (!strcmp(p->wiring, "serial"))
		change_line(p, "dc-gpio=0,reset-gpio=1");
	check_refused(p, "label=back", FAILED, str("%s is taken", last_part(p->device)));
	check_picture(p);
}

TEST_UNBOUND(a_bus_that_is_missing_is_named, "usb_st7565r")
{
	struct panel other;

	check_refused(p, "spi=spi99.0", FAILED, "no SPI controller 'spi99'");
	check_said("sim-usb_st7565r:spi");
	check_refused(p, "spi=sim-usb_st7565r:spi.2", FAILED, ".2");
	log_forget();

	panel_plug(&other, "usb_st7567_i2c");
	check_refused(&other, "i2c=99", FAILED, "no I2C adapter 'i2c-99'");
	check_refused(&other, "-i2c", FAILED, "give i2c=");
}

TEST_UNBOUND(an_address_at_which_nothing_answers_is_named,
	     "usb_st7567_i2c usb_ks0108_mcp23017 usb_ks0108_stream | usb_st7920_pcf8574")
{
	check_refused(p, "addr=0x22", FAILED, "0022");
	check_said("address");
	log_forget();
	check_attaches(p);
}

TEST_UNBOUND(a_value_that_the_driver_refuses_is_named,
	     "buses | usb_st7920_spi_gpio usb_st7920_pcf8574")
{
	check_refused(p, "width=9999", FAILED, "width");
	CHECK_EQ(log_count("width"), 1);
	check_attaches(p);
}

TEST_UNBOUND(a_speed_that_is_not_in_hz_is_refused, "usb_st7565r")
{
	check_refused(p, "speed=10", WRONG_WORDS, "speed is in Hz");
	CHECK_EQ(sim_value(p, "resets") + sim_value(p, "bytes"), 0);
}

TEST_UNBOUND(the_device_of_another_driver_is_refused, "usb_sensor")
{
	CHECK(find_one("/sys/bus/spi/drivers/glcd-sim-sensor/spi*"));

	check_refused(p, "label=front", FAILED, "glcd-sim-sensor");
	CHECK_EQ(sim_value(p, "bytes"), 0);
}

TEST_UNBOUND(only_root_can_attach_or_detach, "usb_st7565r_spidev")
{
	static const char *const files[] = {
		"properties", "pins", "device", "expander", "note", "live",
	};
	char *before;
	pid_t user;
	size_t i;

	panel_attach(p, "");
	before = inventory();
	CHECK(!chmod("/tmp/output", 0666));

	user = fork();
	if (!user) {
		CHECK(!setresgid(1000, 1000, 1000) && !setresuid(1000, 1000, 1000));
		check_says(str("glcdctl attach %s,label=mine", p->line), FAILED, "sudo");
		check_says("glcdctl detach", FAILED, "sudo");

		CHECK_FAILS(mkdir(ITEMS "/mine", 0755), EACCES);
		CHECK_FAILS(rmdir(item_file("")), EACCES);
		for (i = 0; i < ARRAY_SIZE(files); i++)
			CHECK_FAILS(write_file(item_file(files[i]), "0"), EACCES);
		_exit(0);
	}
	CHECK_EQ(reap(user), 0);

	check_inventory(before);
	check_picture(p);
}
