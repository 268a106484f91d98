// SPDX-License-Identifier: GPL-2.0-only
/*
 * Checks a configuration: each value against its row, and each controller's rules among
 * several. The first fault is the one that is reported, so the narrower rules come first.
 */

#include "config.h"

#define T6963C_MIN_RAM	2048
#define T6963C_MAX_RAM	65536

/* Returns whether this is the first fault, which the caller then puts into words. */
static bool glcd_refuse(struct glcd_refusal *refusal, enum glcd_key key)
{
	if (refusal->key)
		return false;

	refusal->key = key;

	return true;
}

/* Returns whether this is the first fault. The caller may then add when the range holds. */
static bool glcd_refuse_outside(const struct glcd_config *config, struct glcd_refusal *refusal,
				enum glcd_key key, struct glcd_range range)
{
	if (glcd_range_has(&range, glcd_config_get(config, key)) || !glcd_refuse(refusal, key))
		return false;

	glcd_range_text(&range, refusal->wanted);

	return true;
}

static void glcd_check_row(const struct glcd_config *config, struct glcd_refusal *refusal,
			   enum glcd_key key)
{
	struct glcd_row setting;

	glcd_find_row(&setting, key, config->where);
	glcd_refuse_outside(config, refusal, key, setting.range);
}

/* One chip has 32 rows of 256 dots, and shows 64 rows by folding those in half. */
static void st7920_check(const struct glcd_config *config, struct glcd_refusal *refusal)
{
	static const char other_widths[] =
		"other widths need a height of 32, or two chips on a parallel bus with a pin each";
	bool two_chips = config->enable_gpios == 2;

	if (two_chips && config->height != 64 && glcd_refuse(refusal, GLCD_KEY(height)))
		glcd_append(refusal->wanted, "64 for two chips, with a pin each for E");

	if (!two_chips && config->height == 64 && config->width != 128 &&
	    glcd_refuse(refusal, GLCD_KEY(width))) {
		glcd_append(refusal->wanted, "128 on one chip with a height of 64");
		refusal->advice = other_widths;
	}
}

static bool ks0108_has_codes(const struct glcd_config *config, u32 chips)
{
	const struct glcd_masks *codes = &config->chip_select_codes;
	unsigned long seen = 0;
	unsigned int i;

	if (codes->count != chips)
		return false;

	for (i = 0; i < chips; i++) {
		if (codes->mask[i] >= BIT(config->cs_gpios) || seen & BIT(codes->mask[i]))
			return false;
		seen |= BIT(codes->mask[i]);
	}

	return true;
}

static void ks0108_check(const struct glcd_config *config, struct glcd_refusal *refusal)
{
	const struct glcd_range one_row = { .min = 8, .max = KS0108_CHIP_DOTS };
	bool two_rows = config->height == 2 * KS0108_CHIP_DOTS;
	u32 chips = ks0108_chips(config);

	glcd_check_row(config, refusal, GLCD_KEY(width));
	if ((!two_rows || chips > GLCD_MAX_CHIPS) &&
	    glcd_refuse_outside(config, refusal, GLCD_KEY(height), one_row))
		glcd_append(refusal->wanted, ", or 128 for a width of 64 or 128");
	if (refusal->key)
		return;

	if (config->chip_select_codes.count) {
		if (!ks0108_has_codes(config, chips) &&
		    glcd_refuse(refusal, GLCD_KEY(chip_select_codes)))
			glcd_append(refusal->wanted,
				    "%u different masks of the %u cs-gpios for %ux%u dots", chips,
				    config->cs_gpios, config->width, config->height);
	} else if ((config->cs_gpios ?: 1) != chips && glcd_refuse(refusal, GLCD_KEY(cs_gpios))) {
		glcd_append(refusal->wanted, "%u pins for %ux%u dots", chips, config->width,
			    config->height);
		refusal->advice = "list the left chip's first, or add samsung,chip-select-codes";
	}
}

static void st7565r_check(const struct glcd_config *config, struct glcd_refusal *refusal)
{
	static const u32 ratios[] = { 0, 2, 3, 4 };
	const struct glcd_range up_to_4 = { .count = ARRAY_SIZE(ratios), .values = ratios };

	glcd_check_row(config, refusal, GLCD_KEY(width));
	if (config->column_offset > ST7565R_COLUMNS - config->width &&
	    glcd_refuse(refusal, GLCD_KEY(column_offset)))
		glcd_append(refusal->wanted, "at most %u with a width of %u",
			    ST7565R_COLUMNS - config->width, config->width);

	/* These have no instruction for the booster, and their capacitors choose up to 4. */
	if ((config->driven_as == CHIP_ST7565 || config->driven_as == CHIP_UC1701) &&
	    glcd_refuse_outside(config, refusal, GLCD_KEY(booster_ratio), up_to_4))
		glcd_append(refusal->wanted, " on this chip");
}

static void t6963c_check(const struct glcd_config *config, struct glcd_refusal *refusal)
{
	const struct glcd_range halves = { .min = 32, .max = 256, .step = 16 };
	u32 dots = config->dots_per_byte, size = config->ram_size, least = T6963C_MIN_RAM;
	const struct glcd_range widths = { .min = 16, .max = T6963C_MAX_COLUMNS * dots };

	glcd_check_row(config, refusal, GLCD_KEY(dots_per_byte));
	if (glcd_refuse_outside(config, refusal, GLCD_KEY(width), widths))
		glcd_append(refusal->wanted, ", at %u dots a byte", dots);
	if (config->dual_scan)
		glcd_refuse_outside(config, refusal, GLCD_KEY(height), halves);
	glcd_check_row(config, refusal, GLCD_KEY(height));
	if (refusal->key || !config->given[GLCD_KEY(ram_size)])
		return;

	while (least < DIV_ROUND_UP(config->width, dots) * config->height)
		least *= 2;
	if (size < least && glcd_refuse(refusal, GLCD_KEY(ram_size)))
		glcd_append(refusal->wanted, "a power of two from %u to %u for %ux%u dots", least,
			    T6963C_MAX_RAM, config->width, config->height);
}

/* Whether a setting is given, and so is the one that it excludes. */
bool glcd_config_clashes(const struct glcd_config *config, enum glcd_key key)
{
	return config->given[key] && config->given[glcd_rows[key].excludes];
}

/* Returns whether the driver can take @config, which has its defaults. */
bool glcd_config_check(const struct glcd_config *config, struct glcd_refusal *refusal)
{
	enum glcd_key key;

	*refusal = (struct glcd_refusal){ };

	glcd_for_each_key(key)
		if (glcd_config_clashes(config, key) && glcd_refuse(refusal, key))
			refusal->clash = glcd_rows[key].excludes;

	if (config->where & GLCD_ST7920)
		st7920_check(config, refusal);
	else if (config->where & GLCD_KS0108)
		ks0108_check(config, refusal);
	else if (config->where & GLCD_ST756X)
		st7565r_check(config, refusal);
	else if (config->where & GLCD_T6963C)
		t6963c_check(config, refusal);

	/* The driver never sees a PARAMETER, which has a name, and so does not refuse one. */
	glcd_for_each_key(key)
		if (config->given[key] && !glcd_rows[key].name)
			glcd_check_row(config, refusal, key);

	return !refusal->key;
}
