// SPDX-License-Identifier: GPL-2.0-only
/*
 * A photograph of 12 megapixels, by glcdctl and by ImageMagick.
 */

#include <sys/resource.h>

#include "bench.h"

#define CONVERT	"/usr/bin/convert-im?.q16"

struct cost {
	double ms;
	double megabytes;
};

static struct cost run(const char *command)
{
	s64 start = now_ns();
	pid_t pid = spawn(str("exec %s", command));
	struct rusage usage;
	int status;

	if (wait4(pid, &status, 0, &usage) != pid || status)
		fail("%s: %s", command, read_text("/tmp/output"));

	return (struct cost){ (now_ns() - start) / 1e6, usage.ru_maxrss * 1024 / 1e6 };
}

/* glcdctl's time runs until the picture is on the glass, and ImageMagick's until it is a file. */
static void measure_jpeg(struct panel *p, const char *kind)
{
	const char *name = strdup(str("A %s JPEG of 12 megapixels", kind));
	struct cost ours, theirs;

	CHECK(!shell("glcdctl clear"));
	ours = run(str("glcdctl show /media/%s.jpg", kind));
	CHECK_GE(glass_count(p), 1000);
	theirs = run(str(CONVERT " /media/%s.jpg -resize 128x64 -monochrome /tmp/out.pbm", kind));

	print_figure(name, "ms for glcdctl show", ours.ms);
	print_figure(name, "ms for ImageMagick", theirs.ms);
	print_target(name, "time over ImageMagick's", ours.ms / theirs.ms, 0.25);
	print_target(name, "MB for glcdctl show", ours.megabytes, 48);
	print_figure(name, "MB for ImageMagick", theirs.megabytes);
}

void measure_show(void)
{
	struct panel p;

	panel_plug(&p, "st7565r_spi");
	panel_bind(&p);
	measure_jpeg(&p, "baseline");
	measure_jpeg(&p, "progressive");
	finish(&p);
}
