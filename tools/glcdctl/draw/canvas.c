// SPDX-License-Identifier: GPL-2.0-only
/*
 * Draws driven and undriven dots on a framebuffer, at whatever depth it has.
 */

#include "draw.h"

#include "../../../drivers/picture/pixels.h"

static size_t page_size(const struct canvas *canvas)
{
	return canvas->pitch * canvas->var.yres;
}

static off_t page_offset(const struct canvas *canvas)
{
	return canvas->pitch * canvas->var.yoffset;
}

/* Fills in the level of each index, and returns them; or NULL if the mode has no palette. */
const u8 *canvas_palette(const struct canvas *canvas, u8 levels[256])
{
	u16 red[256], green[256], blue[256];
	struct fb_cmap cmap = { .len = 256, .red = red, .green = green, .blue = blue };
	int i;

	if (canvas->var.bits_per_pixel != 8 || canvas->var.grayscale)
		return NULL;
	if (ioctl(canvas->fd, FBIOGETCMAP, &cmap))
		die_errno("read the palette of", canvas->panel->device);

	for (i = 0; i < 256; i++)
		levels[i] = glcd_luminance(red[i] >> 8 << 16 | green[i] >> 8 << 8 | blue[i] >> 8);

	return levels;
}

/* Another program's palette is left alone, and its darkest and brightest colours are used. */
static void choose_inks(struct canvas *canvas)
{
	u8 levels[256];
	int i;

	canvas->black = 0x00;
	canvas->white = 0xff;
	if (!canvas_palette(canvas, levels))
		return;

	for (i = 0; i < 256; i++) {
		if (levels[i] < levels[canvas->black])
			canvas->black = i;
		if (levels[i] > levels[canvas->white])
			canvas->white = i;
	}
}

/* Reads the mode and the pixels, either of which another program may have changed. */
void canvas_refresh(struct canvas *canvas)
{
	struct fb_fix_screeninfo fix;

	if (ioctl(canvas->fd, FBIOGET_VSCREENINFO, &canvas->var) ||
	    ioctl(canvas->fd, FBIOGET_FSCREENINFO, &fix))
		die_errno("draw on", canvas->panel->device);
	canvas->pitch = fix.line_length;
	choose_inks(canvas);

	free(canvas->pixels);
	canvas->pixels = allocate(1, page_size(canvas));
	if (!canvas->write_only &&
	    pread(canvas->fd, canvas->pixels, page_size(canvas), page_offset(canvas)) !=
	    (ssize_t)page_size(canvas))
		die_errno("read", canvas->panel->device);
}

struct canvas canvas_open(const struct panel *panel, int flags)
{
	struct canvas canvas = {
		.panel = panel,
		.positive = sysfs_number(panel->sysfs, "positive_glass"),
		.write_only = flags == O_WRONLY,
	};

	canvas.fd = open(panel->device, flags);
	if (canvas.fd < 0)
		die_errno("open", panel->device);
	canvas_refresh(&canvas);

	return canvas;
}

/* Does nothing to a canvas that is not open. */
void canvas_close(struct canvas *canvas)
{
	if (!canvas->pixels)
		return;

	close(canvas->fd);
	free(canvas->pixels);
	canvas->pixels = NULL;
}

static u8 ink(const struct canvas *canvas, bool driven)
{
	return driven != canvas->positive ? canvas->white : canvas->black;
}

/* Makes every dot undriven. */
void canvas_clear(struct canvas *canvas)
{
	memset(canvas->pixels, ink(canvas, false), page_size(canvas));
}

static void plot(struct canvas *canvas, unsigned int x, unsigned int y, u8 value)
{
	unsigned int depth = canvas->var.bits_per_pixel;
	u8 *pixel = &canvas->pixels[y * canvas->pitch + x * depth / 8];
	u8 bit = canvas->var.nonstd ? 0x80 >> x % 8 : 1 << x % 8;

	if (depth == 1)
		*pixel = (*pixel & ~bit) | (value & bit);
	else
		memset(pixel, value, depth / 8);
}

void canvas_box(struct canvas *canvas, int x, int y, int width, int height, bool driven)
{
	int i, j;

	for (j = y; j < y + height; j++)
		for (i = x; i < x + width; i++)
			if ((u32)i < canvas->var.xres && (u32)j < canvas->var.yres)
				plot(canvas, i, j, ink(canvas, driven));
}

/* Digits and F, 3x5 dots times @scale. Each octal digit of a shape is a row. */
void canvas_print(struct canvas *canvas, int x, int y, int scale, const char *text)
{
	static const u16 digits[] = {
		075557, 026227, 071747, 071317, 055711, 074717, 074757, 071122, 075757, 075717,
	};
	int dot;

	for (; *text; text++, x += 4 * scale)
		for (dot = 0; dot < 15; dot++)
			if ((*text == 'F' ? 074644 : digits[*text - '0']) >> (14 - dot) & 1)
				canvas_box(canvas, x + dot % 3 * scale, y + dot / 3 * scale, scale,
					   scale, true);
}

/* The bytes of the page from @start up to @end. */
void canvas_write(const struct canvas *canvas, size_t start, size_t end)
{
	if (pwrite(canvas->fd, canvas->pixels + start, end - start, page_offset(canvas) + start) !=
	    (ssize_t)(end - start))
		die_errno("draw on", canvas->panel->device);
}

void canvas_sync(const struct canvas *canvas)
{
	/* fbdev tells of a failed flush at the fsync() after the one that made it. */
	if (fsync(canvas->fd) || fsync(canvas->fd))
		die_errno("draw on", canvas->panel->device);
}

void canvas_show(struct canvas *canvas)
{
	canvas_write(canvas, 0, page_size(canvas));
	canvas_sync(canvas);
}
