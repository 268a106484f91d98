// SPDX-License-Identifier: GPL-2.0-only
/*
 * The front end that every panel has: /dev/fbN, over a shadow buffer.
 */

#include <linux/module.h>
#include <linux/slab.h>
#include <linux/vmalloc.h>

#include "fbdev.h"

/* The console's largest glyph: 64x128 dots. */
#define PIXMAP_SIZE	1024

static struct glcd_shadow *to_shadow(struct glcd_frontend *front)
{
	return container_of(front, struct glcd_shadow, front);
}

/* Frees a framebuffer at any stage of its making. */
static void glcd_fb_destroy(struct fb_info *info)
{
	struct glcd_shadow *shadow = info->par;

	glcd_defio_cleanup(shadow);
	glcd_set_picture(&shadow->front, NULL);
	glcd_fsync_drop_nodes(shadow);
	vfree(info->screen_buffer);
	kfree(info->pixmap.addr);
	fb_dealloc_cmap(&info->cmap);
	glcd_frontend_unregister(&shadow->front);
	framebuffer_release(info);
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
	.fb_blank = glcd_set_blank,
	.fb_pan_display = glcd_pan_display,
	.fb_fillrect = glcd_fillrect,
	.fb_copyarea = glcd_copyarea,
	.fb_imageblit = glcd_imageblit,
	.fb_ioctl = glcd_ioctl,
	.fb_compat_ioctl = glcd_compat_ioctl,
	.fb_mmap = glcd_mmap,
	.fb_destroy = glcd_fb_destroy,
};

static int glcd_fb_alloc_buffers(struct glcd_shadow *shadow)
{
	struct fb_info *info = shadow->info;

	/* Two pages at the greatest depth, so that no change of mode can fail. */
	info->fix.smem_len = PAGE_ALIGN(2 * shadow->front.xres * shadow->front.yres * sizeof(u32));
	info->screen_buffer = vzalloc(info->fix.smem_len);
	if (!info->screen_buffer)
		return -ENOMEM;

	/* fbdev's own would take 8 KiB. */
	info->pixmap = (struct fb_pixmap){
		.addr = kzalloc(PIXMAP_SIZE, GFP_KERNEL),
		.size = PIXMAP_SIZE,
		.buf_align = 1,
		.scan_align = 1,
		.access_align = 32,
		.flags = FB_PIXMAP_SYSTEM,
	};
	if (!info->pixmap.addr)
		return -ENOMEM;

	return fb_alloc_cmap(&info->cmap, GLCD_PALETTE_SIZE, 0);
}

static int glcd_fb_init(struct glcd_shadow *shadow)
{
	struct fb_info *info = shadow->info;
	int ret;

	info->fbops = &glcd_fb_ops;
	info->flags = FBINFO_VIRTFB | FBINFO_READS_FAST;
	info->skip_vt_switch = true;
	snprintf(info->fix.id, sizeof(info->fix.id), "glcdfb-%s", shadow->front.controller);
	info->fix.type = FB_TYPE_PACKED_PIXELS;
	info->fix.ypanstep = 1;
	info->var.bits_per_pixel = shadow->front.config->bits_per_pixel;
	info->var.nonstd = shadow->front.config->msb_first ? FB_NONSTD_REV_PIX_IN_B : 0;

	ret = glcd_check_var(&info->var, info);
	if (ret)
		return ret;

	ret = glcd_fb_alloc_buffers(shadow);
	if (ret)
		return ret;

	ret = glcd_defio_init(shadow);
	if (ret)
		return ret;

	ret = glcd_set_par(info);
	if (ret)
		return ret;

	return glcd_setcmap(&info->cmap, info);
}

static void glcd_fb_before_frame(struct glcd_frontend *front)
{
	glcd_quirk_mmap_rearm(to_shadow(front));
}

static void glcd_fb_failed(struct glcd_frontend *front)
{
	glcd_fsync_fail(to_shadow(front));
}

static struct glcd_frontend *glcd_fb_create(struct device *dev)
{
	struct fb_info *info = framebuffer_alloc(sizeof(struct glcd_shadow), dev);
	struct glcd_shadow *shadow;
	int ret;

	if (!info)
		return ERR_PTR(-ENOMEM);

	shadow = info->par;
	shadow->info = info;
	shadow->front.before_frame = glcd_fb_before_frame;
	shadow->front.failed = glcd_fb_failed;
	glcd_quirk_mmap_init(shadow);
	INIT_LIST_HEAD(&shadow->drawn_nodes);
	glcd_frontend_register(&shadow->front, dev);

	ret = glcd_fb_init(shadow);
	if (ret) {
		glcd_fb_destroy(info);
		return ERR_PTR(ret);
	}

	return &shadow->front;
}

static int glcd_fb_register(struct glcd_frontend *front)
{
	struct fb_info *info = to_shadow(front)->info;
	int ret = register_framebuffer(info);

	return glcd_quirk_is_registered(info) ? info->node : ret;
}

/* An open file or a mapping puts off glcd_fb_destroy() until it is closed. */
static void glcd_fb_remove(struct glcd_frontend *front)
{
	struct fb_info *info = to_shadow(front)->info;

	if (glcd_quirk_is_registered(info))
		unregister_framebuffer(info);
	else
		glcd_fb_destroy(info);
}

static const struct glcd_frontend_ops glcd_fb_frontend = {
	.prefix = "fb",
	.create = glcd_fb_create,
	.register_device = glcd_fb_register,
	.remove = glcd_fb_remove,
};

static int __init glcd_init(void)
{
	int ret;

	ret = glcd_fsync_init();
	if (ret)
		return ret;

	ret = glcd_core_init(&glcd_fb_frontend);
	if (ret)
		glcd_fsync_exit();

	return ret;
}
module_init(glcd_init);

static void __exit glcd_exit(void)
{
	glcd_core_exit();
	glcd_fsync_exit();
}
module_exit(glcd_exit);

MODULE_DESCRIPTION("Framebuffer core for monochrome graphic LCDs");
MODULE_LICENSE("GPL");
