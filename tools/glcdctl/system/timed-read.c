// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reads for a report, on a machine that may be stuck. A read that waits for a driver cannot
 * always be interrupted, so a child process does each one, and is left behind if it is late.
 */

#include <poll.h>
#include <signal.h>
#include <sys/wait.h>

#include "system.h"

#define TIMEOUT_S	2

/* What could not be read, in the order of trying. */
static struct failure {
	const char *what;
	const char *why;
	int error;
	struct failure *next;
} *failures;

static struct failure **find_failure(const char *what)
{
	struct failure **failure = &failures;

	while (*failure && strcmp((*failure)->what, what))
		failure = &(*failure)->next;

	return failure;
}

const char *error_text(int error)
{
	if (error == ETIMEDOUT)
		return format("no answer in %d seconds", TIMEOUT_S);

	return format("%s%s", strerror(error),
		      error == EACCES || error == EPERM ? "; run it with sudo" : "");
}

static void add_failure(const char *what, int error)
{
	struct failure *failure = allocate(1, sizeof(*failure));

	*failure = (struct failure){ format("%s", what), error_text(error), error };
	*find_failure(what) = failure;
}

void list_failures(void (*show)(const char *what, const char *why))
{
	const struct failure *failure;

	for (failure = failures; failure; failure = failure->next)
		show(failure->what, failure->why);
}

/* A child that is stuck must not hold the report's output open, or a pipeline would not end. */
static __noreturn void run_child(int out, reader_fn reader, const char *arg, void *buffer,
				 size_t size)
{
	ssize_t len;

	dup2(out, STDOUT_FILENO);
	close(STDIN_FILENO);
	close(STDERR_FILENO);
	file_reader = read_directly;

	len = reader(arg, buffer, size);
	_exit(len < 0 || write(STDOUT_FILENO, buffer, len) != len ? errno : 0);
}

/* Takes what the child writes, until it ends. Returns the length, or a negative error. */
static ssize_t collect(pid_t child, int in, char *buffer, size_t size)
{
	struct pollfd input = { .fd = in, .events = POLLIN };
	size_t len = 0;
	ssize_t more;
	int status;

	do {
		if (poll(&input, 1, TIMEOUT_S * 1000) != 1) {
			kill(child, SIGKILL);
			return -ETIMEDOUT;
		}
		more = read(in, buffer + len, size - len);
		len += more > 0 ? more : 0;
	} while (more > 0);

	if (waitpid(child, &status, 0) < 0 || !WIFEXITED(status))
		return -EIO;

	return WEXITSTATUS(status) ? -WEXITSTATUS(status) : (ssize_t)len;
}

static ssize_t read_in_child(reader_fn reader, const char *arg, void *buffer, size_t size)
{
	int ends[2];
	ssize_t len;
	pid_t child;

	if (pipe(ends))
		return -errno;

	fflush(stdout);
	child = fork();
	if (!child)
		run_child(ends[1], reader, arg, buffer, size);

	len = -errno;
	close(ends[1]);
	if (child > 0)
		len = collect(child, ends[0], buffer, size);
	close(ends[0]);

	return len;
}

/* What has failed once is not tried again. A file that is not there is no failure. */
static ssize_t read_in_time(const char *what, reader_fn reader, const char *arg, void *buffer,
			    size_t size)
{
	const struct failure *earlier = *find_failure(what);
	ssize_t len = earlier ? -earlier->error : read_in_child(reader, arg, buffer, size);

	if (len >= 0)
		return len;

	if (!earlier && len != -ENOENT)
		add_failure(what, -len);
	errno = -len;

	return -1;
}

static ssize_t read_file_in_time(const char *path, void *buffer, size_t size)
{
	return read_in_time(path, read_directly, path, buffer, size);
}

/* From now on, read_file() gives up on a file that is late, and notes each that it cannot read. */
void limit_read_times(void)
{
	/* If it was inherited as ignored, waitpid() would lose the children's status. */
	signal(SIGCHLD, SIG_DFL);
	file_reader = read_file_in_time;
}

/* The lines that @reader gives, for what is not a file; none if it fails, or is late. */
char **read_lines_in_time(const char *what, reader_fn reader, const char *arg)
{
	static char text[1024 * 1024];
	ssize_t len = read_in_time(what, reader, arg, text, sizeof(text) - 1);

	text[len < 0 ? 0 : len] = '\0';

	return split_lines(text);
}

/* Ends a reader that has its result as a string. */
ssize_t give_text(const char *text, void *buffer, size_t size)
{
	size_t len = strnlen(text, size);

	memcpy(buffer, text, len);

	return len;
}
