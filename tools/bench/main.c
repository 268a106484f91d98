// SPDX-License-Identifier: GPL-2.0-only
/*
 * glcdfb_bench [PART | GUEST | PEER]: measures glcdfb in one part of the table below, in
 * those of guest 1 or 2, or in all. A PEER, such as peer_ks0108, is a panel whose driver is
 * measured instead. It prints lines for tools/bench/run to lay out:
 *
 *   row|PANEL|SCENE|BYTES|TIME|CPU|RATIO|DOTS
 *   peer|PANEL|SCENE|BYTES|TIME|DOTS
 *   card|PANEL|SCENE|BYTES|TIME|LATENCY|the same three through fbdev
 *   peer card|PANEL|SCENE|BYTES|TIME|LATENCY
 *   shape|PANEL|BYTES|TIME for a cell|the same for a full frame|ITS TRANSFERS|PLAN|KIB
 *   dither|MODE|DB for photographs|DB|BYTES with noise|the same two for a film|PLAN
 *   plan|PANEL|MODE|DEPTH|PLAN, which goes in no table
 *   remark|SENTENCE
 *   target|WHAT|MEASURED|MOST
 */

#include <math.h>
#include <sys/resource.h>

#include "bench.h"

#define CLIP_FRAMES	100
#define MANY_FILES	8000

static const struct subject {
	const char *name;
	double cell_bytes, scroll_bytes, list_bytes, full_ms, ratio;
} subjects[] = {
	{ "st7920_serial", 84, 1000, 800, 35, 1.15 },
	{ "ks0108", 12, 160, 271, 7, 1.1 },
	{ "st7565r_spi", 12, 160, 271, 1, 1.65 },
	{ "t6963c", 44, 300, 300, 12, 1.65 },
};

static const enum scene_id card_scenes[] = { CELL, SCROLL, FULL };

static struct panel panel, *const p = &panel;

static void report(const char *what, double measured, double most)
{
	print_target(p->chip, what, measured, most);
}

static void print_peer(enum scene_id scene, const struct result *r)
{
	printf("peer|%s|%s|%.0f|%.3f|%d\n", p->chip, scene_names[scene], r->bytes, r->time,
	       p->width * p->height);
}

static void measure_card_memory(const char *name, const char *what)
{
	panel_plug(p, name);
	report(what, memory_for_card(p) / 1024.0, 48);
	finish(p);
}

static void measure_card(const struct result fbdev[SCENES])
{
	char *name = strdup(str("card_%s", p->chip));
	size_t i;

	for (i = 0; i < ARRAY_SIZE(card_scenes); i++) {
		const struct result *fb = &fbdev[card_scenes[i]];
		const char *scene = scene_names[card_scenes[i]];
		struct result r;

		panel_plug(p, name);
		card_bind(p);
		r = measure_on_card(p, card_scenes[i], true);
		finish(p);

		printf("card|%s|%s|%.0f|%.3f|%.2f|%.0f|%.3f|%.2f\n", p->chip, scene, r.bytes,
		       r.time, r.latency, fb->bytes, fb->time, fb->latency);
		report(str("the card's bytes for a %s, over fbdev's", scene),
		       r.bytes / fb->bytes, 1);
		report("its time on the bus, over fbdev's", r.time / fb->time, 1.05);
		report("its time until on the glass, over fbdev's", r.latency / fb->latency, 1.05);
	}
	measure_card_memory(name, "KiB for a card, beside its buffers");
}

static void measure_scenes(const struct subject *s)
{
	struct result r[SCENES];
	double plan = 0, ratio = 0;
	int i;

	for (i = 0; i < SCENES; i++) {
		r[i] = measure_ours(p, s->name, i);
		printf("row|%s|%s|%.0f|%.3f|%.2f|%.2f|%d\n", p->chip, scene_names[i], r[i].bytes,
		       r[i].time, r[i].cpu, r[i].time / r[i].least, p->width * p->height);
		ratio = fmax(ratio, r[i].time / r[i].least);
		plan = fmax(plan, r[i].plan);
	}

	report("bytes for a cell", r[CELL].bytes, s->cell_bytes);
	report("bytes for a scroll", r[SCROLL].bytes, s->scroll_bytes);
	report("bytes for a step of the list", r[LIST].bytes, s->list_bytes);
	report("ms for a full frame", r[FULL].time, s->full_ms);
	report("ratio to the wire's limit, in the worst scene", ratio, s->ratio);
	report("ms from a write() to a cell on the glass", r[CELL].latency, 10);
	if (p->height == 64)
		report("ms to render and plan, in the worst scene", plan, 0.25);
	if (!strcmp(p->chip, "st7920"))
		report("% of a full frame's time on the CPU", 100 * r[FULL].cpu / r[FULL].time, 10);

	/* Linux has no driver for this one, so a repaint of everything stands in. */
	for (i = 0; !strcmp(p->chip, "t6963c") && i < SCENES; i++)
		print_peer(i, &r[FULL]);

	measure_card(r);
}

static void measure_memory(const char *name, const char *what)
{
	panel_plug(p, name);
	report(what, memory_for_binding(p) / 1024.0, 32);
	finish(p);
}

static void measure_repair(const char *name)
{
	panel_plug(p, name);
	CHECK(panel_try_bind(p));
	panel_open(p);
	show_random(p);

	sim(p, "clear");
	sleep_ms(20000);
	report(str("%% of the %s bus's time in repair", read_text(attribute(p, "wiring"))),
	       sim_value(p, "active_ns") / 20e9 * 100, 2);
	finish(p);
}

/* The least time of several, since a flush may come in the middle of one. */
static double time_small_write(int fd)
{
	double least = INFINITY;
	u32 pixel = WHITE;
	int i;

	for (i = 0; i < 20; i++) {
		s64 start = now_ns();

		CHECK_EQ(pwrite(fd, &pixel, sizeof(pixel), 0), sizeof(pixel));
		least = fmin(least, now_ns() - start);
	}

	return least;
}

static void measure_many_files(const char *name)
{
	static int fds[MANY_FILES];
	double alone;
	int i;

	panel_plug(p, name);
	CHECK(panel_try_bind(p));
	panel_open(p);
	alone = time_small_write(p->fd);

	CHECK(!setrlimit(RLIMIT_NOFILE, &(struct rlimit){ 2 * MANY_FILES, 2 * MANY_FILES }));
	for (i = 0; i < MANY_FILES; i++) {
		fds[i] = open(str("/dev/fb%d", p->fb), O_RDWR);
		CHECK(fds[i] >= 0);
	}
	report("time for a write() with 8000 files open, over that with one",
	       time_small_write(fds[MANY_FILES - 1]) / alone, 1.1);

	for (i = 0; i < MANY_FILES; i++)
		close(fds[i]);
	finish(p);
}

static void measure_mplayer(const char *name)
{
	static struct image image;
	FILE *clip;
	s64 frames;
	int frame;

	panel_plug(p, name);
	panel_bind(p);
	clip = clip_open("/tmp/clip.y4m", p->xres, p->yres);
	for (frame = 0; frame < CLIP_FRAMES; frame++) {
		image_random(&image, p);
		clip_add(clip, &image);
	}
	CHECK(!fclose(clip));

	sim(p, "clear");
	frames = driver_value(p, "frames");
	CHECK(!shell(str("mplayer -really-quiet -nolirc -nosound -vo fbdev:/dev/fb%d /tmp/clip.y4m",
			 p->fb)));
	CHECK(!fsync(p->fd));
	check_image(p, &image);

	frames = driver_value(p, "frames") - frames;
	report("frames of noise that mplayer loses, of 100",
	       frames < CLIP_FRAMES ? CLIP_FRAMES - frames : 0, 0);
	report("s that those 4 s of film take",
	       (sim_value(p, "last_ns") - sim_value(p, "first_ns")) / 1e9, 4.05);
	finish(p);
}

static void measure_selftest(const char *name, const char *what)
{
	s64 start;

	panel_plug(p, name);
	CHECK(panel_try_bind(p));
	start = now_ns();
	CHECK(!reap(spawn_hiding(SIM_ROOT, SELFTEST)));
	report(what, (now_ns() - start) / 1e9, 120);
	finish(p);
}

static void measure_peers_card(void)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(card_scenes); i++) {
		struct result r = measure_on_card(p, card_scenes[i], false);

		CHECK(r.bytes);
		printf("peer card|%s|%s|%.0f|%.3f|%.2f\n", p->chip, scene_names[card_scenes[i]],
		       r.bytes, r.time, r.latency);
	}
}

static void measure_peer(const char *name)
{
	/* The console comes last, because it stays. */
	static const enum scene_id order[SCENES] = {
		CELL, SCROLL, LIST, GRAPH, BALL, FILM, PHOTOGRAPH, FULL, CURSOR, CONSOLE, CLOCK,
	};
	struct fb_var_screeninfo var;
	int i;

	panel_plug(p, name);
	CHECK(panel_try_bind(p));
	panel_open(p);

	if (card_node(p))
		measure_peers_card();

	/* A DRM driver shows nothing until it has been given a mode. */
	var = get_mode(p);
	var.activate = FB_ACTIVATE_FORCE;
	CHECK(!ioctl(p->fd, FBIOPUT_VSCREENINFO, &var));

	for (i = 0; i < SCENES; i++) {
		struct result r = measure(p, order[i], false);

		CHECK(r.bytes);
		print_peer(order[i], &r);
	}
}

/* The scenes that give the planner most to do, on a T6963C of the others' size. */
static void measure_planning(const char *name)
{
	static const enum scene_id scenes[] = { CONSOLE, LIST, GRAPH, FILM, PHOTOGRAPH };
	double worst = 0;
	size_t i;

	for (i = 0; i < ARRAY_SIZE(scenes); i++)
		worst = fmax(worst, measure_ours(p, name, scenes[i]).plan);
	print_target(name, "ms to render and plan, in the worst scene", worst, 0.25);
}

static void measure_updates(void)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(subjects); i++)
		measure_scenes(&subjects[i]);
	measure_planning("t6963c_128x64");
}

static void measure_costs(void)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(subjects); i++) {
		measure_mplayer(subjects[i].name);
		measure_repair(subjects[i].name);
		measure_memory(subjects[i].name, "KiB beside the shadow buffer");
		measure_selftest(subjects[i].name, "s for make selftest");
	}
	measure_memory("t6963c_largest", "the same at 240x128, with 6 dots a byte and 32 KiB");
	measure_card_memory("card_turned", "the same for a card at 240x128");
	measure_repair("st7920_4bit");
	measure_many_files("st7565r_spi");
	measure_selftest("st7920_i2c", "s for make selftest, polled through an I2C expander");
}

/*
 * Two guests run side by side, and should take about as long. Those that have ImageMagick,
 * a USB bridge and the peers follow the second.
 */
static const struct part {
	const char *name;
	const char *guest;
	void (*measure)(void);
} parts[] = {
	{ "updates", "1", measure_updates },
	{ "costs", "1", measure_costs },
	{ "shapes", "2", measure_shapes },
	{ "expanders", "2", measure_expanders },
	{ "pace", "2", measure_fast_pace },
	{ "dithers", "2", measure_dithers },
	{ "several", "2", measure_several },
	{ "show", "show", measure_show },
	{ "usb", "usb", measure_usb },
};

int main(int argc, char **argv)
{
	const char *wanted = argv[1];
	const struct part *part;
	bool found = false;

	setvbuf(stdout, NULL, _IONBF, 0);
	rig_start();
	/* Each second, vmstat_update() can take the only CPU for longer than a small update. */
	CHECK(!write_file("/proc/sys/vm/stat_interval", "3600"));
	if (wanted && !strncmp(wanted, "peer_", 5)) {
		CHECK(!shell("rmmod glcdfb-st7920"));
		measure_peer(wanted);
		return 0;
	}

	for (part = parts; part < parts + ARRAY_SIZE(parts); part++) {
		if (wanted && strcmp(wanted, part->name) && strcmp(wanted, part->guest))
			continue;
		part->measure();
		found = true;
	}
	if (!found)
		fail("the benchmark has no part called %s", wanted);

	return 0;
}
