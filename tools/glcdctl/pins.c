// SPDX-License-Identifier: GPL-2.0-only
/*
 * Single pins, through libgpiod 1.6 or 2.x. They are let go when the program ends.
 */

#include <gpiod.h>

#include "wiring.h"

#define CONSUMER	"glcdctl"

static __noreturn void pin_failed(const struct pin *pin)
{
	die_errno("use", format("%s, line %u of %s", pin->name, pin->offset, pin->chip));
}

static struct gpiod_chip *open_chip(const struct pin *pin)
{
	struct gpiod_chip *chip = gpiod_chip_open(pin->chip);

	if (!chip)
		pin_failed(pin);

	return chip;
}

static const char *holder(bool used, const char *consumer)
{
	return used ? format("%s", consumer && *consumer ? consumer : "the kernel") : NULL;
}

#if LIBGPIOD_MAJOR >= 2

const char *pin_holder(const struct pin *pin)
{
	struct gpiod_line_info *info = gpiod_chip_get_line_info(open_chip(pin), pin->offset);

	if (!info)
		pin_failed(pin);

	return holder(gpiod_line_info_is_used(info), gpiod_line_info_get_consumer(info));
}

static int configure(struct pin *pin, int level)
{
	struct gpiod_request_config *request = gpiod_request_config_new();
	struct gpiod_line_settings *settings = gpiod_line_settings_new();
	struct gpiod_line_config *config = gpiod_line_config_new();
	int ret;

	if (!request || !settings || !config)
		die("out of memory");

	gpiod_request_config_set_consumer(request, CONSUMER);
	gpiod_line_settings_set_direction(settings, level == PIN_FLOAT ?
					  GPIOD_LINE_DIRECTION_INPUT : GPIOD_LINE_DIRECTION_OUTPUT);
	gpiod_line_settings_set_output_value(settings, level == 1);
	ret = gpiod_line_config_add_line_settings(config, &pin->offset, 1, settings);

	if (!ret && pin->handle) {
		ret = gpiod_line_request_reconfigure_lines(pin->handle, config);
	} else if (!ret) {
		pin->handle = gpiod_chip_request_lines(open_chip(pin), request, config);
		ret = pin->handle ? 0 : -1;
	}

	gpiod_line_config_free(config);
	gpiod_line_settings_free(settings);
	gpiod_request_config_free(request);

	return ret;
}

static int set_value(struct pin *pin, int level)
{
	return gpiod_line_request_set_value(pin->handle, pin->offset, level);
}

static int get_value(struct pin *pin)
{
	return gpiod_line_request_get_value(pin->handle, pin->offset);
}

#else

static struct gpiod_line *open_line(const struct pin *pin)
{
	struct gpiod_line *line = gpiod_chip_get_line(open_chip(pin), pin->offset);

	if (!line)
		pin_failed(pin);

	return line;
}

const char *pin_holder(const struct pin *pin)
{
	struct gpiod_line *line = open_line(pin);

	return holder(gpiod_line_is_used(line), gpiod_line_consumer(line));
}

static int configure(struct pin *pin, int level)
{
	if (pin->handle)
		return level == PIN_FLOAT ? gpiod_line_set_direction_input(pin->handle) :
					    gpiod_line_set_direction_output(pin->handle, level);

	pin->handle = open_line(pin);

	return level == PIN_FLOAT ? gpiod_line_request_input(pin->handle, CONSUMER) :
				    gpiod_line_request_output(pin->handle, CONSUMER, level);
}

static int set_value(struct pin *pin, int level)
{
	return gpiod_line_set_value(pin->handle, level);
}

static int get_value(struct pin *pin)
{
	return gpiod_line_get_value(pin->handle);
}

#endif

void pin_drive(struct pin *pin, int level)
{
	if (pin->handle && level == pin->level)
		return;

	if (pin->level == PIN_FLOAT || level == PIN_FLOAT ? configure(pin, level) :
							    set_value(pin, level))
		pin_failed(pin);
	pin->level = level;
}

bool pin_sense(struct pin *pin)
{
	int value = get_value(pin);

	if (value < 0)
		pin_failed(pin);

	return value;
}
