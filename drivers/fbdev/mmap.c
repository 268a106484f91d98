// SPDX-License-Identifier: GPL-2.0-only
/*
 * Mappings of the shadow buffer, and noticing that a program has written to one.
 *
 * The first write to a page faults, and asks for a frame. Just before that frame is
 * rendered the pages are unmapped, so that the next write faults again.
 *
 * fbdev's deferred I/O has the same job, but remembers only the device node that was
 * used last, and keeps no reference to it. A container has a node of its own, and
 * once that is unmounted fbdev follows a pointer to freed memory.
 */

#include <linux/kref.h>
#include <linux/mm.h>
#include <linux/pagemap.h>
#include <linux/slab.h>
#include <linux/vmalloc.h>

#include "../compat.h"
#include "mmap.h"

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

void glcd_mmap_init(struct glcd_shadow *shadow)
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

int glcd_mmap_buffer(struct glcd_shadow *shadow, struct vm_area_struct *vma)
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
void glcd_mmap_rearm(struct glcd_shadow *shadow)
{
	struct glcd_mappings *mappings = &shadow->mappings;
	struct glcd_mapped_node *node;
	pgoff_t i;

	if (!atomic_xchg(&mappings->written, false))
		return;

	/* A fault that has been counted must not make its page writable after the unmapping. */
	for (i = 0; i < glcd_page_count(shadow); i++)
		folio_wait_locked(page_folio(glcd_page(shadow, i)));

	mutex_lock(&mappings->lock);
	list_for_each_entry(node, &mappings->nodes, link)
		unmap_mapping_range(node->mapping, 0, shadow->info->fix.smem_len, false);
	mutex_unlock(&mappings->lock);
}
