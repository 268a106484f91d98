// SPDX-License-Identifier: GPL-2.0-only
/*
 * Seeded nonsense to the card gets an error or a sound result, and never a warning.
 */

#define SUITE "panels"
#include "client.h"

#define CALLS	3000

static struct image image;
static struct card card;

/* Objects have small numbers, so this often names one. */
static u32 nonsense(void)
{
	return random_below(3) ? awkward() : random_below(48);
}

/* Spoils up to two of the first @words of a call that would work, and makes it. */
static int call_spoilt(unsigned long request, void *argument, u32 words)
{
	int count;

	for (count = random_below(3); count--;) {
		u32 value = nonsense();

		memcpy((u32 *)argument + random_below(words), &value, sizeof(value));
	}

	return ioctl(card.fd, request, argument);
}

static int random_commit(void)
{
	static const char *const names[] = {
		"FB_ID", "CRTC_ID", "CRTC_X", "CRTC_Y", "CRTC_W", "CRTC_H", "SRC_X", "SRC_Y",
		"SRC_W", "SRC_H", "FB_DAMAGE_CLIPS", "IN_FENCE_FD",
	};
	const u32 clip[] = { awkward(), awkward(), awkward(), awkward() };
	u32 flags = random_u32() & (DRM_MODE_ATOMIC_NONBLOCK | DRM_MODE_ATOMIC_ALLOW_MODESET);
	struct change changes[] = {
		{ card.plane, names[random_below(ARRAY_SIZE(names))], nonsense() },
		{ card.plane, "FB_DAMAGE_CLIPS", card_blob(&card, clip, sizeof(clip)) },
		{ card.crtc, random_below(4) ? "ACTIVE" : "MODE_ID", random_below(2) },
		{ }
	};

	return card_commit(&card, flags, &changes[random_below(3)]);
}

/* Whatever framebuffer it gets, it tries to show. */
static int random_framebuffer(const struct panel *p, const struct buffer *roomy)
{
	struct drm_mode_fb_cmd2 fb = {
		.width = p->xres, .height = p->yres,
		.pixel_format = random_below(2) ? DRM_FORMAT_XRGB8888 : DRM_FORMAT_RGB565,
		.handles = { roomy->handle }, .pitches = { 4 * p->xres + 2 * random_below(64) },
		.offsets = { random_below(2) ? 0 : awkward() },
	};
	int ret = call_spoilt(DRM_IOCTL_MODE_ADDFB2, &fb, 17);

	if (ret)
		return ret;

	ret = card_set(&card, &(struct buffer){ .id = fb.fb_id });
	if (random_below(2))
		CHECK(!ioctl(card.fd, DRM_IOCTL_MODE_RMFB, &fb.fb_id));

	return ret;
}

static int random_call(const struct panel *p, const struct buffer *roomy)
{
	struct drm_clip_rect clip = { awkward(), awkward(), awkward(), awkward() };
	u32 id = card.buffer[random_below(2)].id;
	struct drm_mode_crtc crtc = {
		.set_connectors_ptr = (uintptr_t)&card.connector, .count_connectors = 1,
		.crtc_id = card.crtc, .fb_id = id, .mode_valid = 1, .mode = card.mode,
	};
	struct drm_mode_set_plane plane = {
		.plane_id = card.plane, .crtc_id = card.crtc, .fb_id = id, .crtc_w = p->xres,
		.crtc_h = p->yres, .src_w = p->xres << 16, .src_h = p->yres << 16,
	};
	struct drm_mode_crtc_page_flip flip = { .crtc_id = card.crtc, .fb_id = id };
	struct drm_mode_fb_dirty_cmd dirty = { id, 0, 0, 1, (uintptr_t)&clip };
	struct drm_mode_cursor cursor = {
		.flags = DRM_MODE_CURSOR_BO, .crtc_id = card.crtc, .width = p->xres,
		.height = p->yres, .handle = roomy->handle,
	};
	union drm_wait_vblank vblank = { .request = { _DRM_VBLANK_RELATIVE, 1 } };

	switch (random_below(12)) {
	case 0:
		return call_spoilt(DRM_IOCTL_MODE_SETCRTC, &crtc, 18);
	case 1:
		return call_spoilt(DRM_IOCTL_MODE_SETPLANE, &plane, 12);
	case 2:
		return call_spoilt(DRM_IOCTL_MODE_PAGE_FLIP, &flip, 4);
	case 3:
		return call_spoilt(DRM_IOCTL_MODE_DIRTYFB, &dirty, 4);
	case 4:
		return call_spoilt(DRM_IOCTL_MODE_CURSOR, &cursor, 7);
	case 5:
		return call_spoilt(DRM_IOCTL_WAIT_VBLANK, &vblank, 2);
	case 6:
		return card_power(&card, random_below(2));
	case 7:
		return ioctl(card.fd, DRM_IOWR(random_below(256), u64), awkward() & 0xfff);
	case 8:
	case 9:
		return random_commit();
	default:
		return random_framebuffer(p, roomy);
	}
}

TEST_UNBOUND(random_calls_to_the_card_get_errors_and_no_warning, "card_st7565r")
{
	struct buffer roomy;
	int call, refused = 0;

	card_bind(p);
	set(p, "max_fps", 1000);
	image_random(&image, p);
	card_start(p, &card, DRM_FORMAT_XRGB8888, &image);
	buffer_allocate(card.fd, &roomy, DRM_FORMAT_XRGB8888, p->xres + 32, p->yres + 8);

	for (call = 0; call < CALLS; call++) {
		refused += random_call(p, &roomy) < 0;
		/* One of them may have dropped it. */
		CHECK(!ioctl(card.fd, DRM_IOCTL_SET_MASTER, 0));
	}
	CHECK(refused > CALLS / 6 && refused < CALLS * 5 / 6);

	CHECK(!card_set(&card, card.front) && !card_power(&card, true));
	check_image(p, &image);

	buffer_release(card.fd, &roomy);
	card_close(&card);
	check_buffer(p);
}

#undef SUITE
#define SUITE "debug"

/*
 * DRM itself cannot unwind if one of its two devices in sysfs fails. So no allocation is
 * made to fail below those two functions, or those that lie between them in their file.
 */
static void spare_drms_sysfs(void)
{
	check_runs("cd /sys/kernel/debug/failslab\n"
		   "grep -F '[drm]' /proc/kallsyms | sort |\n"
		   "grep -wE -A1 'drm_sysfs_(minor_alloc|connector_add)' >/tmp/range &&\n"
		   "echo 0x$(head -c 16 /tmp/range) >reject-start &&\n"
		   "echo 0x$(tail -n 1 /tmp/range | head -c 16) >reject-end");
}

TEST_UNBOUND(every_failed_allocation_in_the_cards_probe_unwinds, "card_st7565r")
{
	int nth, refused = 0;
	bool failed = true;

	need_card();
	spare_drms_sysfs();
	panel_bind(p);
	image_fill(&image, p, WHITE);

	for (nth = 1; failed; nth++) {
		failed = probe_with_failure("platform", card_child(p), nth);
		log_forget();
		if (!card_node(p)) {
			CHECK(failed);
			refused++;
			continue;
		}

		/* Some failures are let pass, even that of the file in /dev. */
		if (!failed || !access(card_node(p), F_OK)) {
			card_start(p, &card, DRM_FORMAT_XRGB8888, &image);
			CHECK_EQ(glass_count(p), p->xres * p->yres);
			card_close(&card);
		}

		panel_close(p);
		panel_unbind(p);
		CHECK_EQ(driver_vmalloc(), p->vmalloc_before);
		panel_bind(p);
	}
	CHECK_GE(refused, 15);
}
