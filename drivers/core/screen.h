/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The core's own state. Controllers and buses do not include this.
 */
#ifndef GLCDFB_SCREEN_H
#define GLCDFB_SCREEN_H

#include <linux/fb.h>
#include <linux/mutex.h>
#include <linux/notifier.h>
#include <linux/ratelimit.h>
#include <linux/spinlock.h>
#include <linux/sysfs.h>
#include <linux/workqueue.h>

#include "controller.h"
#include "plan.h"

struct backlight_device;
struct regulator;

#define GLCD_PALETTE_SIZE	256
/* The console's largest glyph: 64x128 dots. */
#define GLCD_PIXMAP_SIZE	1024
#define GLCD_MAX_FPS		1000
#define GLCD_DEFAULT_REPAIR_MS	10000
#define GLCD_MAX_REPAIR_MS	(24 * 60 * 60 * 1000)

/**
 * enum glcd_state - how far the panel can be used
 * @GLCD_STOPPED: not at all: it is not yet probed, suspended, shut down or unbound
 * @GLCD_COLD: it has power, and needs a reset and its start-up sequence
 * @GLCD_RUNNING: it has been started
 */
enum glcd_state {
	GLCD_STOPPED,
	GLCD_COLD,
	GLCD_RUNNING,
};

/**
 * struct glcd_stats - counters for debugfs
 * @frames: frames rendered
 * @moves: scrolls and flips
 * @repairs: slices of the background repair
 * @errors: attempts that the bus failed
 * @plan_ns: time spent in rendering and planning
 */
struct glcd_stats {
	u64 frames;
	u64 moves;
	u64 repairs;
	u64 errors;
	u64 plan_ns;
};

/**
 * struct glcd_shadow - the framebuffer device's side of a panel
 * @info: the device; its last reference frees the whole &struct glcd_screen
 * @defio: tracks writes to mappings
 * @protect_pages: fbdev's own function for &fb_info.deferred_work
 * @vm_ops: fbdev's own operations on a mapping; set by mmap()
 * @view_lock: held to render, and never across the bus
 * @view: the picture. Its format and place change under @view_lock and the console
 *	lock, and the way it becomes dots under &glcd_screen.lock
 * @palette: the luminance of each colour; a race with rendering is redrawn
 * @brightest: the index that the console uses for white at 8 bits; lockless
 * @darkest: the same for black
 * @pixmap: where the console gathers glyphs, in &glcd_screen.storage
 * @blanked: the last wish of fbdev; lockless
 * @damaged: there is something new to look at; lockless
 * @drawn: when something was last drawn, in microseconds; lockless
 * @frame_due: the jiffy at which the frame-rate cap allows a flush; lockless
 * @runs: how often &fb_info.deferred_work has begun
 * @users: open files, under the fb_info's lock
 * @files_lock: guards @files and @inode
 * @files: a slot for each open file, through which its fsync() is told of errors
 * @inode: the node in /dev, once a file of it has drawn; or NULL
 */
struct glcd_shadow {
	struct fb_info *info;
	struct fb_deferred_io defio;
	work_func_t protect_pages;
	const struct vm_operations_struct *vm_ops;
	struct mutex view_lock; /* see above */
	struct glcd_view view;
	u8 palette[GLCD_PALETTE_SIZE];
	u8 brightest;
	u8 darkest;
	u8 *pixmap;
	bool blanked;
	atomic_t damaged;
	u32 drawn;
	unsigned long frame_due;
	atomic_t runs;
	unsigned int users;
	spinlock_t files_lock; /* see above */
	struct list_head files;
	struct inode *inode;
};

/**
 * struct glcd_screen - a panel and its framebuffer
 * @shadow: what programs draw on
 * @positive: driven dots look dark; constant
 * @keep_picture: do not blank at shutdown; constant
 * @storage: the pages of the pixmap and of the planner's buffers; constant
 * @flush_work: brings the glass up to date
 * @timer_work: retries after an error, or else repairs a slice
 * @vdd_notifier: hears when the supply is switched, by any of its users
 * @vdd_work: makes the lines of a stopped panel follow that
 * @lock: makes its holder the owner of the bus, and guards all that follows
 * @state: how far the panel can be used
 * @panel: the controller's view
 * @controller: the controller
 * @planner: the frame, and the copy of the RAM
 * @reset: the reset line, or NULL
 * @vdd: the supply, or NULL
 * @backlight: the backlight, or NULL
 * @blanked: &glcd_shadow.blanked, as it was when the last frame began
 * @new_frame: that frame has been rendered, and not yet planned
 * @modes_due: the controller's modes have to be sent
 * @wipe_due: and the RAM outside the picture has to be blanked
 * @hardware_scroll: scrolls and flips are allowed
 * @max_fps: the frame-rate cap
 * @repair_ms: the time for all slices, or 0
 * @repair_adapts: @repair_ms is the default, and grows to suit a slow bus
 * @repair_spent: the time that this round has taken so far
 * @repair_slice: the slice that is next
 * @repair_due: and its jiffy
 * @retry_ms: while the bus is failing, the wait before the next attempt; else 0
 * @outages: limits the messages on outages
 * @stats: counters
 * @debugfs: shows them
 * @priv: the controller's own state
 *
 * An open file keeps this alive after the driver is unbound. From %GLCD_STOPPED
 * on, @controller and all that belongs to the device may be gone.
 */
struct glcd_screen {
	struct glcd_shadow shadow;
	bool positive;
	bool keep_picture;
	u8 *storage;
	struct work_struct flush_work;
	struct delayed_work timer_work;
	struct notifier_block vdd_notifier;
	struct work_struct vdd_work;

	struct mutex lock; /* see above */
	enum glcd_state state;
	struct glcd_panel panel;
	const struct glcd_controller *controller;
	struct glcd_planner planner;
	struct gpio_desc *reset;
	struct regulator *vdd;
	struct backlight_device *backlight;
	bool blanked;
	bool new_frame;
	bool modes_due;
	bool wipe_due;
	bool hardware_scroll;
	u32 max_fps;
	u32 repair_ms;
	bool repair_adapts;
	ktime_t repair_spent;
	unsigned int repair_slice;
	unsigned long repair_due;
	unsigned int retry_ms;
	struct ratelimit_state outages;
	struct glcd_stats stats;
	struct dentry *debugfs;
	u8 priv[] __aligned(8);
};

/* For &glcd_shadow.drawn. The console draws from any context, so this takes no lock. */
static inline u32 glcd_now_us(void)
{
	return div_u64(ktime_get_mono_fast_ns(), NSEC_PER_USEC);
}

/* driver.c */
extern struct workqueue_struct *glcd_workqueue;
extern struct dentry *glcd_debugfs;
void glcd_count_screens(int change);

/* probe.c */
int glcd_check_flags(struct device *dev);
int glcd_probe(struct device *dev, struct glcd_bus *bus, const struct glcd_preset *preset);

/* power.c */
extern const struct dev_pm_ops glcd_pm_ops;
int glcd_power_claim(struct glcd_screen *screen);
void glcd_power_release(struct glcd_screen *screen);
int glcd_power_on(struct glcd_screen *screen);
void glcd_power_off(struct glcd_screen *screen);
void glcd_shutdown(struct device *dev);

/* flush.c */
void glcd_flush_init(struct glcd_screen *screen);
int glcd_flush(struct glcd_screen *screen, bool redraw);
int glcd_restart(struct glcd_screen *screen);
void glcd_set_repair(struct glcd_screen *screen, u32 ms);

/* fbdev.c */
struct glcd_screen *glcd_fb_alloc(struct device *dev, size_t priv_size);
int glcd_fb_init(struct glcd_screen *screen, u32 depth, bool msb_first);
void glcd_fb_free(struct fb_info *info);

/* defio.c */
int glcd_defio_init(struct glcd_shadow *shadow);
void glcd_defio_cleanup(struct glcd_screen *screen);
int glcd_defio_mmap(struct glcd_shadow *shadow, struct vm_area_struct *vma);
void glcd_damage(struct glcd_screen *screen);
void glcd_begin_frame(struct glcd_shadow *shadow);
void glcd_set_max_fps(struct glcd_screen *screen, u32 fps);
int glcd_wait_for_frame(struct glcd_screen *screen);

/* mode.c */
int glcd_check_var(struct fb_var_screeninfo *var, struct fb_info *info);
int glcd_set_par(struct fb_info *info);
int glcd_pan_display(struct fb_var_screeninfo *var, struct fb_info *info);
int glcd_setcmap(struct fb_cmap *cmap, struct fb_info *info);

/* console.c */
void glcd_fillrect(struct fb_info *info, const struct fb_fillrect *rect);
void glcd_copyarea(struct fb_info *info, const struct fb_copyarea *area);
void glcd_imageblit(struct fb_info *info, const struct fb_image *image);

/* fsync.c */
int glcd_fsync_open(struct glcd_shadow *shadow);
void glcd_fsync_release(struct glcd_shadow *shadow, bool last);
void glcd_fsync_adopt(struct glcd_screen *screen, struct file *file);
void glcd_fsync_fail(struct glcd_shadow *shadow);

/* sysfs.c */
extern const struct attribute_group *glcd_groups[];
void glcd_debugfs_add(struct glcd_screen *screen);
int glcd_parse_uint(const char *buf, u32 min, u32 max, u32 *value);

/* text.c */
extern const struct attribute_group glcd_text_group;
int glcd_text_probe(struct glcd_screen *screen);
void glcd_text_distrust(struct glcd_screen *screen);
unsigned int glcd_text_max_origin(const struct glcd_screen *screen);
void glcd_text_flush(struct glcd_screen *screen);

#endif
