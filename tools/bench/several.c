// SPDX-License-Identifier: GPL-2.0-only
/*
 * Several panels on one machine: what each costs among eight, how long a frame takes
 * beside a slow or failing panel, and whether idle ones wake the processor.
 */

#include <math.h>

#include "bench.h"

#define PANELS		8
/* The film's own pace. */
#define PERIOD_NS	50000000LL
#define FRAMES		20
/* Over the figure of the same panel alone. */
#define MOST_RATIO	1.2
#define EVENTS	"sched_switch workqueue_execute_start workqueue_execute_end"

/* Two of each controller. The first of each is also put beside the neighbours. */
static const char *const names[PANELS] = {
	"st7920_serial", "ks0108", "st7565r_spi", "t6963c",
	"st7920_8bit", "ks0108_5v", "st7565r_8080", "t6963c_5v",
};

static const struct neighbour {
	const char *name;
	const char *what;
	const char *fault;
	bool shares_cpu;	/* the scheduler then sets the time, so that has no target */
} neighbours[] = {
	{ .name = "st7920_pcf8574_100khz", .what = "an expander at 100 kHz" },
	{ .name = "t6963c_spinning", .what = "a bus that spins all the time", .shares_cpu = true },
	{ .name = "st7567_i2c", .what = "a bus that fails", .fault = "fail 0 4294967295" },
	{ .name = "ks0108_rw", .what = "a stuck busy flag", .fault = "busy" },
};

/* What a player has seen. */
struct showing {
	int frames;
	double latency_ns;	/* the mean, from write() to the last byte */
};

static struct panel panels[PANELS];
static struct image image;

static void sleep_until(s64 ns)
{
	s64 left = ns - now_ns();

	if (left > 0)
		usleep(left / 1000);
}

/* As any player does, it drops a frame whose time has passed. */
static void play(const struct panel *p, struct showing *showing)
{
	s64 start = now_ns(), total = 0, written;
	int frame, shown = 0;

	for (frame = 1; frame <= FRAMES; frame++) {
		if (now_ns() > start + (frame + 1) * PERIOD_NS)
			continue;

		image_load(&image, p, "film.frames", frame);
		sleep_until(start + frame * PERIOD_NS);
		written = now_ns();
		show(p, &image);
		total += sim_value(p, "last_ns") - written;
		shown++;
	}
	*showing = (struct showing){ shown, (double)total / shown };
}

/* Plays the film on @count panels at once, each from a process of its own. */
static void play_on(const struct panel *first, int count, struct showing *showings)
{
	struct showing *shared = mmap(NULL, count * sizeof(*shared), PROT_READ | PROT_WRITE,
				      MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	pid_t players[PANELS];
	int i;

	CHECK(shared != MAP_FAILED);
	for (i = 0; i < count; i++) {
		players[i] = fork();
		if (!players[i]) {
			play(&first[i], &shared[i]);
			_exit(0);
		}
	}
	for (i = 0; i < count; i++)
		CHECK_EQ(reap(players[i]), 0);

	memcpy(showings, shared, count * sizeof(*shared));
	munmap(shared, count * sizeof(*shared));
}

/* Every showing starts from the same picture. */
static void rewind_film(const struct panel *p)
{
	sim_check_rules(p);
	image_load(&image, p, "film.frames", 0);
	show(p, &image);
}

/*
 * The panel that a work item serves. That is plain while one plays @alone. An item that
 * did not run then is in the same struct as one that did, and so is nearest to it.
 */
static const struct panel *owner_of(const char *event, const struct panel *alone)
{
	static struct { s64 address; const struct panel *owner; } items[4 * PANELS];
	s64 address = strtoull(strstr(event, "struct") + strlen("struct "), NULL, 16);
	size_t i, nearest = 0;

	for (i = 0; items[i].owner; i++)
		if (llabs(items[i].address - address) < llabs(items[nearest].address - address))
			nearest = i;

	if (alone && items[nearest].address != address) {
		CHECK(i + 1 < ARRAY_SIZE(items));
		items[i].address = address;
		items[i].owner = alone;
	}

	return alone ?: items[nearest].owner;
}

/*
 * Workers serve all panels, so their time is shared out by a trace. The guest has one
 * CPU, and so the time between two events belongs to the thread that logs the second.
 * It counts for a panel while that thread is in one of the panel's work items.
 */
static void share_out(FILE *trace, const struct panel *alone, double cpu_s[PANELS])
{
	static const struct panel *serving[PIDS];
	double before = 0;
	char line[512];

	while (fgets(line, sizeof(line), trace)) {
		int pid = atoi(line + 17);
		double now;

		if (line[0] == '#')
			continue;

		CHECK(pid < PIDS);
		now = atof(strchr(line, ']') + strlen("] ....."));
		if (serving[pid])
			cpu_s[serving[pid] - panels] += now - before;
		before = now;

		if (is_panel_work(line))
			serving[pid] = strstr(line, "execute_start") ? owner_of(line, alone) : NULL;
	}
	fclose(trace);
}

/* Gives each of the panels that played its CPU time for a frame. */
static void measure_cpu(int first, int count, double cpu_s[PANELS], struct showing *showings)
{
	int i;

	for (i = first; i < first + count; i++)
		rewind_film(&panels[i]);

	trace_start(EVENTS);
	play_on(&panels[first], count, &showings[first]);
	share_out(trace_stop(), count == 1 ? &panels[first] : NULL, cpu_s);

	for (i = first; i < first + count; i++) {
		CHECK(cpu_s[i] > 0);
		cpu_s[i] /= showings[i].frames;
	}
}

static void measure_playing(void)
{
	struct showing showings[PANELS];
	double alone[PANELS] = { }, together[PANELS] = { };
	int lost = 0, i;

	/* For owner_of(), the trace has to give true addresses. */
	CHECK(!write_file("/sys/kernel/tracing/options/hash-ptr", "0"));
	for (i = 0; i < PANELS; i++)
		measure_cpu(i, 1, alone, showings);
	measure_cpu(0, PANELS, together, showings);

	/* Frames are counted without the cost of the trace. */
	for (i = 0; i < PANELS; i++)
		rewind_film(&panels[i]);
	play_on(panels, PANELS, showings);

	for (i = 0; i < PANELS; i++) {
		print_target(names[i],
			     str("CPU time a frame among eight, over the %.2f ms alone",
				 alone[i] * 1e3), together[i] / alone[i], MOST_RATIO);
		check_buffer(&panels[i]);
		sim_check_rules(&panels[i]);
		lost += FRAMES - showings[i].frames;
	}
	/* No target: the busiest frames of eight films are more than the guest's one CPU can do. */
	printf("remark|Eight panels lose %d of %d frames of film.\n", lost, PANELS * FRAMES);
}

static s64 memory_for_binding_again(struct panel *p)
{
	panel_close(p);
	panel_unbind(p);

	return memory_for_binding(p);
}

/* Leaves all eight bound. */
static void measure_memory(void)
{
	double alone[PANELS], worst = 0;
	int i;

	for (i = 0; i < PANELS; i++) {
		panel_plug(&panels[i], names[i]);
		alone[i] = memory_for_binding(&panels[i]);
		finish(&panels[i]);
	}
	for (i = 0; i < PANELS; i++) {
		panel_plug(&panels[i], names[i]);
		panel_bind(&panels[i]);
	}
	for (i = 0; i < PANELS; i++) {
		double ratio = memory_for_binding_again(&panels[i]) / alone[i];

		set(&panels[i], "repair_interval_ms", 0);
		worst = fmax(worst, ratio);
	}
	print_target("eight panels", "one's memory, over that alone, at worst", worst, MOST_RATIO);
}

/* New noise, a little faster than the cap lets it go. */
static __noreturn void pester(const struct panel *p)
{
	for (;;) {
		image_random(&image, p);
		draw(p, &image);
		sleep_ms(17);
	}
}

/* A fault begins with the film, because an outage is retried most often while it is new. */
static struct showing play_beside(const struct panel *p, const struct panel *other,
				  const char *fault)
{
	struct showing showing;
	pid_t pest;

	rewind_film(p);
	if (fault)
		sim(other, "%s", fault);

	pest = fork();
	if (!pest)
		pester(other);
	play_on(p, 1, &showing);
	stop(pest);

	if (fault) {
		CHECK(driver_value(other, "failing"));
		sim(other, "fail 0 0");
		sim(other, "mend");
		await_recovery(other);
	}
	fsync(other->fd);
	check_buffer(p);

	return showing;
}

static void measure_neighbours(void)
{
	struct showing alone[PANELS / 2];
	const struct neighbour *n;
	size_t i;

	for (i = 0; i < ARRAY_SIZE(alone); i++) {
		rewind_film(&panels[i]);
		play_on(&panels[i], 1, &alone[i]);
	}

	for (n = neighbours; n < neighbours + ARRAY_SIZE(neighbours); n++) {
		struct panel other;
		int lost = 0;

		panel_plug(&other, n->name);
		panel_bind(&other);
		for (i = 0; i < ARRAY_SIZE(alone); i++) {
			struct showing beside = play_beside(&panels[i], &other, n->fault);
			const char *what =
				str("time to the glass beside %s, over the %.2f ms alone",
				    n->what, alone[i].latency_ns / 1e6);
			double ratio = beside.latency_ns / alone[i].latency_ns;

			if (n->shares_cpu)
				print_figure(panels[i].chip, what, ratio);
			else
				print_target(panels[i].chip, what, ratio, MOST_RATIO);
			lost += FRAMES - beside.frames;
		}
		print_target("those four", "frames of film lost beside it", lost, 0);
		panel_close(&other);
		panel_unbind(&other);
	}
}

void measure_several(void)
{
	int i;

	measure_memory();
	measure_playing();
	print_target("eight panels", "wake-ups in 10 s of idling", wake_ups_in(10000), 0);
	measure_neighbours();

	for (i = 0; i < PANELS; i++)
		panel_close(&panels[i]);
	panel_unplug_all();
}
