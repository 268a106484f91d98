// SPDX-License-Identifier: GPL-2.0-only
/*
 * What a program finds on the card: one CRTC, and one connector with one mode.
 */

#include <drm/drm_atomic.h>
#include <drm/drm_atomic_helper.h>
#include <drm/drm_gem_framebuffer_helper.h>
#include <drm/drm_modeset_helper_vtables.h>
#include <drm/drm_probe_helper.h>

#include "../compat.h"
#include "card.h"

/* A mode needs a refresh rate. The bus and the frame-rate cap set the real one. */
#define NOMINAL_HZ	50

static int glcd_crtc_check(struct drm_crtc *crtc, glcd_drm_commit *commit)
{
	struct drm_crtc_state *state = drm_atomic_get_new_crtc_state(commit, crtc);

	/* Refuse a CRTC without a plane, so that DRM disables it when its framebuffer goes. */
	if (state->enable != !!state->plane_mask)
		return -EINVAL;

	/* glcd_plane_update() waits for the frame, so a commit of only the CRTC needs it too. */
	return drm_atomic_add_affected_planes(commit, crtc);
}

static const struct drm_crtc_helper_funcs glcd_crtc_helper_funcs = {
	.atomic_check = glcd_crtc_check,
};

static const struct drm_crtc_funcs glcd_crtc_funcs = {
	.reset = drm_atomic_helper_crtc_reset,
	.destroy = drm_crtc_cleanup,
	.set_config = drm_atomic_helper_set_config,
	.page_flip = drm_atomic_helper_page_flip,
	.atomic_duplicate_state = drm_atomic_helper_crtc_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_crtc_destroy_state,
};

static int glcd_get_modes(struct drm_connector *connector)
{
	const struct glcd_frontend *front = &to_glcd_card(connector->dev)->front;
	const struct drm_display_mode mode = {
		DRM_MODE_INIT(NOMINAL_HZ, front->xres, front->yres, front->width_mm,
			      front->height_mm)
	};

	return drm_connector_helper_get_modes_fixed(connector, &mode);
}

static const struct drm_connector_helper_funcs glcd_connector_helper_funcs = {
	.get_modes = glcd_get_modes,
};

static const struct drm_connector_funcs glcd_connector_funcs = {
	.reset = drm_atomic_helper_connector_reset,
	.fill_modes = drm_helper_probe_single_connector_modes,
	.atomic_duplicate_state = drm_atomic_helper_connector_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_connector_destroy_state,
};

static enum drm_mode_status glcd_mode_valid(struct drm_device *drm,
					    const struct drm_display_mode *mode)
{
	const struct glcd_frontend *front = &to_glcd_card(drm)->front;

	if (mode->hdisplay != front->xres || mode->vdisplay != front->yres)
		return MODE_ONE_SIZE;

	return MODE_OK;
}

static const struct drm_mode_config_funcs glcd_mode_config_funcs = {
	.fb_create = drm_gem_fb_create_with_dirty,
	.mode_valid = glcd_mode_valid,
	.atomic_check = drm_atomic_helper_check,
	.atomic_commit = drm_atomic_helper_commit,
};

/*
 * The helpers' own tail would also wait for a vertical blank, which this CRTC lacks. To
 * learn that, it reads the CRTC's new state after the next commit is free to destroy it.
 */
static void glcd_commit_tail(glcd_drm_commit *commit)
{
	struct drm_device *drm = commit->dev;

	drm_atomic_helper_commit_modeset_disables(drm, commit);
	drm_atomic_helper_commit_planes(drm, commit, 0);
	drm_atomic_helper_commit_modeset_enables(drm, commit);
	drm_atomic_helper_fake_vblank(commit);
	drm_atomic_helper_commit_hw_done(commit);
	drm_atomic_helper_cleanup_planes(drm, commit);
}

static const struct drm_mode_config_helper_funcs glcd_mode_config_helper_funcs = {
	.atomic_commit_tail = glcd_commit_tail,
};

static int glcd_connector_init(struct drm_device *drm)
{
	struct glcd_card *card = to_glcd_card(drm);
	int ret;

	ret = drmm_encoder_init(drm, &card->encoder, NULL, DRM_MODE_ENCODER_NONE, NULL);
	if (ret)
		return ret;
	card->encoder.possible_crtcs = drm_crtc_mask(&card->crtc);

	ret = drmm_connector_init(drm, &card->connector, &glcd_connector_funcs,
				  DRM_MODE_CONNECTOR_Unknown, NULL);
	if (ret)
		return ret;
	drm_connector_helper_add(&card->connector, &glcd_connector_helper_funcs);

	return drm_connector_attach_encoder(&card->connector, &card->encoder);
}

/* DRM frees all that this makes, with the device. */
int glcd_output_init(struct drm_device *drm)
{
	struct drm_mode_config *config = &drm->mode_config;
	struct glcd_card *card = to_glcd_card(drm);
	int ret;

	ret = drmm_mode_config_init(drm);
	if (ret)
		return ret;

	config->funcs = &glcd_mode_config_funcs;
	config->helper_private = &glcd_mode_config_helper_funcs;
	config->min_width = card->front.xres;
	config->max_width = card->front.xres;
	config->min_height = card->front.yres;
	config->max_height = card->front.yres;
	config->preferred_depth = 24;

	ret = glcd_plane_init(drm);
	if (ret)
		return ret;

	/* Not the managed kind: a failure here can leave the CRTC listed, for @destroy to take. */
	ret = drm_crtc_init_with_planes(drm, &card->crtc, &card->plane, NULL, &glcd_crtc_funcs,
					NULL);
	if (ret)
		return ret;
	drm_crtc_helper_add(&card->crtc, &glcd_crtc_helper_funcs);

	ret = glcd_connector_init(drm);
	if (ret)
		return ret;

	/* This does not report a failed allocation. */
	drm_mode_config_reset(drm);

	return card->plane.state && card->crtc.state && card->connector.state ? 0 : -ENOMEM;
}
