// SPDX-License-Identifier: GPL-2.0-only
/*
 * Gives setup a blank canvas with the settings that it wants to try, and puts the panel
 * back however the program ends.
 */

#include "setup.h"

static struct setup *unfinished;

static void put_back(void)
{
	if (!unfinished)
		return;

	canvas_close(&unfinished->canvas);
	fflush(stdout);
	trial_abandon();
}

void try_begin(struct setup *setup, const char *name)
{
	/* What runs at exit runs from the last to the first, and ask_end() may not return. */
	ask_begin();
	atexit(ask_end);
	setup->trial = trial_begin(name);
	unfinished = setup;
	atexit(put_back);
}

static void check_taken(const struct config *config, const char *refusal)
{
	if (refusal)
		die("the driver refused %s:\n%s", config_line(config), refusal);
}

void try_exactly(struct setup *setup, const struct config *config)
{
	canvas_close(&setup->canvas);
	check_taken(config, trial_try(&setup->trial, config));

	setup->canvas = canvas_open(&setup->trial.panel, O_RDWR);
	canvas_clear(&setup->canvas);
}

/* With the wrong chip selects, two chips would answer one read. The read pin stays driven. */
static void stop_reading(struct config *config)
{
	struct config before = *config;
	enum glcd_key key;

	config_unset(config, KEY(readable_bus));
	for_each_pin(&before, key)
		if (!config_pin(config, key))
			config_set_pin(config, key, NULL, config_pin(&before, key)->line);
}

/* What is known so far, at this size, and so that the glass gets just what is drawn, once. */
struct config plain_config(const struct setup *setup, u32 width, u32 height)
{
	struct config config = setup->found;

	config_unset(&config, KEY(rotation));
	config_unset(&config, KEY(invert));
	config_unset(&config, KEY(drm));
	config_unset(&config, KEY(ram_size));
	config_set(&config, KEY(width), width);
	config_set(&config, KEY(height), height);
	config_set(&config, KEY(bits_per_pixel), 1);
	config_set(&config, KEY(repair_interval_ms), 0);
	config_set(&config, KEY(no_hardware_scroll), true);
	stop_reading(&config);

	return config;
}

void try_keep(struct setup *setup)
{
	canvas_close(&setup->canvas);
	check_taken(&setup->found, trial_keep(&setup->trial, &setup->found));
	unfinished = NULL;
}
