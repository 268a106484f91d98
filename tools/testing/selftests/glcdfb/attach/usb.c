// SPDX-License-Identifier: GPL-2.0-only
/*
 * Attaching through Linux's own drivers for USB bridges. lifetime.c pulls them in each state.
 */

#define SUITE "usb"
#include "attach.h"

#define PAIRS		"hid_cp2112 | hid_ft260"
#define NO_ANSWER	"the panel does not answer; check its power, its wiring and its address"

/* The time is that of the guest, with one report in each frame of USB. */
TEST_UNBOUND(a_usb_bridge_gives_a_right_picture_and_detach_leaves_nothing,
	     "hid hid_stream | hid_soldered")
{
	static struct image image;
	char *before = inventory();
	s64 start;

	panel_bind(p);
	set(p, "hardware_scroll", 0);
	image_random(&image, p);
	start = now_ns();
	show(p, &image);
	printf("# a whole frame took %lld ms\n", (now_ns() - start) / 1000000);
	check_image(p, &image);

	panel_close(p);
	panel_detach(p);
	/* The expander keeps the model's pins as they were, and the bridge holds two of those. */
	if (!*p->expander)
		check_inventory(before);
}

/* One read checks the expander. Each change of RS takes a byte, and a byte of padding. */
TEST(a_streamed_frame_takes_few_round_trips_through_a_usb_bridge, "hid_cp2112_stream")
{
	show_full_frame(p);
	CHECK_EQ(sim_value(p, "longest_message"), 60);
	CHECK_LE(sim_value(p, "transfers") - 1, DIV_ROUND_UP(4 * sim_value(p, "bytes") + 128, 60));
}

TEST_UNBOUND(a_usb_bridges_own_pins_drive_reset_and_the_backlight, "hid_cp2112 hid_mcp2221")
{
	change_line(p, str("gpiochip=%s_gpio,reset-gpio=0,backlight-gpio=1", p->usb->chip));
	panel_bind(p);
	show_random(p);
	CHECK_GE(sim_value(p, "resets"), 1);
	CHECK_EQ(sim_value(p, "led"), 1);

	CHECK(!ioctl(p->fd, FBIOBLANK, FB_BLANK_POWERDOWN) && !fsync(p->fd));
	CHECK_EQ(sim_value(p, "led"), 0);
	sim_check_rules(p);

	bridge_pull(p);
	log_forget();
	CHECK(access("/dev/fb0", F_OK));
}

TEST_UNBOUND(every_usb_bridge_tells_alike_of_a_panel_that_does_not_answer, "hid")
{
	check_says(str("glcdctl attach %s,addr=0x3c", p->line), FAILED, NO_ANSWER);
	CHECK(strstr(read_text("/tmp/output"), strerror(ENXIO)));

	panel_bind(p);
	sim(p, "absent 1");
	write_file(attribute(p, "restart"), "1");
	check_runs("dmesg | grep glcdfb | tail -n 1");
	CHECK(strstr(read_text("/tmp/output"), NO_ANSWER));

	sim(p, "mend");
	await_recovery(p);
	log_forget();
	sim(p, "clear");
	panel_close(p);
	check_picture(p);
}

static void replug(struct panel *p)
{
	const char *name = strdupa(p->name);
	char *device = strdupa(usb_device(p->usb));

	bridge_pull(p);
	log_forget();
	panel_plug(p, name);
	CHECK(strcmp(usb_device(p->usb), device));
}

/* The panel that is on the bridge must have this label. */
static void check_is_back(struct panel *p, const char *label)
{
	const char *adapter = strdupa(usb_adapter(p->usb) + strlen("i2c-"));

	snprintf(p->device, sizeof(p->device), "/sys/bus/i2c/devices/%s-003f", adapter);
	CHECK(!strcmp(read_text(str("%s/label", p->device)), label));
	check_picture(p);
}

static void plug_twin(const struct panel *p, struct panel *twin)
{
	panel_plug(twin, strdupa(str("%s_twin", p->name)));
}

TEST_UNBOUND(a_saved_panel_comes_back_with_its_usb_bridge, "hid")
{
	change_line(p, str("label=desk,i2c=%s", usb_adapter(p->usb)));
	panel_attach(p, "--save");
	CHECK(strstr(read_text(SAVED), str(",i2c=%s", p->usb->chip)));

	replug(p);
	check_runs("glcdctl attach --saved");
	check_is_back(p, "desk");
}

/* One is named by its adapter's number, and one by its device. */
TEST_UNBOUND(two_usb_bridges_of_a_kind_keep_their_panels_in_any_order, PAIRS)
{
	const char *name = strdupa(p->name);
	struct panel twin;

	plug_twin(p, &twin);
	change_line(p, str("label=desk,i2c=%s", usb_adapter(p->usb)));
	panel_attach(p, "--save");
	change_line(&twin, str("label=door,i2c=%s", last_part(usb_device(twin.usb))));
	panel_attach(&twin, "--save");

	bridge_pull(p);
	bridge_pull(&twin);
	log_forget();

	plug_twin(p, &twin);
	check_says("glcdctl attach --saved", 0, "desk is not plugged in");
	panel_plug(p, name);
	check_runs("glcdctl attach --saved");
	check_is_back(p, "desk");
	check_is_back(&twin, "door");
}

/* That is how the first release with attach saved a panel on one of two such bridges. */
TEST_UNBOUND(a_saved_line_that_names_a_hid_device_is_given_its_socket, PAIRS)
{
	const char *others = "# mine\nks0108,label=attic,gpiochip=elsewhere";
	struct panel twin;

	plug_twin(p, &twin);
	check_runs(str("mkdir " SAVED_FOLDER " && echo '%s\nst7567-i2c,label=desk,i2c=%s # old' >"
		       SAVED, others, last_part(usb_device(p->usb))));
	check_runs("cp " SAVED " /tmp/before && glcdctl attach --saved --dry-run");
	check_runs("cmp /tmp/before " SAVED);

	check_runs("glcdctl attach --saved");
	check_is_back(p, "desk");
	CHECK(!strcmp(read_text(SAVED),
		      str("%s\nst7567-i2c,label=desk,i2c=%s # old", others, usb_socket(p->usb))));

	replug(p);
	check_runs("glcdctl attach --saved");
	check_is_back(p, "desk");
	CHECK(!find_one("/dev/fb1"));
}

TEST_UNBOUND(a_saved_file_with_a_label_twice_is_not_rewritten, "hid_cp2112")
{
	check_runs(str("mkdir " SAVED_FOLDER " && echo 'st7567-i2c,i2c=%s\nst7567' >" SAVED,
		       last_part(usb_device(p->usb))));
	check_runs("cp " SAVED " /tmp/before");

	check_says("glcdctl attach --saved", FAILED, "has st7567 too");
	check_runs("cmp /tmp/before " SAVED);
	check_is_back(p, "st7567");
}

TEST_UNBOUND(a_saved_line_whose_hid_device_has_gone_takes_no_other_bridge, "hid_cp2112")
{
	check_runs(str("mkdir " SAVED_FOLDER " && echo st7567-i2c,i2c=%s >" SAVED,
		       last_part(usb_device(p->usb))));
	replug(p);

	check_says("glcdctl attach --saved", 0, "is not plugged in");
	CHECK(strstr(read_text("/tmp/output"), usb_socket(p->usb)));
	CHECK_EQ(sim_value(p, "bytes"), 0);
}

#undef SUITE
#define SUITE "ch341"

/* Any device with a CH341's number and two bulk endpoints does for its driver's probe. */
TEST_UNBOUND(attach_warns_of_mainlines_spi_ch341, "usb_st7920")
{
	check_runs("set -e; modprobe -a dummy_hcd usb_f_ss_lb spi-ch341\n"
		   "mkdir " CONFIGFS "/usb_gadget/ch341; cd " CONFIGFS "/usb_gadget/ch341\n"
		   "echo 0x1a86 >idVendor; echo 0x5512 >idProduct\n"
		   "mkdir configs/c.1 functions/SourceSink.0\n"
		   "echo 2 >functions/SourceSink.0/pattern\n"
		   "ln -s functions/SourceSink.0 configs/c.1; echo dummy_udc.0 >UDC; sleep 2");

	shell("glcdctl attach st7920,no-reset,spi=spi-ch341.0");
	CHECK(strstr(read_text("/tmp/output"), "spi-ch341 cannot show a picture. It cuts each"));
	shell("glcdctl detach");
	check_runs("echo >" CONFIGFS "/usb_gadget/ch341/UDC && sleep 1");
	log_forget();

	panel_attach(p, "");
	CHECK(!strstr(read_text("/tmp/output"), "warning"));
}
