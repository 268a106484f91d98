// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reads the kernel's log, a message at a time.
 */

#include "glcdctl.h"

/* SEEK_SET starts at the oldest message, and SEEK_END at the next to come. Returns as open(). */
int open_log(int whence)
{
	int log = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);

	if (log >= 0)
		lseek(log, 0, whence);

	return log;
}

/* Returns false if there is no further message. */
bool read_log(int log, struct log_message *message)
{
	char record[8192], *text;
	ssize_t len;

	/* EPIPE says that some were overwritten meanwhile. */
	while ((len = read(log, record, sizeof(record) - 1)) > 0 || (len && errno == EPIPE)) {
		record[len < 0 ? 0 : len] = '\0';
		text = strchr(record, ';');
		if (text && sscanf(record, "%u,%*u,%llu", &message->priority, &message->us) == 2) {
			message->text = format("%.*s", (int)strcspn(text + 1, "\n"), text + 1);
			return true;
		}
	}

	return false;
}
