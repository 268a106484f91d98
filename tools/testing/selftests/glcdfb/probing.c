// SPDX-License-Identifier: GPL-2.0-only
/*
 * From a node to a started panel, or to a clear refusal.
 */

#define SUITE "panels"
#include "lib/test.h"

#include <sys/stat.h>

static void check_registers(const struct panel *p)
{
	char *wanted = strdup(model_property(p, "expect")), *pair;

	while ((pair = strsep(&wanted, ";")) && *pair) {
		const char *name = strsep(&pair, " ");

		if (sim_value(p, name) != atoi(pair))
			fail("%s is %lld, and should be %s", name, sim_value(p, name), pair);
	}
}

/* The model counts it as a broken rule if its random RAM is ever on the glass. */
TEST(power_up_gives_clear_glass_and_the_default_mode, "good stream | st7920_i2c more soldered")
{
	struct fb_var_screeninfo var = get_mode(p);
	struct fb_fix_screeninfo fix;

	CHECK_EQ(sim_value(p, "on"), 1);
	CHECK_EQ(glass_count(p), 0);
	check_buffer(p);
	check_registers(p);

	CHECK(!ioctl(p->fd, FBIOGET_FSCREENINFO, &fix));
	CHECK_EQ(var.xres, p->xres);
	CHECK_EQ(var.yres, p->yres);
	CHECK_EQ(var.yoffset, 0);
	CHECK_EQ(var.bits_per_pixel, 32);
	CHECK(var.red.offset == 16 && var.green.offset == 8 && !var.blue.offset);
	CHECK_EQ(fix.visual, FB_VISUAL_TRUECOLOR);
	CHECK_EQ(fix.line_length, 4 * p->xres);
	CHECK(!strcmp(read_text(attribute(p, "controller")), p->chip));
	CHECK_EQ(get(p, "positive_glass"), p->positive);
	CHECK_EQ(get(p, "rotation"), p->rotation);
}

/* sysfs numbers its files in the order in which they are made. */
TEST(the_attributes_are_there_before_the_device, "st7565r_spi t6963c")
{
	struct stat device, file;

	CHECK(!stat(str("/sys/class/graphics/fb%d", p->fb), &device));
	CHECK(!stat(attribute(p, strcmp(p->chip, "t6963c") ? "contrast" : "text"), &file));
	CHECK_LE(file.st_ino, device.st_ino);
}

TEST_UNBOUND(one_slow_read_does_not_make_a_chip_posted, "t6963c")
{
	sim(p, "stall 1000000");
	panel_bind(p);
	sim_check_rules(p);
	sim(p, "clear");
	show_random(p);
	CHECK_EQ(sim_value(p, "read_backs"), 0);
}

TEST(posted_writes_are_read_back, "ks0108_posted ks0108_pcie")
{
	sim_check_rules(p);
	sim(p, "clear");
	show_random(p);
	CHECK_GE(sim_value(p, "read_backs"), 2 * sim_value(p, "bytes"));
}

static void check_nothing_held(const struct panel *p)
{
	/* The chip select belongs to the SPI controller, if there is one. */
	u32 own = strcmp(p->wiring, "serial") ? ~0U : ~(1U << 11);

	/* spi-gpio has SCLK and SID too. */
	if (!strcmp(read_text(str("%s/../of_node/compatible", p->device)), "spi-gpio"))
		own &= ~(1U << 17 | 1U << 18);

	CHECK(!panel_is_bound(p));
	CHECK_EQ(sim_value(p, "driven") & own, 0);
	CHECK(access("/sys/class/graphics/fb0", F_OK));
	CHECK_EQ(driver_vmalloc(), p->vmalloc_before);
}

TEST_UNBOUND(a_wrong_node_gets_one_line_and_holds_nothing, "wrong")
{
	CHECK(!panel_try_bind(p));
	CHECK_EQ(log_count(model_property(p, "error")), 1);
	CHECK_EQ(sim_value(p, "bytes"), 0);
	check_nothing_held(p);
}

TEST(a_slow_clock_that_is_meant_is_taken, "st7920_40_khz st7565r_10_khz")
{
	show_random(p);
}

/* No inverter is simulated, so the model has its complaints. */
static void check_binds_with_one_warning(struct panel *p)
{
	panel_bind(p);
	CHECK_EQ(log_count(model_property(p, "error")), 1);
	panel_close(p);
	panel_unbind(p);
	sim(p, "clear");
}

TEST_UNBOUND(a_pin_with_the_opposite_flag_gets_one_warning, "inverted")
{
	check_binds_with_one_warning(p);
}

TEST_UNBOUND(a_property_from_fbtft_gets_one_warning_that_names_ours, "fbtft")
{
	check_binds_with_one_warning(p);
}

TEST_UNBOUND(an_st7920_works_with_its_select_tied_high, "st7920_tied")
{
	panel_bind(p);
	CHECK_EQ(log_count(model_property(p, "error")), 1);
	show_random(p);
}

TEST_UNBOUND(a_probe_that_is_put_off_does_not_repeat_its_warning, "inverted_late fbtft_late")
{
	CHECK(!unbind_device("platform", str("%s-led", p->name)));
	CHECK(!panel_try_bind(p));
	CHECK(!probe_device("platform", str("%s-led", p->name)));
	check_binds_with_one_warning(p);
}

TEST_UNBOUND(modules_load_by_modalias, "eight presets st7567_i2c | more")
{
	CHECK(!shell(str("rmmod %s", panel_module(p))));
	CHECK(!panel_try_bind(p));
	CHECK(!shell(str("modprobe \"$(cat %s/modalias)\"", p->device)));
	CHECK(panel_try_bind(p));
}

TEST_UNBOUND(a_shared_spi_bus_gets_a_warning, "st7920_shared")
{
	panel_bind(p);
	CHECK_EQ(log_count("shares its SPI bus"), 1);
	show_random(p);
}

TEST(a_running_panel_starts_again_without_a_reset_pin, "no_reset st7567_i2c | st7920_pcf8574")
{
	show_random(p);
	set(p, "restart", 1);
	check_buffer(p);

	panel_close(p);
	panel_unbind(p);
	panel_bind(p);
	CHECK_EQ(glass_count(p), 0);
	show_random(p);
}

TEST_UNBOUND(four_bit_start_up_works_from_either_nibble, "st7920_4bit_no_reset")
{
	int lost;

	/* Each round leaves the chip a nibble out, with another nibble in hand. */
	for (lost = 0; lost < 16; lost++) {
		panel_bind(p);
		show_random(p);
		panel_close(p);
		sim(p, "drop %d 1", 20 + lost);
		panel_unbind(p);
		sim(p, "mend");
	}
	panel_bind(p);
	sim(p, "clear");
	show_random(p);
}

/* These models are too slow for the default pace, so the picture shows that it polls. */
TEST(a_readable_bus_is_polled, "readable")
{
	CHECK_EQ(get(p, "readable_bus"), 1);
	CHECK_GE(sim_value(p, "reads"), 1);
	sim_check_rules(p);
	sim(p, "clear");
	show_random(p);
	if (strcmp(p->chip, "st7565r"))
		CHECK_GE(sim_value(p, "reads"), sim_value(p, "bytes") - 2);
}

TEST(without_readable_bus_the_panel_never_drives, "unshifted")
{
	show_random(p);
	set(p, "restart", 1);
	set(p, "repair_interval_ms", 200);
	sleep_ms(300);
	CHECK(!ioctl(p->fd, FBIOBLANK, FB_BLANK_POWERDOWN));
	panel_close(p);
	panel_unbind(p);

	CHECK_EQ(sim_value(p, "reads"), 0);
}

TEST_UNBOUND(an_absent_or_dead_panel_gets_one_message, "readable")
{
	static const char *const faults[] = { "absent 0", "absent 1", "busy" };
	size_t i;

	for (i = 0; i < ARRAY_SIZE(faults); i++) {
		sim(p, "%s", faults[i]);
		CHECK(!panel_try_bind(p));
		CHECK_EQ(log_count("the panel does not answer"), 1);
		check_nothing_held(p);
		sim(p, "mend");
	}

	sim(p, "clear");
	panel_bind(p);
	show_random(p);
}

TEST_UNBOUND(a_panel_that_does_not_acknowledge_gets_one_message, "st7567_i2c naks")
{
	sim(p, "absent 1");
	CHECK(!panel_try_bind(p));
	CHECK_EQ(log_count("the panel does not answer"), 1);
	check_nothing_held(p);

	sim(p, "mend");
	panel_bind(p);
	show_random(p);
}

TEST_UNBOUND(probe_waits_for_its_suppliers, "ks0108_powered st7565r_powered")
{
	const char *const suppliers[] = { "vdd", "led" };
	size_t i;

	for (i = 0; i < ARRAY_SIZE(suppliers); i++) {
		CHECK(!unbind_device("platform", str("%s-%s", p->name, suppliers[i])));
		CHECK(!panel_try_bind(p));
		/* A probe that is only put off says nothing. */
		log_check_clean();
		CHECK_EQ(sim_value(p, "driven") & 0x7ff, 0);
		CHECK(!probe_device("platform", str("%s-%s", p->name, suppliers[i])));
	}

	panel_bind(p);
	show_random(p);
}

TEST_UNBOUND(probe_waits_for_its_second_gpio_chip, "t6963c_split")
{
	CHECK(!unbind_device("platform", "sim-t6963c_split:second"));
	CHECK(!panel_try_bind(p));
	check_nothing_held(p);

	CHECK(!probe_device("platform", "sim-t6963c_split:second"));
	panel_bind(p);
	show_random(p);
}

TEST_UNBOUND(a_bus_error_in_probe_unwinds, "four")
{
	int writes;

	for (writes = 0; writes < 40; writes++) {
		sim(p, "fail %d 1", writes);
		if (panel_try_bind(p))
			panel_unbind(p);
		sim(p, "fail 0 0");
		log_forget();
		check_nothing_held(p);
	}

	sim(p, "clear");
	panel_bind(p);
	show_random(p);
}
