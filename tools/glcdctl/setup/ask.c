// SPDX-License-Identifier: GPL-2.0-only
/*
 * Puts setup's questions, and reads the answers from a terminal or a pipe. Signals are
 * taken only while it waits for one, so none can come between the steps of a try.
 */

#include <ctype.h>
#include <poll.h>
#include <signal.h>
#include <sys/signalfd.h>
#include <termios.h>

#include "setup.h"

#define KEY_ESCAPE	0x1b
#define END_OF_TEXT	0x04
#define KEY_ARROW	0x100	/* plus its side */

static struct termios cooked;
static bool terminal;
static int signals, caught, asked;

void ask_begin(void)
{
	sigset_t set;

	sigemptyset(&set);
	sigaddset(&set, SIGHUP);
	sigaddset(&set, SIGINT);
	sigaddset(&set, SIGPIPE);
	sigaddset(&set, SIGQUIT);
	sigaddset(&set, SIGTERM);
	signals = signalfd(-1, &set, SFD_CLOEXEC);
	if (signals < 0)
		die_errno("wait for", "signals");

	/* Ctrl-Z would leave a try on the glass. */
	sigaddset(&set, SIGTSTP);
	sigprocmask(SIG_BLOCK, &set, NULL);
	terminal = !tcgetattr(STDIN_FILENO, &cooked);
}

static void read_by_key(bool by_key)
{
	struct termios modes = cooked;

	if (by_key) {
		modes.c_lflag &= ~(ICANON | ECHO);
		modes.c_cc[VMIN] = 1;
		modes.c_cc[VTIME] = 0;
	}
	if (terminal)
		tcsetattr(STDIN_FILENO, TCSANOW, &modes);
}

/* If a signal ended the questions, the program now dies of it, as its shell expects. */
void ask_end(void)
{
	sigset_t set;

	read_by_key(false);
	if (!caught)
		return;

	signal(caught, SIG_DFL);
	raise(caught);
	sigemptyset(&set);
	sigaddset(&set, caught);
	sigprocmask(SIG_UNBLOCK, &set, NULL);
}

int questions_left(void)
{
	return MAX_QUESTIONS - asked;
}

static __noreturn void stop(void)
{
	putchar('\n');
	exit(EXIT_FAILURE);
}

static int next_byte(void)
{
	struct pollfd fds[] = { { signals, POLLIN }, { STDIN_FILENO, POLLIN } };
	struct signalfd_siginfo info;
	u8 byte;

	fflush(stdout);
	while (poll(fds, ARRAY_SIZE(fds), -1) < 0)
		if (errno != EINTR)
			die_errno("read", "the answer");

	if (fds[0].revents && read(signals, &info, sizeof(info)) == sizeof(info))
		caught = info.ssi_signo;
	if (caught || read(STDIN_FILENO, &byte, 1) != 1 || byte == END_OF_TEXT)
		stop();

	return byte;
}

static bool typed_ahead(void)
{
	struct pollfd input = { STDIN_FILENO, POLLIN };

	return poll(&input, 1, 0) > 0;
}

static void put_question(const char *question)
{
	printf("\n%d. %s\n", ++asked, question);
}

/* A line in lower case, without its spaces. */
static const char *next_answer(const char *choices)
{
	static char answer[16];
	size_t len = 0;
	int byte;

	printf("%s > ", choices);
	while ((byte = next_byte()) != '\n')
		if (!isspace(byte) && len < sizeof(answer) - 1)
			answer[len++] = tolower(byte);
	answer[len] = '\0';

	if (!strcmp(answer, "q") || !strcmp(answer, "quit"))
		stop();
	if (!terminal)
		putchar('\n');

	return answer;
}

/* The @question ends with its @count choices, from "a" on. Returns 0 for the first. */
int ask_choice(const char *question, int count)
{
	const char *letters = format("a %s %c", count == 2 ? "or" : "to", 'a' + count - 1);

	for (put_question(question);; printf("Type one letter, %s, and press Enter.\n", letters)) {
		const char *answer = next_answer(letters);

		if (*answer >= 'a' && *answer < 'a' + count && (!answer[1] || answer[1] == ')'))
			return *answer - 'a';
	}
}

bool ask_yes(const char *question)
{
	for (put_question(question);; puts("Type y for yes or n for no, and press Enter.")) {
		const char *answer = next_answer("y or n");

		if (!strcmp(answer, "y") || !strcmp(answer, "yes"))
			return true;
		if (!strcmp(answer, "n") || !strcmp(answer, "no"))
			return false;
	}
}

static int next_key(void)
{
	int byte = next_byte();

	if (byte != KEY_ESCAPE)
		return byte;

	byte = next_byte();
	if (byte != '[' && byte != 'O')
		return KEY_ESCAPE;
	do
		byte = next_byte();
	while (isdigit(byte) || byte == ';');

	switch (byte) {
	case 'A':
		return KEY_ARROW + TOP;
	case 'B':
		return KEY_ARROW + BOTTOM;
	case 'C':
		return KEY_ARROW + RIGHT;
	case 'D':
		return KEY_ARROW + LEFT;
	default:
		return KEY_ESCAPE;
	}
}

/* 1 or -1, or 0 for a key that does not turn this knob. */
static int direction(const struct knob *knob, int key)
{
	int behind = (knob->up + SIDES - (key - KEY_ARROW)) % SIDES;

	/* On many keyboards, + is = with Shift. */
	if (key == '+' || key == '=' || key == '-')
		return (key == '-') == knob->plus_lowers ? 1 : -1;
	if (key < KEY_ARROW || (behind % 2 && !knob->any_axis))
		return 0;

	return behind < 2 ? 1 : -1;
}

static void turn(struct knob *knob, int by)
{
	int value = knob->value + by * knob->step;

	if (value >= knob->least && value <= knob->most)
		knob->value = value;
	else if (knob->wraps)
		knob->value = by > 0 ? knob->least : knob->most;
}

static void prompt(const char *words)
{
	printf("%s%s > ", terminal ? "\r\033[K" : "\n", words);
}

/* A key that is held repeats while the panel is busy. Returns the first other key, or 0. */
static int skip_repeats(int key)
{
	while (terminal && typed_ahead()) {
		int next = next_key();

		if (next != key)
			return next;
	}

	return 0;
}

/* Enter takes the value on show, unless it ends something that was not understood. */
int ask_knob(const char *question, struct knob *knob)
{
	bool understood = true;
	int next = 0;

	read_by_key(true);
	put_question(question);
	prompt(knob->show(knob));

	for (;;) {
		int key = next ?: next_key(), by = direction(knob, key);

		next = 0;
		if (key == 'q' || key == 'Q')
			stop();
		if (key == '\n' && understood)
			break;
		if (key == '\r' || key == ' ')
			continue;

		if (!by && key != '\n' && understood)
			printf("\nUse the %s arrow keys, or + and -, and then press Enter alone.\n",
			       knob->any_axis || knob->up % 2 ? "up and down" : "left and right");
		understood = by || key == '\n';
		turn(knob, by);

		if (knob->one_by_one || !typed_ahead()) {
			const char *words = knob->show(knob);

			if (knob->one_by_one && by > 0 && key >= KEY_ARROW)
				next = skip_repeats(key);
			prompt(words);
		}
	}

	read_by_key(false);
	putchar('\n');

	return knob->value;
}
