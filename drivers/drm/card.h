/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef GLCDFB_DRM_CARD_H
#define GLCDFB_DRM_CARD_H

#include <linux/mutex.h>
#include <linux/workqueue.h>

#include <drm/drm_connector.h>
#include <drm/drm_crtc.h>
#include <drm/drm_device.h>
#include <drm/drm_encoder.h>
#include <drm/drm_plane.h>

#include "../core/frontend.h"

/**
 * struct glcd_card - a DRM device, as a panel's front end; it is &drm_device.dev_private
 * @front: its reference to the panel, which lasts as long as the device
 * @files_lock: guards @files; taken before the modeset locks
 * @files: how many are open
 * @off_work: turns the CRTC off, when there are none
 * @dark: the panel has been asked to sleep; for commits, which run one after another
 * @plane: the picture
 * @crtc: whether that is on the glass
 * @encoder: nothing, but KMS wants one
 * @connector: the panel, with its one mode
 */
struct glcd_card {
	struct glcd_frontend front;
	struct mutex files_lock; /* see above */
	unsigned int files;
	struct work_struct off_work;
	bool dark;
	struct drm_plane plane;
	struct drm_crtc crtc;
	struct drm_encoder encoder;
	struct drm_connector connector;
};

static inline struct glcd_card *to_glcd_card(const struct drm_device *drm)
{
	return drm->dev_private;
}

int glcd_output_init(struct drm_device *drm);
int glcd_plane_init(struct drm_device *drm);

#endif
