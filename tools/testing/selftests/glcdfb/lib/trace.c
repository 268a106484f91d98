// SPDX-License-Identifier: GPL-2.0-only
/*
 * The kernel's trace events, for what counters cannot show.
 */

#include "test.h"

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

/*
 * Binds a panel. Returns what that left allocated by kmalloc and vmalloc, in the
 * driver, fbdev and gpiolib, less the shadow buffer.
 */
s64 memory_for_binding(struct panel *p)
{
	struct fb_fix_screeninfo fix;
	s64 total = -driver_vmalloc();
	FILE *file;

	trace_start("kmem:kmalloc kmem:kfree");
	CHECK(panel_try_bind(p));
	file = trace_stop();
	total += outstanding_kmalloc(file) + driver_vmalloc();
	fclose(file);

	panel_open(p);
	CHECK(!ioctl(p->fd, FBIOGET_FSCREENINFO, &fix));

	return total - fix.smem_len;
}
