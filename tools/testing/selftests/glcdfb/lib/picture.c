// SPDX-License-Identifier: GPL-2.0-only
/*
 * Draws pictures, and compares the glass with what the manual says they give.
 */

#include "test.h"

static const u8 bayer[8][8] = {
	{  0, 32,  8, 40,  2, 34, 10, 42 },
	{ 48, 16, 56, 24, 50, 18, 58, 26 },
	{ 12, 44,  4, 36, 14, 46,  6, 38 },
	{ 60, 28, 52, 20, 62, 30, 54, 22 },
	{  3, 35, 11, 43,  1, 33,  9, 41 },
	{ 51, 19, 59, 27, 49, 17, 57, 25 },
	{ 15, 47,  7, 39, 13, 45,  5, 37 },
	{ 63, 31, 55, 23, 61, 29, 53, 21 },
};

u16 rgb565(u32 colour)
{
	return (colour >> 8 & 0xf800) | (colour >> 5 & 0x07e0) | (colour >> 3 & 0x001f);
}

static u32 widen(u32 value, int bits)
{
	return value << (8 - bits) | value >> (2 * bits - 8);
}

u32 from_rgb565(u16 pixel)
{
	return widen(pixel >> 11, 5) << 16 | widen(pixel >> 5 & 63, 6) << 8 | widen(pixel & 31, 5);
}

void image_fill(struct image *image, const struct panel *p, u32 colour)
{
	int i;

	image->width = p->xres;
	image->height = p->yres;
	for (i = 0; i < p->xres * p->yres; i++)
		image->pixel[i] = colour;
}

/* Every pixel is random in the bits of @mask. */
void image_colours(struct image *image, const struct panel *p, u32 mask)
{
	int i;

	image_fill(image, p, BLACK);
	for (i = 0; i < p->xres * p->yres; i++)
		image->pixel[i] = random_u32() & mask;
}

void image_noise(struct image *image, int x, int y, int width, int height)
{
	int i, j;

	for (j = y; j < y + height && j < image->height; j++)
		for (i = x; i < x + width && i < image->width; i++)
			image->pixel[j * image->width + i] = random_below(2) ? WHITE : BLACK;
}

/* A camera's: Gaussian, with a sigma of 2 levels. Twelve uniform values add up to that. */
void image_add_noise(struct image *noisy, const struct image *grey)
{
	int i, j;

	noisy->width = grey->width;
	noisy->height = grey->height;
	for (i = 0; i < grey->width * grey->height; i++) {
		int fine = (grey->pixel[i] & 255) * 1024 + 512;

		for (j = 0; j < 12; j++)
			fine += (int)random_below(2049) - 1024;
		fine = fine < 0 ? 0 : fine / 1024;
		noisy->pixel[i] = fine > 255 ? WHITE : fine * 0x010101;
	}
}

void image_random(struct image *image, const struct panel *p)
{
	image->width = p->xres;
	image->height = p->yres;
	image_noise(image, 0, 0, p->xres, p->yres);
}

/* Upwards if @rows is positive. The rows that come into view are random. */
void image_scroll(struct image *image, int rows)
{
	int moved = abs(rows) * image->width, kept = image->height * image->width - moved;

	memmove(&image->pixel[rows > 0 ? 0 : moved], &image->pixel[rows > 0 ? moved : 0],
		kept * sizeof(u32));
	image_noise(image, 0, rows > 0 ? image->height - rows : 0, image->width, abs(rows));
}

/* As a PPM. */
void image_save(const struct image *image, const char *path)
{
	FILE *file = fopen(path, "w");
	int i;

	CHECK(file);
	fprintf(file, "P6\n%d %d\n255\n", image->width, image->height);
	for (i = 0; i < image->width * image->height * 3; i++)
		fputc(image->pixel[i / 3] >> (16 - i % 3 * 8), file);
	CHECK(!fclose(file));
}

void draw(const struct panel *p, const struct image *image)
{
	size_t size = image->width * image->height * sizeof(u32);

	CHECK_EQ(pwrite(p->fd, image->pixel, size, 0), size);
}

void show(const struct panel *p, const struct image *image)
{
	draw(p, image);
	CHECK(!fsync(p->fd));
}

void show_random(const struct panel *p)
{
	static struct image image;

	image_random(&image, p);
	show(p, &image);
	check_image(p, &image);
}

/* Changes every byte of a blank panel's RAM, and counts from there. */
void show_full_frame(const struct panel *p)
{
	static struct image image;
	int x, y;

	image_fill(&image, p, BLACK);
	for (y = 0; y < p->yres; y++)
		for (x = 0; x < p->xres; x++)
			if ((x + y) % 3)
				image.pixel[y * p->xres + x] = WHITE;

	set(p, "hardware_scroll", 0);
	sim_check_rules(p);
	sim(p, "clear");
	show(p, &image);
	check_image(p, &image);
}

struct fb_var_screeninfo get_mode(const struct panel *p)
{
	struct fb_var_screeninfo var;

	CHECK(!ioctl(p->fd, FBIOGET_VSCREENINFO, &var));

	return var;
}

void set_mode(const struct panel *p, int depth, bool msb_first, int pages)
{
	struct fb_var_screeninfo var = get_mode(p);

	var.bits_per_pixel = depth;
	var.nonstd = msb_first ? FB_NONSTD_REV_PIX_IN_B : 0;
	var.yres_virtual = pages * var.yres;
	var.yoffset = 0;
	CHECK(!ioctl(p->fd, FBIOPUT_VSCREENINFO, &var));
	CHECK_EQ(var.bits_per_pixel, depth);
}

void *map(const struct panel *p)
{
	struct fb_fix_screeninfo fix;
	void *pixels;

	CHECK(!ioctl(p->fd, FBIOGET_FSCREENINFO, &fix));
	pixels = mmap(NULL, fix.smem_len, PROT_READ | PROT_WRITE, MAP_SHARED, p->fd, 0);
	CHECK(pixels != MAP_FAILED);

	return pixels;
}

void glass_read(const struct panel *p, struct glass *glass)
{
	static u8 pbm[32 + MAX_DOTS / 8];
	ssize_t len = read_file(sim_file(p, "glass"), pbm, sizeof(pbm));
	int pitch = DIV_ROUND_UP(p->width, 8), x, y;
	const u8 *bits = pbm + len - pitch * p->height;

	CHECK(len > pitch * p->height);
	glass->width = p->width;
	glass->height = p->height;
	for (y = 0; y < p->height; y++)
		for (x = 0; x < p->width; x++)
			glass->dot[y][x] = bits[y * pitch + x / 8] >> (7 - x % 8) & 1;
}

/* The dots that are driven. */
int glass_count(const struct panel *p)
{
	static struct glass glass;
	int count = 0, x, y;

	glass_read(p, &glass);
	for (y = 0; y < p->height; y++)
		for (x = 0; x < p->width; x++)
			count += glass.dot[y][x];

	return count;
}

void glass_from_image(const struct panel *p, const struct image *image, struct glass *glass)
{
	bool bound = panel_is_bound(p);
	bool dither = !bound || get(p, "dither"), invert = bound && get(p, "invert");
	int threshold = dither ? 0 : get(p, "threshold"), x, y;

	glass->width = p->width;
	glass->height = p->height;

	for (y = 0; y < p->yres; y++) {
		for (x = 0; x < p->xres; x++) {
			u32 rgb = image->pixel[y * p->xres + x];
			int level = (77 * (rgb >> 16 & 255) + 150 * (rgb >> 8 & 255) +
				     29 * (rgb & 255)) / 256;
			int least = dither ? 9 + (2 * bayer[y % 8][x % 8] + 1) * 239 / 128 :
					     threshold;
			bool driven = (level >= least) ^ p->positive ^ invert;

			/* The glass is turned counterclockwise, so its right edge is the top. */
			if (p->rotation == 90)
				glass->dot[x][p->width - 1 - y] = driven;
			else if (p->rotation == 180)
				glass->dot[p->height - 1 - y][p->width - 1 - x] = driven;
			else if (p->rotation == 270)
				glass->dot[p->height - 1 - x][y] = driven;
			else
				glass->dot[y][x] = driven;
		}
	}
}

bool glass_equal(const struct glass *a, const struct glass *b)
{
	int y;

	for (y = 0; y < a->height; y++)
		if (memcmp(a->dot[y], b->dot[y], a->width))
			return false;

	return a->width == b->width && a->height == b->height;
}

/* Of real glass, all that can be known is that the bus took what it was given. */
void check_glass(const struct panel *p, const struct glass *want)
{
	static struct glass have;
	int x, y, shown = 0;

	if (!p->simulated) {
		check_health(p);
		return;
	}

	glass_read(p, &have);
	if (glass_equal(&have, want))
		return;

	for (y = 0; y < p->height && shown < 12; y++) {
		if (!memcmp(have.dot[y], want->dot[y], p->width))
			continue;
		printf("# %3d ", y);
		for (x = 0; x < p->width; x++)
			putchar(".+-#"[have.dot[y][x] + 2 * want->dot[y][x]]);
		putchar('\n');
		shown++;
	}
	sim_check_rules(p);
	fail("the glass of %s has dots too many (+) or too few (-)", p->name);
}

void check_image(const struct panel *p, const struct image *image)
{
	static struct glass want;

	glass_from_image(p, image, &want);
	check_glass(p, &want);
}

/* As await_buffer(), for a test that has no file open. */
void await_image(const struct panel *p, const struct image *image, int ms)
{
	static struct glass want, have;

	glass_from_image(p, image, &want);
	for (; ms > 0; ms -= 25) {
		sleep_ms(25);
		glass_read(p, &have);
		if (glass_equal(&have, &want))
			return;
	}
	check_glass(p, &want);
}

/* The page that is panned to, at any depth. */
static const struct glass *glass_from_buffer(const struct panel *p)
{
	static u16 red[256], green[256], blue[256];
	static u8 bytes[MAX_DOTS * 4];
	static struct image image;
	static struct glass glass;
	struct fb_cmap cmap = { .len = 256, .red = red, .green = green, .blue = blue };
	struct fb_var_screeninfo var = get_mode(p);
	int depth = var.bits_per_pixel, pitch = DIV_ROUND_UP(p->xres * depth, 8), x, y;

	CHECK_EQ(pread(p->fd, bytes, pitch * p->yres, pitch * var.yoffset), pitch * p->yres);
	CHECK(!ioctl(p->fd, FBIOGETCMAP, &cmap));

	for (y = 0; y < p->yres; y++) {
		for (x = 0; x < p->xres; x++) {
			const u8 *at = &bytes[y * pitch + x * depth / 8];
			u32 *pixel = &image.pixel[y * p->xres + x];

			if (depth == 1)
				*pixel = *at >> (var.nonstd ? 7 - x % 8 : x % 8) & 1 ? WHITE :
										       BLACK;
			else if (depth == 8)
				*pixel = red[*at] >> 8 << 16 | green[*at] >> 8 << 8 |
					 blue[*at] >> 8;
			else if (depth == 16)
				*pixel = from_rgb565(at[1] << 8 | at[0]);
			else
				*pixel = at[2] << 16 | at[1] << 8 | at[0];
		}
	}
	glass_from_image(p, &image, &glass);

	return &glass;
}

bool glass_is_buffer(const struct panel *p)
{
	static struct glass have;

	glass_read(p, &have);

	return glass_equal(&have, glass_from_buffer(p));
}

void check_buffer(const struct panel *p)
{
	check_glass(p, glass_from_buffer(p));
}

/* The glass must catch up by itself. @ms only ends the wait for a driver that never does. */
void await_buffer(const struct panel *p, int ms)
{
	for (; ms > 0 && p->simulated && !glass_is_buffer(p); ms -= 50)
		sleep_ms(50);
	check_buffer(p);
}

/* A YUV4MPEG2 film in shades of grey, at 25 frames a second. */
FILE *clip_open(const char *path, int width, int height)
{
	FILE *clip = fopen(path, "w");

	CHECK(clip);
	fprintf(clip, "YUV4MPEG2 W%d H%d F25:1 Ip A1:1 C420jpeg\n", width, height);

	return clip;
}

void clip_add(FILE *clip, const struct image *image)
{
	int size = image->width * image->height, i;

	fputs("FRAME\n", clip);
	for (i = 0; i < size * 3 / 2; i++)
		fputc_unlocked(i < size ? 16 + (image->pixel[i] & 255) * 219 / 255 : 128, clip);
}
