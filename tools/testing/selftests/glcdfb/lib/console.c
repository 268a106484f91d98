// SPDX-License-Identifier: GPL-2.0-only
/*
 * Puts the kernel's console on a panel, and works out from its font what it must show.
 */

#include <linux/kd.h>
#include <linux/vt.h>

#include "test.h"

/* The file that binds the kernel's framebuffer console, or "" if there is none. */
const char *fbcon_switch(void)
{
	int i;

	for (i = 0; i < 16; i++)
		if (strstr(read_text(str("/sys/class/vtconsole/vtcon%d/name", i)), "frame buffer"))
			return str("/sys/class/vtconsole/vtcon%d/bind", i);

	return "";
}

/* Opens the terminal that is in front, if the panel shows it; or else returns -1. */
int console_open_if_on(const struct panel *p)
{
	int tty = open("/dev/tty0", O_RDWR | O_NOCTTY), fd = open(str("/dev/fb%d", p->fb), O_RDWR);
	struct vt_stat state = { };
	struct fb_con2fbmap map;

	ioctl(tty, VT_GETSTATE, &state);
	map = (struct fb_con2fbmap){ .console = state.v_active };
	if (*read_text(fbcon_switch()) != '1' || ioctl(fd, FBIOGET_CON2FBMAP, &map) ||
	    (int)map.framebuffer != p->fb) {
		close(tty);
		tty = -1;
	}
	close(fd);

	return tty;
}

/* Returns the terminal, cleared and with its cursor hidden. */
int console_attach(const struct panel *p)
{
	struct fb_con2fbmap map = { .console = 1, .framebuffer = p->fb };
	int tty = open("/dev/tty1", O_RDWR | O_NOCTTY | O_CLOEXEC);

	CHECK(tty >= 0);
	CHECK(!ioctl(tty, KDSETMODE, KD_TEXT));
	CHECK(!ioctl(p->fd, FBIOPUT_CON2FBMAP, &map));
	console_print(tty, "\033c\033[?25l");

	return tty;
}

void console_print(int tty, const char *text)
{
	CHECK_EQ(write(tty, text, strlen(text)), strlen(text));
}

/* In @text, \1 turns reverse video on or off, and \2 underlines the next cell. */
void console_expect(const struct panel *p, int tty, const char *text, struct image *image)
{
	static u8 glyphs[512][32];
	struct console_font_op font = {
		.op = KD_FONT_OP_GET, .width = 8, .height = 32, .charcount = 512, .data = *glyphs,
	};
	bool reverse = false, underline = false;
	u32 left = 0, top = 0, x, y;

	CHECK(!ioctl(tty, KDFONTOP, &font));
	image_fill(image, p, p->positive ? WHITE : BLACK);

	for (; *text; text++) {
		if (*text == '\n') {
			left = 0;
			top += font.height;
		} else if (*text == '\1') {
			reverse = !reverse;
		} else if (*text == '\2') {
			underline = true;
		} else {
			for (y = 0; y < font.height; y++)
				for (x = 0; x < font.width; x++)
					if ((glyphs[(u8)*text][y] >> (7 - x) & 1) ^ reverse ^
					    (underline && y == font.height - 1))
						image->pixel[(top + y) * p->xres + left + x] ^=
							WHITE;
			left += font.width;
			underline = false;
		}
	}
}

void check_console(const struct panel *p, int tty, const char *text)
{
	static struct image image;

	console_expect(p, tty, text, &image);
	CHECK(!fsync(p->fd));
	check_image(p, &image);
}
