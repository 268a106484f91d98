/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef GLCDFB_BENCH_H
#define GLCDFB_BENCH_H

#include "../testing/selftests/glcdfb/card/client.h"

/* The kernel's default pid_max. */
#define PIDS		32768

/* The mean of one update. Times are in milliseconds of guest time. */
struct result {
	double bytes;
	double transfers;	/* I2C messages */
	double time;		/* first byte to last */
	double least;		/* what the datasheet's pace allows for those bytes */
	double cpu;
	double latency;		/* from the start of drawing to the last byte */
	double plan;		/* glcdfb only: rendering and planning */
};

struct shape {
	const char *name;
	int dots;
	struct result cell;
	struct result full;
	double kib;
};

enum scene_id {
	CELL, CURSOR, CONSOLE, SCROLL, CLOCK, LIST, GRAPH, BALL, FILM, PHOTOGRAPH, FULL, SCENES
};

static inline void print_target(const char *panel, const char *what, double measured, double most)
{
	printf("target|%s: %s|%.4g|%g\n", panel, what, measured, most);
}

/* A figure that is listed among the targets, and has none. */
static inline void print_figure(const char *panel, const char *what, double measured)
{
	printf("figure|%s: %s|%.4g\n", panel, what, measured);
}

static inline void finish(struct panel *p)
{
	panel_close(p);
	panel_unplug_all();
}

/* pace.c */
void measure_fast_pace(void);

/* scenes.c */
extern const char *const scene_names[SCENES];
void image_load(struct image *image, const struct panel *p, const char *name, int frame);
struct result measure(struct panel *p, enum scene_id scene, bool ours);
struct result measure_ours(struct panel *p, const char *name, enum scene_id scene);
struct result measure_on_card(struct panel *p, enum scene_id scene, bool ours);

/* dithers.c */
void measure_dithers(void);

/* expanders.c */
void measure_expanders(void);
void measure_usb(void);

/* several.c */
void measure_several(void);

/* shapes.c */
struct shape measure_shape(const char *name);
void measure_shapes(void);

/* show.c */
void measure_show(void);

#endif
