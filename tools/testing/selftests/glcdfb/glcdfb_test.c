// SPDX-License-Identifier: GPL-2.0-only
/*
 * glcdfb's selftests. With no option they run on the panels of this board.
 */

#include <getopt.h>

#include "runner/runner.h"

static const char usage[] =
	"Usage: glcdfb_test [OPTION...]\n"
	"Tests the glcdfb panels that are bound, puts back all that it changed, and prints TAP.\n"
	"\n"
	"  --panel NAMES      only these: a label, fbN, or the device's name\n"
	"  --test NAMES       only these tests\n"
	"  --allow WORDS      also the tests that may unbind, suspend or read\n"
	"  --record FILE      write the totals and the failures there too\n"
	"  --list             print each test's suite, name and simulated panels\n"
	"\n"
	"Only for a QEMU guest, because they take over the machine's devices:\n"
	"  --simulate SUITES  run these on the simulator, where --panel takes groups too\n"
	"  --without NAMES    but not on these panels or groups\n"
	"  --repeats WORD     yes, no or only: the slow repeats on further wirings\n"
	"  --shard N          0 or 1: one half of the tests\n";

static struct test *tests, **end = &tests;

void add_test(struct test *test)
{
	test->next = *end;
	*end = test;
	if (!runs_last(test))
		end = &test->next;
}

static __noreturn void refuse(const char *problem)
{
	fprintf(stderr, "glcdfb_test: %s; see --help\n", problem);
	exit(EXIT_FAIL);
}

static bool is_test(const char *name)
{
	const struct test *test = tests;

	while (test && strcmp(test->name, name))
		test = test->next;

	return test;
}

static bool is_permission(const char *word)
{
	return has_word("unbind suspend read", word);
}

/* Makes spaces of the commas in a list, and refuses a word that is not known. */
static const char *check_words(char *list, bool (*known)(const char *word), const char *what)
{
	char *copy, *rest, *word;

	while ((word = strchr(list, ',')))
		*word = ' ';

	copy = strdup(list);
	for (rest = copy; (word = strsep(&rest, " "));)
		if (*word && known && !known(word))
			refuse(str("%s is not %s", word, what));
	free(copy);

	return list;
}

static __noreturn void list_tests(void)
{
	const struct test *test;

	for (test = tests; test; test = test->next)
		printf("%s %s %s\n", test->suite, test->name, test->panels);
	exit(EXIT_SUCCESS);
}

int main(int argc, char **argv)
{
	static const struct option options[] = {
		{ "panel", required_argument, NULL, 'p' },
		{ "test", required_argument, NULL, 't' },
		{ "allow", required_argument, NULL, 'a' },
		{ "record", required_argument, NULL, 'R' },
		{ "list", no_argument, NULL, 'l' },
		{ "simulate", required_argument, NULL, 'S' },
		{ "without", required_argument, NULL, 'w' },
		{ "repeats", required_argument, NULL, 'r' },
		{ "shard", required_argument, NULL, 's' },
		{ "help", no_argument, NULL, 'h' },
		{ }
	};
	struct choice choice = {
		.tests = "", .panels = "", .without = "", .repeats = "yes", .allowed = "",
		.shard = -1,
	};
	int option;

	while ((option = getopt_long(argc, argv, "h", options, NULL)) != -1) {
		switch (option) {
		case 'p':
			choice.panels = check_words(optarg, NULL, NULL);
			break;
		case 't':
			choice.tests = check_words(optarg, is_test, "a test that --list prints");
			break;
		case 'a':
			choice.allowed = check_words(optarg, is_permission,
						     "unbind, suspend or read");
			break;
		case 'R':
			report_record_in(optarg);
			break;
		case 'l':
			list_tests();
		case 'S':
			choice.suites = optarg;
			break;
		case 'w':
			choice.without = check_words(optarg, NULL, NULL);
			break;
		case 'r':
			if (!has_word("yes no only", optarg))
				refuse("--repeats takes yes, no or only");
			choice.repeats = optarg;
			break;
		case 's':
			if (!has_word("0 1", optarg))
				refuse("--shard takes 0 or 1");
			choice.shard = atoi(optarg);
			break;
		case 'h':
			fputs(usage, stdout);
			return EXIT_SUCCESS;
		default:
			refuse("the command line is wrong");
		}
	}
	if (optind < argc)
		refuse(str("%s is not an option", argv[optind]));

	report_begin();
	if (choice.suites)
		run_on_simulator(tests, &choice);
	run_on_board(tests, &choice);
}
