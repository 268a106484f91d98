// SPDX-License-Identifier: GPL-2.0-only
/*
 * glcdctl text
 */

#include <sys/file.h>

#include "commands.h"

static __noreturn void refuse_long_text(void)
{
	die("the text does not fit: it is over %d bytes long", MAX_TEXT_BYTES);
}

static const char *read_input(size_t *len)
{
	static char bytes[MAX_TEXT_BYTES + 1];

	*len = fread(bytes, 1, sizeof(bytes), stdin);
	if (ferror(stdin))
		die_errno("read", "standard input");
	if (*len > MAX_TEXT_BYTES)
		refuse_long_text();

	return bytes;
}

/* Reads the plane, and keeps any other glcdctl from doing so until this one has ended. */
static int lock_and_read(const char *path, u8 *codes, ssize_t size)
{
	int fd = open(path, O_RDWR);

	if (fd < 0)
		die_errno("write", path);
	if (flock(fd, LOCK_EX))
		die_errno("lock", path);
	if (read(fd, codes, size) != size)
		die_errno("read", path);

	return fd;
}

/*
 * Writes only from the first changed code to the last. That spares the rows of a program
 * that takes no lock, and of a container, whose sysfs has locks of its own.
 */
static void write_changes(int fd, const char *path, const u8 *old, const u8 *codes, ssize_t end)
{
	ssize_t start = 0;

	while (start < end && old[start] == codes[start])
		start++;
	while (end > start && old[end - 1] == codes[end - 1])
		end--;

	if (pwrite(fd, codes + start, end - start, start) != end - start)
		die_errno("write", path);
}

/* Touches it only if it has text, since that takes root, and a write turns the plane on. */
void clear_text_plane(const struct panel *panel)
{
	const struct controller *controller = panel_controller(panel);
	const char *path = format("%s/text", panel->sysfs);
	ssize_t size = sysfs_number(panel->sysfs, "text_columns") *
		       sysfs_number(panel->sysfs, "text_rows");
	u8 *old = allocate(1, size), *codes = allocate(1, size);

	if (!size || !controller || read_file(path, old, size) != size)
		return;

	memset(codes, controller->text->blank, size);
	if (!memcmp(old, codes, size))
		return;

	if (access(path, W_OK))
		warnx("the text plane still has text; 'sudo glcdctl clear' removes that too");
	else
		write_changes(lock_and_read(path, old, size), path, old, codes, size);
}

static int run_text(const char *name, int argc, char **argv)
{
	static const struct option options[] = {
		{ "row", required_argument, NULL, 'r' },
		{ "column", required_argument, NULL, 'c' },
		{ "clear", no_argument, NULL, 'C' },
		{ "clear-row", no_argument, NULL, 'e' },
		{ }
	};
	const char *row = "0", *column = "0", *path, *text = "";
	unsigned int top, left;
	struct plane plane = { };
	struct panel panel;
	bool clear = false;
	size_t len = 0;
	int option, fd;
	ssize_t size;
	u8 *old;

	while ((option = next_option(argc, argv, ":r:c:e", options)) != -1) {
		if (option == 'r')
			row = optarg;
		else if (option == 'c')
			column = optarg;
		else if (option == 'e')
			plane.clears_rows = true;
		else
			clear = true;
	}

	panel = choose_panel(name);
	plane.controller = panel_controller(&panel);
	if (!plane.controller || !sysfs_has(panel.sysfs, "text"))
		die("this %s has no text plane; try 'glcdctl console on'",
		    sysfs_text(panel.sysfs, "controller"));

	plane.columns = sysfs_number(panel.sysfs, "text_columns");
	plane.rows = sysfs_number(panel.sysfs, "text_rows");
	top = parse_number("row", row, plane.rows - 1);
	left = parse_number("column", column, plane.columns - 1);

	/* --clear on its own does not wait for input. */
	if (optind < argc) {
		text = join_words(&argv[optind], ' ', MAX_TEXT_BYTES);
		if (!text)
			refuse_long_text();
		len = strlen(text);
	} else if (!clear) {
		text = read_input(&len);
	}

	path = format("%s/text", panel.sysfs);
	size = plane.columns * plane.rows;
	old = allocate(1, size);
	plane.codes = allocate(1, size);

	fd = lock_and_read(path, old, size);
	memcpy(plane.codes, old, size);
	if (clear)
		memset(plane.codes, plane.controller->text->blank, size);
	plane_print(&plane, top, left, text, len);
	write_changes(fd, path, old, plane.codes, size);

	return EXIT_SUCCESS;
}

const struct command text_command = {
	.name = "text",
	.summary = "write to the controller's own text plane",
	.help =
		"Usage: glcdctl [-d PANEL] text [-r ROW] [-c COLUMN] [-e] [--clear] [TEXT...]\n"
		"Write to the controller's own text plane, from standard input if there is no\n"
		"TEXT. Rows and columns count from 0.\n"
		"\n"
		"  -r, --row ROW        start in this row\n"
		"  -c, --column COLUMN  start each line in this column\n"
		"  -e, --clear-row      blank the rest of each row that is written\n"
		"  --clear              blank the plane first, and do not wait for input\n",
	.run = run_text,
};
