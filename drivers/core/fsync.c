// SPDX-License-Identifier: GPL-2.0-only
/*
 * Tells fsync() that the bus is failing.
 *
 * fbdev's fsync() returns only the writeback error of the device file, which it
 * checks before it flushes. So an error is left there: for the next fsync() when
 * a flush fails, and at once when something is written to a failing panel.
 *
 * fbdev shows its driver no file at open() or close(). So each open() makes an
 * empty slot, and a file moves into one when it first draws. No reference is
 * taken, since that would keep the file's mount busy: a file that is being closed
 * is known by its count, and leaves before it is freed.
 */

#include <linux/fdtable.h>
#include <linux/fs.h>
#include <linux/pagemap.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "screen.h"

/**
 * struct glcd_slot - room for one open file
 * @link: in &glcd_shadow.files, where the empty slots come first
 * @file: the file, or NULL
 */
struct glcd_slot {
	struct list_head link;
	struct file *file;
};

static void glcd_remember(struct glcd_shadow *shadow, struct file *file)
{
	struct inode *inode = file_inode(file);
	struct glcd_slot *slot;

	lockdep_assert_held(&shadow->files_lock);

	list_for_each_entry(slot, &shadow->files, link)
		if (slot->file == file)
			return;

	slot = list_first_entry(&shadow->files, struct glcd_slot, link);
	slot->file = file;
	list_move_tail(&slot->link, &shadow->files);

	/*
	 * One program may draw and leave, and another call fsync(). The kernel never
	 * lets go of devtmpfs, so that one's inode can be kept for the second.
	 */
	if (!shadow->inode && !strcmp(inode->i_sb->s_type->name, "devtmpfs")) {
		ihold(inode);
		shadow->inode = inode;
	}
}

static int glcd_remember_ours(const void *data, struct file *file, unsigned int fd)
{
	const struct fb_info *info = data;
	struct glcd_screen *screen = info->par;

	if (file->private_data == info)
		glcd_remember(&screen->shadow, file);

	return 0;
}

/* Learns the device file. fbdev hides it from a write, but the writer has it open. */
void glcd_fsync_adopt(struct glcd_screen *screen, struct file *file)
{
	struct glcd_shadow *shadow = &screen->shadow;

	spin_lock(&shadow->files_lock);
	if (file)
		glcd_remember(shadow, file);
	else if (!list_first_entry(&shadow->files, struct glcd_slot, link)->file)
		iterate_fd(current->files, 0, glcd_remember_ours, shadow->info);
	spin_unlock(&shadow->files_lock);

	if (READ_ONCE(screen->retry_ms))
		glcd_fsync_fail(shadow);
}

void glcd_fsync_fail(struct glcd_shadow *shadow)
{
	struct glcd_slot *slot;

	spin_lock(&shadow->files_lock);
	list_for_each_entry(slot, &shadow->files, link)
		if (slot->file)
			filemap_set_wb_err(slot->file->f_mapping, -EIO);
	if (shadow->inode)
		filemap_set_wb_err(shadow->inode->i_mapping, -EIO);
	spin_unlock(&shadow->files_lock);
}

int glcd_fsync_open(struct glcd_shadow *shadow)
{
	struct glcd_slot *slot = kzalloc(sizeof(*slot), GFP_KERNEL);

	if (!slot)
		return -ENOMEM;

	spin_lock(&shadow->files_lock);
	list_add(&slot->link, &shadow->files);
	spin_unlock(&shadow->files_lock);

	return 0;
}

/* An error that nobody asked for would otherwise greet the next program. */
static void glcd_mark_seen(struct address_space *mapping)
{
	errseq_t since = 0;

	errseq_check_and_advance(&mapping->wb_err, &since);
}

/* A file is being closed, and @last says that no other is open. */
void glcd_fsync_release(struct glcd_shadow *shadow, bool last)
{
	struct glcd_slot *slot, *next;
	struct inode *inode = NULL;

	spin_lock(&shadow->files_lock);
	list_for_each_entry_safe(slot, next, &shadow->files, link) {
		if (!slot->file || file_count(slot->file))
			continue;
		glcd_mark_seen(slot->file->f_mapping);
		slot->file = NULL;
		list_move(&slot->link, &shadow->files);
	}

	slot = list_first_entry(&shadow->files, struct glcd_slot, link);
	list_del(&slot->link);
	if (last)
		swap(inode, shadow->inode);
	spin_unlock(&shadow->files_lock);

	kfree(slot);
	if (inode) {
		glcd_mark_seen(inode->i_mapping);
		iput(inode);
	}
}
