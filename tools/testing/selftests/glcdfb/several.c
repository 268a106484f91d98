// SPDX-License-Identifier: GPL-2.0-only
/*
 * Panels on one machine keep out of each other's way.
 */

#define SUITE "panels"
#include "lib/test.h"

#include <sys/resource.h>

#define WORKQUEUE	"/sys/devices/virtual/workqueue/glcdfb/"

static struct panel others[7];
static struct image image;
static char old_nice[16], old_cpumask[256];

/* The eight wirings, less @p's. */
static void bind_others(const struct panel *p)
{
	struct panel *other = others;
	char names[8][48];
	int i;

	CHECK_EQ(panel_names("eight", names, 8), 8);
	for (i = 0; i < 8; i++) {
		if (!strcmp(names[i], p->name))
			continue;
		CHECK(other < others + ARRAY_SIZE(others));
		panel_plug(other, names[i]);
		panel_bind(other++);
	}
}

/* A cell of noise on each, which must come without the help of fsync(). */
static void check_others_draw(void)
{
	struct panel *other;

	for (other = others; other < others + ARRAY_SIZE(others); other++) {
		image_fill(&image, other, BLACK);
		image_noise(&image, 0, 0, 8, 8);
		draw(other, &image);
	}
	for (other = others; other < others + ARRAY_SIZE(others); other++) {
		await_buffer(other, 10000);
		sim_check_rules(other);
	}
}

/* Each of these takes a lock that all framebuffers, or all devices of a bus, have in common. */
static void check_usable(struct panel *p)
{
	panel_close(p);
	panel_unbind(p);
	panel_bind(p);

	CHECK(!ioctl(p->fd, FBIOBLANK, FB_BLANK_POWERDOWN));
	CHECK(!ioctl(p->fd, FBIOBLANK, FB_BLANK_UNBLANK));
	set_mode(p, 16, false, 1);
	set_mode(p, 32, false, 1);
	*(u32 *)map(p) = WHITE;
	CHECK(!ioctl(p->fd, FBIO_WAITFORVSYNC, NULL));
	check_buffer(p);
}

/* Its program is stuck too, in the last close(), and so is a user who changes a setting. */
TEST(a_stalled_panel_holds_up_none_of_seven_others, "st7565r_spi")
{
	pid_t setter, closer;

	bind_others(p);
	panel_close(p);
	sim(p, "hold");

	closer = spawn(str("echo noise >/dev/fb%d", p->fb));
	sleep_ms(200);
	setter = spawn(str("echo 1 >%s", attribute(p, "invert")));
	sleep_ms(200);

	check_others_draw();
	check_usable(&others[0]);
	CHECK_EQ(waitpid(closer, NULL, WNOHANG), 0);
	CHECK_EQ(waitpid(setter, NULL, WNOHANG), 0);

	sim(p, "release");
	CHECK_EQ(reap(closer), 0);
	CHECK_EQ(reap(setter), 0);
	panel_open(p);
	check_buffer(p);
}

TEST(an_outage_touches_none_of_seven_others, "st7565r_spi")
{
	struct panel *other;

	bind_others(p);
	sim(p, "fail 0 %u", FOREVER);
	image_random(&image, p);
	draw(p, &image);
	sleep_ms(100);

	check_others_draw();
	for (other = others; other < others + ARRAY_SIZE(others); other++) {
		CHECK(!fsync(other->fd));
		CHECK_EQ(driver_value(other, "errors"), 0);
	}
	CHECK(driver_value(p, "failing"));
	CHECK_EQ(log_count("cannot write to the panel"), 1);

	sim(p, "fail 0 0");
	await_buffer(p, 3000);
}

static void restore_workqueue(void)
{
	write_file(WORKQUEUE "nice", old_nice);
	write_file(WORKQUEUE "cpumask", old_cpumask);
}

/* The settings are put back when the test ends, even if it fails. */
static void save_workqueue(void)
{
	CHECK(!access(WORKQUEUE, F_OK));
	snprintf(old_nice, sizeof(old_nice), "%s", read_text(WORKQUEUE "nice"));
	snprintf(old_cpumask, sizeof(old_cpumask), "%s", read_text(WORKQUEUE "cpumask"));
	atexit(restore_workqueue);
}

struct worker {
	int nice;
	int cpu;
};

/* Changes a dot, and returns the worker that sends it. */
static struct worker worker_of_flush(const struct panel *p)
{
	pid_t flusher = 0;
	char line[512];
	int cpu = -1;
	FILE *trace;
	u32 pixel;

	/* A work item that is queued while it still runs stays with its worker. */
	sleep_ms(100);

	CHECK_EQ(pread(p->fd, &pixel, sizeof(pixel), 0), sizeof(pixel));
	pixel ^= WHITE;

	trace_start("workqueue_execute_start");
	CHECK_EQ(pwrite(p->fd, &pixel, sizeof(pixel), 0), sizeof(pixel));
	CHECK(!fsync(p->fd));
	for (trace = trace_stop(); fgets(line, sizeof(line), trace);) {
		if (is_flush(line)) {
			flusher = atoi(line + 17);
			cpu = atoi(strchr(line, '[') + 1);
		}
	}
	fclose(trace);

	CHECK(flusher);
	check_buffer(p);

	return (struct worker){ .nice = getpriority(PRIO_PROCESS, flusher), .cpu = cpu };
}

/* The driver itself changes no priority, not even beside a panel that keeps the CPU busy. */
TEST(flushes_run_at_the_priority_that_root_sets, "st7565r_spi")
{
	static const int levels[] = { -10, 5, 0 };
	struct panel spinner;
	size_t i;

	save_workqueue();
	panel_plug(&spinner, "t6963c_spinning");
	panel_bind(&spinner);
	show_random(&spinner);
	CHECK_EQ(worker_of_flush(p).nice, 0);

	for (i = 0; i < ARRAY_SIZE(levels); i++) {
		CHECK(!write_file(WORKQUEUE "nice", str("%d", levels[i])));
		CHECK_EQ(worker_of_flush(p).nice, levels[i]);
		CHECK_EQ(worker_of_flush(&spinner).nice, levels[i]);
	}
	sim_check_rules(&spinner);
}

#undef SUITE
#define SUITE "smp"

TEST(flushes_run_on_the_cpus_that_root_sets, "st7565r_spi")
{
	int cpu, round;

	save_workqueue();
	for (cpu = 0; cpu < 2; cpu++) {
		CHECK(!write_file(WORKQUEUE "cpumask", str("%x", 1 << cpu)));
		for (round = 0; round < 4; round++)
			CHECK_EQ(worker_of_flush(p).cpu, cpu);
	}
}
