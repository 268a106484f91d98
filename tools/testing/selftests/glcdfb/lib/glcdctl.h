/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Runs glcdctl as a user would.
 */
#ifndef GLCDFB_TEST_GLCDCTL_H
#define GLCDFB_TEST_GLCDCTL_H

#include "test.h"

/* The command must end with @status, and print @words. */
static inline void check_says(const char *command, int status, const char *words)
{
	int have = shell(command);

	if (have != status || !strstr(read_text("/tmp/output"), words))
		fail("%s: wanted status %d and \"%s\", and got %d and \"%s\"", command, status,
		     words, have, read_text("/tmp/output"));
}

#endif
