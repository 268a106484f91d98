/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef GLCDFB_FBDEV_H
#define GLCDFB_FBDEV_H

#include <linux/fb.h>

#include "../core/frontend.h"

#define GLCD_PALETTE_SIZE	256

/**
 * struct glcd_mappings - the mappings of a shadow buffer
 * @lock: guards @nodes
 * @nodes: the device nodes that they were made through
 * @written: a page has been made writable since the last frame; lockless
 */
struct glcd_mappings {
	struct mutex lock; /* see above */
	struct list_head nodes;
	atomic_t written;
};

/**
 * struct glcd_shadow - a framebuffer device, as a panel's front end; it is &fb_info.par
 * @front: its reference to the panel
 * @info: the device, whose last reference frees all of this
 * @picture: the page of the shadow buffer that is shown; under the console lock
 * @palette: the luminance of each colour; a race with rendering is redrawn
 * @brightest: the index that the console uses for white at 8 bits; lockless
 * @darkest: the same for black
 * @open_files: how many there are; under &fb_info.lock
 * @defio: for defio.c
 * @mappings: for quirks.c
 * @drawn_nodes: for fsync.c
 */
struct glcd_shadow {
	struct glcd_frontend front;
	struct fb_info *info;
	struct glcd_picture picture;
	u8 palette[GLCD_PALETTE_SIZE];
	u8 brightest;
	u8 darkest;
	unsigned int open_files;
	struct fb_deferred_io defio;
	struct glcd_mappings mappings;
	struct list_head drawn_nodes;
};

/* console.c */
void glcd_fillrect(struct fb_info *info, const struct fb_fillrect *rect);
void glcd_copyarea(struct fb_info *info, const struct fb_copyarea *area);
void glcd_imageblit(struct fb_info *info, const struct fb_image *image);

/* mode.c */
int glcd_check_var(struct fb_var_screeninfo *var, struct fb_info *info);
int glcd_set_par(struct fb_info *info);
int glcd_pan_display(struct fb_var_screeninfo *var, struct fb_info *info);
int glcd_setcmap(struct fb_cmap *cmap, struct fb_info *info);
int glcd_set_blank(int mode, struct fb_info *info);

/* file.c */
int glcd_open(struct fb_info *info, int user);
int glcd_release(struct fb_info *info, int user);
ssize_t glcd_read(struct fb_info *info, char __user *buf, size_t count, loff_t *ppos);
ssize_t glcd_write(struct fb_info *info, const char __user *buf, size_t count, loff_t *ppos);
int glcd_mmap(struct fb_info *info, struct vm_area_struct *vma);
int glcd_ioctl(struct fb_info *info, unsigned int cmd, unsigned long arg);
int glcd_compat_ioctl(struct fb_info *info, unsigned int cmd, unsigned long arg);

/* defio.c */
int glcd_defio_init(struct glcd_shadow *shadow);
void glcd_defio_cleanup(struct glcd_shadow *shadow);

/* fsync.c */
#ifdef CONFIG_FSNOTIFY
int glcd_fsync_init(void);
void glcd_fsync_exit(void);
int glcd_fsync_add_node(struct glcd_shadow *shadow, struct file *file);
int glcd_fsync_add_writer(struct glcd_shadow *shadow);
void glcd_fsync_fail(struct glcd_shadow *shadow);
void glcd_fsync_drop_nodes(struct glcd_shadow *shadow);
#else
static inline int glcd_fsync_init(void) { return 0; }
static inline void glcd_fsync_exit(void) { }
static inline int glcd_fsync_add_node(struct glcd_shadow *shadow, struct file *file) { return 0; }
static inline int glcd_fsync_add_writer(struct glcd_shadow *shadow) { return 0; }
static inline void glcd_fsync_fail(struct glcd_shadow *shadow) { }
static inline void glcd_fsync_drop_nodes(struct glcd_shadow *shadow) { }
#endif

/* quirks.c */
void glcd_quirk_mmap_init(struct glcd_shadow *shadow);
int glcd_quirk_mmap(struct glcd_shadow *shadow, struct vm_area_struct *vma);
void glcd_quirk_mmap_rearm(struct glcd_shadow *shadow);
void glcd_quirk_prevent_last_close(struct fb_info *info);
struct file *glcd_quirk_get_writer(struct fb_info *info);
bool glcd_quirk_offset_too_big(const struct fb_info *info, loff_t pos);
bool glcd_quirk_is_registered(struct fb_info *info);
bool glcd_quirk_can_refuse_console(void);

#endif
