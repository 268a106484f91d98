// SPDX-License-Identifier: GPL-2.0-only
/*
 * glcdctl setup: the order of the questions, and the lines that come of them.
 */

#include "commands.h"

/* The Pi's firmware ignores the rest of a longer line. */
#define CONFIG_COLUMNS	98

static void (*const questions[])(struct setup *setup) = {
	[RAM_TILED] = setup_tiled,
	[RAM_FOLDED] = setup_folded,
	[RAM_BONDED] = setup_bonded,
	[RAM_SCANNED] = setup_scanned,
};

/* What every controller has. A parameter that would only repeat the preset is left out. */
static void note_glass(struct setup *setup)
{
	struct config *found = &setup->found;
	bool positive = found->values.glass >= GLCD_LIKELY_POSITIVE;

	config_choose(found, KEY(width), setup->width);
	config_choose(found, KEY(height), setup->height);
	config_choose(found, KEY(rotation), 90 * setup->turns);
	config_set(found, KEY(positive_glass), setup->positive && !positive);
	config_set(found, KEY(negative_glass), !setup->positive && positive);
}

static void show_pattern(struct setup *setup)
{
	draw_pattern(&setup->canvas);
	canvas_show(&setup->canvas);
}

static void confirm(struct setup *setup)
{
	try_exactly(setup, &setup->found);
	show_pattern(setup);

	if (!ask_yes("Is the picture right? It should have a border on all four edges,\n"
		     "an upright F at the top left, and one straight diagonal."))
		give_up("Run setup again, and check each edge by going one step too far.\n"
			"If the picture is garbled, switch the panel's power off and on first.");
}

/* A dtparam= line adds to the overlay above it. */
static void print_config(const struct config *config)
{
	int column = printf("dtoverlay=glcdfb-%s", config->overlay->name), i;

	for (i = 0; i < config->count; i++) {
		const char *word = config_word(config, config->order[i]);

		if (column + 1 + strlen(word) <= CONFIG_COLUMNS)
			column += printf(",%s", word);
		else
			column = printf("\ndtparam=%s", word) - 1;
	}
	putchar('\n');
}

static void print_result(const struct setup *setup)
{
	if (setup->trial.attached) {
		printf("\nThe panel has these settings until it is detached. To keep them, run:\n\n"
		       "sudo glcdctl attach --save %s\n", config_line(&setup->found));
		return;
	}

	puts("\nThe panel has these settings until the next boot. To keep them, put this in\n"
	     "config.txt in place of the panel's dtoverlay= line and its dtparam= lines:\n");
	print_config(&setup->found);
}

static int run_setup(const char *name, int argc, char **argv)
{
	static struct setup setup;

	expect_arguments(argc, argv, 0, 0);
	try_begin(&setup, name);

	printf("Setting up the %s on %s, in at most %d questions. Watch its glass.\n"
	       "Ctrl-C or q puts everything back.\n",
	       sysfs_text(setup.trial.panel.sysfs, "controller"), setup.trial.panel.device,
	       MAX_QUESTIONS);

	setup.found = setup.trial.config;
	/* Drop fast-pace from the line; find_pace() adds it back if the glass stays clean. */
	config_set(&setup.found, KEY(fast_pace), false);
	setup.controller = find_controller(setup.found.values.where);
	setup.width = setup.found.values.width;
	setup.height = setup.found.values.height;

	questions[setup.controller->shape.kind](&setup);
	find_pace(&setup);
	note_glass(&setup);
	confirm(&setup);

	try_keep(&setup);
	print_result(&setup);
	fflush(stdout);

	/* Blank glass would look like a failure. */
	if (!console_shown_on(&setup.trial.panel)) {
		setup.canvas = canvas_open(&setup.trial.panel, O_RDWR);
		show_pattern(&setup);
	}

	return EXIT_SUCCESS;
}

const struct command setup_command = {
	.name = "setup",
	.summary = "find the panel's settings, by asking what you see",
	.help =
		"Usage: glcdctl [-d PANEL] setup\n"
		"Find the settings of a panel whose glass is blank or garbled, by trying them and\n"
		"asking what you see. It prints the line that has them, and edits no file.\n"
		"Ctrl-C or q puts everything back.\n",
	.run = run_setup,
};
