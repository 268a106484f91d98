/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * T6963C modules.
 * ../controller.h explains the rows.
 */

	PRESET("", "toshiba", "t6963c", "T6963C", .glass = GLCD_NEGATIVE)
	PRESET("nhd-160128wg", "newhaven", "nhd-160128wg-btmi", "NHD-160128WG-BTMI",
	       .width = 160, .height = 128, .glass = GLCD_NEGATIVE)
