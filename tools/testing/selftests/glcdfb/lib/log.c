// SPDX-License-Identifier: GPL-2.0-only
/*
 * The kernel's log. The runner and its tests share one position in it, so a line
 * that a test has accounted for is not held against it.
 */

#include <syslog.h>

#include "test.h"

static int kmsg;

void log_open(void)
{
	kmsg = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	CHECK(kmsg >= 0);
	lseek(kmsg, 0, SEEK_END);
}

/* The next line that is a warning or worse, or NULL. */
static const char *next_warning(void)
{
	static char record[8192];
	ssize_t len;

	while ((len = read(kmsg, record, sizeof(record) - 1)) > 0 || errno == EPIPE) {
		if (len <= 0 || LOG_PRI(atoi(record)) > LOG_WARNING)
			continue;
		record[len] = '\0';
		*strchr(record, '\n') = '\0';
		/* A guest in real time says this when its host is busy. */
		if (strstr(record, "hrtimer: interrupt took"))
			continue;
		return strchr(record, ';') + 1;
	}

	return NULL;
}

static bool is_splat(const char *line)
{
	return strstr(line, "WARNING:") || strstr(line, "BUG:") || strstr(line, "UBSAN:") ||
	       strstr(line, "INFO: ");
}

static __noreturn void complain(const char *line)
{
	int left = 120;

	for (; line; line = next_warning())
		if (left-- > 0)
			printf("# kernel: %s\n", line);
	fail("the kernel logged what the test did not expect");
}

/*
 * Counts the new warnings, which must all contain @words. The driver core's own
 * remark on a failed probe, and the SPI core's on a failed transfer, are let by.
 */
int log_count(const char *words)
{
	const char *line;
	int count = 0;

	while ((line = next_warning())) {
		if (strstr(line, words))
			count++;
		else if (!strstr(line, "failed with error") &&
			 !strstr(line, "SPI transfer failed") &&
			 !strstr(line, "failed to transfer one message") &&
			 !strstr(line, "noqueue transfer failed"))
			complain(line);
	}

	return count;
}

/* For tests that provoke all kinds of errors: only a splat counts. */
void log_forget(void)
{
	const char *line;

	while ((line = next_warning()))
		if (is_splat(line))
			complain(line);
}

void log_check_clean(void)
{
	const char *line = next_warning();

	if (line)
		complain(line);
}

/* On the user's board, other drivers may have things of their own to say. */
void log_check_driver(void)
{
	const char *line;

	while ((line = next_warning()))
		if (strstr(line, "glcdfb"))
			complain(line);
}
