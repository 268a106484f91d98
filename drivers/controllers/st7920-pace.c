// SPDX-License-Identifier: GPL-2.0-only
/*
 * How long an ST7920 is left after each kind of byte.
 */

#include <linux/minmax.h>

#include "st7920.h"

#define ST7920_BF		BIT(7)

#define EXECUTE_NS		72000
/* The start-up chart wants over 100 us after each function set. */
#define RESYNC_NS		200000

/* Klipper's times between two bytes: within a burst, and with a start byte between them. */
#define FAST_GAP_NS		20000
#define FAST_START_NS		45000
/* The datasheet's shortest serial clock cycle, at 2.7 V. */
#define SCLK_CYCLE_NS		600

void st7920_set_paces(struct glcd_panel *panel)
{
	struct st7920 *chip = panel->priv;
	u32 gap_ns = panel->config->busy_time_ns;

	chip->instruction = (struct glcd_pace){
		.gap_ns = gap_ns,
		.after_ns = max_t(u32, gap_ns, EXECUTE_NS),
		.ready = { .mask = ST7920_BF },
		.one_by_one = gap_ns > ST7920_DATA_GAP_NS,
	};
	chip->resync = (struct glcd_pace){
		.gap_ns = max_t(u32, gap_ns, RESYNC_NS),
		.after_ns = max_t(u32, gap_ns, RESYNC_NS),
		.by_nibble = true,
		.one_by_one = chip->instruction.one_by_one,
	};

	/* Only addresses and data go faster. The modes are few, and a lost one spoils the rest. */
	chip->address = chip->instruction;
	if (panel->config->fast_pace) {
		panel->bus->max_hz = NSEC_PER_SEC / SCLK_CYCLE_NS;
		chip->address.gap_ns = FAST_GAP_NS;
		chip->address.after_ns = FAST_START_NS;
		chip->address.split_ns = FAST_START_NS;
	}

	chip->data = chip->address;
	chip->data.dc = true;
}
