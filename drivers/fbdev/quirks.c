// SPDX-License-Identifier: GPL-2.0-only
/*
 * Work-arounds for faults in the kernel's fbdev core.
 *
 * Each names the kernels in whose source the fault was found, and what takes its place
 * once no supported kernel has it. The sources that were read are Debian's 6.1.195,
 * 6.12.122 and 7.3.8, and the Raspberry Pi's 6.6.22.
 */

#include <linux/file.h>
#include <linux/kref.h>
#include <linux/mm.h>
#include <linux/pagemap.h>
#include <linux/ptrace.h>
#include <linux/sched/task_stack.h>
#include <linux/slab.h>
#include <linux/vmalloc.h>
#include <linux/vt_kern.h>

#include <asm/syscall.h>

#include "../compat.h"
#include "fbdev.h"

/*
 * The last close() flushes the deferred work under &fb_info.lock, which others take with
 * the console locked. A stalled bus would stop every console. So fbdev is told of one
 * more file, which never closes, and glcd_release() waits without the lock.
 *
 * Needed on: 6.1, 6.12 and 7.3. The Pi's 6.6.22 flushes only for pages that fbdev tracks.
 * Once fixed: delete it.
 */
void glcd_quirk_prevent_last_close(struct fb_info *info)
{
	static struct address_space mapping;
	static struct file file = { .f_mapping = &mapping };

	fb_deferred_io_open(info, NULL, &file);
}

/*
 * &fb_ops.fb_write is not given the file. But its descriptor is the first argument of
 * every system call that writes, except for io_uring's. Returns the file, with a
 * reference, or NULL.
 *
 * Needed on: 6.1, the Pi's 6.6.22, 6.12 and 7.3.
 * Once fixed: pass the file to glcd_fsync_add_node().
 */
struct file *glcd_quirk_get_writer(struct fb_info *info)
{
	unsigned long args[6];
	struct file *file;

	syscall_get_arguments(current, current_pt_regs(), args);
	file = fget(args[0]);
	if (!file || file->private_data == info)
		return file;
	fput(file);

	return NULL;
}

/*
 * fb_sys_read() and fb_sys_write() cut the offset down to a long before they check it.
 *
 * Needed on: 32-bit builds of 6.1, the Pi's 6.6.22, 6.12 and 7.3.
 * Once fixed: delete it, and glcd_read() with it.
 */
bool glcd_quirk_offset_too_big(const struct fb_info *info, loff_t pos)
{
	return pos > info->fix.smem_len;
}

/*
 * If the console fails to start, register_framebuffer() returns that error, but leaves
 * the framebuffer registered.
 *
 * Needed on: 6.1, the Pi's 6.6.22, 6.12 and 7.3.
 * Once fixed: go by what register_framebuffer() returns.
 */
bool glcd_quirk_is_registered(struct fb_info *info)
{
	return refcount_read(&info->count);
}

/*
 * When a console that was unbound is bound again, do_bind_con_driver() ignores a refusal by
 * &fb_ops.fb_open. So does fbcon_init(), and the cursor then follows a NULL pointer. So while
 * a terminal is being set up, which is when it has no complement mask, the console has to be
 * let in. It still draws nothing. Called under the console lock.
 *
 * Needed on: 6.1, the Pi's 6.6.22, 6.12 and 7.3.
 * Once fixed: delete it, and the tests of no_console in console.c.
 */
bool glcd_quirk_can_refuse_console(void)
{
	unsigned int i;

	for (i = 0; IS_ENABLED(CONFIG_VT) && i < MAX_NR_CONSOLES; i++)
		if (vc_cons[i].d && !vc_cons[i].d->vc_complement_mask)
			return false;

	return true;
}

/*
 * Deferred I/O write-protects a page through one address space, to which it keeps no
 * reference: that of the device node which faulted last, or in 7.3 was opened last. A
 * container has a node of its own. Stores through the other nodes go unnoticed, and
 * once that node is unmounted fbdev follows a pointer to freed memory. The Pi's 6.6.22
 * also leaves a mapping's offset out when it records a page as dirty.
 *
 * So the rest of this file tracks stores itself, for each node. The first store to a
 * page faults, and asks for a frame. Just before that frame is rendered the pages are
 * unmapped, so that the next store faults again.
 *
 * Needed on: 6.1, the Pi's 6.6.22, 6.12 and 7.3.
 * Once fixed: use fb_deferred_io_mmap(), and have defio.c report its dirty pages as damage.
 */

/**
 * struct glcd_mapped_node - a device node through which the buffer is mapped
 * @link: in &glcd_mappings.nodes
 * @ref: held by each of its VMAs, whose files keep @mapping and @shadow alive
 * @mapping: the node's address space, which lists those VMAs
 * @shadow: the framebuffer
 */
struct glcd_mapped_node {
	struct list_head link;
	struct kref ref;
	struct address_space *mapping;
	struct glcd_shadow *shadow;
};

void glcd_quirk_mmap_init(struct glcd_shadow *shadow)
{
	mutex_init(&shadow->mappings.lock);
	INIT_LIST_HEAD(&shadow->mappings.nodes);
}

static struct glcd_mapped_node *glcd_node_get(struct glcd_shadow *shadow,
					      struct address_space *mapping)
{
	struct glcd_mapped_node *node;

	lockdep_assert_held(&shadow->mappings.lock);

	list_for_each_entry(node, &shadow->mappings.nodes, link) {
		if (node->mapping == mapping) {
			kref_get(&node->ref);
			return node;
		}
	}

	node = kmalloc(sizeof(*node), GFP_KERNEL);
	if (!node)
		return NULL;

	kref_init(&node->ref);
	node->mapping = mapping;
	node->shadow = shadow;
	list_add(&node->link, &shadow->mappings.nodes);

	return node;
}

static void glcd_node_free(struct kref *ref)
{
	struct glcd_mapped_node *node = container_of(ref, struct glcd_mapped_node, ref);

	list_del(&node->link);
	kfree(node);
}

static void glcd_vm_open(struct vm_area_struct *vma)
{
	struct glcd_mapped_node *node = vma->vm_private_data;

	kref_get(&node->ref);
}

static void glcd_vm_close(struct vm_area_struct *vma)
{
	struct glcd_mapped_node *node = vma->vm_private_data;
	struct glcd_mappings *mappings = &node->shadow->mappings;

	mutex_lock(&mappings->lock);
	kref_put(&node->ref, glcd_node_free);
	mutex_unlock(&mappings->lock);
}

static pgoff_t glcd_page_count(const struct glcd_shadow *shadow)
{
	return shadow->info->fix.smem_len >> PAGE_SHIFT;
}

static struct page *glcd_page(const struct glcd_shadow *shadow, pgoff_t index)
{
	return vmalloc_to_page(shadow->info->screen_buffer + (index << PAGE_SHIFT));
}

static vm_fault_t glcd_vm_fault(struct vm_fault *vmf)
{
	const struct glcd_mapped_node *node = vmf->vma->vm_private_data;

	if (vmf->pgoff >= glcd_page_count(node->shadow))
		return VM_FAULT_SIGBUS;

	vmf->page = glcd_page(node->shadow, vmf->pgoff);
	get_page(vmf->page);

	return 0;
}

/* The page stays locked until it has been made writable. */
static vm_fault_t glcd_page_mkwrite(struct vm_fault *vmf)
{
	const struct glcd_mapped_node *node = vmf->vma->vm_private_data;
	struct glcd_shadow *shadow = node->shadow;

	lock_page(vmf->page);
	atomic_set(&shadow->mappings.written, true);
	glcd_damage_deferred(&shadow->front);

	return VM_FAULT_LOCKED;
}

static const struct vm_operations_struct glcd_vm_ops = {
	.open = glcd_vm_open,
	.close = glcd_vm_close,
	.fault = glcd_vm_fault,
	.page_mkwrite = glcd_page_mkwrite,
};

int glcd_quirk_mmap(struct glcd_shadow *shadow, struct vm_area_struct *vma)
{
	struct glcd_mapped_node *node;

	if (vma->vm_pgoff >= glcd_page_count(shadow))
		return -EINVAL;

	mutex_lock(&shadow->mappings.lock);
	node = glcd_node_get(shadow, vma->vm_file->f_mapping);
	mutex_unlock(&shadow->mappings.lock);
	if (!node)
		return -ENOMEM;

	vm_flags_set(vma, VM_DONTEXPAND | VM_DONTDUMP);
	vma->vm_ops = &glcd_vm_ops;
	vma->vm_private_data = node;

	return 0;
}

/* Makes the next write to any mapping fault. */
void glcd_quirk_mmap_rearm(struct glcd_shadow *shadow)
{
	struct glcd_mappings *mappings = &shadow->mappings;
	struct glcd_mapped_node *node;
	pgoff_t i;

	if (!atomic_xchg(&mappings->written, false))
		return;

	/*
	 * glcd_page_mkwrite() sets @written with the page locked, and the page becomes
	 * writable before it is unlocked. Wait for that, or it could miss the unmapping.
	 */
	for (i = 0; i < glcd_page_count(shadow); i++)
		folio_wait_locked(page_folio(glcd_page(shadow, i)));

	mutex_lock(&mappings->lock);
	list_for_each_entry(node, &mappings->nodes, link)
		unmap_mapping_range(node->mapping, 0, shadow->info->fix.smem_len, false);
	mutex_unlock(&mappings->lock);
}
