// SPDX-License-Identifier: GPL-2.0-only
/*
 * The controllers' own text planes.
 */

#define SUITE "panels"
#include "lib/test.h"

static struct image image;
static u8 codes[MAX_CODES], glyphs[1024];

static bool is_st7920(const struct panel *p)
{
	return !strcmp(p->chip, "st7920");
}

static int text_size(const struct panel *p)
{
	return get(p, "text_columns") * get(p, "text_rows");
}

static int glyph_size(const struct panel *p)
{
	return is_st7920(p) ? 128 : 1024;
}

static ssize_t put(const struct panel *p, const char *name, const void *bytes, size_t len, off_t at)
{
	int fd = open(attribute(p, name), O_WRONLY), error;
	ssize_t ret = pwrite(fd, bytes, len, at);

	error = errno;
	close(fd);
	errno = error;

	return ret;
}

static void check_bytes(const char *path, const u8 *want, int size)
{
	u8 have[MAX_CODES + 1];

	CHECK_EQ(read_file(path, have, sizeof(have)), size);
	if (memcmp(have, want, size))
		fail("%s is not what was written", path);
}

static void check_codes(const struct panel *p)
{
	check_bytes(attribute(p, "text"), codes, text_size(p));
	check_bytes(sim_file(p, "text"), codes, text_size(p));
}

static void write_random_text(const struct panel *p)
{
	int size = text_size(p), i;

	for (i = 0; i < glyph_size(p); i++)
		glyphs[i] = random_below(256);
	for (i = 0; i < size; i++)
		codes[i] = 0x21 + random_below(0x5e);
	CHECK_EQ(put(p, "text_glyphs", glyphs, glyph_size(p), 0), glyph_size(p));
	CHECK_EQ(put(p, "text", codes, size, 0), size);
}

static void write_blank_text(const struct panel *p)
{
	memset(codes, blank_code(p), sizeof(codes));
	CHECK_EQ(put(p, "text", codes, text_size(p), 0), text_size(p));
}

TEST(text_starts_blank_and_costs_nothing, "text | more_text")
{
	int cell = strstr(p->name, "five") ? 5 : strstr(p->name, "six") ? 6 :
		   strstr(p->name, "seven") ? 7 : 8;

	CHECK_EQ(get(p, "text_columns"), DIV_ROUND_UP(p->width, cell));
	CHECK_EQ(get(p, "text_rows"), p->height / (is_st7920(p) ? 16 : 8));

	sim_check_rules(p);
	sim(p, "clear");
	memset(codes, blank_code(p), sizeof(codes));
	check_codes(p);
	write_blank_text(p);
	CHECK_EQ(put(p, "text_glyphs", "glyph", 5, 0), 5);
	CHECK_EQ(sim_value(p, "bytes"), 0);
}

TEST(there_is_no_text_without_a_character_generator_or_room, "ks0108 st7565r_spi t6963c_full_ram")
{
	CHECK_FAILS(access(attribute(p, "text"), F_OK), ENOENT);
	CHECK_FAILS(access(attribute(p, "text_columns"), F_OK), ENOENT);
}

#define OTHER_TEXT "more_text st7920_stream t6963c_stream"

TEST(text_is_written_and_read_at_any_offset, "text st7920_8bit_rw t6963c_rw | " OTHER_TEXT)
{
	int size = text_size(p), fd = open(attribute(p, "text"), O_RDONLY), round, i;
	u8 back[MAX_CODES];

	write_blank_text(p);
	for (round = 0; round < 30; round++) {
		int at = random_below(size), len = 1 + random_below(round % 2 ? size - at : 1);

		for (i = at; i < at + len; i++)
			codes[i] = 0x21 + random_below(0x5e);
		CHECK_EQ(put(p, "text", codes + at, len, at), len);
		check_codes(p);

		CHECK_EQ(pread(fd, back, sizeof(back), at), size - at);
		CHECK(!memcmp(back, codes + at, size - at));
	}
	CHECK_EQ(pread(fd, back, 1, size), 0);
	CHECK_GE(glass_count(p), 100);
}

TEST(a_write_past_the_end_changes_nothing, "text")
{
	static const u8 big[8192];
	int size = text_size(p);

	write_random_text(p);
	CHECK_FAILS(put(p, "text", big, 2, size - 1), EFBIG);
	CHECK_FAILS(put(p, "text", big, 1, size), EFBIG);
	CHECK_FAILS(put(p, "text", big, sizeof(big), 0), EFBIG);
	CHECK_FAILS(put(p, "text", big, 1, 1LL << 32), EFBIG);
	CHECK_FAILS(put(p, "text_glyphs", big, 2, glyph_size(p) - 1), EFBIG);

	check_codes(p);
	check_bytes(sim_file(p, "glyphs"), glyphs, glyph_size(p));
}

/* What the glass shows if the last glyph is at the left end of the second row and the last. */
static void expect_glyph(const struct panel *p, char mix, struct glass *want)
{
	int side = is_st7920(p) ? 16 : 8, bytes = side / 8, x, y;
	const u8 *glyph = glyphs + glyph_size(p) - side * bytes;

	glass_from_image(p, &image, want);
	for (y = 0; y < p->height; y++) {
		for (x = 0; x < p->width; x++) {
			bool text = x < side && (y / side == 1 || y >= p->height - side) &&
				    glyph[y % side * bytes + x / 8] >> (7 - x % 8) & 1;
			u8 *dot = &want->dot[y][x];

			*dot = mix == 'o' ? *dot | text : mix == 'x' ? *dot ^ text : *dot & text;
		}
	}
}

static void put_last_glyph(const struct panel *p)
{
	int len = is_st7920(p) ? 2 : 1, columns = get(p, "text_columns");
	const char *code = is_st7920(p) ? "\0\6" : "\377";

	write_random_text(p);
	write_blank_text(p);
	CHECK_EQ(put(p, "text", code, len, columns), len);
	CHECK_EQ(put(p, "text", code, len, text_size(p) - columns), len);
}

#define WITH_GLYPHS "st7920_serial st7920_fast st7920_4bit st7920_180 t6963c t6963c_90 t6963c_dual"

TEST(glyphs_are_not_turned_or_inverted, WITH_GLYPHS " | st7920_192x64 t6963c_128x160")
{
	static struct glass want;

	image_random(&image, p);
	show(p, &image);
	put_last_glyph(p);
	set(p, "invert", 1);

	glyphs[glyph_size(p) - 3] ^= 0xff;
	CHECK_EQ(put(p, "text_glyphs", &glyphs[glyph_size(p) - 3], 1, glyph_size(p) - 3), 1);
	check_bytes(attribute(p, "text_glyphs"), glyphs, glyph_size(p));
	check_bytes(sim_file(p, "glyphs"), glyphs, glyph_size(p));

	expect_glyph(p, is_st7920(p) ? 'x' : 'o', &want);
	check_glass(p, &want);
}

TEST(text_mixes_with_graphics_in_three_ways, "t6963c")
{
	static const char *const mixes[] = { "xor", "and", "or" };
	static struct glass want;
	size_t i;

	image_random(&image, p);
	show(p, &image);
	put_last_glyph(p);

	for (i = 0; i < ARRAY_SIZE(mixes); i++) {
		CHECK(!write_file(attribute(p, "text_mix"), str("%s\n", mixes[i])));
		CHECK_FAILS(write_file(attribute(p, "text_mix"), "nand"), EINVAL);
		CHECK(!strcmp(read_text(attribute(p, "text_mix")), mixes[i]));
		expect_glyph(p, *mixes[i], &want);
		check_glass(p, &want);
	}
}

TEST(the_hardware_cursor_shows, "t6963c t6963c_dual | t6963c_640x256")
{
	int columns = p->width / 8, rows = p->height / 8, y;
	static struct glass want;

	want.width = p->width;
	want.height = p->height;
	set(p, "text_cursor_column", columns - 1);
	set(p, "text_cursor_row", rows - 1);
	set(p, "text_cursor_height", 3);
	CHECK_FAILS(write_file(attribute(p, "text_cursor_column"), str("%d", columns)), EINVAL);
	CHECK_FAILS(write_file(attribute(p, "text_cursor_row"), str("%d", rows)), EINVAL);
	CHECK_FAILS(write_file(attribute(p, "text_cursor_height"), "0"), EINVAL);
	CHECK_EQ(glass_count(p), 0);

	CHECK(!write_file(attribute(p, "text_cursor"), "steady"));
	for (y = p->height - 3; y < p->height; y++)
		memset(&want.dot[y][p->width - 8], 1, 8);
	check_glass(p, &want);
	CHECK_EQ(sim_value(p, "blink"), 0);

	CHECK(!write_file(attribute(p, "text_cursor"), "blink"));
	CHECK_EQ(sim_value(p, "blink"), 1);
	CHECK(!write_file(attribute(p, "text_cursor"), "off"));
	CHECK_EQ(glass_count(p), 0);
	CHECK_EQ(sim_value(p, "text"), 0);
}

static void scroll_and_flip(struct panel *p, bool with_text)
{
	int round;

	for (round = 0; round < 45; round++) {
		if (round < 42)
			image_scroll(&image, 8);
		else
			image_random(&image, p);
		show(p, &image);
		if (with_text)
			check_bytes(sim_file(p, "text"), codes, text_size(p));
		else
			check_image(p, &image);
	}
}

#define SPLIT "t6963c_dual st7920_192x64"

TEST(text_stays_in_place_while_the_picture_moves, "st7920_serial t6963c t6963c_240x128 | " SPLIT)
{
	int screens = strstr(p->name, "dual") ? 2 : 1, round;
	s64 moves;

	/* The picture starts far down the RAM, where the text is to go. */
	image_random(&image, p);
	show(p, &image);
	for (round = 0; round < 2; round++) {
		image_scroll(&image, -8);
		show(p, &image);
	}
	while (sim_value(p, "origin") <
	       (is_st7920(p) ? 8 : (8192 / (p->width / 8) - p->height) / screens - 16)) {
		image_scroll(&image, 8);
		show(p, &image);
	}

	write_random_text(p);
	check_codes(p);
	scroll_and_flip(p, true);
	check_bytes(sim_file(p, "glyphs"), glyphs, glyph_size(p));

	/* Blank text gives the RAM back. */
	write_blank_text(p);
	check_image(p, &image);
	moves = driver_value(p, "moves");
	scroll_and_flip(p, false);
	CHECK_GE(driver_value(p, "moves") - moves, 40);
}

TEST(text_survives_blanking_suspend_and_faults, "text st7920_powered t6963c_powered | more_text")
{
	static struct glass want;

	show_random(p);
	CHECK(!ioctl(p->fd, FBIOBLANK, FB_BLANK_POWERDOWN) && !fsync(p->fd));
	write_random_text(p);
	CHECK_EQ(glass_count(p), 0);
	CHECK(!ioctl(p->fd, FBIOBLANK, FB_BLANK_UNBLANK) && !fsync(p->fd));
	check_codes(p);
	glass_read(p, &want);

	suspend_and_resume();
	check_glass(p, &want);

	sim_check_rules(p);
	sim(p, "clear");
	set(p, "repair_interval_ms", 1000);
	sleep_ms(2000);
	CHECK_EQ(sim_value(p, "changes"), 0);
	sim_check_rules(p);

	sim(p, "scramble 5");
	sleep_ms(2000);
	sim(p, "clear");
	check_glass(p, &want);
	check_codes(p);
	check_bytes(sim_file(p, "glyphs"), glyphs, glyph_size(p));
}
