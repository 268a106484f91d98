// SPDX-License-Identifier: GPL-2.0-only
/*
 * glcdctl attach gives a panel a knob, with the kernel's own drivers on software nodes.
 */

#define SUITE "attach"
#include "attach.h"

#include <linux/input.h>

TEST_UNBOUND(an_attached_knob_works_and_detach_leaves_nothing,
	     "usb_knob | usb_knob_pcf8574 usb_knob_stream")
{
	char *before;

	add_knob(p);
	before = inventory();
	check_attaches(p);
	check_knob_works(p, false);
	check_says("glcdctl list", 0, "knob                /dev/input/event");
	check_says("glcdctl list --json", 0, "\"click\": \"/dev/input/event");

	panel_detach(p);
	check_inventory(before);
}

TEST_UNBOUND(attach_reverses_a_knob_and_sets_its_steps, "usb_knob")
{
	add_knob(p);
	change_line(p, "knob-reverse,knob-steps=2");
	knob(p, "steps 2");
	panel_attach(p, "");
	check_knob_works(p, true);
}

TEST_UNBOUND(a_saved_knob_comes_back_with_its_bridge, "usb_knob")
{
	add_knob(p);
	panel_attach(p, "--save");
	bridge_pull(p);
	log_forget();

	CHECK(bridge_plug(p));
	check_says("glcdctl attach --saved", 0, "/dev/fb0");
	panel_adopt(p, 0);
	check_knob_works(p, false);
}

TEST_UNBOUND(a_panel_goes_with_the_bridge_of_its_knob, "usb_st7565r")
{
	struct input_event event;
	struct panel other;
	int dial;

	panel_plug(&other, "usb_knob");
	add_knob(&other);
	put_knob_in_line(p, other.name);
	panel_attach(p, "");
	dial = knob_open(p, "rotary-encoder");

	bridge_pull(&other);
	CHECK(!panel_is_bound(p));
	CHECK_FAILS(read(dial, &event, sizeof(event)), ENODEV);
}

static void check_is_refused(const struct panel *p, const char *words)
{
	char *before = inventory();

	check_says(str("glcdctl attach %s", p->line), FAILED, words);
	log_forget();
	check_inventory(before);
}

TEST_UNBOUND(attach_says_why_it_cannot_have_a_knob, "usb_knob")
{
	put_knob_in_line(p, p->name);
	if (kernel_can_attach_a_knob()) {
		change_line(p, "knob-click-gpio=0");
		check_is_refused(p, "click: sim-usb_knob:gpio has no interrupt for this pin");
	} else {
		check_is_refused(p, "knob: needs an overlay, or Linux 6.2 or later");
	}

	check_runs("rmmod rotary_encoder");
	CHECK_EQ(reap(spawn_hiding("/lib/modules", str("glcdctl attach %s", p->line))), FAILED);
	CHECK(strstr(read_text("/tmp/output"), "a kernel with CONFIG_INPUT_GPIO_ROTARY_ENCODER"));
}

TEST_UNBOUND(configfs_refuses_a_knob_that_is_wrongly_described, "usb_knob")
{
	static const struct {
		const char *file, *text, *words;
	} faults[] = {
		{ "knob_steps", "3", "give 1, 2 or 4" },
		{ "knob_steps", "0", "give 1, 2 or 4" },
		{ "knob_steps", "four", "give 1, 2 or 4" },
		{ "pins", "knob 0 low sim-usb_knob:knob", "give knob twice, and click once" },
		{ "pins", "knob 0 low gone", "name a pin that nothing else uses" },
	};
	char *before;
	size_t i;

	add_knob(p);
	before = inventory();
	for (i = 0; i < ARRAY_SIZE(faults); i++) {
		panel_attach(p, "");
		CHECK(!write_file(item_file(faults[i].file), faults[i].text));
		CHECK(write_file(item_file("live"), "1"));
		check_says("dmesg | tail -n 1", 0, faults[i].words);
		log_forget();
		panel_detach(p);
		check_inventory(before);
	}
}
