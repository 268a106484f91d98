/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The chips of the ST7565's family, and the voltage that each can bear.
 */
#ifndef GLCDFB_ST7565R_CHIPS_H
#define GLCDFB_ST7565R_CHIPS_H

#include <linux/types.h>

#define ST7565R_COLUMNS		132
#define ST7565R_MAX_ROWS	65
#define ST7565R_MAX_RATIO	7
#define ST7565R_MAX_VOLUME	63

/* Absolute maximum of V0. */
#define ST7565R_MAX_V0_MV	13500
/* The most that UltraChip advises. The absolute maximum is 13.2 V. */
#define UC1701_MAX_V0_MV	11500
/* VG has to stay 0.2 V under the supply, which is taken to be 3.3 V. */
#define ST7567_MAX_VG_MV	3100

/**
 * enum st7565r_chip - a member of the family, with the instruction that sets it apart
 * @CHIP_ST7565R: the booster ratio
 * @CHIP_ST7565: no booster ratio; the KS0713 and the NT7534 have none either
 * @CHIP_ST7567: a booster ratio of 4 or 5
 * @CHIP_UC1701: the temperature compensation, in place of the booster ratio
 */
enum st7565r_chip {
	CHIP_ST7565R,
	CHIP_ST7565,
	CHIP_ST7567,
	CHIP_UC1701,
};

/* The voltage for the glass: V0 = (3 + ratio / 2) x (99 + volume) / 162 x 2.1 V */
static inline u32 st7565r_v0_mv(u32 ratio, u32 volume)
{
	return (6 + ratio) * (99 + volume) * 1050 / 162;
}

static inline u32 st7565r_max_v0_mv(enum st7565r_chip chip, u32 bias)
{
	switch (chip) {
	case CHIP_ST7567:
		/* VG = 2 x V0 / bias at a duty of 1/65. Pins set the duty, out of our sight. */
		return ST7567_MAX_VG_MV * bias / 2;
	case CHIP_UC1701:
		return UC1701_MAX_V0_MV;
	default:
		return ST7565R_MAX_V0_MV;
	}
}

/* The greatest volume within the chip's limit. A volume of 0 is within it at any ratio. */
static inline u32 st7565r_safe_volume(enum st7565r_chip chip, u32 bias, u32 ratio)
{
	u32 volume = ST7565R_MAX_VOLUME;

	while (volume && st7565r_v0_mv(ratio, volume) > st7565r_max_v0_mv(chip, bias))
		volume--;

	return volume;
}

#endif
