/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The few calls that the selftests make to kselftest.h, so that "make selftest" needs no
 * kernel source on the user's board. Every other build has the kernel's own header.
 */
#ifndef GLCDFB_STAND_IN_KSELFTEST_H
#define GLCDFB_STAND_IN_KSELFTEST_H

#include <stdio.h>
#include <stdlib.h>

enum { KSFT_PASS = 0, KSFT_FAIL = 1, KSFT_SKIP = 4 };

/* By outcome. */
static int tap_count[KSFT_SKIP + 1];

static inline int ksft_get_fail_cnt(void)
{
	return tap_count[KSFT_FAIL];
}

static inline int ksft_get_xskip_cnt(void)
{
	return tap_count[KSFT_SKIP];
}

static inline int ksft_test_num(void)
{
	return tap_count[KSFT_PASS] + tap_count[KSFT_FAIL] + tap_count[KSFT_SKIP];
}

static inline void tap_begin_result(int outcome)
{
	tap_count[outcome]++;
	printf("%sok %d %s", outcome == KSFT_FAIL ? "not " : "", ksft_test_num(),
	       outcome == KSFT_SKIP ? "# SKIP " : "");
}

#define ksft_print_header()	puts("TAP version 13")
#define ksft_set_plan(count)	printf("1..%d\n", count)
#define ksft_test_result(ok, ...)	\
	(tap_begin_result((ok) ? KSFT_PASS : KSFT_FAIL), printf(__VA_ARGS__))
#define ksft_test_result_skip(...)	(tap_begin_result(KSFT_SKIP), printf(__VA_ARGS__))
#define ksft_exit_skip(...)	(printf("1..0 # SKIP " __VA_ARGS__), exit(KSFT_SKIP))
#define ksft_print_cnts()	\
	printf("# Totals: pass:%d fail:%d xfail:0 xpass:0 skip:%d error:0\n",	\
	       tap_count[KSFT_PASS], tap_count[KSFT_FAIL], tap_count[KSFT_SKIP])

#endif
