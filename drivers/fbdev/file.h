/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef GLCDFB_FILE_H
#define GLCDFB_FILE_H

#include <linux/fb.h>

int glcd_open(struct fb_info *info, int user);
int glcd_release(struct fb_info *info, int user);
ssize_t glcd_read(struct fb_info *info, char __user *buf, size_t count, loff_t *ppos);
ssize_t glcd_write(struct fb_info *info, const char __user *buf, size_t count, loff_t *ppos);
int glcd_mmap(struct fb_info *info, struct vm_area_struct *vma);
int glcd_ioctl(struct fb_info *info, unsigned int cmd, unsigned long arg);
int glcd_compat_ioctl(struct fb_info *info, unsigned int cmd, unsigned long arg);

#endif
