// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finds the panels of this board, and whether they are free to be tested.
 */

#include <glob.h>
#include <limits.h>
#include <linux/tiocl.h>
#include <sys/stat.h>

#include "runner.h"

static const char *link_target(const char *path)
{
	static char target[PATH_MAX];

	return realpath(path, target) ?: "/";
}

static bool describe(struct panel *p, int fb)
{
	const char *label;

	*p = (struct panel){ .fb = fb, .fd = -1 };
	if (strncmp(read_text(str("/sys/class/graphics/fb%d/name", fb)), "glcdfb-", 7))
		return false;

	p->bus = strdup(last_part(link_target(attribute(p, "subsystem"))));
	snprintf(p->device, sizeof(p->device), "/sys/bus/%s/devices/%s", p->bus,
		 last_part(link_target(attribute(p, ""))));
	label = read_text(attribute(p, "of_node/label"));
	snprintf(p->name, sizeof(p->name), "%s", *label ? label : last_part(p->device));
	snprintf(p->chip, sizeof(p->chip), "%s", read_text(attribute(p, "controller")));
	snprintf(p->wiring, sizeof(p->wiring), "%s", read_text(attribute(p, "wiring")));
	p->rotation = get(p, "rotation");
	p->positive = get(p, "positive_glass");

	return true;
}

/* Only root may be able to open the device, so anyone else gets a size of 0. */
static void measure(struct panel *p)
{
	int fd = open(str("/dev/fb%d", p->fb), O_RDONLY);
	struct fb_var_screeninfo var = { };

	ioctl(fd, FBIOGET_VSCREENINFO, &var);
	close(fd);

	p->xres = var.xres;
	p->yres = var.yres;
	p->width = p->rotation % 180 ? p->yres : p->xres;
	p->height = p->rotation % 180 ? p->xres : p->yres;
}

/* The panels that @names has, or all if it is empty. Returns how many there are. */
int find_bound_panels(const char *names, struct panel *panels, int most)
{
	int count = 0, fb;

	for (fb = 0; fb < FB_MAX && count < most; fb++) {
		struct panel *p = &panels[count];

		if (!describe(p, fb))
			continue;
		if (chosen(names, p->name) || has_word(names, last_part(p->device)) ||
		    has_word(names, str("fb%d", fb)) || has_word(names, str("/dev/fb%d", fb))) {
			measure(p);
			count++;
		}
	}

	return count;
}

/* The folder in /proc of a program that has @node open, or NULL. */
static const char *find_user(const char *node)
{
	const char *user = NULL;
	struct stat device, file;
	glob_t found = { };
	size_t i;

	if (!node || stat(node, &device))
		return NULL;

	glob("/proc/[0-9]*/fd/*", GLOB_NOSORT, NULL, &found);
	for (i = 0; i < found.gl_pathc && !user; i++)
		if (!stat(found.gl_pathv[i], &file) && S_ISCHR(file.st_mode) &&
		    file.st_rdev == device.st_rdev)
			user = str("/proc/%d", atoi(found.gl_pathv[i] + strlen("/proc/")));
	globfree(&found);

	return user;
}

/* fbdev does not say. But a blanked panel renders no frame, and the console knows its own. */
static bool is_blanked(const struct panel *p)
{
	char query = TIOCL_BLANKEDSCREEN;
	bool blanked;
	s64 frames;
	int fd;

	if (!has_counters(p)) {
		fd = console_open_if_on(p);
		blanked = ioctl(fd, TIOCLINUX, &query) > 0;
	} else {
		frames = driver_value(p, "frames");
		fd = open(str("/dev/fb%d", p->fb), O_RDONLY);
		ioctl(fd, FBIO_WAITFORVSYNC, NULL);
		blanked = fd >= 0 && driver_value(p, "frames") == frames;
	}
	close(fd);

	return blanked;
}

/* Why the panel has to be left alone, or NULL. */
const char *why_not_free(const struct panel *p)
{
	const char *const nodes[] = { str("/dev/fb%d", p->fb), card_node(p) };
	size_t i;

	for (i = 0; i < ARRAY_SIZE(nodes); i++) {
		const char *user = find_user(nodes[i]);

		if (user)
			return str("%s (process %s) has %s open; end it first",
				   read_text(str("%s/comm", user)), last_part(user), nodes[i]);
	}
	if (is_blanked(p))
		return str("it is blanked; run: echo 0 | sudo tee /sys/class/graphics/fb%d/blank",
			   p->fb);

	return NULL;
}
