// SPDX-License-Identifier: GPL-2.0-only
/*
 * glcdctl attach makes a panel, and detach undoes all of it.
 */

#define SUITE "attach"
#include "attach.h"

#include <linux/spi/spidev.h>

#define CS0	11

TEST_UNBOUND(attach_gives_a_right_picture_and_detach_leaves_nothing,
	     "overlays streams | usb_t6963c_rw")
{
	char *before = inventory();

	check_attaches(p);
	panel_detach(p);
	check_inventory(before);
	CHECK_EQ(glass_count(p), 0);

	/* The module is now as a driver has left it, and not as it starts. */
	check_attaches(p);
}

TEST_UNBOUND(attach_says_to_tie_a_select_that_cannot_be_active_high, "usb_st7920_tied")
{
	panel_attach(p, "");
	CHECK(strstr(read_text("/tmp/output"), "tie the panel's CS pin high"));
	/* The SPI core tells of the refusal too. */
	log_forget();
	check_picture(p);
}

TEST_UNBOUND(every_overlay_has_a_bridge_to_be_tested_on, "usb_t6963c")
{
	char *list, *line, *dash;
	char found[1][48];
	int count = 0;

	check_runs("glcdctl attach --list");
	list = strdup(read_text("/tmp/output"));
	while ((line = strsep(&list, "\n"))) {
		while ((dash = strchr(line, '-')))
			*dash = '_';
		if (!panel_names(str("usb_%s", line), found, 1))
			fail("lib/bridge.c lacks usb_%s", line);
		count++;
	}
	CHECK_GE(count, 14);
}

TEST_UNBOUND(attach_loads_the_modules_and_mounts_configfs,
	     "usb_t6963c | usb_st7920_spi_gpio usb_st7920_pcf8574 usb_ks0108_mcp23017")
{
	atexit(load_for_attaching);
	check_runs("umount " CONFIGFS " && rmmod glcdfb-attach " DRIVERS " glcdfb");
	shell("rmmod spi-gpio; rmmod gpio-pcf857x; rmmod pinctrl-mcp23s08_i2c");

	check_says("glcdctl detach", FAILED, "no panel");
	check_attaches(p);
}

TEST_UNBOUND(the_parameters_of_an_attach_line_reach_the_driver, "usb_st7565r")
{
	change_line(p, "label=front,rotation=90,contrast=11,resistor-ratio=3,positive-glass");
	p->rotation = 90;
	p->xres = p->height;
	p->yres = p->width;
	p->positive = true;

	check_attaches(p);
	CHECK_EQ(sim_value(p, "volume"), 11);
	CHECK_EQ(sim_value(p, "ratio"), 3);
	check_says("glcdctl list", 0, "front");
	check_says("glcdctl -d front test", 0, "/dev/fb0 should");
}

TEST_UNBOUND(an_attach_line_gives_the_dither_mode, "usb_st7920")
{
	change_line(p, "dither-mode=steady");
	check_attaches(p);
	CHECK(!strcmp(read_text(attribute(p, "dither_mode")), "steady"));
	check_says("glcdctl list", 0, "steady");
}

TEST_UNBOUND(an_attached_backlight_follows_the_blanking,
	     "usb_t6963c usb_st7920_pcf8574 usb_st7920_stream | usb_st7920_mcp23017")
{
	if (!*p->expander)
		change_line(p, "backlight-gpio=16");
	panel_bind(p);
	CHECK_EQ(sim_value(p, "led"), 1);

	CHECK(!ioctl(p->fd, FBIOBLANK, FB_BLANK_POWERDOWN) && !fsync(p->fd));
	CHECK_EQ(sim_value(p, "led"), 0);
	CHECK(!ioctl(p->fd, FBIOBLANK, FB_BLANK_UNBLANK) && !fsync(p->fd));
	CHECK_EQ(sim_value(p, "led"), 1);

	check_quiet("glcdctl set backlight=off");
	CHECK_EQ(sim_value(p, "led"), 0);
}

TEST_UNBOUND(backlight_low_inverts_an_attached_backlight, "usb_st7565r")
{
	change_line(p, "backlight-gpio=16 backlight-low");
	panel_bind(p);
	CHECK_EQ(sim_value(p, "led"), 0);

	check_quiet("glcdctl set backlight=off");
	CHECK_EQ(sim_value(p, "led"), 1);
}

TEST(an_attached_panel_comes_back_from_suspend, "usb_st7565r_spidev | buses")
{
	show_random(p);
	suspend_and_resume();
	CHECK(!fsync(p->fd));
	check_buffer(p);
}

TEST_UNBOUND(a_pin_may_name_a_chip_of_its_own, "usb_t6963c")
{
	struct panel other;

	panel_plug(&other, "usb_ks0108");
	change_line(p, "backlight-gpio=sim-usb_ks0108:gpio:16");
	check_attaches(p);
	CHECK_EQ(sim_value(&other, "led"), 1);
	CHECK_EQ(sim_value(p, "led"), 0);

	bridge_pull(&other);
	CHECK(!panel_is_bound(p));
}

TEST_UNBOUND(a_dry_run_changes_nothing, "usb_st7565r_spidev")
{
	char *before = inventory();

	check_says(str("glcdctl attach --dry-run --save %s", p->line), 0, "sitronix,st7565r");
	check_inventory(before);
	CHECK_EQ(sim_value(p, "resets") + sim_value(p, "bytes"), 0);
	CHECK(access(SAVED, F_OK));
}

TEST_UNBOUND(detach_needs_a_name_only_among_several_panels, "usb_t6963c")
{
	struct panel other;

	check_says("glcdctl detach", FAILED, "no panel");
	panel_plug(&other, "usb_st7565r");
	change_line(&other, "label=door");
	panel_attach(p, "");
	panel_attach(&other, "");

	check_says("glcdctl detach", FAILED, "door");
	CHECK(strstr(read_text("/tmp/output"), "t6963c"));
	check_says("glcdctl detach window", FAILED, "window");
	check_picture(p);
	check_picture(&other);

	check_runs("glcdctl detach t6963c");
	CHECK(!panel_is_bound(p));
	check_picture(&other);
	panel_detach(&other);
	CHECK(!panel_is_bound(&other));
}

TEST_UNBOUND(a_stream_needs_no_driver_for_its_expander, "usb_ks0108_stream usb_st7920_stream")
{
	const char *refused;

	atexit(load_for_attaching);
	shell("rmmod gpio-pcf857x; rmmod pinctrl-mcp23s08_i2c");
	check_runs("mkdir /tmp/aside; cd /lib/modules/*; mv *pcf857x* *mcp23s08* /tmp/aside || :");

	shell(str("glcdctl attach $(echo %s | sed s/,stream//)", p->line));
	refused = strdupa(read_text("/tmp/output"));
	check_attaches(p);
	check_runs("mv /tmp/aside/* /lib/modules/*/; rmdir /tmp/aside");
	CHECK(strstr(refused, "which this one lacks; add stream"));
}

TEST_UNBOUND(a_stream_may_have_reset_and_its_backlight_on_another_chip, "usb_st7920_stream")
{
	struct panel other;

	panel_plug(&other, "usb_ks0108");
	change_line(p, "backlight-gpio=sim-usb_ks0108:gpio:16 reset-gpio=sim-usb_ks0108:gpio:14");
	check_attaches(p);
	CHECK_EQ(sim_value(&other, "led"), 1);
	CHECK_EQ(sim_value(&other, "resets"), 1);

	bridge_pull(&other);
	CHECK(!panel_is_bound(p));
}

#define OTHER_BACKPACK "expander-pins=[040506071009080affffffffffffffff]"

TEST_UNBOUND(a_stream_can_be_polled_on_pins_that_are_given, "usb_st7920_stream")
{
	bridge_rebuild(p, "width=<128> height=<64> readable busy-ns=<120000> " OTHER_BACKPACK);
	change_line(p, "d4-gpio=0 d5-gpio=1 d6-gpio=2 d7-gpio=3 backlight-gpio=4");
	change_line(p, "enable-gpio=5 dc-gpio=6 rw-gpio=7 readable-bus");
	check_attaches(p);
	CHECK_GE(sim_value(p, "reads"), sim_value(p, "bytes"));
	CHECK_EQ(sim_value(p, "led"), 1);
}

/* Both expanders have one label, so the label cannot be what finds their pins. */
TEST_UNBOUND(two_expanders_of_one_type_have_a_panel_each, "usb_ks0108_mcp23017 usb_ks0108_stream")
{
	struct panel other;

	panel_plug(&other, p->streams ? "usb_st7920_stream_8bit" : "usb_st7920_mcp23017");
	check_attaches(p);
	check_attaches(&other);
	check_picture(p);
}

static int open_spidev(const struct panel *p)
{
	const char *name = find_one(str("/sys/bus/platform/devices/sim-%s:spi/%s", p->name,
					"spi_master/*/spi*.0/spidev/*"));

	return name ? open(str("/dev/%s", name), O_RDWR | O_CLOEXEC) : -1;
}

/* Its mode, its speed, and the level of its chip select. */
static const char *spidev_settings(const struct panel *p)
{
	int fd = open_spidev(p);
	u32 mode, hz;

	CHECK(fd >= 0);
	CHECK(!ioctl(fd, SPI_IOC_RD_MODE32, &mode) && !ioctl(fd, SPI_IOC_RD_MAX_SPEED_HZ, &hz));
	close(fd);

	return str("mode %#x at %u Hz, select %d", mode, hz,
		   (int)sim_value(p, "levels") >> CS0 & 1);
}

static void check_spidev(const struct panel *p, const char *want)
{
	if (strcmp(spidev_settings(p), want))
		fail("spidev had %s, and now has %s", want, spidev_settings(p));
}

TEST_UNBOUND(spidev_gets_its_device_back_as_it_was, "spidev")
{
	int fd = open_spidev(p);
	char *before, *settings;

	CHECK(!ioctl(fd, SPI_IOC_WR_MODE, &(u8){ SPI_MODE_2 }));
	settings = strdup(spidev_settings(p));
	before = inventory();

	check_attaches(p);
	CHECK(open_spidev(p) < 0);
	/* A program that still has it open cannot get in the panel's way. */
	CHECK_FAILS(write(fd, "x", 1), ESHUTDOWN);
	close(fd);

	panel_detach(p);
	check_inventory(before);
	check_spidev(p, settings);

	/* This is refused only once the device has been taken. */
	change_line(p, "rotation=45");
	check_says(str("glcdctl attach %s", p->line), FAILED, "rotation");
	CHECK_EQ(log_count("rotation"), 1);
	check_inventory(before);
	check_spidev(p, settings);
}
