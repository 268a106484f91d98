// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finds what no machine could attach. Each function returns that in words, or NULL.
 */

#include "config.h"

static const char *clash_text(enum glcd_key key)
{
	return format("%s and %s: keep one", parameter_name(key),
		      parameter_name(glcd_rows[key].excludes));
}

/* What is wrong before the driver could be asked. */
const char *check_words(const struct config *config)
{
	const struct glcd_config *values = &config->values;
	enum glcd_key bus = config_bus_key(config);
	int i;

	for (i = 0; i < config->count; i++) {
		enum glcd_key key = config->order[i];
		const struct glcd_row *row = &glcd_rows[key];

		if (row->flags & GLCD_PWM)
			return format("%s: only a device tree can give a panel a PWM; %s",
				      row->name, "use backlight-gpio, or the overlay");
		if (row->flags & GLCD_CHOOSES_BUS && key != bus)
			return format("%s and %s both choose the bus; keep one",
				      parameter_name(bus), row->name);
		if (glcd_config_clashes(values, key) &&
		    (row->type == GLCD_PIN || key == KEY(fast_pace)))
			return clash_text(key);
	}

	if (values->given[KEY(speed)] && values->speed < GLCD_MIN_SPI_HZ)
		return format("speed is in Hz, and takes %d or more, not '%u'; 1 MHz is 1000000",
			      GLCD_MIN_SPI_HZ, values->speed);
	if (values->given[KEY(addr)] && (values->addr < 0x08 || values->addr > 0x77))
		return format("addr takes 0x08 to 0x77, not '0x%02x'", values->addr);
	if (!glcd_range_has(&glcd_rows[KEY(knob_steps)].range, values->knob_steps))
		return format("knob-steps takes 1, 2 or 4, not '%u'", values->knob_steps);

	return NULL;
}

/* What the driver would refuse, by the driver's own code, in the words of the overlay. */
const char *check_values(const struct config *config)
{
	const struct glcd_row *row;
	struct glcd_refusal refusal;
	const char *advice;

	if (glcd_config_check(&config->values, &refusal))
		return NULL;
	if (refusal.clash)
		return clash_text(refusal.key);

	row = &glcd_rows[refusal.key];
	advice = row->made_from ? format("see %s", row->made_from) : refusal.advice;

	return format("%s takes %s, not %u%s%s", parameter_name(refusal.key) ?: row->property,
		      refusal.wanted, glcd_config_get(&config->values, refusal.key),
		      advice ? "; " : "", advice ?: "");
}

/* The chip as the config names it. Whether two names mean one chip depends on the machine. */
static const char *chip_name(const struct config *config, enum glcd_key key)
{
	if (config_pin(config, key)->chip)
		return config_pin(config, key)->chip;

	return config_is_on_expander(config, key) ? "the expander" :
						    config->values.gpiochip ?: "the chip";
}

static bool is_part_of_the_bus(enum glcd_key key)
{
	return key != KEY(reset_gpio) && key != KEY(backlight_gpio) && key != KEY(psb_gpio) &&
	       !(glcd_rows[key].flags & GLCD_KNOB);
}

const char *check_pins(const struct config *config)
{
	u32 last = config->values.where & GLCD_ON_PCF8574 ? 7 : 15;
	enum glcd_key key, other;

	for_each_pin(config, key) {
		const struct glcd_pin *pin = config_pin(config, key);

		if (config_is_on_expander(config, key) && pin->line > last)
			return format("%s: the expander has only the lines 0 to %u",
				      config_pin_word(config, key), last);

		if (config->values.stream && pin->chip && is_part_of_the_bus(key))
			return format("%s: with stream, give a line of the expander",
				      config_word(config, key));

		for_each_pin(config, other)
			if (other < key && config_pin(config, other)->line == pin->line &&
			    !strcmp(chip_name(config, other), chip_name(config, key)))
				return format("line %u of %s is given twice: %s and %s", pin->line,
					      chip_name(config, key),
					      config_pin_word(config, other),
					      config_pin_word(config, key));
	}

	return NULL;
}
