/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What the tests and the benchmark share. The collection can be copied into a kernel
 * tree, so it includes nothing from outside its folder but kselftest.h.
 */
#ifndef GLCDFB_TEST_H
#define GLCDFB_TEST_H

#include <errno.h>
#include <fcntl.h>
#include <linux/fb.h>
#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

typedef __u8 u8;
typedef __u16 u16;
typedef __u32 u32;
typedef __u64 u64;
typedef __s64 s64;

#ifndef ARRAY_SIZE
#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define BIT(n)			(1ULL << (n))
#endif
#define DIV_ROUND_UP(n, d)	({ typeof(d) by_ = (d); ((n) + by_ - 1) / by_; })
#ifndef __printf
#define __printf(a, b)		__attribute__((__format__(printf, a, b)))
#endif
#ifndef __noreturn
#define __noreturn		__attribute__((__noreturn__))
#endif

/* kselftest's exit codes */
#define EXIT_FAIL	1
#define EXIT_SKIP	4

#define SIM_ROOT	"/sys/kernel/debug/glcd-sim"
#define CONFIGFS	"/sys/kernel/config"
#define ITEMS		CONFIGFS "/glcdfb"
#define SAVED_FOLDER	"/etc/glcdfb"
#define SAVED		SAVED_FOLDER "/panels"
#define TRACING		"/sys/kernel/tracing"
#define DRIVERS		"glcdfb-st7920 glcdfb-ks0108 glcdfb-st7565r glcdfb-t6963c"
#define MONITOR		"47000000.monitor"
#define SELFTEST	"/usr/local/bin/selftest"
#define FOREVER		0xffffffffU

/* The largest glass, and the longest text plane. */
#define MAX_WIDTH	640
#define MAX_HEIGHT	256
#define MAX_DOTS	(MAX_WIDTH * MAX_HEIGHT)
#define MAX_CODES	(80 * 32)

#define WHITE		0xffffff
#define BLACK		0x000000

/* A USB bridge that is played to Linux's own driver. */
struct usb_bridge {
	const char *chip;
	bool gadget;		/* it is on dummy_hcd, and not on uhid */
	int socket;
};

/* A panel: on the user's board, or in a guest with its simulated module. */
struct panel {
	bool simulated;
	const char *allowed;	/* on a board, what the user lets a test do */
	char name[48];
	char chip[16];
	char wiring[16];
	char expander[16];	/* the type of the one that is soldered to it, or "" */
	bool streams;		/* the panel is that expander's client, with no driver between */
	char line[320];		/* what glcdctl attaches it with, or "" if it is in the tree */
	const struct usb_bridge *usb;	/* the one that it is behind, or NULL */
	char node[160];		/* the panel's, in /proc/device-tree */
	char device[128];	/* its folder in sysfs */
	const char *bus;
	int width, height;	/* of the glass */
	int xres, yres;		/* of the framebuffer */
	int rotation;
	bool positive;
	int fb;
	int fd;
	s64 vmalloc_before;
};

/* XRGB8888 pixels, with no padding. */
struct image {
	int width, height;
	u32 pixel[MAX_DOTS];
};

/* Only the dots within its size count. */
struct glass {
	int width, height;
	u8 dot[MAX_HEIGHT][MAX_WIDTH];
};

struct test {
	const char *suite;
	const char *name;
	const char *panels;
	bool bound;
	bool anywhere;
	void (*run)(struct panel *p);
	struct test *next;
};

/*
 * A test runs once for each panel that @panels names, by name or by group, with a
 * fresh model. Whatever it checks itself, it also fails if the model saw a broken
 * rule, or if the kernel logged a warning that the test did not expect.
 *
 * On the panels that follow a "|", it only repeats what the others have shown, and
 * slowly. A plain "make check" leaves those to "make check-all", even if a group
 * before the "|" has them too.
 */
#define DEFINE_TEST(name, panels, bound, anywhere)					\
	static void test_##name(struct panel *p);					\
	static struct test name##_test = {						\
		SUITE, #name, panels, bound, anywhere, test_##name			\
	};										\
	static __attribute__((__constructor__)) void name##_add(void)			\
	{										\
		add_test(&name##_test);							\
	}										\
	static void test_##name(struct panel *p)

/* Starts with the driver bound, /dev/fbN open and the repair off. */
#define TEST(name, panels)		DEFINE_TEST(name, panels, true, false)
#define TEST_UNBOUND(name, panels)	DEFINE_TEST(name, panels, false, false)

/*
 * Runs on the user's own panels too, at 32 bits, with any picture and with the repair
 * as it is. Nothing can read their glass, so the name must promise nothing about it.
 * It may change only what runner/state.c puts back.
 */
#define TEST_ANYWHERE(name, panels)	DEFINE_TEST(name, panels, true, true)

/* The search for leaks covers all that ran before it, in any shard and on any panel. */
static inline bool runs_last(const struct test *test)
{
	return !strcmp(test->suite, "leaks");
}

/* One of each kind. On the debug kernel, a PCF8574 takes too long to draw a frame. */
#define SMP_BRIDGES \
	"usb_t6963c usb_st7565r usb_st7920_spidev usb_st7567_i2c usb_ks0108_mcp23017 " \
	"usb_st7920_spi_gpio usb_ks0108_stream"

static inline bool has_slow_bus(const struct panel *p)
{
	return *p->expander || strstr(p->line, "spi-gpio");
}

#define CHECK(condition)	check_at(__FILE__, __LINE__, !!(condition), #condition)
#define CHECK_EQ(a, b)		compare_at(__FILE__, __LINE__, a, '=', b, #a)
#define CHECK_LE(a, b)		compare_at(__FILE__, __LINE__, a, '<', b, #a)
#define CHECK_GE(a, b)		compare_at(__FILE__, __LINE__, a, '>', b, #a)
#define CHECK_FAILS(call, error) CHECK_EQ((call) < 0 ? errno : 0, error)

/* glcdfb_test.c */
void add_test(struct test *test);

/* util.c */
__noreturn __printf(1, 2) void fail(const char *format, ...);
__noreturn void skip(const char *why);
char *skip_reason(void);
void check_at(const char *file, int line, bool ok, const char *text);
void compare_at(const char *file, int line, s64 a, char relation, s64 b, const char *text);
__printf(1, 2) const char *str(const char *format, ...);
ssize_t read_file(const char *path, void *buffer, size_t size);
int write_file(const char *path, const char *text);
const char *read_text(const char *path);
const char *find_value(const char *text, const char *name);
const char *last_part(const char *path);
const char *find_one(const char *pattern);
bool has_word(const char *words, const char *word);
int shell(const char *command);
pid_t spawn(const char *command);
pid_t spawn_hiding(const char *folder, const char *command);
int reap(pid_t pid);
void stop(pid_t pid);
s64 now_ns(void);
void sleep_ms(int ms);
void seed(u32 value);
u32 random_below(u32 limit);
u32 random_u32(void);
u32 awkward(void);

/* log.c */
void log_open(void);
int log_count(const char *words);
void log_forget(void);
void log_check_clean(void);
void log_check_driver(void);

/* panel.c */
int probe_device(const char *bus, const char *name);
int unbind_device(const char *bus, const char *name);
bool panel_try_bind(struct panel *p);
bool panel_is_bound(const struct panel *p);
bool panel_find_framebuffer(struct panel *p);
const char *card_node(const struct panel *p);
void panel_open(struct panel *p);
void panel_bind(struct panel *p);
void panel_unbind(struct panel *p);
void panel_close(struct panel *p);
bool has_counters(const struct panel *p);
void need_counters(const struct panel *p);
s64 driver_value(const struct panel *p, const char *name);
void check_fsync_reports(const struct panel *p);
void await_recovery(const struct panel *p);
void check_health(const struct panel *p);
const char *attribute(const struct panel *p, const char *name);
void set(const struct panel *p, const char *name, int value);
void set_word(const struct panel *p, const char *name, const char *word);
int get(const struct panel *p, const char *name);
u8 blank_code(const struct panel *p);
void need_permission(const struct panel *p, const char *word);
bool can_suspend(void);
void suspend_and_resume(void);

/* sim.c */
bool tree_has_panels(void);
void load_for_attaching(void);
void rig_start(void);
int panel_names(const char *wanted, char names[][48], int most);
const char *model_property(const struct panel *p, const char *name);
const char *panel_expander(const struct panel *p);
void need_bus(const struct panel *p);
void panel_plug(struct panel *p, const char *name);
void panel_release_all(void);
void panel_unplug_all(void);
__printf(3, 4) void sim_tell(const struct panel *p, const char *file, const char *format, ...);
#define sim(p, ...)	sim_tell(p, "control", __VA_ARGS__)
#define knob(p, ...)	sim_tell(p, "knob", __VA_ARGS__)
const char *sim_file(const struct panel *p, const char *name);
s64 sim_value(const struct panel *p, const char *name);
void sim_check_rules(const struct panel *p);
void sim_check_recovery(const struct panel *p);

/* bridge.c */
const char *bridge_name(size_t i, const char **groups);
bool bridge_plug(struct panel *p);
void bridge_rebuild(struct panel *p, const char *properties);
void bridge_pull(struct panel *p);
void bridge_pull_all(void);
void panel_set_line(struct panel *p, const char *line);
void panel_adopt(struct panel *p, int fb);
void panel_attach(struct panel *p, const char *options);
void panel_detach(struct panel *p);

/* knob.c */
void need_knob_drivers(void);
void knob_bind(const struct panel *p);
void knob_click(const struct panel *p);
int knob_open(const struct panel *p, const char *driver);
void check_knob_works(const struct panel *p, bool reversed);

/* usb.c */
const char *usb_device(const struct usb_bridge *usb);
const char *usb_socket(const struct usb_bridge *usb);
const char *usb_adapter(const struct usb_bridge *usb);
void usb_plug(const char *name, const struct usb_bridge *usb);
void usb_pull(const char *name, const struct usb_bridge *usb);

/* mishap.c */
const char *panel_module(const struct panel *p);
void remove_by_rmmod(struct panel *p);
void remove_by_spi_controller(struct panel *p);
void remove_by_i2c_adapter(struct panel *p);
void remove_by_gpio_chip(struct panel *p);
void remove_by_chance(struct panel *p);
bool write_with_failure(const char *path, const char *text, int nth);
bool probe_with_failure(const char *bus, const char *name, int nth);

/* programs.c */
void check_runs(const char *command);
void check_shows(const struct panel *p, const struct image *image, const char *command);

/* waiting.c */
void check_ends(pid_t pid);
void check_can_be_killed(struct panel *p, void (*call)(struct panel *p));
void check_vsync_ends_under_signals(const struct panel *p);

/* stress.c */
void check_everything_at_once(struct panel *p, void (*guest)(struct panel *p));

/* picture.c */
u16 rgb565(u32 colour);
u32 from_rgb565(u16 pixel);
void image_fill(struct image *image, const struct panel *p, u32 colour);
void image_colours(struct image *image, const struct panel *p, u32 mask);
void image_noise(struct image *image, int x, int y, int width, int height);
void image_random(struct image *image, const struct panel *p);
void image_add_noise(struct image *noisy, const struct image *grey);
void image_scroll(struct image *image, int rows);
void image_save(const struct image *image, const char *path);
FILE *clip_open(const char *path, int width, int height);
void clip_add(FILE *clip, const struct image *image);
void draw(const struct panel *p, const struct image *image);
void show(const struct panel *p, const struct image *image);
void show_full_frame(const struct panel *p);
void show_random(const struct panel *p);
struct fb_var_screeninfo get_mode(const struct panel *p);
void set_mode(const struct panel *p, int depth, bool msb_first, int pages);
void *map(const struct panel *p);
void glass_read(const struct panel *p, struct glass *glass);
int glass_count(const struct panel *p);
void glass_from_image(const struct panel *p, const struct image *image, struct glass *glass);
bool glass_equal(const struct glass *a, const struct glass *b);
void check_glass(const struct panel *p, const struct glass *want);
void check_image(const struct panel *p, const struct image *image);
bool glass_is_buffer(const struct panel *p);
void check_buffer(const struct panel *p);
void await_image(const struct panel *p, const struct image *image, int ms);
void await_buffer(const struct panel *p, int ms);

/* screens.c */
void image_list(struct image *image, const struct panel *p, int step);
void image_graph(struct image *image, const struct panel *p, int step);

/* console.c */
const char *fbcon_switch(void);
int console_open_if_on(const struct panel *p);
int console_attach(const struct panel *p);
void console_print(int tty, const char *text);
void console_expect(const struct panel *p, int tty, const char *text, struct image *image);
void check_console(const struct panel *p, int tty, const char *text);

/* trace.c */
void trace_start(const char *events);
FILE *trace_stop(void);
bool is_flush(const char *event);
bool is_panel_work(const char *event);
int wake_ups_in(int ms);
s64 driver_vmalloc(void);
void memory_start(void);
s64 memory_stop(void);
s64 memory_for_binding(struct panel *p);

#endif
