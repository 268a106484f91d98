// SPDX-License-Identifier: GPL-2.0-only
/*
 * glcdctl contrast
 */

#include <poll.h>
#include <signal.h>
#include <stdatomic.h>

#include "commands.h"

static atomic_bool interrupted;
static struct undo *unfinished;

/* The highest contrast within the chip's voltage limit. An older driver does not know it. */
static unsigned int safe_contrast(const struct panel *panel)
{
	bool known = sysfs_has(panel->sysfs, "safe_contrast");

	return sysfs_number(panel->sysfs, known ? "safe_contrast" : "max_contrast");
}

void warn_of_contrast(const struct panel *panel, unsigned int value)
{
	if (value > safe_contrast(panel))
		warnx("warning: %u is past the chip's voltage limit, and may damage it;\n"
		      "give at most %u", value, safe_contrast(panel));
}

static const char *contrast_path(const struct panel *panel)
{
	return format("%s/contrast", panel->sysfs);
}

/* Unlike its path, the open file cannot come to mean another panel. */
static int open_contrast(const struct panel *panel)
{
	int fd = open(contrast_path(panel), O_WRONLY | O_CLOEXEC);

	if (fd < 0)
		die_errno("write", contrast_path(panel));

	return fd;
}

static void set_contrast(const struct panel *panel, int fd, unsigned int value)
{
	const char *text = format("%u\n", value);

	if (pwrite(fd, text, strlen(text), 0) < 0)
		die_errno("write", contrast_path(panel));
}

/* Returns false if the panel has gone, or has been probed anew and so has its own settings. */
static bool put_back(const struct undo *undo)
{
	struct panel panel;
	bool there = find_panel_by_device(undo->name, &panel) &&
		     panel_instance(&panel) == record_number(&undo->record, "instance");

	if (there) {
		restore_attributes(&undo->record, panel.sysfs);
		restore_picture(&undo->record, &panel);
	}
	console_pause(record_number(&undo->record, "paused"), false);

	return there;
}

bool undo_sweep(struct undo *undo)
{
	warnx("an earlier contrast sweep of %s did not finish, and %s", undo->name,
	      put_back(undo) ? "the panel is as it was" : "its panel has gone");

	return true;
}

static void end_sweep(bool keep)
{
	struct undo *undo = unfinished;

	unfinished = NULL;
	if (!undo)
		return;

	if (keep)
		console_pause(record_number(&undo->record, "paused"), false);
	else
		put_back(undo);
	undo_end(undo);
}

static void abandon_sweep(void)
{
	end_sweep(false);
}

static void interrupt(int signal)
{
	interrupted = true;
}

static void begin_sweep(const struct panel *panel)
{
	static const int signals[] = { SIGHUP, SIGINT, SIGPIPE, SIGQUIT, SIGTERM };
	static struct undo undo;
	int console;
	size_t i;

	for (i = 0; i < ARRAY_SIZE(signals); i++)
		signal(signals[i], interrupt);
	/* Ctrl-Z would leave the value on show. */
	signal(SIGTSTP, SIG_IGN);

	undo_claim_panel(&undo, UNDO_SWEEP, panel);
	console = console_shown_on(panel);
	record_set_number(&undo.record, "instance", panel_instance(panel));
	record_set_number(&undo.record, "paused", console);
	snapshot_attribute(&undo.record, panel->sysfs, "contrast");
	if (!console)
		snapshot_picture(&undo.record, panel);
	undo_save(&undo);

	unfinished = &undo;
	atexit(abandon_sweep);
	console_pause(console, true);
}

/* Waits, and says whether Enter was pressed. */
static bool wants_this_one(int ms)
{
	static struct pollfd input = { .fd = STDIN_FILENO, .events = POLLIN };
	char line[256];

	while (!interrupted && poll(&input, 1, ms) > 0) {
		if (read(input.fd, line, sizeof(line)) > 0)
			return true;
		input.fd = -1;
	}

	return false;
}

static void show_value(struct canvas *canvas, unsigned int value)
{
	draw_pattern(canvas);
	canvas_print(canvas, canvas->var.xres - 30, 7, 3, format("%02u", value));
	canvas_show(canvas);
}

static int run_sweep(const struct panel *panel, int delay_ms)
{
	unsigned int before = sysfs_number(panel->sysfs, "contrast"), value;
	unsigned int limit = safe_contrast(panel);
	struct canvas canvas = canvas_open(panel, O_RDWR);
	int fd = open_contrast(panel);

	begin_sweep(panel);
	puts("Press Enter when the picture looks best.");

	for (value = 0; value <= limit && !interrupted; value++) {
		show_value(&canvas, value);
		set_contrast(panel, fd, value);
		printf("%u\n", value);
		fflush(stdout);

		if (wants_this_one(delay_ms)) {
			end_sweep(true);
			printf("The contrast is now %u.\n"
			       "To keep it, add ,contrast=%u to the dtoverlay line.\n",
			       value, value);
			return EXIT_SUCCESS;
		}
	}

	set_contrast(panel, fd, before);
	end_sweep(false);
	if (value > limit && limit < sysfs_number(panel->sysfs, "max_contrast"))
		printf("The sweep stops at %u, which is the chip's voltage limit.\n", limit);
	printf("The contrast is back at %u.\n", before);

	return EXIT_SUCCESS;
}

static int set_as_told(const struct panel *panel, const char *text)
{
	unsigned int most = sysfs_number(panel->sysfs, "max_contrast");
	unsigned int value = parse_number("contrast", text, most);

	set_contrast(panel, open_contrast(panel), value);
	warn_of_contrast(panel, value);

	return EXIT_SUCCESS;
}

static int run_contrast(const char *name, int argc, char **argv)
{
	static const struct option options[] = { { "delay", required_argument, NULL, 'w' }, { } };
	int delay_ms = 400;
	struct panel panel;

	while (next_option(argc, argv, ":", options) != -1)
		delay_ms = parse_number("delay", optarg, 60000);
	expect_arguments(argc, argv, 0, 1);

	panel = choose_panel(name);
	if (!sysfs_has(panel.sysfs, "contrast"))
		die("the %s has no contrast setting; turn the potentiometer on its V0 pin",
		    sysfs_text(panel.sysfs, "controller"));

	if (optind < argc)
		return strcmp(argv[optind], "sweep") ? set_as_told(&panel, argv[optind]) :
						       run_sweep(&panel, delay_ms);

	printf("%u\n", sysfs_number(panel.sysfs, "contrast"));

	return EXIT_SUCCESS;
}

const struct command contrast_command = {
	.name = "contrast",
	.summary = "show, set or sweep the contrast",
	.help =
		"Usage: glcdctl [-d PANEL] contrast [VALUE]\n"
		"       glcdctl [-d PANEL] contrast sweep [--delay MS]\n"
		"Show the contrast, or set it until the next boot. A sweep tries each safe value,\n"
		"and Enter keeps the one on show.\n"
		"\n"
		"  --delay MS  show each value for this long; the default is 400\n",
	.run = run_contrast,
};
