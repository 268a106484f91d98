// SPDX-License-Identifier: GPL-2.0-only
/*
 * Errors that end the program.
 */

#include <stdarg.h>

#include "system.h"

const char *error_place = "";
const char *help_command = "glcdctl";

static void complain(const char *format, va_list args)
{
	fflush(stdout);
	fprintf(stderr, "%s: %s", program_invocation_short_name, error_place);
	vfprintf(stderr, format, args);
	fputc('\n', stderr);
}

void die(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	complain(format, args);
	va_end(args);
	exit(EXIT_FAILURE);
}

void usage_error(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	complain(format, args);
	va_end(args);
	fprintf(stderr, "Try '%s --help'.\n", help_command);
	exit(EXIT_USAGE);
}

void die_errno(const char *action, const char *path)
{
	die("cannot %s %s: %m%s", action, path,
	    errno == EACCES || errno == EPERM ? "; run it with sudo" :
	    errno == EIO ? "; see what dmesg says of the panel" : "");
}

void need_root(const char *action)
{
	if (geteuid())
		die("only root can %s a panel; run it with sudo", action);
}
