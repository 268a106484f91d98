/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * KS0108 modules.
 * ../controller.h explains the rows.
 */

	PRESET("", "samsung", "ks0108", "KS0108", .glass = GLCD_NEGATIVE)
	PRESET("nhd-12864wg", "newhaven", "nhd-12864wg-btmi", "NHD-12864WG-BTMI",
	       .width = 128, .height = 64, .glass = GLCD_NEGATIVE)
