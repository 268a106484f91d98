// SPDX-License-Identifier: GPL-2.0-only
/*
 * Sends each of a panel's ST7920s the same, and switches between their two sets of instructions.
 */

#include "st7920.h"

void st7920_send_burst(struct glcd_panel *panel, const struct glcd_pace *pace, const u8 *bytes,
		       size_t len)
{
	unsigned int chip;

	for (chip = 0; chip < panel->chips; chip++)
		glcd_bus_write(panel->bus, chip, pace, bytes, len);
}

void st7920_send(struct glcd_panel *panel, u8 instruction)
{
	const struct st7920 *st = panel->priv;

	st7920_send_burst(panel, &st->instruction, &instruction, 1);
}

/* Only one of DL, RE and G may change at a time, so G is repeated in both sets. */
u8 st7920_function_code(const struct glcd_panel *panel, bool extended)
{
	const struct st7920 *chip = panel->priv;

	return ST7920_FUNCTION_SET | (glcd_bus_is_4bit(panel->bus) ? 0 : ST7920_DL) |
	       (extended ? ST7920_RE : 0) | (chip->graphics ? ST7920_G : 0);
}

/* Twice: were it lost, what follows could toggle a reverse line, which only a reset undoes. */
void st7920_function(struct glcd_panel *panel, bool extended)
{
	st7920_send(panel, st7920_function_code(panel, extended));
	st7920_send(panel, st7920_function_code(panel, extended));
}
