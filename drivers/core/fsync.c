// SPDX-License-Identifier: GPL-2.0-only
/*
 * Tells fsync() that the bus is failing.
 *
 * fbdev's fsync() returns only the writeback error of the device file, which it
 * checks before it flushes. So an error is left there: for the next fsync() when
 * a flush fails, and at once when something is written to a failing panel.
 */

#include <linux/fdtable.h>
#include <linux/fs.h>
#include <linux/pagemap.h>

#include "screen.h"

static void glcd_remember(struct glcd_shadow *shadow, struct file *file)
{
	spin_lock(&shadow->inode_lock);
	if (!shadow->inode) {
		ihold(file_inode(file));
		WRITE_ONCE(shadow->inode, file_inode(file));
	}
	spin_unlock(&shadow->inode_lock);
}

static int glcd_remember_ours(const void *data, struct file *file, unsigned int fd)
{
	const struct fb_info *info = data;
	struct glcd_screen *screen = info->par;

	if (file->private_data != info)
		return 0;

	glcd_remember(&screen->shadow, file);
	return 1;
}

/* Learns the device file. fbdev hides it from a write, but the writer has it open. */
void glcd_fsync_adopt(struct glcd_screen *screen, struct file *file)
{
	struct glcd_shadow *shadow = &screen->shadow;

	if (file)
		glcd_remember(shadow, file);
	else if (!READ_ONCE(shadow->inode))
		iterate_fd(current->files, 0, glcd_remember_ours, shadow->info);

	if (READ_ONCE(screen->retry_ms))
		glcd_fsync_fail(screen);
}

void glcd_fsync_fail(struct glcd_screen *screen)
{
	struct glcd_shadow *shadow = &screen->shadow;

	spin_lock(&shadow->inode_lock);
	if (shadow->inode)
		filemap_set_wb_err(shadow->inode->i_mapping, -EIO);
	spin_unlock(&shadow->inode_lock);
}

int glcd_fsync_open(struct fb_info *info, int user)
{
	struct glcd_screen *screen = info->par;

	if (user)
		screen->shadow.users++;

	return 0;
}

int glcd_fsync_release(struct fb_info *info, int user)
{
	struct glcd_screen *screen = info->par;
	struct glcd_shadow *shadow = &screen->shadow;
	struct inode *inode;
	errseq_t since = 0;

	if (!user || --shadow->users)
		return 0;

	spin_lock(&shadow->inode_lock);
	inode = shadow->inode;
	WRITE_ONCE(shadow->inode, NULL);
	spin_unlock(&shadow->inode_lock);

	if (inode) {
		/* An error that nobody asked for would otherwise greet the next program. */
		errseq_check_and_advance(&inode->i_mapping->wb_err, &since);
		iput(inode);
	}

	return 0;
}
