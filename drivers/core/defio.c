// SPDX-License-Identifier: GPL-2.0-only
/*
 * From a change in the shadow buffer to a flush: deferred I/O, the frame-rate cap,
 * and waiting for a frame.
 */

#include <linux/mm.h>
#include <linux/sched/signal.h>

#include "screen.h"

/* Jiffies until the frame-rate cap allows the next flush. */
static unsigned long glcd_frame_wait(const struct glcd_shadow *shadow)
{
	unsigned long wait = READ_ONCE(shadow->frame_due) - jiffies;

	return wait <= READ_ONCE(shadow->defio.delay) ? wait : 0;
}

/* Says "look again". Safe in any context. */
void glcd_damage(struct glcd_screen *screen)
{
	struct glcd_shadow *shadow = &screen->shadow;
	unsigned long wait = READ_ONCE(shadow->defio.delay);

	WRITE_ONCE(shadow->drawn, glcd_now_us());

	/*
	 * If there was damage already, its work is either pending, and keeps its time,
	 * or about to begin a frame, and then the next is a whole period away.
	 */
	if (!atomic_xchg(&shadow->damaged, true))
		wait = glcd_frame_wait(shadow);
	schedule_delayed_work(&shadow->info->deferred_work, wait);
}

/* Takes the damage, and starts the cap's period. The caller looks at the buffer next. */
void glcd_begin_frame(struct glcd_shadow *shadow)
{
	WRITE_ONCE(shadow->frame_due, jiffies + shadow->defio.delay);
	/* Pairs with glcd_damage(): who finds no damage sees the new time, or else is seen. */
	atomic_xchg(&shadow->damaged, false);
}

/* A write to a mapping is flushed one frame later, by when the program may be done. */
void glcd_set_max_fps(struct glcd_screen *screen, u32 fps)
{
	screen->max_fps = fps;
	WRITE_ONCE(screen->shadow.defio.delay, DIV_ROUND_UP(HZ, fps));
}

/* Waits for the end of the next flush that the cap allows. */
int glcd_wait_for_frame(struct glcd_screen *screen)
{
	struct glcd_shadow *shadow = &screen->shadow;
	struct delayed_work *work = &shadow->info->deferred_work;
	unsigned long wait = glcd_frame_wait(shadow);
	int runs = atomic_read(&shadow->runs);

	/* A frame starts even if nothing was drawn, so that a loop on this keeps to the cap. */
	glcd_damage(screen);
	schedule_timeout_interruptible(wait);
	if (signal_pending(current))
		return -ERESTARTSYS;

	/* Once the timer has started this frame, to hurry the work would start another. */
	if (atomic_read(&shadow->runs) == runs)
		flush_delayed_work(work);
	else
		flush_work(&work->work);

	return 0;
}

/* A frame is a page or two of dots, so it only matters whether any was written. */
static void glcd_deferred_io(struct fb_info *info, struct list_head *pagerefs)
{
	struct glcd_screen *screen = info->par;

	if (!list_empty(pagerefs))
		atomic_set_release(&screen->shadow.damaged, true);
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
	struct glcd_screen *screen = info->par;

	atomic_inc(&screen->shadow.runs);
	screen->shadow.protect_pages(work);
	queue_work(glcd_workqueue, &screen->flush_work);
	flush_work(&screen->flush_work);
}

static const struct vm_operations_struct *glcd_fbdev_ops(const struct vm_area_struct *vma)
{
	const struct fb_info *info = vma->vm_file->private_data;
	const struct glcd_screen *screen = info->par;

	return screen->shadow.vm_ops;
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
	struct vm_fault moved = {
		.vma = vmf->vma,
		.pgoff = vmf->pgoff,
		.address = vmf->vma->vm_start + (vmf->pgoff << PAGE_SHIFT),
		.flags = vmf->flags,
		.page = vmf->page,
	};

	return glcd_fbdev_ops(vmf->vma)->page_mkwrite(&moved);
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

	shadow->vm_ops = vma->vm_ops;
	vma->vm_ops = &glcd_vm_ops;

	return 0;
}

int glcd_defio_init(struct glcd_shadow *shadow)
{
	struct fb_info *info = shadow->info;
	int ret;

	shadow->frame_due = jiffies;
	shadow->defio.deferred_io = glcd_deferred_io;
	info->fbdefio = &shadow->defio;
	ret = fb_deferred_io_init(info);
	if (ret) {
		info->fbdefio = NULL;
		return ret;
	}

	shadow->protect_pages = info->deferred_work.work.func;
	INIT_DELAYED_WORK(&info->deferred_work, glcd_deferred_work);

	return 0;
}

/* Nothing can draw any more. */
void glcd_defio_cleanup(struct glcd_screen *screen)
{
	struct fb_info *info = screen->shadow.info;
	size_t at;

	if (!info->fbdefio)
		return;

	/* The Pi's kernel waits for the work only if a mapped page is dirty. */
	flush_delayed_work(&info->deferred_work);
	cancel_work_sync(&screen->flush_work);
	fb_deferred_io_cleanup(info);

	/* Some kernels forget this for pages that were mapped and never written. */
	for (at = 0; at < info->fix.smem_len; at += PAGE_SIZE)
		page_folio(vmalloc_to_page(info->screen_buffer + at))->mapping = NULL;
}
