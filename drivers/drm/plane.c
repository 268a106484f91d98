// SPDX-License-Identifier: GPL-2.0-only
/*
 * From a program's framebuffer to the glass.
 *
 * Nothing is copied: the core renders from the program's own buffer. It finds what has
 * changed by comparing frames, so damage clips are taken as the hints that they are.
 */

#include <linux/sizes.h>

#include <drm/drm_atomic.h>
#include <drm/drm_atomic_helper.h>
#include <drm/drm_damage_helper.h>
#include <drm/drm_fourcc.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_gem_atomic_helper.h>
#include <drm/drm_gem_framebuffer_helper.h>
#include <drm/drm_modeset_helper_vtables.h>

#include "../compat.h"
#include "card.h"

/* Rendering counts a picture's bits in an int. */
#define MAX_PITCH	SZ_64K

static int glcd_plane_check(struct drm_plane *plane, glcd_drm_commit *commit)
{
	struct drm_plane_state *state = drm_atomic_get_new_plane_state(commit, plane);
	struct drm_crtc_state *crtc_state = NULL;
	struct drm_framebuffer *fb = state->fb;
	int ret;

	if (state->crtc)
		crtc_state = drm_atomic_get_new_crtc_state(commit, state->crtc);

	/* A framebuffer has the panel's size, so this allows only all of it on all the glass. */
	ret = drm_atomic_helper_check_plane_state(state, crtc_state, DRM_PLANE_NO_SCALING,
						  DRM_PLANE_NO_SCALING, false, false);
	/* Scaling would be ERANGE, but it is a wrong size like any other. */
	if (ret)
		return -EINVAL;
	if (!fb)
		return 0;

	if (!state->visible || fb->pitches[0] > MAX_PITCH ||
	    !IS_ALIGNED(fb->pitches[0] | fb->offsets[0], fb->format->cpp[0]))
		return -EINVAL;

	return 0;
}

/*
 * The core renders again long after a commit, as when a setting changes or the system
 * wakes. So the buffer stays mapped, and alive, until the next commit has replaced it.
 * The helpers for shadow planes would map it only for the length of its own commit.
 */
static int glcd_prepare_fb(struct drm_plane *plane, struct drm_plane_state *state)
{
	struct drm_shadow_plane_state *shadow = to_drm_shadow_plane_state(state);
	int ret;

	if (!state->fb)
		return 0;

	ret = drm_gem_plane_helper_prepare_fb(plane, state);
	if (ret)
		return ret;

	ret = drm_gem_fb_vmap(state->fb, shadow->map, shadow->data);
	if (ret)
		return ret;

	/* Another card's video memory cannot be read through a plain pointer. */
	if (shadow->data[0].is_iomem) {
		drm_gem_fb_vunmap(state->fb, shadow->map);
		return -EINVAL;
	}

	return 0;
}

static void glcd_cleanup_fb(struct drm_plane *plane, struct drm_plane_state *state)
{
	if (state->fb)
		drm_gem_fb_vunmap(state->fb, to_drm_shadow_plane_state(state)->map);
}

/*
 * Returns when the glass has the frame, or the bus has failed and left it to a retry.
 * If the caller is killed, the frame follows without it.
 */
static void glcd_show(struct glcd_card *card, const struct glcd_picture *picture, bool dark)
{
	struct glcd_frontend *front = &card->front;
	bool going_dark = dark && !card->dark;

	glcd_set_picture(front, picture);
	if (dark != card->dark)
		glcd_blank(front, dark);
	card->dark = dark;

	if (going_dark)
		glcd_sync(front);
	else
		glcd_wait_for_frame(front);
}

static void glcd_show_plane(struct glcd_card *card, struct drm_plane_state *state, bool dark)
{
	struct drm_framebuffer *fb = state->fb;
	const struct glcd_picture picture = {
		.pixels = to_drm_shadow_plane_state(state)->data[0].vaddr,
		.line_length = fb->pitches[0],
		.depth = fb->format->cpp[0] * BITS_PER_BYTE,
	};
	/* Show the buffer even if this fails: it may be stale, but the old one will be freed. */
	bool synced = !drm_gem_fb_begin_cpu_access(fb, DMA_FROM_DEVICE);

	glcd_show(card, &picture, dark);
	if (synced)
		drm_gem_fb_end_cpu_access(fb, DMA_FROM_DEVICE);
}

/* The helpers send a flip's event after this, since the CRTC has no vertical blank. */
static void glcd_plane_update(struct drm_plane *plane, glcd_drm_commit *commit)
{
	struct drm_plane_state *state = drm_atomic_get_new_plane_state(commit, plane);
	struct glcd_card *card = to_glcd_card(plane->dev);

	if (state->fb)
		glcd_show_plane(card, state,
				!drm_atomic_get_new_crtc_state(commit, state->crtc)->active);
	else
		glcd_show(card, NULL, false);
}

static const struct drm_plane_helper_funcs glcd_plane_helper_funcs = {
	.atomic_check = glcd_plane_check,
	.prepare_fb = glcd_prepare_fb,
	.cleanup_fb = glcd_cleanup_fb,
	.atomic_update = glcd_plane_update,
};

static const struct drm_plane_funcs glcd_plane_funcs = {
	.update_plane = drm_atomic_helper_update_plane,
	.disable_plane = drm_atomic_helper_disable_plane,
	.destroy = drm_plane_cleanup,
	DRM_GEM_SHADOW_PLANE_FUNCS,
};

int glcd_plane_init(struct drm_device *drm)
{
	static const u32 formats[] = { DRM_FORMAT_XRGB8888, DRM_FORMAT_RGB565 };
	struct drm_plane *plane = &to_glcd_card(drm)->plane;
	int ret;

	ret = drm_universal_plane_init(drm, plane, 0, &glcd_plane_funcs, formats,
				       ARRAY_SIZE(formats), NULL, DRM_PLANE_TYPE_PRIMARY, NULL);
	if (ret)
		return ret;

	drm_plane_helper_add(plane, &glcd_plane_helper_funcs);
	drm_plane_enable_fb_damage_clips(plane);

	return 0;
}
