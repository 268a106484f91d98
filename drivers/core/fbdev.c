// SPDX-License-Identifier: GPL-2.0-only
/*
 * /dev/fbN: a shadow buffer, and the operations on its files.
 */

#include <linux/compat.h>
#include <linux/mm.h>
#include <linux/module.h>
#include <linux/uaccess.h>
#include <linux/vmalloc.h>

#include "screen.h"

static int glcd_open(struct fb_info *info, int user)
{
	struct glcd_screen *screen = info->par;
	int ret;

	if (!user)
		return 0;

	ret = glcd_fsync_open(&screen->shadow);
	if (!ret)
		screen->shadow.users++;

	return ret;
}

static int glcd_release(struct fb_info *info, int user)
{
	struct glcd_screen *screen = info->par;
	bool last;

	if (!user)
		return 0;

	/* The last close() waits for the glass. The Pi's kernel does not see to that. */
	last = !--screen->shadow.users;
	if (last)
		flush_delayed_work(&info->deferred_work);
	glcd_fsync_release(&screen->shadow, last);

	return 0;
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
	struct glcd_screen *screen = info->par;

	/* A fault beyond the end gets SIGBUS, unless its offset overflows first. */
	if (vma->vm_pgoff >= pages)
		return -EINVAL;

	glcd_fsync_adopt(screen, vma->vm_file);

	return glcd_defio_mmap(&screen->shadow, vma);
}

static int glcd_blank(int mode, struct fb_info *info)
{
	struct glcd_screen *screen = info->par;

	WRITE_ONCE(screen->shadow.blanked, mode != FB_BLANK_UNBLANK);
	glcd_damage(screen);

	/* Do not wait for the frame-rate cap. */
	queue_work(glcd_workqueue, &screen->flush_work);

	return 0;
}

/* These panels have no vertical blank. The nearest thing is the end of the next flush. */
static int glcd_wait_for_vsync(struct fb_info *info, u32 __user *arg)
{
	struct glcd_screen *screen = info->par;
	u32 crtc = 0;
	int ret;

	if (arg && get_user(crtc, arg))
		return -EFAULT;
	if (crtc)
		return -ENODEV;

	ret = glcd_wait_for_frame(screen);
	if (ret)
		return ret;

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

	glcd_defio_cleanup(screen);
	vfree(info->screen_buffer);
	vfree(screen->storage);
	fb_dealloc_cmap(&info->cmap);
	framebuffer_release(info);
	glcd_count_screens(-1);
}

static const struct fb_ops glcd_fb_ops = {
	.owner = THIS_MODULE,
	.fb_open = glcd_open,
	.fb_release = glcd_release,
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
	spin_lock_init(&screen->shadow.files_lock);
	INIT_LIST_HEAD(&screen->shadow.files);
	glcd_count_screens(1);

	return screen;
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

	ret = fb_alloc_cmap(&info->cmap, GLCD_PALETTE_SIZE, 0) ?: glcd_defio_init(shadow);
	if (ret)
		return ret;

	return glcd_check_var(&info->var, info) ?: glcd_set_par(info) ?:
	       glcd_setcmap(&info->cmap, info);
}
