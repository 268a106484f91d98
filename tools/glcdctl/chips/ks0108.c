// SPDX-License-Identifier: GPL-2.0-only
/*
 * Samsung KS0108
 */

#include "chips.h"

#define CODES	(glcd_rows[KEY(chip_select_codes)].property)

static const struct paces ks0108_paces = {
	KEY(busy_time_ns), 12000,
	{ 60000, 48000, 38000, 30000, 24000, 20000, 16000, 14000, 12000, 10000, 8000, 6400, 5000,
	  4000, 3000, 2000 },
};

/* The chips count from the left, and then along the lower row. */
static void find_chips(struct wiring *wiring)
{
	u32 select[GLCD_MAX_CHIPS] = { BIT(0), BIT(1), BIT(2), BIT(3) }, i;
	bool decoded = tree_cells(wiring->node, CODES, select, GLCD_MAX_CHIPS) > 0;
	struct glcd_config size = wiring->preset->values;

	size.where = GLCD_KS0108;
	glcd_config_fill_defaults(&size);
	tree_cells(wiring->node, "width", &size.width, 1);
	tree_cells(wiring->node, "height", &size.height, 1);

	for (i = 0; i < ks0108_chips(&size) && i < GLCD_MAX_CHIPS; i++) {
		const char *pin = decoded ? NULL : wiring->pins[PIN_CS0 + i].name;

		add_chip(wiring, (struct chip){
			.name = format("chip %u", i + 1), .select = select[i],
			.suspects = pin ?: "the chip selects, and their codes",
		});
	}
}

static void recover(struct config *config, const char *node)
{
	struct pin pins[MAX_SELECTS];
	int count = tree_pins(node, "cs-gpios", pins, MAX_SELECTS), chips, choice, i;
	const char *digits = "";
	u32 codes[GLCD_MAX_CHIPS];

	chips = tree_cells(node, CODES, codes, GLCD_MAX_CHIPS);
	for (i = 0; i < chips; i++)
		digits = format("%s%u", digits, codes[i]);

	choice = find_choice(KEY(cs_codes), digits);
	if (choice >= 0)
		config_set(config, KEY(cs_codes), choice);
	else if (count && !pins->active_low && config_takes(config, KEY(cs_high)))
		config_set(config, KEY(cs_high), true);

	if (count && pins->active_low && config_takes(config, KEY(cs_low)))
		config_set(config, KEY(cs_low), true);
}

/* The node fixes the polarity of the selects, but codes can give them any levels. */
static const char *rewire(const struct config *config, const char *node)
{
	struct glcd_masks codes = config->values.chip_select_codes;
	struct pin pins[MAX_SELECTS];
	u32 count = tree_pins(node, "cs-gpios", pins, MAX_SELECTS), flipped = 0, i;

	if (!codes.count && count != ks0108_chips(&config->values))
		return "";
	if (!codes.count)
		codes = (struct glcd_masks){ count, { BIT(0), BIT(1), BIT(2), BIT(3) } };

	for (i = 0; i < count && i < config->values.cs_gpios; i++)
		flipped |= (config_is_active_low(config, KEY(cs1_gpio)) != pins[i].active_low) << i;
	for (i = 0; i < codes.count; i++)
		codes.mask[i] ^= flipped;

	return masks_line(&codes);
}

const struct controller ks0108 = {
	.id = GLCD_KS0108,
	.name = "KS0108",
	.module = "glcdfb-ks0108",
	.heading = "KS0108: dtoverlay=glcdfb-ks0108,module=MODULE",
	.dc_name = "D/I",
	.shape = { RAM_TILED, KS0108_CHIP_DOTS, KS0108_CHIP_DOTS, .least_dots = 8 },
	.paces = &ks0108_paces,
	.find_chips = find_chips,
	.recover = recover,
	.rewire = rewire,
};
