/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef GLCDFB_BENCH_H
#define GLCDFB_BENCH_H

#include "../testing/selftests/glcdfb/card/client.h"

/* The mean of one update. Times are in milliseconds of guest time. */
struct result {
	double bytes;
	double time;		/* first byte to last */
	double least;		/* what the datasheet's pace allows for those bytes */
	double cpu;
	double latency;		/* from the start of drawing to the last byte */
	double plan;		/* glcdfb only: rendering and planning */
};

enum scene_id { CELL, CURSOR, CONSOLE, SCROLL, CLOCK, FILM, FULL, SCENES };

/* scenes.c */
extern const char *const scene_names[SCENES];
struct result measure(struct panel *p, enum scene_id scene, bool ours);
struct result measure_on_card(struct panel *p, enum scene_id scene, bool ours);

#endif
