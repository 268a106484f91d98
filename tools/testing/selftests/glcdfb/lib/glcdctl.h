/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Runs glcdctl as a user would.
 */
#ifndef GLCDFB_TEST_GLCDCTL_H
#define GLCDFB_TEST_GLCDCTL_H

#include <grp.h>

#include "test.h"

#define ODD_SHAPES	"st7567_96x65 st7920_122x32 st7920_192x64 t6963c_640x256 t6963c_640x256_turned"

#define ORDINARY_USER	1000

/* The command must end with @status, and print @words. */
static inline void check_says(const char *command, int status, const char *words)
{
	int have = shell(command);

	if (have != status || !strstr(read_text("/tmp/output"), words))
		fail("%s: wanted status %d and \"%s\", and got %d and \"%s\"", command, status,
		     words, have, read_text("/tmp/output"));
}

/* It must succeed, and print nothing. */
static inline void check_quiet(const char *command)
{
	if (shell(command) || *read_text("/tmp/output"))
		fail("%s: %s", command, read_text("/tmp/output"));
}

/* As check_says(), for a user who is not root. */
static inline void check_user_hears(const char *command, int status, const char *words)
{
	pid_t pid;

	check_quiet("chmod 755 / && chmod 1777 /tmp && chmod 666 /tmp/output");
	pid = fork();
	if (!pid) {
		CHECK(!setgroups(0, NULL) && !setgid(ORDINARY_USER) && !setuid(ORDINARY_USER));
		check_says(command, status, words);
		_exit(0);
	}
	CHECK_EQ(reap(pid), 0);
}

#endif
