// SPDX-License-Identifier: GPL-2.0-only
/*
 * "attach --dry-run" must come to the same configuration as the driver, and so refuse the same.
 */

#define SUITE "attach"
#include "attach.h"

/* Values on both sides of each limit. Each is a change to the panel's line. */
static const struct {
	const char *panel, *changes;
} trials[] = {
	{ "usb_st7565r", "rotation=45 rotation=270 rotation=360" },
	{ "usb_st7565r", "threshold=0 threshold=1 threshold=255 threshold=256" },
	{ "usb_st7565r", "max-fps=0 max-fps=1 max-fps=1000 max-fps=1001" },
	{ "usb_st7565r", "repair-interval-ms=86400000 repair-interval-ms=86400001" },
	{ "usb_st7565r", "bits-per-pixel=0 bits-per-pixel=1 bits-per-pixel=4 bits-per-pixel=24" },
	{ "usb_st7565r", "bits-per-pixel=40 positive-glass,negative-glass" },
	{ "usb_st7565r", "bias=6 bias=7 bias=8 bias=9 bias=11 contrast=63 contrast=64" },
	{ "usb_st7565r", "resistor-ratio=7 resistor-ratio=8 start-line=63 start-line=64" },
	{ "usb_st7565r", "power-step-ms=500 power-step-ms=501 column-offset=4 column-offset=5" },
	{ "usb_st7565r", "width=7 width=8 width=132 width=133 module=jlx12864,width=129" },
	{ "usb_st7565r", "height=7 height=8 height=65 height=66" },
	{ "usb_st7565r", "booster-ratio=0 booster-ratio=1 booster-ratio=2 booster-ratio=6" },
	{ "usb_st7565r", "booster-ratio=7 module=ks0713,booster-ratio=5" },
	{ "usb_st7565r", "module=dogs102,booster-ratio=4 module=dogs102,booster-ratio=5" },
	{ "usb_st7567_i2c", "booster-ratio=3 booster-ratio=4 booster-ratio=5 booster-ratio=6" },
	{ "usb_st7920_8bit", "busy-time-ns=999 busy-time-ns=1000 busy-time-ns=1000001" },
	{ "usb_st7920_8bit", "width=127 width=192 height=48 height=32,width=15" },
	{ "usb_st7920_8bit", "height=32,width=16 height=32,width=256 height=32,width=257" },
	{ "usb_st7920_8bit", "enable2-gpio=18,width=192 enable2-gpio=18,height=32" },
	{ "usb_ks0108", "width=0 width=64 width=100 width=192 width=320" },
	{ "usb_ks0108", "height=7 height=8 height=65" },
	{ "usb_ks0108", "width=192,cs3-gpio=18 width=64,height=128 width=192,height=128" },
	{ "usb_ks0108", "cs-codes=012 width=192,cs-codes=021 width=192,cs-codes=0123" },
	{ "usb_ks0108", "height=128,cs-codes=0123 -cs1-gpio,-cs2-gpio,no-cs" },
	{ "usb_ks0108", "-cs1-gpio,-cs2-gpio,no-cs,width=64" },
	{ "usb_ks0108", "-cs1-gpio,-cs2-gpio,no-cs,width=192,cs-codes=012" },
	{ "usb_t6963c", "width=15 width=16 width=640 width=641 height=8 height=16 height=20" },
	{ "usb_t6963c", "height=256 height=264 dual-scan,height=16 dual-scan,height=40" },
	{ "usb_t6963c", "dual-scan,height=32 dots-per-byte=4 dots-per-byte=9" },
	{ "usb_t6963c", "dots-per-byte=5,width=400 dots-per-byte=5,width=401" },
	{ "usb_t6963c", "ram-size=2048 ram-size=4096 ram-size=5000 ram-size=65536" },
	{ "usb_t6963c", "ram-size=131072 height=16,ram-size=1024 height=16,ram-size=2048" },
};

/* Returns whether the driver took the panel's line with these changes. */
static bool compare(const struct panel *p, const char *changes)
{
	struct panel changed = *p;
	int dry, real;

	change_line(&changed, changes);
	dry = shell(str("glcdctl attach --dry-run %s", changed.line));
	real = shell(str("glcdctl attach %s && glcdctl detach", changed.line));
	if (dry != real || (real && !strstr(read_text("/tmp/output"), "the kernel refuses")))
		fail("%s: the dry run gives %d, and the real one %d: %s", changes, dry, real,
		     read_text("/tmp/output"));

	return !real;
}

TEST_UNBOUND(a_dry_run_refuses_what_the_driver_refuses,
	     "usb_st7567_i2c | usb_st7565r usb_st7920_8bit usb_ks0108 usb_t6963c")
{
	int taken = 0, refused = 0;
	size_t i;

	for (i = 0; i < ARRAY_SIZE(trials); i++) {
		char *rest = strcmp(trials[i].panel, p->name) ? NULL : strdup(trials[i].changes);

		while (rest) {
			if (compare(p, strsep(&rest, " ")))
				taken++;
			else
				refused++;
		}
	}
	CHECK(taken && refused);

	/* The module was not built for these settings. */
	log_forget();
	sim(p, "clear");
}
