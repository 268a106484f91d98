// SPDX-License-Identifier: GPL-2.0-only
/*
 * From a change in the shadow buffer to a flush, by way of fbdev's deferred I/O.
 */

#include <linux/delay.h>
#include <linux/mm.h>
#include <linux/sched/signal.h>

#include "defio.h"

/* A scroll of the console is many drawing calls. Let them finish, within reason. */
#define SETTLE_US	500
#define SETTLE_ROUNDS	8

/* The console draws from any context, so this takes no lock. */
static u32 glcd_now_us(void)
{
	return div_u64(ktime_get_mono_fast_ns(), NSEC_PER_USEC);
}

/* Says "look again", and has the flush follow when the cap allows. Safe in any context. */
void glcd_damage(struct glcd_shadow *shadow)
{
	struct glcd_frontend *front = &shadow->front;
	unsigned long delay;

	WRITE_ONCE(shadow->defio.drawn, glcd_now_us());

	/*
	 * If there was damage already, its work is either pending, and keeps its time,
	 * or about to begin a frame, and then the next is a whole period away.
	 */
	if (glcd_look_again(front))
		delay = glcd_frame_delay(front);
	else
		delay = glcd_frame_period(front);
	schedule_delayed_work(&shadow->info->deferred_work, delay);
}

/* Waits for the end of the next flush that the cap allows. */
int glcd_wait_for_frame(struct glcd_shadow *shadow)
{
	struct delayed_work *work = &shadow->info->deferred_work;
	unsigned long delay = glcd_frame_delay(&shadow->front);
	int runs = atomic_read(&shadow->defio.runs);

	/* A frame starts even if nothing was drawn, so that a loop on this keeps to the cap. */
	glcd_damage(shadow);
	schedule_timeout_interruptible(delay);
	if (signal_pending(current))
		return -ERESTARTSYS;

	/* Once the timer has started this frame, to hurry the work would start another. */
	if (atomic_read(&shadow->defio.runs) == runs)
		flush_delayed_work(work);
	else
		flush_work(&work->work);

	return glcd_is_failing(&shadow->front) ? -EIO : 0;
}

/* A frame is a page or two of dots, so it only matters whether any was written. */
static void glcd_deferred_io(struct fb_info *info, struct list_head *pagerefs)
{
	struct glcd_shadow *shadow = info->par;

	if (!list_empty(pagerefs))
		glcd_look_again(&shadow->front);
}

static void glcd_let_drawing_settle(const struct glcd_defio *defio)
{
	unsigned int round;

	for (round = 0; round < SETTLE_ROUNDS; round++) {
		u32 quiet_us = glcd_now_us() - READ_ONCE(defio->drawn);

		if (quiet_us >= SETTLE_US)
			break;
		usleep_range(SETTLE_US - quiet_us, SETTLE_US);
	}
}

/*
 * fsync() waits for fb_info.deferred_work and nothing else, so the flush has to
 * be part of it. But fbdev calls its driver under the mutex that page faults
 * take, where a slow bus would stall every program with a mapping. So this takes
 * the place of fbdev's function, and flushes after it.
 */
static void glcd_deferred_work(struct work_struct *work)
{
	struct fb_info *info = container_of(work, struct fb_info, deferred_work.work);
	struct glcd_shadow *shadow = info->par;

	atomic_inc(&shadow->defio.runs);
	shadow->defio.protect_pages(work);
	glcd_let_drawing_settle(&shadow->defio);
	glcd_wait_for_flush(&shadow->front);
}

static struct glcd_shadow *glcd_vma_shadow(const struct vm_area_struct *vma)
{
	const struct fb_info *info = vma->vm_file->private_data;

	return info->par;
}

static const struct vm_operations_struct *glcd_fbdev_ops(const struct vm_area_struct *vma)
{
	return glcd_vma_shadow(vma)->defio.vm_ops;
}

static void glcd_vm_open(struct vm_area_struct *vma)
{
	if (glcd_fbdev_ops(vma)->open)
		glcd_fbdev_ops(vma)->open(vma);
}

static void glcd_vm_close(struct vm_area_struct *vma)
{
	if (glcd_fbdev_ops(vma)->close)
		glcd_fbdev_ops(vma)->close(vma);
}

static vm_fault_t glcd_vm_fault(struct vm_fault *vmf)
{
	return glcd_fbdev_ops(vmf->vma)->fault(vmf);
}

/*
 * Some kernels tell which page was written from its place in the mapping, and
 * forget the mapping's offset. They then lock one page and unlock another, and
 * hang. So fbdev is given the address that the page would have at offset 0.
 */
static vm_fault_t glcd_page_mkwrite(struct vm_fault *vmf)
{
	struct glcd_shadow *shadow = glcd_vma_shadow(vmf->vma);
	struct vm_fault moved = {
		.vma = vmf->vma,
		.pgoff = vmf->pgoff,
		.address = vmf->vma->vm_start + (vmf->pgoff << PAGE_SHIFT),
		.flags = vmf->flags,
		.page = vmf->page,
	};

	/* A write to a mapping is flushed one frame later, by when the program may be done. */
	WRITE_ONCE(shadow->defio.pages.delay, glcd_frame_period(&shadow->front));

	return shadow->defio.vm_ops->page_mkwrite(&moved);
}

static const struct vm_operations_struct glcd_vm_ops = {
	.open = glcd_vm_open,
	.close = glcd_vm_close,
	.fault = glcd_vm_fault,
	.page_mkwrite = glcd_page_mkwrite,
};

int glcd_defio_mmap(struct glcd_shadow *shadow, struct vm_area_struct *vma)
{
	int ret = fb_deferred_io_mmap(shadow->info, vma);

	if (ret)
		return ret;

	shadow->defio.vm_ops = vma->vm_ops;
	vma->vm_ops = &glcd_vm_ops;

	return 0;
}

int glcd_defio_init(struct glcd_shadow *shadow)
{
	struct fb_info *info = shadow->info;
	int ret;

	shadow->defio.pages.deferred_io = glcd_deferred_io;
	info->fbdefio = &shadow->defio.pages;
	ret = fb_deferred_io_init(info);
	if (ret) {
		info->fbdefio = NULL;
		return ret;
	}

	shadow->defio.protect_pages = info->deferred_work.work.func;
	INIT_DELAYED_WORK(&info->deferred_work, glcd_deferred_work);

	return 0;
}

/* Nothing can draw any more. */
void glcd_defio_cleanup(struct glcd_shadow *shadow)
{
	struct fb_info *info = shadow->info;
	size_t at;

	if (!info->fbdefio)
		return;

	/* The Pi's kernel waits for the work only if a mapped page is dirty. */
	flush_delayed_work(&info->deferred_work);
	fb_deferred_io_cleanup(info);

	/* Some kernels forget this for pages that were mapped and never written. */
	for (at = 0; at < info->fix.smem_len; at += PAGE_SIZE)
		page_folio(vmalloc_to_page(info->screen_buffer + at))->mapping = NULL;
}
