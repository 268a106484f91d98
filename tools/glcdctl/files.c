// SPDX-License-Identifier: GPL-2.0-only
/*
 * Small files. The program ends soon, so strings are never freed.
 */

#include <stdarg.h>

#include "glcdctl.h"

char *format(const char *format, ...)
{
	va_list args;
	char *text;
	int ret;

	va_start(args, format);
	ret = vasprintf(&text, format, args);
	va_end(args);
	if (ret < 0)
		die("out of memory");

	return text;
}

ssize_t read_file(const char *path, void *buffer, size_t size)
{
	FILE *file = fopen(path, "r");
	ssize_t len;

	if (!file)
		return -1;
	len = fread(buffer, 1, size, file);
	fclose(file);

	return len;
}

/* The first line or string of a file, or "" if it cannot be read. */
char *read_line(const char *path)
{
	char text[256] = "";

	read_file(path, text, sizeof(text) - 1);

	return format("%.*s", (int)strcspn(text, "\n"), text);
}

/* In one write, which is what sysfs wants. */
void write_file(const char *path, const void *bytes, size_t size)
{
	int fd = open(path, O_WRONLY);

	if (fd < 0 || write(fd, bytes, size) != (ssize_t)size)
		die_errno("write", path);
	close(fd);
}
