// SPDX-License-Identifier: GPL-2.0-only
/*
 * Draws driven and undriven dots on a framebuffer, at whatever depth it has.
 */

#include "draw.h"

static size_t page_size(const struct canvas *canvas)
{
	return canvas->pitch * canvas->var.yres;
}

static off_t page_offset(const struct canvas *canvas)
{
	return canvas->pitch * canvas->var.yoffset;
}

struct canvas canvas_open(const struct panel *panel, int flags)
{
	struct canvas canvas = { .panel = panel, .fd = open(panel->device, flags) };
	struct fb_fix_screeninfo fix;

	if (canvas.fd < 0 || ioctl(canvas.fd, FBIOGET_VSCREENINFO, &canvas.var) ||
	    ioctl(canvas.fd, FBIOGET_FSCREENINFO, &fix))
		die_errno("open", panel->device);

	canvas.pitch = fix.line_length;
	canvas.positive = sysfs_number(panel->sysfs, "positive_glass");
	canvas.pixels = allocate(1, page_size(&canvas));
	if (pread(canvas.fd, canvas.pixels, page_size(&canvas), page_offset(&canvas)) !=
	    (ssize_t)page_size(&canvas))
		die_errno("read", panel->device);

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

/* Makes every dot undriven. */
void canvas_clear(struct canvas *canvas)
{
	memset(canvas->pixels, canvas->positive ? 0xff : 0x00, page_size(canvas));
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
				plot(canvas, i, j, driven != canvas->positive ? 0xff : 0x00);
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

void canvas_show(struct canvas *canvas)
{
	/* fbdev tells of a failed flush at the fsync() after the one that made it. */
	if (pwrite(canvas->fd, canvas->pixels, page_size(canvas), page_offset(canvas)) !=
	    (ssize_t)page_size(canvas) || fsync(canvas->fd) || fsync(canvas->fd))
		die_errno("draw on", canvas->panel->device);
}
