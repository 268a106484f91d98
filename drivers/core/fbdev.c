// SPDX-License-Identifier: GPL-2.0-only
/*
 * /dev/fbN: a shadow buffer, and the ways in which a change to it leads to a flush.
 */

#include <linux/compat.h>
#include <linux/mm.h>
#include <linux/module.h>
#include <linux/sched/signal.h>
#include <linux/uaccess.h>
#include <linux/vmalloc.h>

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

	WRITE_ONCE(shadow->drawn, glcd_now_us());
	atomic_set_release(&shadow->damaged, true);
	schedule_delayed_work(&shadow->info->deferred_work, glcd_frame_wait(shadow));
}

/* A write to a mapping is flushed one frame later, by when the program may be done. */
void glcd_set_max_fps(struct glcd_screen *screen, u32 fps)
{
	screen->max_fps = fps;
	WRITE_ONCE(screen->shadow.defio.delay, DIV_ROUND_UP(HZ, fps));
}

/* A frame is a page or two of dots, so it only matters whether any was written. */
static void glcd_deferred_io(struct fb_info *info, struct list_head *pagerefs)
{
	struct glcd_screen *screen = info->par;

	if (!list_empty(pagerefs))
		atomic_set_release(&screen->shadow.damaged, true);
}

/*
 * fsync() and close() wait for fb_info.deferred_work and nothing else, so the
 * flush has to be part of it. But fbdev calls its driver under the mutex that
 * page faults take, where a slow bus would stall every program with a mapping.
 * So this takes the place of fbdev's function, and flushes after it.
 */
static void glcd_deferred_work(struct work_struct *work)
{
	struct fb_info *info = container_of(work, struct fb_info, deferred_work.work);
	struct glcd_screen *screen = info->par;

	screen->shadow.protect_pages(work);
	queue_work(glcd_workqueue, &screen->flush_work);
	flush_work(&screen->flush_work);
}

static ssize_t glcd_write(struct fb_info *info, const char __user *buf, size_t count, loff_t *ppos)
{
	struct glcd_screen *screen = info->par;
	ssize_t ret;

	/* fb_sys_write() would cut the offset down to a long. */
	if (*ppos > info->fix.smem_len)
		return -EFBIG;

	ret = fb_sys_write(info, buf, count, ppos);
	if (ret > 0) {
		glcd_fsync_adopt(screen, NULL);
		glcd_damage(screen);
	}

	return ret;
}

static ssize_t glcd_read(struct fb_info *info, char __user *buf, size_t count, loff_t *ppos)
{
	return *ppos > info->fix.smem_len ? 0 : fb_sys_read(info, buf, count, ppos);
}

static int glcd_mmap(struct fb_info *info, struct vm_area_struct *vma)
{
	unsigned long pages = info->fix.smem_len >> PAGE_SHIFT;

	/* A fault beyond the end gets SIGBUS, unless its offset overflows first. */
	if (vma->vm_pgoff >= pages)
		return -EINVAL;

	glcd_fsync_adopt(info->par, vma->vm_file);

	return fb_deferred_io_mmap(info, vma);
}

static int glcd_blank(int mode, struct fb_info *info)
{
	struct glcd_screen *screen = info->par;

	WRITE_ONCE(screen->shadow.blanked, mode != FB_BLANK_UNBLANK);
	glcd_damage(screen);

	/* Do not wait for the frame-rate cap. Both fsync() and fb_destroy wait for this. */
	queue_work(glcd_workqueue, &screen->flush_work);
	schedule_delayed_work(&info->deferred_work, 0);

	return 0;
}

/* These panels have no vertical blank. The nearest thing is the end of the next flush. */
static int glcd_wait_for_vsync(struct fb_info *info, u32 __user *arg)
{
	struct glcd_screen *screen = info->par;
	u32 crtc = 0;

	if (arg && get_user(crtc, arg))
		return -EFAULT;
	if (crtc)
		return -ENODEV;

	schedule_timeout_interruptible(glcd_frame_wait(&screen->shadow));
	if (signal_pending(current))
		return -ERESTARTSYS;

	/* A frame starts even if nothing was drawn, so that a loop on this keeps to the cap. */
	glcd_damage(screen);
	flush_delayed_work(&info->deferred_work);

	return READ_ONCE(screen->retry_ms) ? -EIO : 0;
}

static int glcd_ioctl(struct fb_info *info, unsigned int cmd, unsigned long arg)
{
	int ret;

	if (cmd != FBIO_WAITFORVSYNC)
		return -ENOTTY;

	/* Others wait for this lock with the console locked. The file keeps info alive. */
	unlock_fb_info(info);
	ret = glcd_wait_for_vsync(info, (u32 __user *)arg);
	lock_fb_info(info);

	return ret;
}

static int glcd_compat_ioctl(struct fb_info *info, unsigned int cmd, unsigned long arg)
{
	return cmd == FBIO_WAITFORVSYNC ? glcd_wait_for_vsync(info, compat_ptr(arg)) : -ENOIOCTLCMD;
}

/* Frees a screen at any stage of its making. */
void glcd_fb_free(struct fb_info *info)
{
	struct glcd_screen *screen = info->par;
	size_t at;

	if (info->fbdefio)
		fb_deferred_io_cleanup(info);

	/* Some kernels forget this for pages that were mapped and never written. */
	for (at = 0; at < info->fix.smem_len; at += PAGE_SIZE)
		page_folio(vmalloc_to_page(info->screen_buffer + at))->mapping = NULL;

	vfree(info->screen_buffer);
	vfree(screen->storage);
	fb_dealloc_cmap(&info->cmap);
	framebuffer_release(info);
	glcd_count_screens(-1);
}

static const struct fb_ops glcd_fb_ops = {
	.owner = THIS_MODULE,
	.fb_open = glcd_fsync_open,
	.fb_release = glcd_fsync_release,
	.fb_read = glcd_read,
	.fb_write = glcd_write,
	.fb_check_var = glcd_check_var,
	.fb_set_par = glcd_set_par,
	.fb_setcmap = glcd_setcmap,
	.fb_blank = glcd_blank,
	.fb_pan_display = glcd_pan_display,
	.fb_fillrect = glcd_fillrect,
	.fb_copyarea = glcd_copyarea,
	.fb_imageblit = glcd_imageblit,
	.fb_ioctl = glcd_ioctl,
	.fb_compat_ioctl = glcd_compat_ioctl,
	.fb_mmap = glcd_mmap,
	.fb_destroy = glcd_fb_free,
};

struct glcd_screen *glcd_fb_alloc(struct device *dev, size_t priv_size)
{
	struct fb_info *info = framebuffer_alloc(sizeof(struct glcd_screen) + priv_size, dev);
	struct glcd_screen *screen;

	if (!info)
		return NULL;

	screen = info->par;
	screen->shadow.info = info;
	mutex_init(&screen->shadow.view_lock);
	spin_lock_init(&screen->shadow.inode_lock);
	glcd_count_screens(1);

	return screen;
}

static int glcd_defio_init(struct glcd_shadow *shadow)
{
	struct fb_info *info = shadow->info;
	int ret;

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

/* Makes the device ready for register_framebuffer(). */
int glcd_fb_init(struct glcd_screen *screen, u32 depth, bool msb_first)
{
	struct glcd_shadow *shadow = &screen->shadow;
	struct fb_info *info = shadow->info;
	/* Two pages at the greatest depth, so that no change of mode can fail. */
	size_t size = PAGE_ALIGN(2 * screen->panel.width * screen->panel.height * sizeof(u32));
	int ret;

	info->screen_buffer = vzalloc(size);
	if (!info->screen_buffer)
		return -ENOMEM;

	info->fbops = &glcd_fb_ops;
	info->flags = FBINFO_VIRTFB | FBINFO_READS_FAST;
	info->skip_vt_switch = true;
	info->pixmap = (struct fb_pixmap){
		.addr = shadow->pixmap,
		.size = GLCD_PIXMAP_SIZE,
		.buf_align = 1,
		.scan_align = 1,
		.access_align = 32,
		.flags = FB_PIXMAP_SYSTEM,
	};

	snprintf(info->fix.id, sizeof(info->fix.id), "glcdfb-%s", screen->controller->name);
	info->fix.type = FB_TYPE_PACKED_PIXELS;
	info->fix.smem_len = size;
	info->fix.ypanstep = 1;

	info->var.bits_per_pixel = depth;
	info->var.nonstd = msb_first ? FB_NONSTD_REV_PIX_IN_B : 0;
	shadow->view.palette = shadow->palette;
	shadow->frame_due = jiffies;

	ret = fb_alloc_cmap(&info->cmap, GLCD_PALETTE_SIZE, 0) ?: glcd_defio_init(shadow);
	if (ret)
		return ret;

	return glcd_check_var(&info->var, info) ?: glcd_set_par(info) ?:
	       glcd_setcmap(&info->cmap, info);
}
