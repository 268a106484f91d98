/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef GLCDFB_ST7565R_H
#define GLCDFB_ST7565R_H

#include "controller.h"
#include "st7565r-chips.h"

#define ST7565R_MIN_DOTS	8
#define ST7565R_COLUMNS		132
#define ST7565R_MAX_ROWS	(GLCD_RING_ROWS + 1)

/**
 * struct st7565r - a module's settings, which are all the state there is
 * @chip: the chip that is on it, which has the voltage limit
 * @driven_as: the chip whose instructions it is sent
 * @bias: 9 or 7, for 1/9 or 1/7
 * @ratio: the regulator's resistor ratio
 * @volume: the first contrast
 * @adc_reverse: columns run from SEG 131
 * @com_reverse: rows run from the last COM
 * @column_offset: the column at the left edge of the glass
 * @start_line: the start line that puts row 0 at the top
 * @power_step_ms: the pause between the three supplies at start-up
 * @booster: 2 to 6 times, or 0 if the glass has its own supply
 *
 * The rows of the presets have these in the same order.
 */
struct st7565r {
	enum st7565r_chip chip;
	enum st7565r_chip driven_as;
	u32 bias;
	u32 ratio;
	u32 volume;
	u32 adc_reverse;
	u32 com_reverse;
	u32 column_offset;
	u32 start_line;
	u32 power_step_ms;
	u32 booster;
};

extern const struct glcd_controller st7565r_controller;
extern const struct glcd_controller st7567_controller;

const struct glcd_preset *st7567_mainline_preset(struct device *dev,
						 const struct glcd_preset *usual);

#endif
