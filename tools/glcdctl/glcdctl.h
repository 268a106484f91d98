/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef GLCDCTL_H
#define GLCDCTL_H

#include <errno.h>
#include <fcntl.h>
#include <getopt.h>
#include <limits.h>
#include <linux/fb.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "../include/util.h"

#define EXIT_USAGE	2
/* For a command's text or line. The largest text plane, of 80x32, takes less in any encoding. */
#define MAX_TEXT_BYTES	16383

/* A panel whose driver is bound. */
struct panel {
	int fb;
	char device[128];	/* its node, which is /dev/fbN outside a container */
	char sysfs[64];
};

/* A panel's framebuffer, with a copy of the page that it shows. */
struct canvas {
	const struct panel *panel;
	int fd;
	struct fb_var_screeninfo var;
	unsigned int pitch;
	bool positive;
	u8 *pixels;
};

/* A message in the kernel's log. */
struct log_message {
	unsigned int priority;	/* for the kernel's own messages, a level such as LOG_ERR */
	unsigned long long us;	/* since boot */
	const char *text;
};

/* main.c */
extern const char *error_place;	/* what each error starts with */
__noreturn __printf(1, 2) void die(const char *format, ...);
__noreturn __printf(1, 2) void usage_error(const char *format, ...);
__noreturn void die_errno(const char *action, const char *path);
int next_option(int argc, char **argv, const char *letters, const struct option *options);
void expect_arguments(int argc, char **argv, int least, int most);
unsigned int parse_number(const char *what, const char *text, unsigned int most);

/* files.c */
__printf(1, 2) char *format(const char *format, ...);
char *trim(char *text);
FILE *open_text(char **text);
char **split_lines(const char *text);
char *join_words(char *const *words, char between, size_t most);
typedef ssize_t (*reader_fn)(const char *path, void *buffer, size_t size);
extern reader_fn file_reader;	/* what read_file() calls */
ssize_t read_directly(const char *path, void *buffer, size_t size);
ssize_t read_file(const char *path, void *buffer, size_t size);
char *read_line(const char *path);
const char *link_name(const char *path);
void write_file(const char *path, const void *bytes, size_t size);

/* encoding.c */
#define NUL_ADVICE	"has a NUL byte; save it as UTF-8, or with a byte-order mark"
const char *detect_encoding(const char *bytes, size_t len);
size_t recode(const char *from, const char *to, const void *in, size_t *len, void *out,
	      size_t size);

/* log.c */
int open_log(int whence);
bool read_log(int log, struct log_message *message);

/* panel.c */
int find_panels(struct panel panels[FB_MAX]);
bool panel_is_called(const struct panel *panel, const char *name);
struct panel choose_panel(const char *name);
bool has_attribute(const struct panel *panel, const char *name);
char *get_text(const struct panel *panel, const char *name);
unsigned int get_number(const struct panel *panel, const char *name);

/* canvas.c */
struct canvas canvas_open(const struct panel *panel, int flags);
void canvas_box(struct canvas *canvas, int x, int y, int width, int height, bool driven);
void canvas_print(struct canvas *canvas, int x, int y, int scale, const char *text);
void canvas_show(struct canvas *canvas);

/* list.c */
void print_heading(const struct panel *panel);
const char *panel_summary(const struct panel *panel);
void list_settings(const struct panel *panel, void (*show)(const char *name, const char *value));

/* pattern.c */
void draw_pattern(struct canvas *canvas);

/* The commands. @name is what --device said, or NULL. */
int command_attach(const char *name, int argc, char **argv);
int command_console(const char *name, int argc, char **argv);
int command_contrast(const char *name, int argc, char **argv);
int command_detach(const char *name, int argc, char **argv);
int command_list(const char *name, int argc, char **argv);
int command_presets(const char *name, int argc, char **argv);
int command_report(const char *name, int argc, char **argv);
int command_screenshot(const char *name, int argc, char **argv);
int command_setup(const char *name, int argc, char **argv);
int command_test(const char *name, int argc, char **argv);
int command_text(const char *name, int argc, char **argv);
int command_wiring(const char *name, int argc, char **argv);

#endif
