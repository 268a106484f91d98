// SPDX-License-Identifier: GPL-2.0-only
/*
 * The kernel's trace events, for what counters cannot show.
 */

#include "test.h"

static s64 vmalloc_at_start;

void trace_start(const char *events)
{
	if (access(TRACING "/set_event", F_OK))
		skip("this kernel has no trace events");

	CHECK(!write_file(TRACING "/buffer_size_kb", "16384"));
	CHECK(!write_file(TRACING "/trace", ""));
	CHECK(!write_file(TRACING "/tracing_on", "1"));
	CHECK(!shell(str("echo %s >" TRACING "/set_event", events)));
}

FILE *trace_stop(void)
{
	FILE *trace;

	CHECK(!write_file(TRACING "/tracing_on", "0"));
	CHECK(!write_file(TRACING "/set_event", ""));
	trace = fopen(TRACING "/trace", "r");
	CHECK(trace);

	return trace;
}

/* Whether a line of the trace is the start or the end of a flush. */
bool is_flush(const char *event)
{
	return strstr(event, "function glcd_flush_work");
}

/* The same for any work of a panel, that of its fsync() included. */
bool is_panel_work(const char *event)
{
	return strstr(event, "function glcd_") || strstr(event, "function fb_deferred_io_work");
}

/* Sleeps, and counts the work of all panels and cards. Each of their timers starts some. */
int wake_ups_in(int ms)
{
	char line[512];
	int count = 0;
	FILE *trace;

	trace_start("workqueue:workqueue_execute_start");
	sleep_ms(ms);
	for (trace = trace_stop(); fgets(line, sizeof(line), trace);)
		count += is_panel_work(line) || strstr(line, "function commit_work");
	fclose(trace);

	return count;
}

/* The class device, the link to the GPIO chip, and their names. */
static bool by_driver_core(const char *line)
{
	return strstr(line, "call_site=device_") || strstr(line, "call_site=class_dir") ||
	       strstr(line, "call_site=get_device_parent") || strstr(line, "call_site=kstrdup") ||
	       strstr(line, "call_site=kvasprintf");
}

static s64 outstanding_kmalloc(FILE *trace)
{
	static struct { char pointer[20]; int size; } held[8192];
	int count = 0, i;
	char line[512];
	s64 total = 0;

	while (fgets(line, sizeof(line), trace)) {
		const char *pointer = strstr(line, " ptr="), *size = strstr(line, "bytes_alloc=");

		if (!pointer || !strstr(line, str("-%d ", getpid())))
			continue;
		for (i = 0; i < count; i++)
			if (!strncmp(held[i].pointer, pointer + 5, 16))
				held[i].size = 0;
		if (size && !by_driver_core(line)) {
			CHECK(count < (int)ARRAY_SIZE(held));
			memcpy(held[count].pointer, pointer + 5, 16);
			held[count++].size = atoi(size + strlen("bytes_alloc="));
		}
	}
	for (i = 0; i < count; i++)
		total += held[i].size;

	return total;
}

/* Good only for differences: it counts areas whose caller's address glcdfb has inherited. */
s64 driver_vmalloc(void)
{
	FILE *file = fopen("/proc/vmallocinfo", "r");
	char line[512];
	s64 total = 0;

	CHECK(file);
	while (fgets(line, sizeof(line), file))
		if (strstr(line, "[glcdfb]") && strstr(line, "pages="))
			total += atoi(strstr(line, "pages=") + strlen("pages=")) * getpagesize();
	fclose(file);

	return total;
}

void memory_start(void)
{
	vmalloc_at_start = driver_vmalloc();
	trace_start("kmem:kmalloc kmem:kfree");
}

/* What this process has since left allocated by kmalloc, and the driver by vmalloc. */
s64 memory_stop(void)
{
	FILE *trace = trace_stop();
	s64 total = outstanding_kmalloc(trace) + driver_vmalloc() - vmalloc_at_start;

	fclose(trace);

	return total;
}

/* Binds a panel. Returns what the driver, fbdev and gpiolib took, less the shadow buffer. */
s64 memory_for_binding(struct panel *p)
{
	struct fb_fix_screeninfo fix;
	s64 total;

	memory_start();
	CHECK(panel_try_bind(p));
	total = memory_stop();

	panel_open(p);
	CHECK(!ioctl(p->fd, FBIOGET_FSCREENINFO, &fix));

	return total - fix.smem_len;
}
