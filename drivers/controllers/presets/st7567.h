/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * ST7567 modules.
 * ../controller.h explains the rows.
 */

	PRESET("", "sitronix", "st7567", "ST7567",
	       .glass = GLCD_NEGATIVE, .chip = CHIP_ST7567, .driven_as = CHIP_ST7567)
	PRESET("122x32", "sitronix", "st7567-122x32", "ST7567 122x32",
	       .width = 122, .height = 32, .glass = GLCD_LIKELY_POSITIVE, .chip = CHIP_ST7567,
	       .driven_as = CHIP_ST7567, .bias = 9, .resistor_ratio = 3, .contrast = 10,
	       .adc_reverse = 1, .column_offset = 4, .start_line = 32, .power_step_ms = 50)
	PRESET("12864-i2c", "sitronix", "st7567-12864-i2c", "GM12864-59N",
	       .width = 128, .height = 64, .glass = GLCD_LIKELY_NEGATIVE, .chip = CHIP_ST7567,
	       .driven_as = CHIP_ST7567, .bias = 9, .resistor_ratio = 5, .contrast = 32,
	       .com_reverse = 1, .power_step_ms = 1)
	PRESET("64x32", "sitronix", "st7567-64x32", "ST7567 64x32",
	       .width = 64, .height = 32, .glass = GLCD_LIKELY_POSITIVE, .chip = CHIP_ST7567,
	       .driven_as = CHIP_ST7567, .bias = 9, .resistor_ratio = 4, .contrast = 32,
	       .adc_reverse = 1, .column_offset = 32, .power_step_ms = 50)
	PRESET("96x65", "sitronix", "st7567-96x65", "TM9665ACC",
	       .width = 96, .height = 65, .glass = GLCD_LIKELY_POSITIVE, .chip = CHIP_ST7567,
	       .driven_as = CHIP_ST7567, .bias = 7, .resistor_ratio = 3, .contrast = 10,
	       .adc_reverse = 1, .power_step_ms = 50)
	PRESET("enh-dg128064", "sitronix", "st7567-enh-dg128064", "ENH-DG128064",
	       .width = 128, .height = 64, .glass = GLCD_LIKELY_POSITIVE, .chip = CHIP_ST7567,
	       .driven_as = CHIP_ST7567, .bias = 9, .resistor_ratio = 3, .contrast = 50,
	       .adc_reverse = 1, .power_step_ms = 50)
	PRESET("enh-dg128064i", "sitronix", "st7567-enh-dg128064i", "ENH-DG128064I",
	       .width = 128, .height = 64, .glass = GLCD_LIKELY_POSITIVE, .chip = CHIP_ST7567,
	       .driven_as = CHIP_ST7567, .bias = 9, .resistor_ratio = 3, .contrast = 50,
	       .adc_reverse = 1, .column_offset = 4, .power_step_ms = 50)
	PRESET("erc12864", "sitronix", "st7567-erc12864", "ERC12864",
	       .width = 128, .height = 64, .glass = GLCD_LIKELY_POSITIVE, .chip = CHIP_ST7567,
	       .driven_as = CHIP_ST7567, .bias = 7, .resistor_ratio = 6, .contrast = 39,
	       .adc_reverse = 1, .column_offset = 4, .power_step_ms = 50)
	PRESET("erc13232", "sitronix", "st7567-erc13232", "ERC13232",
	       .width = 132, .height = 32, .glass = GLCD_LIKELY_POSITIVE, .chip = CHIP_ST7567,
	       .driven_as = CHIP_ST7567, .bias = 7, .resistor_ratio = 6, .contrast = 39,
	       .adc_reverse = 1, .power_step_ms = 50)
	PRESET("hem6432", "sitronix", "st7567-hem6432", "HEM6432",
	       .width = 64, .height = 32, .glass = GLCD_LIKELY_POSITIVE, .chip = CHIP_ST7567,
	       .driven_as = CHIP_ST7567, .bias = 9, .resistor_ratio = 4, .contrast = 56,
	       .adc_reverse = 1, .column_offset = 36, .power_step_ms = 50)
	PRESET("jlx12864", "sitronix", "st7567-jlx12864", "JLX12864",
	       .width = 128, .height = 64, .glass = GLCD_LIKELY_POSITIVE, .chip = CHIP_ST7567,
	       .driven_as = CHIP_ST7567, .bias = 7, .resistor_ratio = 3, .contrast = 10,
	       .adc_reverse = 1, .column_offset = 4, .power_step_ms = 50)
	PRESET("lw12832", "sitronix", "st7567-lw12832", "LW12832",
	       .width = 128, .height = 32, .glass = GLCD_LIKELY_POSITIVE, .chip = CHIP_ST7567,
	       .driven_as = CHIP_ST7567, .bias = 7, .resistor_ratio = 3, .contrast = 10,
	       .adc_reverse = 1, .column_offset = 4, .power_step_ms = 50)
	PRESET("os12864", "sitronix", "st7567-os12864", "OS12864",
	       .width = 128, .height = 64, .glass = GLCD_LIKELY_POSITIVE, .chip = CHIP_ST7567,
	       .driven_as = CHIP_ST7567, .bias = 7, .resistor_ratio = 6, .contrast = 12,
	       .adc_reverse = 1, .column_offset = 4, .power_step_ms = 50)
	PRESET("pi-132x64", "sitronix", "st7567-pi-132x64", "LG132643, from Pax Instruments",
	       .width = 132, .height = 64, .glass = GLCD_LIKELY_POSITIVE, .chip = CHIP_ST7567,
	       .driven_as = CHIP_ST7567, .bias = 7, .resistor_ratio = 6, .contrast = 39,
	       .adc_reverse = 1, .power_step_ms = 50)
	PRESET("yxd12832", "sitronix", "st7567-yxd12832", "YXD12832",
	       .width = 128, .height = 32, .glass = GLCD_LIKELY_POSITIVE, .chip = CHIP_ST7567,
	       .driven_as = CHIP_ST7567, .bias = 7, .resistor_ratio = 3, .contrast = 10,
	       .adc_reverse = 1, .column_offset = 4, .power_step_ms = 50)
