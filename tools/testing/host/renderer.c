// SPDX-License-Identifier: GPL-2.0-only
/*
 * Seeded properties of the renderer and its dithers, on the host.
 */

#include <math.h>
#include <stdlib.h>

#include "kselftest.h"

#include "../../../drivers/picture/render.h"

#define MOST	(GLCD_MAX_WIDTH * GLCD_MAX_HEIGHT)

/* A renderer with its history. @white has its dots upright, a byte each. */
struct screen {
	struct glcd_frame frame;
	struct glcd_style style;
	u8 white[MOST];
};

static struct screen one, other;
static int width, height, size;
static u8 grey[MOST], scene[MOST], before[MOST];

static int below(int limit)
{
	return lrand48() % limit;
}

static u8 to_level(double value)
{
	return lround(fmin(fmax(value, 0), 255));
}

static double noise(void)
{
	return 2 * sqrt(-2 * log(1 - drand48())) * cos(2 * M_PI * drand48());
}

static void set_size(int across, int down)
{
	width = across;
	height = down;
	size = width * height;
}

static void set_any_size(void)
{
	set_size(1 + below(below(4) ? 70 : 256), 1 + below(below(4) ? 30 : 256));
}

/* The buffers have no byte to spare, so that the sanitizer sees any overrun. */
static void start(struct screen *s, struct glcd_style style)
{
	free(s->frame.dots);
	free(s->style.storage);

	s->frame.width = style.rotation % 180 ? height : width;
	s->frame.height = style.rotation % 180 ? width : height;
	s->frame.dots_per_byte = 5 + below(4);
	s->frame.pitch = (s->frame.width - 1) / s->frame.dots_per_byte + 1;
	s->frame.dots = calloc(s->frame.height, s->frame.pitch);
	s->style = style;
	s->style.storage = calloc(1, glcd_render_storage(&s->frame, &style));
}

static void start_mode(struct screen *s, int mode)
{
	start(s, (struct glcd_style){ 90 * below(4), below(2), true, 1 + below(255), mode });
}

static void render(struct screen *s, const struct glcd_picture *picture)
{
	int per_byte = s->frame.dots_per_byte, turns = s->style.rotation / 90, i;

	glcd_render(&s->frame, picture, &s->style);
	for (i = 0; i < size; i++) {
		int x = i % width, y = i / width;
		const int along[] = { y, x, height - 1 - y, width - 1 - x, y };
		int row = along[turns], column = along[turns + 1];
		u8 byte = s->frame.dots[row * s->frame.pitch + column / per_byte];
		bool driven = byte >> (per_byte - 1 - column % per_byte) & 1;

		s->white[i] = driven != s->style.drive_black;
	}
}

static void show(struct screen *s, const u8 *levels)
{
	render(s, &(struct glcd_picture){ levels, width, 8 });
}

static int differences(const u8 *a, const u8 *b)
{
	int count = 0, i;

	for (i = 0; i < size; i++)
		count += a[i] != b[i];

	return count;
}

static double mean_level(const struct screen *s)
{
	static const u8 black[MOST];

	return 255.0 * differences(s->white, black) / size;
}

static void draw_waves(u8 *levels)
{
	double across = 0.02 + drand48() / 8, down = 0.02 + drand48() / 8;
	int i;

	for (i = 0; i < size; i++)
		levels[i] = 128 + 110 * sin(i % width * across) * cos(i / width * down);
}

static int bt601(int red, int green, int blue)
{
	return (77 * red + 150 * green + 29 * blue) / 256;
}

static int widen(int channel, int bits)
{
	return channel << (8 - bits) | channel >> (2 * bits - 8);
}

static int level_of(const struct glcd_picture *picture, int x, int y)
{
	const u8 *at = &picture->pixels[y * picture->line_length + x * picture->depth / 8];

	switch (picture->depth) {
	case 1:
		return *at & (picture->msb_first ? 0x80 >> x % 8 : 1 << x % 8) ? 255 : 0;
	case 8:
		return picture->palette[*at];
	case 16:
		return bt601(widen(at[1] >> 3, 5), widen((at[1] & 7) << 3 | at[0] >> 5, 6),
			     widen(at[0] & 31, 5));
	default:
		return bt601(at[2], at[1], at[0]);
	}
}

static bool every_colour_has_its_luminance(int mode)
{
	static const int depths[] = { 16, 24, 32 };
	u32 colour, i;
	u8 level;

	for (i = 0; i < 3; i++) {
		const struct glcd_picture picture = { (u8 *)&colour, 4, depths[i] };

		for (colour = 0; colour < (i ? 1 << 24 : 1 << 16); colour += i ? 7 : 1) {
			glcd_read_row(&level, 1, &picture, 0);
			if (level != level_of(&picture, 0, 0))
				return false;
		}
	}

	return true;
}

static bool depth_and_rotation_change_no_dot(int mode)
{
	struct glcd_picture picture = { .depth = 8 * below(5) ?: 1 };
	u8 palette[256], *pixels;
	int frame, i;
	bool ok = true;

	set_any_size();
	picture.line_length = ((width * picture.depth + 31) / 32 + below(2)) * 4;
	picture.msb_first = below(2);
	picture.palette = palette;
	pixels = calloc(height, picture.line_length);
	picture.pixels = pixels;
	for (i = 0; i < 256; i++)
		palette[i] = below(256);

	start_mode(&one, mode);
	start(&other, (struct glcd_style){ .dither = true, .dither_mode = mode });
	for (frame = 0; frame < 3; frame++) {
		for (i = 0; i < height * picture.line_length; i++)
			pixels[i] += below(frame ? 2 : 256);
		for (i = 0; i < size; i++)
			grey[i] = level_of(&picture, i % width, i / width);
		render(&one, &picture);
		show(&other, grey);
		ok &= !differences(one.white, other.white);
	}
	free(pixels);

	return ok;
}

/* They are reached by leaps and by creeping, among greys. */
static bool black_and_white_are_exact(int mode)
{
	int frame, i;

	set_any_size();
	start_mode(&one, mode);
	for (frame = 0; frame < 8; frame++) {
		for (i = 0; i < size; i++)
			grey[i] = frame % 4 ? to_level(grey[i] + below(25) - 12) :
				  below(3) ? (u8)(below(40) - 20) : below(256);
		show(&one, grey);
		for (i = 0; i < size; i++)
			if (grey[i] == (one.white[i] ? 0 : 255))
				return false;
	}

	return true;
}

static bool no_dither_is_the_threshold(int mode)
{
	int i;

	set_any_size();
	start(&one, (struct glcd_style){ 90 * below(4), below(2), false, 1 + below(255), mode });
	for (i = 0; i < size; i++)
		grey[i] = below(256);
	show(&one, grey);
	for (i = 0; i < size; i++)
		if (one.white[i] ? grey[i] < one.style.threshold : grey[i] >= one.style.threshold)
			return false;

	return !glcd_render_storage(&one.frame, &one.style);
}

static bool the_same_picture_again_changes_no_dot(int mode)
{
	int i;

	set_any_size();
	start_mode(&one, mode);
	draw_waves(grey);
	show(&one, grey);
	for (i = 0; i < size; i++)
		grey[i] = to_level(grey[i] + (below(8) ? -below(4) : 15));
	show(&one, grey);
	memcpy(before, one.white, size);
	show(&one, grey);

	return !differences(before, one.white);
}

static bool the_largest_panel_fits(int mode)
{
	set_size(GLCD_MAX_WIDTH, GLCD_MAX_HEIGHT);
	start(&one, (struct glcd_style){ .dither = true, .dither_mode = mode });
	memset(grey, 128, size);
	show(&one, grey);

	return fabs(mean_level(&one) - 128) < 1;
}

static bool every_grey_is_kept(int mode)
{
	int level;

	set_size(128, 64);
	start_mode(&one, mode);
	for (level = GLCD_SOLID_LEVELS + 1; level < 255 - GLCD_SOLID_LEVELS; level++) {
		memset(grey, level, size);
		show(&one, grey);
		if (fabs(mean_level(&one) - level) > 1.5)
			return false;
	}

	return true;
}

/* The squared error that is left by a binomial blur of 7x7, whose sigma is 1.22. */
static double visible_error(const struct screen *s)
{
	static const int weight[] = { 1, 6, 15, 20, 15, 6, 1 };
	double total = 0;
	int x, y, i;

	for (y = 0; y + 7 <= height; y++) {
		for (x = 0; x + 7 <= width; x++) {
			double sum = 0;

			for (i = 0; i < 49; i++) {
				int at = (y + i / 7) * width + x + i % 7;
				int error = 255 * s->white[at] - grey[at];

				sum += weight[i / 7] * weight[i % 7] * error;
			}
			total += sum * sum / 4096 / 4096;
		}
	}

	return total / (width - 6) / (height - 6);
}

/* Plain diffusion sharpens these bars, and leaves an error of over 50. */
static bool fine_detail_is_true(int mode)
{
	int i;

	set_size(64, 32);
	for (i = 0; i < size; i++)
		grey[i] = (i / 4 + i / width / 4) % 2 ? 80 + below(8) : 170 + below(8);
	start_mode(&one, mode);
	show(&one, grey);

	return visible_error(&one) < 35;
}

/* Nor does the last frame. */
static bool what_lies_beyond_a_solid_line_changes_no_dot(int mode)
{
	int line, i;

	set_any_size();
	line = below(height) * width;
	start_mode(&one, mode);
	draw_waves(grey);
	memset(&grey[line], 255 * below(2), width);
	show(&one, grey);
	memcpy(before, one.white, size);

	for (i = 0; i < line + width; i++)
		grey[i] = i < line ? below(256) : (u8)(below(18) - 9);
	show(&one, grey);

	return !memcmp(&before[line + width], &one.white[line + width], size - line - width);
}

/* Starts the mode on one screen, and the ordered dither on the other. */
static void start_both(int mode)
{
	start_mode(&one, mode);
	start_mode(&other, GLCD_ORDERED);
}

/* Returns in how many dots they differ. */
static int show_both(const u8 *levels)
{
	show(&one, levels);
	show(&other, levels);

	return differences(one.white, other.white);
}

/* The ordered dither changes about 75 dots a frame. */
static bool noise_moves_under_two_dots_a_frame(int mode)
{
	int moved = 0, frame, i;

	set_size(128, 64);
	draw_waves(scene);
	start_mode(&one, mode);
	for (frame = 0; frame <= 50; frame++) {
		for (i = 0; i < size; i++)
			grey[i] = to_level(scene[i] + noise());
		memcpy(before, one.white, size);
		show(&one, grey);
		moved += frame ? differences(before, one.white) : 0;
	}

	return moved < 2 * 50;
}

/* Of single pixels by more than 8 levels, and of whole tiles by 2. */
static bool a_real_change_shows_at_once(int mode)
{
	int change = below(2) ? 2 : -2, i;

	set_any_size();
	draw_waves(grey);
	start_both(mode);
	if (show_both(grey))
		return false;

	for (i = 0; i < size; i++)
		grey[i] += below(8) ? 0 : (below(2) ? 1 : -1) * (9 + below(below(8) ? 4 : 100));
	if (show_both(grey))
		return false;

	set_size(8 + 8 * below(16), 8 + 8 * below(8));
	draw_waves(grey);
	start_both(mode);
	show_both(grey);
	for (i = 0; i < size; i++)
		grey[i] += change;

	return !show_both(grey);
}

static bool a_slow_noisy_fade_is_followed(int mode)
{
	int direction = below(2) ? 1 : -1, frame, i;

	set_size(64, 32);
	draw_waves(scene);
	start_both(mode);
	for (frame = 0; frame < 100; frame++) {
		for (i = 0; i < size; i++)
			grey[i] = to_level(scene[i] + direction * frame / 5.0 + noise());
		show_both(grey);
		if (fabs(mean_level(&one) - mean_level(&other)) > 3)
			return false;
	}

	return true;
}

/* Every other row of the scene is so near to its level that single pixels would be held. */
static bool a_box_leaves_no_dot_behind(int mode)
{
	int level = below(256), speed = 1 + below(9), left, i;

	set_size(64, 32);
	for (i = 0; i < size; i++)
		scene[i] = i / width % 2 ? level + 128 : to_level(level + below(17) - 8);
	start_both(mode);
	for (left = -20; left < width; left += speed) {
		for (i = 0; i < size; i++)
			grey[i] = i % width >= left && i % width < left + 20 ? level : scene[i];
		show_both(grey);
	}

	return !show_both(scene);
}

/* The hardest thing to forget: it has no edge, and no pixel ever changes by much. */
static bool a_faint_glow_leaves_no_shape_behind(int mode)
{
	int strength = (below(2) ? 1 : -1) * (4 + below(30)), centre, i;

	set_size(64, 32);
	draw_waves(scene);
	start_both(mode);
	for (centre = -30; centre < width + 30; centre++) {
		for (i = 0; i < size; i++)
			grey[i] = to_level(scene[i] +
					   strength * exp(-pow(i % width - centre, 2) / 99));
		show_both(grey);
	}

	/* As many as a level and a half would change. */
	return show_both(scene) <= size * 1.5 / 239;
}

#define ALL	((1 << GLCD_DITHER_MODES) - 1)
#define PROPERTY(name, modes, rounds)	{ #name, name, modes, rounds }

static const struct {
	const char *name;
	bool (*holds)(int mode);
	int modes, rounds;
} properties[] = {
	PROPERTY(every_colour_has_its_luminance, 1 << GLCD_ORDERED, 1),
	PROPERTY(depth_and_rotation_change_no_dot, ALL, 150),
	PROPERTY(black_and_white_are_exact, ALL, 50),
	PROPERTY(no_dither_is_the_threshold, ALL, 30),
	PROPERTY(the_same_picture_again_changes_no_dot, ALL, 30),
	PROPERTY(the_largest_panel_fits, ALL, 1),
	PROPERTY(every_grey_is_kept, 1 << GLCD_DIFFUSION, 1),
	PROPERTY(fine_detail_is_true, 1 << GLCD_DIFFUSION, 10),
	PROPERTY(what_lies_beyond_a_solid_line_changes_no_dot, 1 << GLCD_DIFFUSION, 50),
	PROPERTY(noise_moves_under_two_dots_a_frame, 1 << GLCD_STEADY, 3),
	PROPERTY(a_real_change_shows_at_once, 1 << GLCD_STEADY, 50),
	PROPERTY(a_slow_noisy_fade_is_followed, 1 << GLCD_STEADY, 6),
	PROPERTY(a_box_leaves_no_dot_behind, 1 << GLCD_STEADY, 20),
	PROPERTY(a_faint_glow_leaves_no_shape_behind, 1 << GLCD_STEADY, 10),
};

static const char *const mode_names[GLCD_DITHER_MODES] = {
	[GLCD_ORDERED] = "ordered", [GLCD_DIFFUSION] = "diffusion", [GLCD_STEADY] = "steady",
};

int main(void)
{
	size_t count = sizeof(properties) / sizeof(*properties), i;
	int tests = 0, mode, round;

	for (i = 0; i < count; i++)
		tests += __builtin_popcount(properties[i].modes);
	ksft_print_header();
	ksft_set_plan(tests);

	for (i = 0; i < count; i++) {
		for (mode = 0; mode < GLCD_DITHER_MODES; mode++) {
			if (!(properties[i].modes >> mode & 1))
				continue;
			srand48(1);
			for (round = 0; round < properties[i].rounds && properties[i].holds(mode);)
				round++;
			ksft_test_result(round == properties[i].rounds, "%s.%s\n",
					 properties[i].name, mode_names[mode]);
		}
	}

	ksft_finished();
}
