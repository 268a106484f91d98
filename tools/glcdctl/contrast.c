// SPDX-License-Identifier: GPL-2.0-only
/*
 * glcdctl contrast
 */

#include <poll.h>
#include <signal.h>
#include <stdatomic.h>

#include "glcdctl.h"

static atomic_bool interrupted;

static void interrupt(int signal)
{
	interrupted = true;
}

static void set_contrast(const struct panel *panel, unsigned int value)
{
	const char *text = format("%u\n", value);

	write_file(format("%s/contrast", panel->sysfs), text, strlen(text));
}

/* Waits, and says whether Enter was pressed. */
static bool wants_this_one(int ms)
{
	static struct pollfd input = { .fd = STDIN_FILENO, .events = POLLIN };
	char line[256];

	while (poll(&input, 1, ms) > 0) {
		if (read(input.fd, line, sizeof(line)) > 0)
			return true;
		input.fd = -1;
	}

	return false;
}

static int sweep(const struct panel *panel, int delay_ms)
{
	unsigned int before = get_number(panel, "contrast"), value;
	struct canvas canvas = canvas_open(panel, O_RDWR);

	set_contrast(panel, before);
	signal(SIGINT, interrupt);
	signal(SIGTERM, interrupt);
	puts("Press Enter when the picture looks best.");

	for (value = 0; value <= get_number(panel, "max_contrast") && !interrupted; value++) {
		draw_pattern(&canvas);
		canvas_print(&canvas, canvas.var.xres - 30, 7, 3, format("%02u", value));
		canvas_show(&canvas);
		set_contrast(panel, value);
		printf("%u\n", value);
		fflush(stdout);

		if (wants_this_one(delay_ms)) {
			printf("The contrast is now %u.\n"
			       "To keep it, add ,contrast=%u to the dtoverlay line.\n",
			       value, value);
			return EXIT_SUCCESS;
		}
	}

	set_contrast(panel, before);
	printf("The contrast is back at %u.\n", before);

	return EXIT_SUCCESS;
}

int command_contrast(const char *name, int argc, char **argv)
{
	static const struct option options[] = { { "delay", required_argument, NULL, 'w' }, { } };
	int delay_ms = 400;
	struct panel panel;

	while (next_option(argc, argv, ":", options) != -1)
		delay_ms = parse_number("delay", optarg, 60000);
	expect_arguments(argc, argv, 0, 1);

	panel = choose_panel(name);
	if (!has_attribute(&panel, "contrast"))
		die("the %s has no contrast setting; turn the potentiometer on its V0 pin",
		    get_text(&panel, "controller"));

	if (optind < argc && !strcmp(argv[optind], "sweep"))
		return sweep(&panel, delay_ms);

	if (optind == argc)
		printf("%u\n", get_number(&panel, "contrast"));
	else
		set_contrast(&panel, parse_number("contrast", argv[optind],
						  get_number(&panel, "max_contrast")));

	return EXIT_SUCCESS;
}
