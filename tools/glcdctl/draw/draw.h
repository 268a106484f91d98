/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Drawing on a panel.
 */
#ifndef GLCDCTL_DRAW_H
#define GLCDCTL_DRAW_H

#include "../system/system.h"

/* A panel's framebuffer, with a copy of the page that it shows. */
struct canvas {
	const struct panel *panel;
	int fd;
	struct fb_var_screeninfo var;
	unsigned int pitch;
	bool positive;
	u8 *pixels;
};

/* canvas.c */
struct canvas canvas_open(const struct panel *panel, int flags);
void canvas_close(struct canvas *canvas);
void canvas_clear(struct canvas *canvas);
void canvas_box(struct canvas *canvas, int x, int y, int width, int height, bool driven);
void canvas_print(struct canvas *canvas, int x, int y, int scale, const char *text);
void canvas_show(struct canvas *canvas);

/* pattern.c */
void draw_pattern(struct canvas *canvas);

#endif
