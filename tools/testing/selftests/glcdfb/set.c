// SPDX-License-Identifier: GPL-2.0-only
/*
 * glcdctl set, and list --json.
 */

#define SUITE "programs"
#include "lib/glcdctl.h"

#include <sys/mount.h>

#define SETTINGS "invert dither dither_mode threshold max_fps repair_interval_ms hardware_scroll"

static void check_settings(const struct panel *p, const char *values)
{
	check_runs(str("cd %s; echo $(cat " SETTINGS " contrast)", p->device));
	if (strcmp(read_text("/tmp/output"), values))
		fail("wanted %s, and got %s", values, read_text("/tmp/output"));
}

TEST(set_changes_settings_by_their_overlay_names, "st7565r_powered")
{
	check_quiet("glcdctl set invert dither=0,threshold=1 dither-mode=steady max-fps=20 \\\n"
		    "repair-interval-ms=90000 no-hardware-scroll=on contrast=30 \\\n"
		    "backlight=off bits-per-pixel=1 msb-first");
	check_settings(p, "1 0 steady 1 20 90000 0 30");
	CHECK(get_mode(p).bits_per_pixel == 1 && get_mode(p).nonstd);
	CHECK_EQ(sim_value(p, "volume"), 30);
	CHECK_EQ(sim_value(p, "led"), 0);
	CHECK_EQ(glass_count(p), p->xres * p->yres);

	check_quiet("glcdctl set invert=off no-hardware-scroll=0 backlight=1 msb-first=no");
	check_settings(p, "0 0 steady 1 20 90000 1 30");
	CHECK(get_mode(p).bits_per_pixel == 1 && !get_mode(p).nonstd);
	CHECK_EQ(sim_value(p, "led"), 1);
}

TEST(set_changes_nothing_if_one_word_is_wrong, "st7565r_powered")
{
	static const char *const cases[][2] = {
		{ "contrast=64", "contrast takes 0 to 63, not '64'" },
		{ "backlight=2", "on, off, or 0 to 1" },
		{ "rotation=90", "rotation cannot change while the panel runs" },
		{ "max_fps=5", "no setting 'max_fps'" },
		{ "invert=0", "invert is given twice" },
		{ "msb-first", "needs bits-per-pixel=1" },
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(cases); i++)
		check_says(str("glcdctl set invert threshold=9 %s", cases[i][0]), 2, cases[i][1]);
	check_settings(p, "0 1 ordered 128 50 0 1 25");
}

TEST(set_puts_all_back_if_a_write_fails, "st7565r_spi")
{
	char *path = strdup(attribute(p, "max_fps"));
	int status;

	CHECK(!mount("/dev/full", path, NULL, MS_BIND, NULL));
	status = shell("glcdctl set invert contrast=9 max-fps=5 threshold=9 bits-per-pixel=8");
	CHECK(!umount(path));

	CHECK_EQ(status, 1);
	CHECK(strstr(read_text("/tmp/output"), "max_fps: No space left"));
	check_settings(p, "0 1 ordered 128 50 0 1 25");
	CHECK_EQ(get_mode(p).bits_per_pixel, 32);
}

TEST(set_says_what_a_panel_lacks, "ks0108")
{
	check_says("glcdctl set contrast=3", 1, "this ks0108 has no setting contrast");
	check_says("glcdctl set backlight=on", 1, "has no backlight");
}

TEST_UNBOUND(json_is_an_array_of_any_number_of_panels, "ks0108_powered")
{
	struct panel other;

	check_says("glcdctl list --json", 0, "[]");
	panel_bind(p);
	panel_plug(&other, "oddly_labelled");
	panel_bind(&other);

	check_says("glcdctl list --json | tr -d ' '", 0,
		   "[\n{\n\"device\":\"/dev/fb0\",\n\"controller\":\"ks0108\",\n"
		   "\"wiring\":\"6800\",\n\"width\":128,\n\"height\":64,\n"
		   "\"compatible\":\"samsung,ks0108\",\n\"bits_per_pixel\":32,\n"
		   "\"yoffset\":0,\n\"backlight\":1,\n\"max_backlight\":1,\n");
	CHECK(strstr(read_text("/tmp/output"), "\"ok\"\n},\n{\n\"device\":\"/dev/fb1\""));
	CHECK(strstr(read_text("/tmp/output"),
		     "\"label\":\"\\u0022a\\u005c\\u0009\\u00f6\\ufffd\\ud83d\\ude00\","));
}
