// SPDX-License-Identifier: GPL-2.0-only
/*
 * glcdfb_test SUITE [TEST [PANEL]]: runs tests in the guest and prints TAP.
 * Each argument is a list of names, or empty for all; a PANEL may be a group.
 */

#include "kselftest.h"
#include "lib/test.h"

#define MAX_PANELS	256
/* Guest time, which passes quickly while nothing runs. */
#define TIMEOUT_S	900

static struct test *tests, **end = &tests;

/* The search for leaks covers all that ran before it, in any shard and on any panel. */
static bool is_last(const struct test *test)
{
	return !strcmp(test->suite, "leaks");
}

void add_test(struct test *test)
{
	test->next = *end;
	*end = test;
	if (!is_last(test))
		end = &test->next;
}

static __noreturn void run_test(const struct test *test, struct panel *p)
{
	/* So that what it starts can be ended with it. */
	setpgid(0, 0);
	alarm(TIMEOUT_S);
	/* A test that fails with the bus held could not close its files. */
	atexit(panel_release_all);

	if (test->bound)
		panel_bind(p);
	test->run(p);
	if (!access(sim_file(p, "state"), F_OK))
		sim_check_rules(p);
	exit(KSFT_PASS);
}

static int check_log(void)
{
	pid_t pid = fork();

	if (pid)
		return reap(pid);

	log_check_clean();
	exit(KSFT_PASS);
}

static void run_one(const struct test *test, const char *name)
{
	struct panel p;
	int status;
	pid_t pid;

	panel_plug(&p, name);
	pid = fork();
	if (!pid)
		run_test(test, &p);

	/* Until the test is reaped, its group's id cannot be anyone else's. */
	waitid(P_PID, pid, &(siginfo_t){ }, WEXITED | WNOWAIT);
	kill(-pid, SIGKILL);
	status = reap(pid);
	panel_unplug_all();

	if (check_log())
		status = KSFT_FAIL;

	if (status == KSFT_SKIP)
		ksft_test_result_skip("%s.%s: %s\n", test->name, name, read_text("/tmp/skipped"));
	else
		ksft_test_result(status == KSFT_PASS, "%s.%s\n", test->name, name);
}

static bool chosen(int argc, char **argv, int index, const char *name)
{
	return index >= argc || !*argv[index] || has_word(argv[index], name);
}

/* A negative @count stands for all. */
static bool among(const char *name, char names[][48], int count)
{
	int i;

	for (i = 0; i < count && strcmp(name, names[i]); i++)
		;

	return i != count;
}

/* Two guests share a suite with SHARD=0 and SHARD=1. */
static bool in_shard(int index)
{
	return !getenv("SHARD") || index % 2 == atoi(getenv("SHARD"));
}

/* Returns the number of tests that the arguments choose. */
static int visit_tests(int argc, char **argv, void (*act)(const struct test *, const char *))
{
	static char names[MAX_PANELS][48], wanted[MAX_PANELS][48];
	int wanted_count = argc > 3 && *argv[3] ? panel_names(argv[3], wanted, MAX_PANELS) : -1;
	const struct test *test;
	int total = 0, index = 0, count, i;

	for (test = tests; test; test = test->next) {
		if (!chosen(argc, argv, 1, test->suite) || !chosen(argc, argv, 2, test->name))
			continue;

		count = panel_names(test->panels, names, MAX_PANELS);
		if (!count)
			ksft_exit_fail_msg("%s names no panel\n", test->name);
		for (i = 0; i < count; i++) {
			if (!is_last(test) && (!among(names[i], wanted, wanted_count) ||
					       !in_shard(index++)))
				continue;
			if (act)
				act(test, names[i]);
			total++;
		}
	}

	return total;
}

int main(int argc, char **argv)
{
	rig_start();
	ksft_print_header();
	ksft_set_plan(visit_tests(argc, argv, NULL));
	visit_tests(argc, argv, run_one);
	ksft_finished();
}
