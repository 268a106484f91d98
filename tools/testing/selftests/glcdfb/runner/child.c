// SPDX-License-Identifier: GPL-2.0-only
/*
 * Runs a test in a process of its own, so that the runner outlives whatever happens to it.
 */

#include "runner.h"

/* On the simulator this is guest time, which passes quickly while nothing runs. */
#define TIMEOUT_S	900

static sigset_t deferred;
static int caught;

/* From here on, Ctrl-C and its kind end only the test in hand, until die_of_signal(). */
void defer_signals(void)
{
	static const int signals[] = { SIGHUP, SIGINT, SIGPIPE, SIGQUIT, SIGTERM };
	struct sigaction action;
	sigset_t blocked;
	size_t i;

	for (i = 0; i < ARRAY_SIZE(signals); i++)
		if (!sigaction(signals[i], NULL, &action) && action.sa_handler != SIG_IGN)
			sigaddset(&deferred, signals[i]);

	/* Ctrl-Z would leave a console that is on the panel without its text. */
	blocked = deferred;
	sigaddset(&blocked, SIGTSTP);
	sigprocmask(SIG_BLOCK, &blocked, NULL);
}

/* The first such signal that has come, or 0. */
int deferred_signal(void)
{
	if (caught <= 0)
		caught = sigtimedwait(&deferred, NULL, &(struct timespec){ });

	return caught > 0 ? caught : 0;
}

void die_of_signal(void)
{
	raise(caught);
	sigprocmask(SIG_UNBLOCK, &deferred, NULL);
	exit(EXIT_FAIL);
}

/* Leaves the child unreaped, so that the id of its group cannot become anyone else's. */
static bool has_ended(pid_t pid)
{
	siginfo_t info = { };

	return waitid(P_PID, pid, &info, WEXITED | WNOWAIT | WNOHANG) || info.si_pid;
}

/* Returns the exit status of @body, once all that it started has been ended. */
int run_apart(void (*body)(const struct test *, struct panel *), const struct test *test,
	      struct panel *p)
{
	sigset_t awaited = deferred;
	pid_t pid;

	*skip_reason() = '\0';
	sigaddset(&awaited, SIGCHLD);
	sigprocmask(SIG_BLOCK, &awaited, NULL);

	pid = fork();
	if (pid < 0)
		return EXIT_FAIL;
	setpgid(pid, 0);
	if (!pid) {
		/* Its group is not the terminal's, and it prints all the same. */
		signal(SIGTTOU, SIG_IGN);
		sigprocmask(SIG_UNBLOCK, &awaited, NULL);
		alarm(TIMEOUT_S);
		body(test, p);
		exit(EXIT_SUCCESS);
	}

	while (!has_ended(pid) && !deferred_signal()) {
		int number = sigwaitinfo(&awaited, NULL);

		if (number != SIGCHLD)
			caught = number;
	}
	kill(-pid, SIGKILL);

	return reap(pid);
}
