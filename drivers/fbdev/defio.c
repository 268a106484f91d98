// SPDX-License-Identifier: GPL-2.0-only
/*
 * Deferred I/O, through which fsync() waits for the glass.
 *
 * fbdev's fsync() calls no driver. All that it does is to run the deferred work early,
 * if that is pending, and to wait for it. The core has a timer of its own for frames,
 * so this work is kept pending for ever, and runs only when fsync() is called.
 */

#include "fbdev.h"

static void glcd_defio_queue(struct fb_info *info)
{
	schedule_delayed_work(&info->deferred_work, info->fbdefio->delay);
}

static void glcd_deferred_io(struct fb_info *info, struct list_head *pages)
{
	struct glcd_shadow *shadow = info->par;

	glcd_defio_queue(info);
	glcd_sync(&shadow->front);
}

int glcd_defio_init(struct glcd_shadow *shadow)
{
	struct fb_info *info = shadow->info;
	int ret;

	shadow->defio.delay = MAX_JIFFY_OFFSET;
	shadow->defio.deferred_io = glcd_deferred_io;
	info->fbdefio = &shadow->defio;
	ret = fb_deferred_io_init(info);
	if (ret) {
		info->fbdefio = NULL;
		return ret;
	}

	glcd_quirk_prevent_last_close(info);
	glcd_defio_queue(info);

	return 0;
}

void glcd_defio_cleanup(struct glcd_shadow *shadow)
{
	struct fb_info *info = shadow->info;

	if (!info->fbdefio)
		return;

	/* fbdev would at most flush the work, and it would queue itself again. */
	cancel_delayed_work_sync(&info->deferred_work);
	fb_deferred_io_cleanup(info);
}
