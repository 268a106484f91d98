/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef GLCDFB_FSYNC_H
#define GLCDFB_FSYNC_H

#include <linux/list.h>
#include <linux/spinlock.h>

struct file;
struct inode;

/**
 * struct glcd_files - the open files of one framebuffer
 * @lock: guards the rest
 * @slots: one for each open file
 * @inode: the node in /dev, once a file of it has drawn; or NULL
 */
struct glcd_files {
	spinlock_t lock; /* see above */
	struct list_head slots;
	struct inode *inode;
};

void glcd_fsync_init(struct glcd_files *files);
int glcd_fsync_open(struct glcd_files *files);
bool glcd_fsync_is_last(struct glcd_files *files);
void glcd_fsync_release(struct glcd_files *files);
void glcd_fsync_adopt(struct glcd_files *files, struct file *file);
void glcd_fsync_adopt_writer(struct glcd_files *files, const void *private_data);
void glcd_fsync_fail(struct glcd_files *files);

#endif
