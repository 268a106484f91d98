// SPDX-License-Identifier: GPL-2.0-only
/*
 * Tells fsync() that the bus is failing.
 *
 * The only error that fbdev's fsync() returns is the writeback error of the device
 * node's inode. So a framebuffer lists the nodes through which it has been drawn on,
 * and a flush that fails leaves an error on each. Every file that is open on one of
 * them then hears of it once, as it would on a disk.
 *
 * An fsnotify mark holds each inode. Unlike any other reference it does not keep the
 * node's file system from being unmounted, and tells its owner to let go instead.
 */

#include <linux/file.h>
#include <linux/fsnotify_backend.h>
#include <linux/pagemap.h>
#include <linux/slab.h>

#include "fbdev.h"

/**
 * struct glcd_drawn_node - a device node through which a framebuffer has been drawn on
 * @mark: holds @inode, and asks for no events
 * @link: in &glcd_shadow.drawn_nodes, which has a reference to @mark; or empty
 * @inode: the node
 */
struct glcd_drawn_node {
	struct fsnotify_mark mark;
	struct list_head link;
	struct inode *inode;
};

static struct fsnotify_group *glcd_marks;

/* Guards the lists of all framebuffers, since an unmount does not know whose a node is. */
static DEFINE_SPINLOCK(glcd_nodes_lock);

static struct glcd_drawn_node *to_drawn_node(struct fsnotify_mark *mark)
{
	return container_of(mark, struct glcd_drawn_node, mark);
}

/* The node is being deleted or unmounted, unless glcd_fsync_drop_nodes() was first. */
static void glcd_node_freeing_mark(struct fsnotify_mark *mark, struct fsnotify_group *group)
{
	struct glcd_drawn_node *node = to_drawn_node(mark);
	bool listed;

	spin_lock(&glcd_nodes_lock);
	listed = !list_empty(&node->link);
	list_del_init(&node->link);
	spin_unlock(&glcd_nodes_lock);

	if (listed)
		fsnotify_put_mark(mark);
}

static void glcd_node_free(struct fsnotify_mark *mark)
{
	kfree(to_drawn_node(mark));
}

static const struct fsnotify_ops glcd_mark_ops = {
	.freeing_mark = glcd_node_freeing_mark,
	.free_mark = glcd_node_free,
};

static bool glcd_has_node(struct glcd_shadow *shadow, const struct inode *inode)
{
	struct glcd_drawn_node *node;
	bool found = false;

	spin_lock(&glcd_nodes_lock);
	list_for_each_entry(node, &shadow->drawn_nodes, link)
		found |= node->inode == inode;
	spin_unlock(&glcd_nodes_lock);

	return found;
}

/* @file pins the inode meanwhile. Two callers may both list it, which is harmless. */
int glcd_fsync_add_node(struct glcd_shadow *shadow, struct file *file)
{
	struct inode *inode = file_inode(file);
	struct glcd_drawn_node *node;
	int ret;

	if (glcd_has_node(shadow, inode))
		return 0;

	node = kmalloc(sizeof(*node), GFP_KERNEL);
	if (!node)
		return -ENOMEM;

	fsnotify_init_mark(&node->mark, glcd_marks);
	INIT_LIST_HEAD(&node->link);
	node->inode = inode;

	ret = fsnotify_add_inode_mark(&node->mark, inode, 0);
	if (ret) {
		fsnotify_put_mark(&node->mark);
		return ret;
	}

	spin_lock(&glcd_nodes_lock);
	list_add(&node->link, &shadow->drawn_nodes);
	spin_unlock(&glcd_nodes_lock);

	return 0;
}

/* Adds the node that the current write() came through, if that can be told. */
int glcd_fsync_add_writer(struct glcd_shadow *shadow)
{
	struct file *file = glcd_quirk_get_writer(shadow->info);
	int ret;

	if (!file)
		return 0;

	ret = glcd_fsync_add_node(shadow, file);
	fput(file);

	return ret;
}

void glcd_fsync_fail(struct glcd_shadow *shadow)
{
	struct glcd_drawn_node *node;

	spin_lock(&glcd_nodes_lock);
	list_for_each_entry(node, &shadow->drawn_nodes, link) {
		struct address_space *mapping = node->inode->i_mapping;
		errseq_t since = 0;

		filemap_set_wb_err(mapping, -EIO);
		/* An error that nobody has seen would be given to files that are opened later. */
		errseq_check_and_advance(&mapping->wb_err, &since);
	}
	spin_unlock(&glcd_nodes_lock);
}

static struct glcd_drawn_node *glcd_unlist_node(struct glcd_shadow *shadow)
{
	struct glcd_drawn_node *node;

	spin_lock(&glcd_nodes_lock);
	node = list_first_entry_or_null(&shadow->drawn_nodes, struct glcd_drawn_node, link);
	if (node)
		list_del_init(&node->link);
	spin_unlock(&glcd_nodes_lock);

	return node;
}

void glcd_fsync_drop_nodes(struct glcd_shadow *shadow)
{
	struct glcd_drawn_node *node;

	while ((node = glcd_unlist_node(shadow))) {
		fsnotify_destroy_mark(&node->mark, glcd_marks);
		fsnotify_put_mark(&node->mark);
	}
}

int glcd_fsync_init(void)
{
	/* A node outside devtmpfs can serve a panel that has gone, and also the next one. */
	glcd_marks = fsnotify_alloc_group(&glcd_mark_ops, FSNOTIFY_GROUP_DUPS);

	return PTR_ERR_OR_ZERO(glcd_marks);
}

void glcd_fsync_exit(void)
{
	fsnotify_wait_marks_destroyed();
	fsnotify_put_group(glcd_marks);
}
