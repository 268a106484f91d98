// SPDX-License-Identifier: GPL-2.0-only
/*
 * Checks, files, processes, time and seeded randomness.
 */

#include <glob.h>
#include <stdarg.h>
#include <time.h>

#include "test.h"

#define REASON_BYTES	256

static u64 random_state = 1;

void fail(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	printf("# ");
	vprintf(format, args);
	printf("\n");
	va_end(args);
	exit(EXIT_FAIL);
}

/* The runner shares this with its tests, if it has called it before it forks. */
char *skip_reason(void)
{
	static char *reason;

	if (!reason)
		reason = mmap(NULL, REASON_BYTES, PROT_READ | PROT_WRITE,
			      MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	CHECK(reason != MAP_FAILED);

	return reason;
}

void skip(const char *why)
{
	snprintf(skip_reason(), REASON_BYTES, "%s", why);
	exit(EXIT_SKIP);
}

void check_at(const char *file, int line, bool ok, const char *text)
{
	if (!ok)
		fail("%s:%d: %s is false (errno %d)", file, line, text, errno);
}

void compare_at(const char *file, int line, s64 a, char relation, s64 b, const char *text)
{
	if (a != b && relation != (a < b ? '<' : '>'))
		fail("%s:%d: %s is %lld, and should be %s%lld", file, line, text, a,
		     relation == '<' ? "at most " : relation == '>' ? "at least " : "", b);
}

/* The result lasts for the next 15 calls. */
const char *str(const char *format, ...)
{
	static char ring[16][1024];
	static unsigned int next;
	char *text = ring[next++ % ARRAY_SIZE(ring)];
	va_list args;

	va_start(args, format);
	vsnprintf(text, sizeof(*ring), format, args);
	va_end(args);

	return text;
}

ssize_t read_file(const char *path, void *buffer, size_t size)
{
	int fd = open(path, O_RDONLY);
	ssize_t len = 0, part;

	if (fd < 0)
		return -1;
	while ((part = read(fd, (char *)buffer + len, size - len)) > 0)
		len += part;
	close(fd);

	return part < 0 ? -1 : len;
}

int write_file(const char *path, const char *text)
{
	int fd = open(path, O_WRONLY | O_TRUNC | (strncmp(path, "/tmp/", 5) ? 0 : O_CREAT), 0644);
	int ret, error;

	if (fd < 0)
		return -1;
	ret = write(fd, text, strlen(text)) < 0 ? -1 : 0;
	error = errno;
	close(fd);
	errno = error;

	return ret;
}

/* A file without its last newline, or "" if there is none. Lasts for the next 3 calls. */
const char *read_text(const char *path)
{
	static char ring[4][8192];
	static unsigned int next;
	char *text = ring[next++ % ARRAY_SIZE(ring)];
	ssize_t len = read_file(path, text, sizeof(*ring) - 1);

	if (len > 0 && text[len - 1] == '\n')
		len--;
	text[len > 0 ? len : 0] = '\0';

	return text;
}

/* What follows @name on the line of @text that starts with it. */
const char *find_value(const char *text, const char *name)
{
	size_t len = strlen(name);

	for (; text; text = strchr(text, '\n'), text += !!text)
		if (!strncmp(text, name, len) && text[len] == ' ')
			return text + len + 1;

	fail("there is no value called %s", name);
}

const char *last_part(const char *path)
{
	return strrchr(path, '/') + 1;
}

/* The last part of the one path that fits, or NULL. */
const char *find_one(const char *pattern)
{
	const char *name;
	glob_t found;

	if (glob(pattern, 0, NULL, &found))
		return NULL;
	CHECK_EQ(found.gl_pathc, 1);
	name = str("%s", last_part(found.gl_pathv[0]));
	globfree(&found);

	return name;
}

bool has_word(const char *words, const char *word)
{
	size_t len = strlen(word);
	const char *at;

	for (at = words; (at = strstr(at, word)); at++)
		if ((at == words || at[-1] == ' ') && (!at[len] || at[len] == ' '))
			return true;

	return false;
}

/* Starts a command with its output in /tmp/output. */
pid_t spawn(const char *command)
{
	pid_t pid = fork();

	CHECK(pid >= 0);
	if (pid)
		return pid;

	dup2(open("/dev/null", O_RDONLY), STDIN_FILENO);
	dup2(open("/tmp/output", O_WRONLY | O_CREAT | O_TRUNC | O_APPEND, 0644), STDOUT_FILENO);
	dup2(STDOUT_FILENO, STDERR_FILENO);
	execl("/bin/sh", "sh", "-c", command, NULL);
	_exit(127);
}

/* The same, with mounts of its own in which @folder is empty. */
pid_t spawn_hiding(const char *folder, const char *command)
{
	return spawn(str("exec unshare -m sh -c 'mount -t tmpfs none %s && exec %s'", folder,
			 command));
}

/* The exit status, as a shell gives it. */
int reap(pid_t pid)
{
	int status;

	CHECK_EQ(waitpid(pid, &status, 0), pid);

	return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

int shell(const char *command)
{
	return reap(spawn(command));
}

void stop(pid_t pid)
{
	kill(pid, SIGTERM);
	reap(pid);
}

s64 now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);

	return now.tv_sec * 1000000000LL + now.tv_nsec;
}

void sleep_ms(int ms)
{
	struct timespec left = { ms / 1000, ms % 1000 * 1000000 };

	while (nanosleep(&left, &left))
		;
}

void seed(u32 value)
{
	random_state = value;
}

u32 random_u32(void)
{
	random_state = random_state * 6364136223846793005ULL + 1442695040888963407ULL;

	return random_state >> 32;
}

u32 random_below(u32 limit)
{
	return (u64)random_u32() * limit >> 32;
}

/* A number that is likely to be at some limit. */
u32 awkward(void)
{
	static const u32 values[] = {
		0, 0, 0, 1, 8, 16, 24, 32, 63, 64, 65, 128, 160, 255, 256, 257, 0xffff, 0x10000,
		0x40000000, 0x7fffffff, 0x80000000, 0xffffff00, 0xffffffc0, 0xffffffff,
	};

	return random_below(8) ? values[random_below(ARRAY_SIZE(values))] : random_u32();
}
