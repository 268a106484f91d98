// SPDX-License-Identifier: GPL-2.0-only
/*
 * glcdctl attach
 */

#include <err.h>
#include <sys/wait.h>

#include "attach.h"

static int list_vocabulary(const char *name)
{
	const struct overlay *overlay;
	struct request request;
	const char *problem;
	char *words, *word;

	if (!name) {
		for (overlay = overlays; overlay->name; overlay++)
			puts(overlay->name);
		return EXIT_SUCCESS;
	}

	problem = parse_request(&request, name);
	if (problem)
		usage_error("%s", problem);

	words = format("%s", request.overlay->words + 1);
	while ((word = strsep(&words, " ")))
		printf("%.*s\n", (int)strcspn(word, "?"), word);

	return EXIT_SUCCESS;
}

static void print_description(const struct request *request)
{
	struct description description = describe_request(request);

	check_limits(request);
	printf("# %s\n%s\n%s", request_line(request), description.properties,
	       pins_text(&description));
}

/* The line as it will still be right after a reboot. */
static const char *lasting_line(struct request request)
{
	name_chips_for_good(&request);
	name_bus_for_good(&request);

	return request_line(&request);
}

/* Returns which hardware is not there, or NULL. Any other failure ends the program. */
static const char *attach(const struct request *request)
{
	struct description description = describe_request(request);
	const char *label = request_value(request, "label"), *problem;
	struct panel panels[FB_MAX];
	int count = find_panels(panels), i;

	for (i = 0; i < count; i++)
		if (!strcmp(get_text(&panels[i], "label"), label))
			die("label: %s is called %s already; %s", panels[i].device, label,
			    panel_item(&panels[i]) ? "detach it, or give another label" :
						     "give another");

	/* What is left of a panel whose bridge was pulled out. */
	item_remove(label);

	problem = locate_device(request, &description) ?: locate_lines(request, &description);
	if (problem)
		return problem;
	check_device_is_free(&description);
	check_lines_are_free(&description);

	problem = item_start(label, &description, lasting_line(*request));
	if (problem)
		die("%s", problem);

	return NULL;
}

static int attach_one(const struct request *request, bool save)
{
	const char *label = request_value(request, "label"), *problem, *path = NULL;
	struct panel panel;
	bool was_there;
	int log;

	need_root("attach");
	/* A file that cannot be read should stop this before there is anything to undo. */
	if (save)
		path = read_saved().path;
	load_modules(request->overlay);
	lock_items();
	log = open_log(SEEK_END);

	was_there = save && item_panel(label, &panel) &&
		    !strcmp(item_note(label), lasting_line(*request));
	problem = was_there ? NULL : attach(request);
	if (!problem && !item_panel(label, &panel))
		problem = format("%s went away as it was attached", label);
	if (!problem && save)
		problem = save_line(label, item_note(label));
	if (problem) {
		if (!was_there)
			item_remove(label);
		die("%s", problem);
	}

	print_heading(&panel);
	if (save)
		printf("Saved in %s as %s\n", path, item_note(label));
	repeat_warnings(log);

	return EXIT_SUCCESS;
}

static void attach_if_plugged_in(const struct request *request)
{
	const char *label = request_value(request, "label"), *event = getenv("DEVPATH"), *absent;
	struct panel panel;

	load_modules(request->overlay);
	lock_items();

	/* A failed attach makes devices and removes them, which must not lead udev to try again. */
	if (item_panel(label, &panel) || (event && access(format("/sys%s", event), F_OK)))
		return;

	absent = attach(request);
	if (absent)
		printf("%s is not plugged in: %s\n", label, absent);
	else if (item_panel(label, &panel))
		print_heading(&panel);
}

/* A line that names its HID bridge's device would be of no use after the next plugging. */
static void update_saved_line(const struct saved *saved, int index, struct request *request)
{
	const char *label = saved->lines[index].label, *problem;
	int i;

	/* Saving would drop a later line of this label, which its owner has yet to mend. */
	for (i = index + 1; i < saved->count; i++)
		if (!strcmp(saved->lines[i].label, label))
			return;

	if (!name_hid_bridge_for_good(request))
		return;

	problem = save_line(label, request_line(request));
	if (problem)
		warnx("%s will not come back after its bridge is pulled out: %s", label, problem);
	else
		printf("Saved in %s as %s\n", saved->path, request_line(request));
}

static void attach_saved_line(const struct saved *saved, int index, bool dry_run)
{
	const struct saved_line *line = &saved->lines[index];
	struct request request;
	const char *problem = parse_request(&request, line->words) ?: check_request(&request);
	int i;

	error_place = format("%s:%d: ", saved->path, line->number);
	if (problem)
		die("%s", problem);
	for (i = 0; i < index; i++)
		if (!strcmp(saved->lines[i].label, line->label))
			die("label: line %d has %s too; give another", saved->lines[i].number,
			    line->label);

	if (dry_run) {
		print_description(&request);
		return;
	}

	attach_if_plugged_in(&request);
	update_saved_line(saved, index, &request);
}

/* Each line has a process, so that a wrong one does not cost the others their panels. */
static int attach_saved(bool dry_run)
{
	struct saved saved = read_saved();
	int ret = EXIT_SUCCESS, status, i;
	pid_t pid;

	if (!dry_run)
		need_root("attach");

	for (i = 0; i < saved.count; i++) {
		pid = fork();
		if (!pid) {
			attach_saved_line(&saved, i, dry_run);
			exit(fflush(stdout) ? EXIT_FAILURE : EXIT_SUCCESS);
		}
		if (pid < 0 || waitpid(pid, &status, 0) < 0)
			die_errno("attach the panels of", saved.path);
		if (status)
			ret = EXIT_FAILURE;
	}

	return ret;
}

int command_attach(const char *name, int argc, char **argv)
{
	static int save, saved, dry_run, list;
	static const struct option options[] = {
		{ "save", no_argument, &save, true },
		{ "saved", no_argument, &saved, true },
		{ "dry-run", no_argument, &dry_run, true },
		{ "list", no_argument, &list, true },
		{ }
	};
	struct request request;
	const char *line, *problem;

	while (next_option(argc, argv, ":", options) != -1)
		;
	if (name)
		usage_error("attach does not take -d; label=NAME names the new panel");
	if (save + saved + list > 1)
		usage_error("attach takes only one of --save, --saved and --list");
	expect_arguments(argc, argv, !list && !saved, list ? 1 : saved ? 0 : INT_MAX);

	if (list)
		return list_vocabulary(argv[optind]);
	if (saved)
		return attach_saved(dry_run);

	/* As the Pi's dtoverlay command does, this takes spaces between parameters too. */
	line = join_words(&argv[optind], ',', MAX_TEXT_BYTES);
	if (!line)
		usage_error("the parameters are over %d bytes long", MAX_TEXT_BYTES);
	problem = parse_request(&request, line) ?: check_request(&request);
	if (problem)
		usage_error("%s", problem);

	if (!dry_run)
		return attach_one(&request, save);
	print_description(&request);

	return EXIT_SUCCESS;
}
