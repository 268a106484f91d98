// SPDX-License-Identifier: GPL-2.0-only
/*
 * The report. kselftest.h keeps its counters in each file that includes it, so only this does.
 */

#include "kselftest.h"
#include "runner.h"

void report_begin(void)
{
	ksft_print_header();
	setvbuf(stdout, NULL, _IONBF, 0);
}

void report_plan(int count)
{
	ksft_set_plan(count);
}

/* @status is a test's exit status, and @why goes with EXIT_SKIP. @p may be NULL. */
void report(const char *test, const struct panel *p, int status, const char *why)
{
	const char *name = p ? str("%s.%s", test, p->name) : test;

	if (status == EXIT_SKIP)
		ksft_test_result_skip("%s: %s\n", name, why);
	else
		ksft_test_result(!status, "%s\n", name);
}

void report_skip_all(const char *why)
{
	ksft_exit_skip("%s\n", why);
}

/* A run in which every test was skipped has proved nothing, and does not pass. */
void report_end(void)
{
	int skipped = ksft_get_xskip_cnt(), all = ksft_test_num();

	ksft_print_cnts();
	exit(ksft_get_fail_cnt() ? KSFT_FAIL : all && skipped == all ? KSFT_SKIP : KSFT_PASS);
}
