// SPDX-License-Identifier: GPL-2.0-only
/*
 * Moves virtual terminals to a panel and away again, with their fonts.
 */

#include <linux/kd.h>
#include <linux/tiocl.h>
#include <linux/vt.h>
#include <spawn.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/wait.h>

#include "system.h"

/* Holds each terminal's own font while it is on a panel. */
#define STATE		"/run/glcdctl"

static bool setfont(int vt, const char *save_as, const char *font)
{
	const char *tty = format("/dev/tty%d", vt);
	const char *argv[7] = { "setfont", "-C", tty, font, save_as ? "-O" : NULL, save_as };
	int status;
	pid_t pid;

	return !posix_spawnp(&pid, *argv, NULL, NULL, (char **)argv, environ) &&
	       waitpid(pid, &status, 0) == pid && !status;
}

/* A file that setfont inherits, and that goes with this program. */
static const char *own_font(void)
{
	int fd = memfd_create("font", 0);

	if (write(fd, console_font.data, console_font.size) != (ssize_t)console_font.size)
		die_errno("write", "the console's font");

	return format("/proc/self/fd/%d", fd);
}

static const char *saved_font(int vt)
{
	return format(STATE "/tty%d.psf", vt);
}

static int open_panel(const struct panel *panel, int flags)
{
	int fd = open(panel->device, flags);

	if (fd < 0)
		die_errno("open", panel->device);

	return fd;
}

/* Any framebuffer's file can ask about any terminal. */
static int framebuffer_of(int fd, int vt)
{
	struct fb_con2fbmap map = { .console = vt };

	return ioctl(fd, FBIOGET_CON2FBMAP, &map) ? -1 : (int)map.framebuffer;
}

static void map_console(int fd, int vt, int fb)
{
	struct fb_con2fbmap map = { .console = vt, .framebuffer = fb };

	if (ioctl(fd, FBIOPUT_CON2FBMAP, &map))
		die_errno("move the console to", format("/dev/fb%d", fb));
}

int active_terminal(void)
{
	int fd = open("/dev/tty0", O_RDWR | O_NOCTTY);
	struct vt_stat state;

	if (fd < 0 || ioctl(fd, VT_GETSTATE, &state))
		die_errno("open", "/dev/tty0");
	close(fd);

	return state.v_active;
}

/* The file that binds the kernel's framebuffer console; NULL if there is none. */
static const char *fbcon_switch(void)
{
	char **console;

	for (console = find_files(sysfs_path("class/vtconsole/vtcon*")); *console; console++)
		if (strstr(sysfs_text(*console, "name"), "frame buffer"))
			return format("%s/bind", *console);

	return NULL;
}

/* Returns whether it is then as asked. */
static bool bind_fbcon(bool bound)
{
	const char *path = fbcon_switch(), *wanted = bound ? "1" : "0";

	if (!path)
		return !bound;
	if (*read_line(path) == *wanted)
		return true;

	write_file(path, wanted, 1);

	return *read_line(path) == *wanted;
}

/* Makes the panel show a terminal, or dies with the reason why it cannot. */
static void show_terminal(const struct panel *panel, int vt)
{
	struct console_font_op font = { .op = KD_FONT_OP_GET, .width = 32, .height = 32 };
	const char *name = format("/dev/tty%d", vt);
	int fd = open_panel(panel, O_RDWR), tty = open(name, O_RDWR | O_NOCTTY), mode;
	char unblank = TIOCL_UNBLANKSCREEN;

	if (sysfs_number(panel->sysfs, "no_console"))
		die("%s has no-console; take that out of its overlay's line, or its attach line",
		    panel->device);
	if (tty < 0 || ioctl(tty, KDGETMODE, &mode))
		die_errno("open", name);
	if (mode != KD_TEXT)
		die("a desktop or another graphical program has tty%d, so it shows no text.\n"
		    "End that program, or first go to a text terminal: sudo chvt %d",
		    vt, vt == 2 ? 3 : 2);

	map_console(fd, vt, panel->fb);

	/*
	 * When the console's last framebuffer goes, it stays unbound whatever the map
	 * says. And a terminal that no console has taken has no font.
	 */
	if (!bind_fbcon(true) || framebuffer_of(fd, vt) != panel->fb ||
	    (ioctl(tty, KDFONTOP, &font) && errno != ENOSPC))
		die("the kernel did not put tty%d on %s; see dmesg, and fbcon= in /proc/cmdline",
		    vt, panel->device);

	if (ioctl(tty, TIOCLINUX, &unblank) || ioctl(fd, FBIOBLANK, FB_BLANK_UNBLANK))
		die_errno("unblank", name);
	close(tty);
	close(fd);
}

/* With a @font of NULL, the small one. */
void console_on(const struct panel *panel, int vt, const char *font)
{
	show_terminal(panel, vt);

	mkdir("/run", 0755);
	mkdir(STATE, 0755);
	if (setfont(vt, access(saved_font(vt), F_OK) ? saved_font(vt) : NULL, font ?: own_font()))
		return;

	if (font)
		die("the console is on the panel, but setfont could not load %s", font);
	fputs("glcdctl: the console is on the panel, in its old font; for a small one, run\n"
	      "  sudo apt install kbd\n", stderr);
}

/* Where a panel's terminals can go: a monitor, or another panel that shows the console; or -1. */
static int find_new_home(const struct panel *panel, int fd)
{
	int fb;

	for (fb = 0; fb < FB_MAX; fb++) {
		const char *name = sysfs_text(sysfs_path("class/graphics/fb%d", fb), "name");

		if (*name && strncmp(name, "glcdfb-", 7))
			return fb;
	}
	fb = framebuffer_of(fd, active_terminal());

	return fb == panel->fb ? -1 : fb;
}

/* Moves every terminal off the panel. Returns whether it had any. */
bool console_off(const struct panel *panel)
{
	int fd = open_panel(panel, O_RDWR), home = find_new_home(panel, fd), vt;
	bool was_here = false;

	for (vt = 1; vt <= MAX_NR_CONSOLES; vt++) {
		if (framebuffer_of(fd, vt) != panel->fb)
			continue;
		was_here = true;
		if (home >= 0)
			map_console(fd, vt, home);
		if (!access(saved_font(vt), F_OK) && setfont(vt, NULL, saved_font(vt)))
			unlink(saved_font(vt));
	}
	if (was_here && home < 0)
		bind_fbcon(false);
	close(fd);

	return was_here;
}

/* The kernel can hand a terminal to a panel that has no-console, where it draws nothing. */
static bool draws_on(const struct panel *panel, int fd, int vt)
{
	const char *bound = fbcon_switch();

	return bound && *read_line(bound) == '1' && framebuffer_of(fd, vt) == panel->fb &&
	       !sysfs_number(panel->sysfs, "no_console");
}

/* The active terminal if the panel shows its text; or else 0. */
int console_shown_on(const struct panel *panel)
{
	int tty = open("/dev/tty0", O_RDWR | O_NOCTTY), mode = KD_GRAPHICS, vt = 0;
	int fd = open_panel(panel, O_RDONLY);

	ioctl(tty, KDGETMODE, &mode);
	if (mode == KD_TEXT && draws_on(panel, fd, active_terminal()))
		vt = active_terminal();
	close(fd);
	close(tty);

	return vt;
}

/* For a person who is about to draw. Unlike console_shown_on(), this needs no root. */
void warn_of_console(const struct panel *panel, int fd)
{
	const char *active = sysfs_text(sysfs_path("class/tty/tty0"), "active");

	if (isatty(STDERR_FILENO) && draws_on(panel, fd, atoi(skip_prefix(active, "tty"))))
		warnx("the console draws on %s too; 'sudo glcdctl console off' stops that",
		      panel->device);
}

/*
 * Keeps a terminal from drawing, as a graphical program does, or lets it again. One that a
 * desktop has taken over is left alone, and a @vt of 0 is no terminal.
 */
void console_pause(int vt, bool pause)
{
	int tty = vt ? open(format("/dev/tty%d", vt), O_RDWR | O_NOCTTY) : -1;
	struct vt_mode switching;

	if (!ioctl(tty, VT_GETMODE, &switching) && switching.mode == VT_AUTO)
		ioctl(tty, KDSETMODE, pause ? KD_GRAPHICS : KD_TEXT);
	close(tty);
}

/* After a new probe, which the kernel may have given the console or not. @vt may be 0. */
void console_restore(const struct panel *panel, int vt)
{
	if (vt && !access(saved_font(vt), F_OK))
		console_on(panel, vt, NULL);
	else if (vt)
		show_terminal(panel, vt);
	else if (console_shown_on(panel))
		console_off(panel);
}
