// SPDX-License-Identifier: GPL-2.0-only
/*
 * The front end that the "drm" property adds: a DRM card, its files and its lifetime.
 */

#include <linux/dma-mapping.h>
#include <linux/module.h>
#include <linux/platform_device.h>

#include <drm/drm_atomic_helper.h>
#include <drm/drm_drv.h>
#include <drm/drm_file.h>
#include <drm/drm_gem_shmem_helper.h>
#include <drm/drm_managed.h>

#include "../compat.h"
#include "card.h"

static int glcd_card_open(struct drm_device *drm, struct drm_file *file)
{
	struct glcd_card *card = to_glcd_card(drm);

	mutex_lock(&card->files_lock);
	card->files++;
	mutex_unlock(&card->files_lock);

	return 0;
}

static void glcd_card_turn_off(struct work_struct *work)
{
	struct glcd_card *card = container_of(work, struct glcd_card, off_work);

	drm_atomic_helper_shutdown(card->crtc.dev);
}

/*
 * A file takes its framebuffers with it, and that turns the CRTC off. But CLOSEFB
 * leaves one showing for the next program, and there may be none. The commit is made
 * by a worker, because the signal that killed the program would interrupt it here.
 */
static void glcd_card_postclose(struct drm_device *drm, struct drm_file *file)
{
	struct glcd_card *card = to_glcd_card(drm);

	mutex_lock(&card->files_lock);
	if (!--card->files) {
		schedule_work(&card->off_work);
		flush_work(&card->off_work);
	}
	mutex_unlock(&card->files_lock);
}

DEFINE_DRM_GEM_FOPS(glcd_card_fops);

static const struct drm_driver glcd_drm_driver = {
	.driver_features = DRIVER_ATOMIC | DRIVER_GEM | DRIVER_MODESET,
	.name = "glcdfb",
	.desc = "Monochrome graphic LCD",
	.major = 1,
	.fops = &glcd_card_fops,
	.open = glcd_card_open,
	.postclose = glcd_card_postclose,
	DRM_GEM_SHMEM_DRIVER_OPS,
	GLCD_DRM_DRIVER_DATE
};

static void glcd_card_unregister_frontend(struct drm_device *drm, void *front)
{
	glcd_frontend_unregister(front);
}

static void glcd_card_put(void *drm)
{
	drm_dev_put(drm);
}

/* The core outlasts the panel, so a CRTC that is on can be left to the last close(). */
static void glcd_card_unplug(void *drm)
{
	drm_dev_unplug(drm);
}

static int glcd_card_init(struct drm_device *drm)
{
	struct glcd_card *card = drmm_kzalloc(drm, sizeof(*card), GFP_KERNEL);
	int ret;

	if (!card)
		return -ENOMEM;

	drm->dev_private = card;
	mutex_init(&card->files_lock);
	INIT_WORK(&card->off_work, glcd_card_turn_off);

	glcd_frontend_register(&card->front, drm->dev);
	ret = drmm_add_action_or_reset(drm, glcd_card_unregister_frontend, &card->front);
	if (ret)
		return ret;

	return glcd_output_init(drm);
}

/*
 * The card is a child of the panel, where udev and libdrm look for its node. It ends
 * with this driver's binding and not the panel's, which rules out devm_drm_dev_alloc().
 */
static int glcd_card_probe(struct platform_device *pdev)
{
	struct device *panel = pdev->dev.parent;
	struct drm_device *drm;
	int ret;

	/*
	 * Older kernels map an imported buffer for DMA. None is done, so nothing need bounce.
	 * If this fails, only importing does.
	 */
	dma_coerce_mask_and_coherent(panel, DMA_BIT_MASK(64));

	drm = drm_dev_alloc(&glcd_drm_driver, panel);
	if (IS_ERR(drm))
		return PTR_ERR(drm);

	ret = devm_add_action_or_reset(&pdev->dev, glcd_card_put, drm);
	if (ret)
		return ret;

	ret = glcd_card_init(drm);
	if (ret)
		return ret;

	ret = drm_dev_register(drm, 0);
	if (ret)
		return ret;

	return devm_add_action_or_reset(&pdev->dev, glcd_card_unplug, drm);
}

static struct platform_driver glcd_card_driver = {
	.driver = {
		.name = GLCD_CARD_NAME,
		/* Unbinding the card alone would leave its program's last picture on the glass. */
		.suppress_bind_attrs = true,
	},
	.probe = glcd_card_probe,
};
module_platform_driver(glcd_card_driver);

MODULE_ALIAS("platform:" GLCD_CARD_NAME);
MODULE_DESCRIPTION("DRM cards for monochrome graphic LCDs");
MODULE_LICENSE("GPL");
