// SPDX-License-Identifier: GPL-2.0-only
/*
 * The operations on an open /dev/fbN.
 *
 * fbdev calls release and ioctl with its lock held, and has no hook outside it. But a
 * pan, a blank or a change of mode waits for that lock with the console locked, so to
 * sleep on the bus under it would stop every console of the machine. So both drop it
 * while they wait. The file keeps the fb_info alive meanwhile, and fbdev does nothing
 * afterwards that depends on what it saw before.
 */

#include <linux/compat.h>
#include <linux/mm.h>
#include <linux/uaccess.h>

#include "fbdev.h"

/* fsync() looks for an error before it flushes, so one that is known has to be there now. */
static void glcd_report_outage(struct glcd_shadow *shadow)
{
	if (glcd_is_failing(&shadow->front))
		glcd_fsync_fail(shadow);
}

int glcd_open(struct fb_info *info, int user)
{
	struct glcd_shadow *shadow = info->par;
	bool no_console = shadow->front.config->no_console;

	/* The console is the only user in the kernel. */
	if (!user)
		return no_console && glcd_quirk_can_refuse_console() ? -EPERM : 0;

	shadow->open_files++;
	glcd_report_outage(shadow);

	return 0;
}

/* The last close() waits for the glass. */
int glcd_release(struct fb_info *info, int user)
{
	struct glcd_shadow *shadow = info->par;

	if (!user || --shadow->open_files)
		return 0;

	unlock_fb_info(info);
	glcd_sync(&shadow->front);
	lock_fb_info(info);

	return 0;
}

ssize_t glcd_read(struct fb_info *info, char __user *buf, size_t count, loff_t *ppos)
{
	return glcd_quirk_offset_too_big(info, *ppos) ? 0 : fb_sys_read(info, buf, count, ppos);
}

ssize_t glcd_write(struct fb_info *info, const char __user *buf, size_t count, loff_t *ppos)
{
	struct glcd_shadow *shadow = info->par;
	ssize_t ret;

	if (glcd_quirk_offset_too_big(info, *ppos))
		return -EFBIG;

	ret = glcd_fsync_add_writer(shadow);
	if (ret)
		return ret;

	ret = fb_sys_write(info, buf, count, ppos);
	if (ret <= 0)
		return ret;

	glcd_report_outage(shadow);
	glcd_damage(&shadow->front);

	return ret;
}

int glcd_mmap(struct fb_info *info, struct vm_area_struct *vma)
{
	struct glcd_shadow *shadow = info->par;
	int ret;

	ret = glcd_fsync_add_node(shadow, vma->vm_file);
	if (ret)
		return ret;

	glcd_report_outage(shadow);

	return glcd_quirk_mmap(shadow, vma);
}

/* These panels have no vertical blank. The nearest thing is the end of the next frame. */
static int glcd_wait_for_vsync(struct fb_info *info, u32 __user *arg)
{
	struct glcd_shadow *shadow = info->par;
	u32 crtc = 0;
	int ret;

	if (arg && get_user(crtc, arg))
		return -EFAULT;
	if (crtc)
		return -ENODEV;

	ret = glcd_wait_for_frame(&shadow->front);
	if (ret)
		return ret;

	return glcd_is_failing(&shadow->front) ? -EIO : 0;
}

int glcd_ioctl(struct fb_info *info, unsigned int cmd, unsigned long arg)
{
	int ret;

	if (cmd != FBIO_WAITFORVSYNC)
		return -ENOTTY;

	unlock_fb_info(info);
	ret = glcd_wait_for_vsync(info, (u32 __user *)arg);
	lock_fb_info(info);

	return ret;
}

int glcd_compat_ioctl(struct fb_info *info, unsigned int cmd, unsigned long arg)
{
	return cmd == FBIO_WAITFORVSYNC ? glcd_wait_for_vsync(info, compat_ptr(arg)) : -ENOIOCTLCMD;
}
