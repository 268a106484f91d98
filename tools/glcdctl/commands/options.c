// SPDX-License-Identifier: GPL-2.0-only
/*
 * A command's options and arguments.
 */

#include <ctype.h>

#include "commands.h"

/* getopt_long(), for @letters that start with ":". It does not return on a wrong option. */
int next_option(int argc, char **argv, const char *letters, const struct option *options)
{
	int option = getopt_long(argc, argv, letters, options, NULL);

	if (option == ':')
		usage_error("%s needs a value", argv[optind - 1]);
	if (option == '?')
		usage_error("there is no option %s",
			    optopt ? format("-%c", optopt) : argv[optind - 1]);

	return option;
}

/* Checks the number of arguments that are left, and that no options are. */
void expect_arguments(int argc, char **argv, int least, int most)
{
	static const struct option none[] = { { } };

	if (!optind)
		next_option(argc, argv, ":", none);
	if (argc - optind < least)
		usage_error("%s needs an argument", argv[0]);
	if (argc - optind > most)
		usage_error("%s does not take '%s'", argv[0], argv[optind + most]);
}

unsigned int parse_number(const char *what, const char *text, unsigned int most)
{
	char *end;
	unsigned long long value = strtoull(text, &end, 10);

	if (!isdigit((u8)*text) || *end || value > most)
		usage_error("the %s must be a number from 0 to %u, not '%s'", what, most, text);

	return value;
}
