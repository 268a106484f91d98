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

#include "fsync.h"

/**
 * struct glcd_slot - room for one open file
 * @link: in &glcd_files.slots, where the empty slots come first
 * @file: the file, or NULL
 */
struct glcd_slot {
	struct list_head link;
	struct file *file;
};

void glcd_fsync_init(struct glcd_files *files)
{
	spin_lock_init(&files->lock);
	INIT_LIST_HEAD(&files->slots);
}

static void glcd_remember(struct glcd_files *files, struct file *file)
{
	struct inode *inode = file_inode(file);
	struct glcd_slot *slot;

	lockdep_assert_held(&files->lock);

	list_for_each_entry(slot, &files->slots, link)
		if (slot->file == file)
			return;

	slot = list_first_entry(&files->slots, struct glcd_slot, link);
	slot->file = file;
	list_move_tail(&slot->link, &files->slots);

	/*
	 * One program may draw and leave, and another call fsync(). The kernel never
	 * lets go of devtmpfs, so that one's inode can be kept for the second.
	 */
	if (!files->inode && !strcmp(inode->i_sb->s_type->name, "devtmpfs")) {
		ihold(inode);
		files->inode = inode;
	}
}

void glcd_fsync_adopt(struct glcd_files *files, struct file *file)
{
	spin_lock(&files->lock);
	glcd_remember(files, file);
	spin_unlock(&files->lock);
}

struct glcd_search {
	struct glcd_files *files;
	const void *private_data;
};

static int glcd_remember_ours(const void *data, struct file *file, unsigned int fd)
{
	const struct glcd_search *search = data;

	if (file->private_data == search->private_data)
		glcd_remember(search->files, file);

	return 0;
}

/* fbdev hides the file from a write, but the writer has it open, with this private data. */
void glcd_fsync_adopt_writer(struct glcd_files *files, const void *private_data)
{
	const struct glcd_search search = { files, private_data };

	spin_lock(&files->lock);
	if (!list_first_entry(&files->slots, struct glcd_slot, link)->file)
		iterate_fd(current->files, 0, glcd_remember_ours, &search);
	spin_unlock(&files->lock);
}

void glcd_fsync_fail(struct glcd_files *files)
{
	struct glcd_slot *slot;

	spin_lock(&files->lock);
	list_for_each_entry(slot, &files->slots, link)
		if (slot->file)
			filemap_set_wb_err(slot->file->f_mapping, -EIO);
	if (files->inode)
		filemap_set_wb_err(files->inode->i_mapping, -EIO);
	spin_unlock(&files->lock);
}

int glcd_fsync_open(struct glcd_files *files)
{
	struct glcd_slot *slot = kzalloc(sizeof(*slot), GFP_KERNEL);

	if (!slot)
		return -ENOMEM;

	spin_lock(&files->lock);
	list_add(&slot->link, &files->slots);
	spin_unlock(&files->lock);

	return 0;
}

/* An error that nobody asked for would otherwise greet the next program. */
static void glcd_mark_seen(struct address_space *mapping)
{
	errseq_t since = 0;

	errseq_check_and_advance(&mapping->wb_err, &since);
}

/* Whether just one file is open. The caller has the fb_info's lock, so that stays true. */
bool glcd_fsync_is_last(struct glcd_files *files)
{
	bool last;

	spin_lock(&files->lock);
	last = list_is_singular(&files->slots);
	spin_unlock(&files->lock);

	return last;
}

/* A file is being closed. */
void glcd_fsync_release(struct glcd_files *files)
{
	struct glcd_slot *slot, *next;
	struct inode *inode = NULL;

	spin_lock(&files->lock);
	list_for_each_entry_safe(slot, next, &files->slots, link) {
		if (!slot->file || file_count(slot->file))
			continue;
		glcd_mark_seen(slot->file->f_mapping);
		slot->file = NULL;
		list_move(&slot->link, &files->slots);
	}

	slot = list_first_entry(&files->slots, struct glcd_slot, link);
	list_del(&slot->link);
	if (list_empty(&files->slots))
		swap(inode, files->inode);
	spin_unlock(&files->lock);

	kfree(slot);
	if (inode) {
		glcd_mark_seen(inode->i_mapping);
		iput(inode);
	}
}
