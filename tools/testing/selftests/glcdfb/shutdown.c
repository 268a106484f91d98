// SPDX-License-Identifier: GPL-2.0-only
/*
 * Leaves panels running as the guest powers off. The simulator logs their glass
 * last of all, and tools/testing/run reads that.
 */

#define SUITE "shutdown"
#include <sys/reboot.h>

#include "lib/test.h"

TEST(shutdown_blanks_the_panel_unless_told_to_keep_it, "kept_picture")
{
	static struct image image;
	char names[8][48];
	struct panel other;
	int count = panel_names("four st7920_stream", names, 8);

	while (count--) {
		panel_plug(&other, names[count]);
		panel_bind(&other);
		show_random(&other);
	}

	/* The last picture has to get there without an fsync(). */
	set(p, "max_fps", 1);
	image_fill(&image, p, WHITE);
	draw(p, &image);

	CHECK(!write_file("/proc/sys/kernel/printk", "6"));
	puts("guest: exit status 0");
	reboot(RB_POWER_OFF);
	fail("the guest did not power off");
}
