// SPDX-License-Identifier: GPL-2.0-only
/*
 * Picks the panels' messages out of the kernel's log.
 */

#include <ctype.h>

#include "report.h"

/* A line for each message, as dmesg has it; or NULL, with the reason in errno. */
char *read_kernel_log(void)
{
	int fd = open_log(SEEK_SET);
	struct log_message message;
	char *log;
	FILE *out;

	if (fd < 0)
		return NULL;

	out = open_text(&log);
	while (read_log(fd, &message))
		fprintf(out, "[%5llu.%06llu] %s\n", message.us / 1000000, message.us % 1000000,
			message.text);
	fclose(out);
	close(fd);

	return log;
}

static bool continues_name(u8 c)
{
	return isalnum(c) || c == '_' || c == '-' || c == '@';
}

static bool names(const char *line, const char *device)
{
	const char *at;

	for (at = line; (at = strstr(at, device)); at++)
		if (at > line && at[-1] == ' ' && !continues_name(at[strlen(device)]))
			return true;

	return false;
}

/* Why a probe failed may be in the words of pinctrl or of the bus, which name only the device. */
static bool is_about(const char *line, char *const *devices)
{
	/* These name glcdfb too, and go on to tell of the rest of the machine. */
	if (strcasestr(line, "command line") || strstr(line, "] audit:") ||
	    strstr(line, "Modules linked in"))
		return false;

	while (*devices && !names(line, *devices))
		devices++;

	return *devices || strstr(line, "glcdfb");
}

/* The lines that name glcdfb or one of @devices. Both lists end with NULL. */
char **lines_about(const char *log, char *const *devices)
{
	char **lines = split_lines(log), **from, **to = lines;

	for (from = lines; *from; from++)
		if (is_about(*from, devices))
			*to++ = *from;
	*to = NULL;

	return lines;
}
