// SPDX-License-Identifier: GPL-2.0-only
/*
 * Every way that KMS has to put a picture on the glass, and what the card refuses.
 * Nothing here waits but for the call itself, or for its event.
 */

#define SUITE "panels"
#include "client.h"

#include <linux/udmabuf.h>

#ifndef MFD_NOEXEC_SEAL
#define MFD_NOEXEC_SEAL	0x0008U
#endif

static struct image image, other;
static struct card card;

static void start(struct panel *p, u32 format)
{
	card_bind(p);
	image_random(&image, p);
	card_start(p, &card, format, &image);
	check_image(p, &image);
}

static void check_flips(struct panel *p, u32 format)
{
	int frame, i;

	start(p, format);
	for (frame = 0; frame < 3; frame++) {
		image_colours(&image, p, 0xffffffff);
		card_show(&card, &image);
		for (i = 0; format == DRM_FORMAT_RGB565 && i < p->xres * p->yres; i++)
			image.pixel[i] = from_rgb565(rgb565(image.pixel[i]));
		check_image(p, &image);
	}
}

TEST_UNBOUND(a_flip_in_xrgb8888_shows_every_dot, "card card_turned")
{
	check_flips(p, DRM_FORMAT_XRGB8888);
}

TEST_UNBOUND(a_flip_in_rgb565_shows_every_dot, "card card_turned")
{
	check_flips(p, DRM_FORMAT_RGB565);
}

TEST_UNBOUND(dirtyfb_shows_what_was_drawn_in_place, "card")
{
	struct drm_clip_rect clip = { 21, 9, 51, 30 };

	start(p, DRM_FORMAT_XRGB8888);

	image_noise(&image, 21, 9, 30, 21);
	buffer_draw(card.front, &image);
	CHECK(!card_dirty(&card, &clip));
	check_image(p, &image);

	image_random(&image, p);
	buffer_draw(card.front, &image);
	CHECK(!card_dirty(&card, NULL));
	check_image(p, &image);
}

static int commit_mode(const struct panel *p, const struct buffer *buffer, u32 flags)
{
	return card_commit(&card, flags | DRM_MODE_ATOMIC_ALLOW_MODESET, (struct change[]){
		{ card.connector, "CRTC_ID", card.crtc },
		{ card.crtc, "MODE_ID", card_blob(&card, &card.mode, sizeof(card.mode)) },
		{ card.crtc, "ACTIVE", 1 },
		{ card.plane, "CRTC_ID", card.crtc },
		{ card.plane, "FB_ID", buffer->id },
		{ card.plane, "SRC_W", p->xres << 16 },
		{ card.plane, "SRC_H", p->yres << 16 },
		{ card.plane, "CRTC_W", p->xres },
		{ card.plane, "CRTC_H", p->yres },
		{ }
	});
}

TEST_UNBOUND(atomic_commits_set_the_mode_and_take_damage_clips, "card")
{
	const struct drm_mode_rect clips[] = { { 3, 4, 20, 12 }, { 100, 40, 128, 64 } };
	struct buffer *buffer = card.buffer;

	card_bind(p);
	card_open(p, &card);
	buffer_create(&card, buffer, DRM_FORMAT_XRGB8888);
	image_random(&image, p);
	buffer_draw(buffer, &image);

	CHECK(!commit_mode(p, buffer, DRM_MODE_ATOMIC_TEST_ONLY));
	CHECK_EQ(glass_count(p), 0);
	CHECK(!commit_mode(p, buffer, 0));
	check_image(p, &image);

	image_noise(&image, 3, 4, 17, 8);
	image_noise(&image, 100, 40, 28, 24);
	buffer_draw(buffer, &image);
	CHECK(!card_commit(&card, DRM_MODE_ATOMIC_NONBLOCK | DRM_MODE_PAGE_FLIP_EVENT,
			   (struct change[]){
		{ card.plane, "FB_ID", buffer->id },
		{ card.plane, "FB_DAMAGE_CLIPS", card_blob(&card, clips, sizeof(clips)) },
		{ }
	}));
	CHECK(card_await(&card, -1));
	check_image(p, &image);
}

static void check_sets(const struct panel *p, struct buffer *buffer)
{
	CHECK(!buffer_add(&card, buffer, p->xres, p->yres));
	image_random(&image, p);
	buffer_draw(buffer, &image);
	CHECK(!card_set(&card, buffer));
	check_image(p, &image);
}

TEST_UNBOUND(a_buffer_can_have_padding_and_an_offset, "card_ks0108 card_turned")
{
	static const u32 formats[] = { DRM_FORMAT_RGB565, DRM_FORMAT_XRGB8888 };
	struct buffer buffer;
	size_t i;

	start(p, DRM_FORMAT_XRGB8888);
	for (i = 0; i < ARRAY_SIZE(formats); i++) {
		buffer_allocate(card.fd, &buffer, formats[i], p->xres + 13, p->yres + 2);
		buffer.offset = buffer.pitch + 12;
		check_sets(p, &buffer);
	}
}

/* The exporter's hold on it ends while it is showing. */
static void check_imports(const struct panel *p, int dma_buf, struct buffer *buffer)
{
	struct drm_prime_handle prime = { .fd = dma_buf };

	CHECK(!ioctl(card.fd, DRM_IOCTL_PRIME_FD_TO_HANDLE, &prime));
	CHECK(!close(dma_buf));
	buffer->handle = prime.handle;
	check_sets(p, buffer);

	image_random(&image, p);
	buffer_draw(buffer, &image);
	CHECK(!card_flip(&card, buffer) && card_await(&card, -1));
	check_image(p, &image);

	buffer_release(card.fd, buffer);
	set(p, "invert", 1);
	check_image(p, &image);
}

TEST_UNBOUND(a_buffer_of_another_card_is_imported, "card")
{
	struct drm_prime_handle prime = { .flags = DRM_CLOEXEC | DRM_RDWR };
	struct buffer buffer;
	int vgem;

	start(p, DRM_FORMAT_XRGB8888);
	if (shell("modprobe vgem && cd /sys/devices/*/vgem/drm && echo /dev/dri/$(echo card*)"))
		skip("this kernel lacks CONFIG_DRM_VGEM");
	vgem = open(read_text("/tmp/output"), O_RDWR);

	buffer_allocate(vgem, &buffer, DRM_FORMAT_XRGB8888, p->xres, p->yres);
	prime.handle = buffer.handle;
	CHECK(!ioctl(vgem, DRM_IOCTL_PRIME_HANDLE_TO_FD, &prime));
	CHECK(!close(vgem));
	check_imports(p, prime.fd, &buffer);
}

/* Older kernels refuse this flag, and some of the others warn without it. */
static int sealable_memory(void)
{
	int fd = memfd_create("picture", MFD_ALLOW_SEALING | MFD_NOEXEC_SEAL);

	return fd < 0 ? memfd_create("picture", MFD_ALLOW_SEALING) : fd;
}

TEST_UNBOUND(a_programs_own_memory_is_imported, "card_st7565r")
{
	struct buffer buffer = {
		.format = DRM_FORMAT_XRGB8888, .pitch = 4 * p->xres, .size = 4 * p->xres * p->yres,
	};
	struct udmabuf_create create = { .memfd = sealable_memory(), .size = buffer.size };
	int udmabuf = open("/dev/udmabuf", O_RDWR);

	if (udmabuf < 0)
		skip("this kernel lacks CONFIG_UDMABUF");

	start(p, DRM_FORMAT_XRGB8888);
	CHECK(!ftruncate(create.memfd, buffer.size));
	CHECK(!fcntl(create.memfd, F_ADD_SEALS, F_SEAL_SHRINK));
	buffer.bytes = mmap(NULL, buffer.size, PROT_WRITE, MAP_SHARED, create.memfd, 0);
	check_imports(p, ioctl(udmabuf, UDMABUF_CREATE, &create), &buffer);
}

static void check_dark(const struct panel *p, bool dark)
{
	if (dark)
		CHECK_EQ(glass_count(p), 0);
	else
		check_image(p, &image);
	if (strstr(p->name, "powered"))
		CHECK(sim_value(p, "asleep") == dark && sim_value(p, "led") != dark);
}

TEST_UNBOUND(dpms_puts_the_panel_to_sleep_and_wakes_it, "card card_powered")
{
	start(p, DRM_FORMAT_XRGB8888);
	image_random(&other, p);
	show(p, &other);

	CHECK(!card_power(&card, false));
	check_dark(p, true);

	image_random(&image, p);
	buffer_draw(card.front, &image);
	CHECK(!card_dirty(&card, NULL));
	set(p, "restart", 1);
	check_dark(p, true);

	CHECK(!card_power(&card, true));
	check_dark(p, false);
}

/* It has to be refused as a framebuffer, or else wherever it is used. */
static void check_refused(const struct panel *p, struct buffer wrong, int width, int height)
{
	if (buffer_add(&card, &wrong, width, height)) {
		CHECK_EQ(errno, EINVAL);
	} else {
		CHECK_FAILS(card_set(&card, &wrong), EINVAL);
		CHECK_FAILS(card_flip(&card, &wrong), EINVAL);
		CHECK_FAILS(commit_mode(p, &wrong, 0), EINVAL);
	}
}

static void check_wrong_buffers(const struct panel *p)
{
	static const u32 formats[] = {
		DRM_FORMAT_ARGB8888, DRM_FORMAT_XBGR8888, DRM_FORMAT_RGB888, DRM_FORMAT_C8, 0,
	};
	const u32 pitches[] = { 0, 4 * p->xres - 4, 4 * p->xres + 1, 4 * p->xres + 2, 65536 + 4 };
	struct buffer roomy, wrong;
	size_t i;

	buffer_allocate(card.fd, &roomy, DRM_FORMAT_XRGB8888, 17000, p->yres + 1);
	roomy.pitch = 4 * p->xres + 4;

	check_refused(p, roomy, p->xres + 1, p->yres);
	check_refused(p, roomy, p->xres - 1, p->yres);
	check_refused(p, roomy, p->xres, p->yres + 1);
	check_refused(p, roomy, p->xres, p->yres - 1);
	for (wrong = roomy, i = 0; i < ARRAY_SIZE(formats); i++) {
		wrong.format = formats[i];
		check_refused(p, wrong, p->xres, p->yres);
	}
	for (wrong = roomy, i = 0; i < ARRAY_SIZE(pitches); i++) {
		wrong.pitch = pitches[i];
		check_refused(p, wrong, p->xres, p->yres);
	}
	wrong = roomy;
	wrong.offset = 2;
	check_refused(p, wrong, p->xres, p->yres);
	wrong.offset = roomy.size - 4 * p->xres;
	check_refused(p, wrong, p->xres, p->yres);
}

static void check_wrong_change(u32 object, const char *name, u64 value)
{
	CHECK_FAILS(card_commit(&card, DRM_MODE_ATOMIC_ALLOW_MODESET, (struct change[]){
		{ card.plane, "FB_ID", card.back->id }, { object, name, value }, { }
	}), EINVAL);
}

TEST_UNBOUND(a_wrong_size_format_or_pitch_leaves_the_picture_alone, "card_st7565r card_turned")
{
	struct card resized;
	s64 frames;
	int by;

	start(p, DRM_FORMAT_XRGB8888);
	frames = driver_value(p, "frames");

	check_wrong_buffers(p);
	for (by = -8; by <= 8; by += 16) {
		resized = card;
		resized.mode.vdisplay += by;
		resized.mode.vsync_start += by;
		resized.mode.vsync_end += by;
		resized.mode.vtotal += by;
		CHECK_FAILS(card_set(&resized, card.back), EINVAL);
	}
	check_wrong_change(card.plane, "CRTC_X", 1);
	check_wrong_change(card.plane, "CRTC_Y", p->yres);
	check_wrong_change(card.plane, "CRTC_W", 2 * p->xres);
	check_wrong_change(card.plane, "SRC_H", p->yres << 15);

	CHECK_EQ(driver_value(p, "frames"), frames);
	set(p, "restart", 1);
	check_image(p, &image);
}
