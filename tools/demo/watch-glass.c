// SPDX-License-Identifier: GPL-2.0-only
/*
 * watch-glass PBM ROWS COLUMNS: in the guest, keeps a picture of the glass at the
 * top of a terminal of that size, and leaves the rest of it to scroll. It returns
 * once the terminal is set up, and goes on in the background.
 */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../include/util.h"

#define SHELL_ROWS	5
#define PERIOD_US	60000
/* Everything is redrawn this often, in case a program has cleared the terminal. */
#define REFRESH_ROUNDS	30

static u8 dots[256 / 8 * 128];
static int width, height;

static void load(const char *path)
{
	FILE *file = fopen(path, "r");

	if (!file || fscanf(file, "P4 %d %d", &width, &height) != 2 || fgetc(file) == EOF ||
	    fread(dots, DIV_ROUND_UP(width, 8) * height, 1, file) != 1)
		errx(1, "cannot read the glass from %s", path);
	fclose(file);
}

static int dot(int x, int y)
{
	return x < width && y < height && dots[y * DIV_ROUND_UP(width, 8) + x / 8] & 0x80 >> x % 8;
}

/* A character is 1x2 dots as half blocks, or 2x4 as Braille. */
static void draw_row(char *out, int row, bool braille)
{
	static const char *const blocks[] = { " ", "▀", "▄", "█" };
	int x, y = row * 4, bits;

	for (x = 0; x < width; x += braille ? 2 : 1) {
		if (!braille) {
			out = stpcpy(out, blocks[dot(x, 2 * row) | dot(x, 2 * row + 1) << 1]);
			continue;
		}
		bits = dot(x, y) | dot(x, y + 1) << 1 | dot(x, y + 2) << 2 | dot(x + 1, y) << 3 |
		       dot(x + 1, y + 1) << 4 | dot(x + 1, y + 2) << 5 | dot(x, y + 3) << 6 |
		       dot(x + 1, y + 3) << 7;
		out += sprintf(out, "\xe2%c%c", 0xa0 | bits >> 6, 0x80 | (bits & 63));
	}
}

int main(int argc, char **argv)
{
	static char shown[64][256 * 3 + 1];
	int rows, columns, lines, round, row;
	char line[sizeof(*shown)];
	bool braille;

	if (argc != 4)
		errx(2, "usage: watch-glass PBM ROWS COLUMNS");
	load(argv[1]);
	rows = atoi(argv[2]);
	columns = atoi(argv[3]);

	braille = columns < width || rows < height / 2 + 1 + SHELL_ROWS;
	lines = DIV_ROUND_UP(height, braille ? 4 : 2);
	if (columns < DIV_ROUND_UP(width, 2) || rows < lines + 1 + SHELL_ROWS)
		errx(1, "this panel needs a terminal of at least %d columns and %d rows",
		     DIV_ROUND_UP(width, 2), lines + 1 + SHELL_ROWS);

	dprintf(STDOUT_FILENO, "\033[2J\033[%d;%dr\033[%d;1H", lines + 2, rows, lines + 2);
	if (daemon(0, 1))
		err(1, "daemon");

	/* A row is one write, which the terminal driver does not mix with the shell's. */
	for (round = 0;; round++, usleep(PERIOD_US)) {
		load(argv[1]);
		for (row = 0; row < lines; row++) {
			draw_row(line, row, braille);
			if (round % REFRESH_ROUNDS && !strcmp(line, shown[row]))
				continue;
			memcpy(shown[row], line, sizeof(line));
			dprintf(STDOUT_FILENO, "\0337\033[%d;1H\033[0;97;44m%s\0338",
				row + 1, line);
		}
	}
}
