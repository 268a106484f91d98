// SPDX-License-Identifier: GPL-2.0-only
/*
 * The operations on an open /dev/fbN.
 */

#include <linux/compat.h>
#include <linux/mm.h>
#include <linux/uaccess.h>

#include "defio.h"
#include "file.h"

int glcd_open(struct fb_info *info, int user)
{
	struct glcd_shadow *shadow = info->par;

	return user ? glcd_fsync_open(&shadow->files) : 0;
}

int glcd_release(struct fb_info *info, int user)
{
	struct glcd_shadow *shadow = info->par;

	if (!user)
		return 0;

	/* The last close() waits for the glass. The Pi's kernel does not see to that. */
	if (glcd_fsync_is_last(&shadow->files))
		flush_delayed_work(&info->deferred_work);
	glcd_fsync_release(&shadow->files);

	return 0;
}

ssize_t glcd_read(struct fb_info *info, char __user *buf, size_t count, loff_t *ppos)
{
	return *ppos > info->fix.smem_len ? 0 : fb_sys_read(info, buf, count, ppos);
}

/* fsync() looks for an error before it flushes, so one that is known has to be there now. */
static void glcd_warn_of_outage(struct glcd_shadow *shadow)
{
	if (glcd_is_failing(&shadow->front))
		glcd_fsync_fail(&shadow->files);
}

ssize_t glcd_write(struct fb_info *info, const char __user *buf, size_t count, loff_t *ppos)
{
	struct glcd_shadow *shadow = info->par;
	ssize_t ret;

	/* fb_sys_write() would cut the offset down to a long. */
	if (*ppos > info->fix.smem_len)
		return -EFBIG;

	ret = fb_sys_write(info, buf, count, ppos);
	if (ret <= 0)
		return ret;

	glcd_fsync_adopt_writer(&shadow->files, info);
	glcd_warn_of_outage(shadow);
	glcd_damage(shadow);

	return ret;
}

int glcd_mmap(struct fb_info *info, struct vm_area_struct *vma)
{
	struct glcd_shadow *shadow = info->par;

	/* A fault beyond the end gets SIGBUS, unless its offset overflows first. */
	if (vma->vm_pgoff >= info->fix.smem_len >> PAGE_SHIFT)
		return -EINVAL;

	glcd_fsync_adopt(&shadow->files, vma->vm_file);
	glcd_warn_of_outage(shadow);

	return glcd_defio_mmap(shadow, vma);
}

/* These panels have no vertical blank. The nearest thing is the end of the next flush. */
static int glcd_wait_for_vsync(struct fb_info *info, u32 __user *arg)
{
	u32 crtc = 0;

	if (arg && get_user(crtc, arg))
		return -EFAULT;
	if (crtc)
		return -ENODEV;

	return glcd_wait_for_frame(info->par);
}

int glcd_ioctl(struct fb_info *info, unsigned int cmd, unsigned long arg)
{
	int ret;

	if (cmd != FBIO_WAITFORVSYNC)
		return -ENOTTY;

	/*
	 * fbdev calls this with its lock held, and has no hook outside it. But a pan or a
	 * blank waits for that lock with the console locked, so to sleep on the bus under
	 * it would stop every console of the machine. The open file keeps @info alive, and
	 * fbdev does nothing after this but unlock.
	 */
	unlock_fb_info(info);
	ret = glcd_wait_for_vsync(info, (u32 __user *)arg);
	lock_fb_info(info);

	return ret;
}

int glcd_compat_ioctl(struct fb_info *info, unsigned int cmd, unsigned long arg)
{
	return cmd == FBIO_WAITFORVSYNC ? glcd_wait_for_vsync(info, compat_ptr(arg)) : -ENOIOCTLCMD;
}
