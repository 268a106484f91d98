// SPDX-License-Identifier: GPL-2.0-only
/*
 * glcdctl text, which writes to a controller's text plane.
 */

#define SUITE "programs"
#include "lib/glcdctl.h"

static void check_plane(const struct panel *p, int at, const char *codes, size_t len)
{
	char want[MAX_CODES], have[MAX_CODES];
	ssize_t size = read_file(sim_file(p, "text"), have, sizeof(have));

	memset(want, strcmp(p->chip, "st7920") ? 0 : ' ', sizeof(want));
	memcpy(want + at, codes, len);
	CHECK(size > 0 && !memcmp(want, have, size));
}

#define CHECK_PLANE(p, at, codes)	check_plane(p, at, codes, sizeof(codes) - 1)

TEST(glcdctl_writes_gb2312_on_even_columns, "st7920_serial")
{
	check_says("glcdctl text -r 2 -c 1 中文 ok", 0, "");
	CHECK_PLANE(p, 34, "\xd6\xd0\xce\xc4 ok");

	/* Half of a character is not left behind. */
	check_says("glcdctl text --row 2 --column 3 x", 0, "");
	CHECK_PLANE(p, 35, "x\xce\xc4 ok");

	check_says("glcdctl text --clear -- -\xee\x80\x83", 0, "");
	CHECK_PLANE(p, 0, "- \0\6");
	check_says("glcdctl text --clear", 0, "");
	CHECK_PLANE(p, 0, "");
}

TEST(glcdctl_clears_the_rest_of_a_row, "st7920_serial")
{
	check_quiet("printf 'CPU 100%%\\n中文\\nkeep' | glcdctl text");
	check_quiet("printf ' 7%%\\n\\n' | glcdctl text --clear-row -c 3");
	CHECK_PLANE(p, 0, "CPU 7%          \xd6\xd0              keep");
	check_quiet("glcdctl text -e -r 2 -c 1 ''");
	CHECK_PLANE(p, 0, "CPU 7%          \xd6\xd0              k");
}

TEST(clear_empties_the_text_plane_if_it_may, "st7920_serial | t6963c")
{
	check_quiet("glcdctl text a && chmod 666 /dev/fb0");
	check_user_hears("glcdctl clear", 0, "'sudo glcdctl clear' removes that too");
	check_quiet("glcdctl clear");
	CHECK_PLANE(p, 0, "");
}

TEST(glcdctl_writes_shifted_ascii, "t6963c")
{
	check_says("glcdctl text -r 15 -c 14 'A z' é\xee\x80\x81", 0, "");
	CHECK_PLANE(p, 314, "\x21\0\x5a\0\x62\x81");
	check_says("glcdctl text 中", 1, "no character '中' (U+4E2D)");
	check_says("glcdctl text ñ", 1, "no character 'ñ'");
}

/* Each row has a letter of its own, and the input is as long as it can be. */
TEST(glcdctl_fills_a_text_plane_of_any_shape, "t6963c | more_text")
{
	int columns = get(p, "text_columns"), rows = get(p, "text_rows"), row, i;
	FILE *file = fopen("/tmp/text", "w");
	char codes[MAX_CODES];

	CHECK(file);
	fwrite("\xff\xfe\0\0", 4, 1, file);
	for (row = 0; row < rows; row++) {
		for (i = 0; i < columns + 2; i++) {
			u32 c = i < columns ? 'A' + row : "\r\n"[i - columns];

			fwrite(&c, sizeof(c), 1, file);
		}
		memset(&codes[row * columns], blank_code(p) + 'A' - ' ' + row, columns);
	}
	CHECK(!fclose(file));

	check_says("glcdctl text </tmp/text", 0, "");
	check_plane(p, 0, codes, rows * columns);
	check_says(str("glcdctl text --clear -r %d -c %d ab", rows - 1, columns - 1), 1,
		   "does not fit, from 'b'");
	check_says("glcdctl text --clear", 0, "");
	CHECK_PLANE(p, 0, "");
}

TEST(glcdctl_reads_text_however_it_was_saved, "st7920_serial")
{
	static const char *const files[] = {
		"a\\n\\344\\270\\255\\n", "a\\n\\344\\270\\255", "a\\r\\n\\344\\270\\255\\r\\n",
		"a\\r\\344\\270\\255\\r", "\\357\\273\\277a\\n\\344\\270\\255\\n\\n\\n\\n\\n",
		"\\377\\376a\\0\\r\\0\\n\\0\\55\\116", "\\376\\377\\0a\\0\\n\\116\\55",
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(files); i++) {
		check_says(str("glcdctl text --clear; printf '%s' | glcdctl text -r 2", files[i]),
			   0, "");
		CHECK_PLANE(p, 32, "a               \xd6\xd0");
	}
}

TEST(glcdctl_refuses_text_that_cannot_be_shown, "st7920_serial")
{
	check_says("glcdctl text keep", 0, "");
	check_says("glcdctl text --clear new 한", 1, "no character '한' (U+D55C)");
	check_says("printf 'a\\tb' | glcdctl text", 1, "U+0009 (a tab)");
	check_says("glcdctl text 0123456789abcdefg", 1, "line 1 does not fit, from 'g'");
	check_says("glcdctl text -c 15 中", 1, "does not fit, from '中'");
	check_says("printf 'a\\nb' | glcdctl text -r 3", 1, "line 2 does not fit, from 'b'");
	check_says("printf 'a\\326\\320' | glcdctl text", 1, "not UTF-8 at byte 2 (0xd6)");
	check_says("printf 'a\\0b\\0' | glcdctl text", 1, "byte-order mark");
	check_says("yes | glcdctl text", 1, "does not fit");
	check_says("ulimit -d 4000; glcdctl text $(seq 20000)", 1, "over 16383 bytes");
	check_says("glcdctl text -r 4 a", 2, "from 0 to 3");
	CHECK_PLANE(p, 0, "keep");
}

/* While the first holds the bus, the others all get as far as reading the plane. */
TEST(several_glcdctls_at_once_lose_no_text, "st7920_serial")
{
	static const char *const commands[] = {
		"glcdctl text -r 0 a", "printf 'b\\nb' | glcdctl text -r 1",
		"glcdctl text -r 1 -c 1 c", "printf 'd\\nd' | glcdctl text -r 1 -c 2",
	};
	pid_t pids[ARRAY_SIZE(commands)];
	size_t i;

	sim(p, "hold");
	for (i = 0; i < ARRAY_SIZE(commands); i++) {
		pids[i] = spawn(commands[i]);
		sleep_ms(300);
	}
	sim(p, "release");
	for (i = 0; i < ARRAY_SIZE(commands); i++)
		CHECK_EQ(reap(pids[i]), 0);

	CHECK_PLANE(p, 0, "a               bcd             b d");
}

TEST(glcdctl_says_when_there_is_no_text_plane, "ks0108")
{
	check_says("glcdctl text a", 1, "no text plane");
}
