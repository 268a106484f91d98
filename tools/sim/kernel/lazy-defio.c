// SPDX-License-Identifier: GPL-2.0-only
/*
 * While the debugfs file "lazy_defio" is open, fbdev behaves as the Pi's 6.6.22 does
 * when no mapped page is dirty: the last close and the clean-up do not wait for the
 * deferred work. A framebuffer that is then freed with its work pending is reported,
 * where that kernel would panic.
 */

#include <linux/debugfs.h>
#include <linux/fb.h>
#include <linux/kprobes.h>
#include <linux/module.h>

#include "sim.h"

/* One test runs at a time, and it closes one file at a time. */
static struct task_struct *closer;
static unsigned long in_use;

static void sim_nothing(struct work_struct *work)
{
}

static DECLARE_DELAYED_WORK(idle_work, sim_nothing);

static int sim_close_begins(struct kretprobe_instance *instance, struct pt_regs *regs)
{
	WRITE_ONCE(closer, current);

	return 0;
}

static int sim_close_ends(struct kretprobe_instance *instance, struct pt_regs *regs)
{
	WRITE_ONCE(closer, NULL);

	return 0;
}

static int sim_flush_begins(struct kprobe *probe, struct pt_regs *regs)
{
	if (READ_ONCE(closer) == current)
		regs->regs[0] = (unsigned long)&idle_work;

	return 0;
}

static int sim_free_begins(struct kprobe *probe, struct pt_regs *regs)
{
	struct fb_info *info = (void *)regs_get_kernel_argument(regs, 0);

	if (info && info->fbdefio && cancel_delayed_work(&info->deferred_work))
		pr_err("glcd-sim: a framebuffer was freed with its deferred work pending\n");

	return 0;
}

static struct kprobe flushing, freeing;
static struct kretprobe closing, cleaning;

static int sim_watch(struct kretprobe *probe, const char *function)
{
	*probe = (struct kretprobe){
		.kp.symbol_name = function,
		.entry_handler = sim_close_begins,
		.handler = sim_close_ends,
	};

	return register_kretprobe(probe);
}

static int lazy_release(struct inode *inode, struct file *file)
{
	unregister_kretprobe(&closing);
	unregister_kretprobe(&cleaning);
	unregister_kprobe(&freeing);
	unregister_kprobe(&flushing);
	clear_bit(0, &in_use);

	return 0;
}

static int lazy_open(struct inode *inode, struct file *file)
{
	int ret;

	if (test_and_set_bit(0, &in_use))
		return -EBUSY;

	flushing = (struct kprobe){
		.symbol_name = "flush_delayed_work", .pre_handler = sim_flush_begins,
	};
	freeing = (struct kprobe){
		.symbol_name = "framebuffer_release", .pre_handler = sim_free_begins,
	};
	ret = register_kprobe(&flushing) ?: register_kprobe(&freeing) ?:
	      sim_watch(&closing, "fb_deferred_io_release") ?:
	      sim_watch(&cleaning, "fb_deferred_io_cleanup");
	if (ret)
		lazy_release(inode, file);

	return ret;
}

static const struct file_operations lazy_fops = {
	.owner = THIS_MODULE,
	.open = lazy_open,
	.release = lazy_release,
};

void sim_lazy_defio_init(struct dentry *root)
{
	debugfs_create_file("lazy_defio", 0400, root, NULL, &lazy_fops);
}
