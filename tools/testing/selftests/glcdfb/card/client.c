// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finds a panel's card, and draws on it as a program would.
 */

#include <poll.h>

#include "client.h"

#define MAX_CHANGES	16

void need_card(void)
{
	if (access("/sys/module/glcdfb_drm", F_OK) && shell("modprobe glcdfb-drm"))
		skip("this kernel lacks DRM, or the helpers that the card needs");
}

/* The platform device that the card's module binds to, or NULL. */
const char *card_child(const struct panel *p)
{
	return find_one(str("%s/glcdfb-drm.*", p->device));
}

/* In the guest nothing is probed unasked. */
bool card_try_probe(const struct panel *p)
{
	if (card_child(p))
		probe_device("platform", card_child(p));

	return card_node(p);
}

void card_bind(struct panel *p)
{
	need_card();
	panel_bind(p);
	CHECK(card_try_probe(p));
}

/* It does what a program does to probe a card, and fails unless there is one of each thing. */
void card_open(const struct panel *p, struct card *card)
{
	struct drm_set_client_cap atomic = { DRM_CLIENT_CAP_ATOMIC, 1 };
	struct drm_mode_card_res resources = {
		.count_crtcs = 1, .crtc_id_ptr = (uintptr_t)&card->crtc,
		.count_connectors = 1, .connector_id_ptr = (uintptr_t)&card->connector,
	};
	struct drm_mode_get_plane_res planes = {
		.count_planes = 1, .plane_id_ptr = (uintptr_t)&card->plane,
	};
	struct drm_mode_get_connector connector;
	u32 modes;

	*card = (struct card){ .fd = open(card_node(p) ?: "", O_RDWR | O_CLOEXEC) };
	CHECK(card->fd >= 0);
	CHECK(!ioctl(card->fd, DRM_IOCTL_SET_CLIENT_CAP, &atomic));
	CHECK(!ioctl(card->fd, DRM_IOCTL_MODE_GETRESOURCES, &resources));
	CHECK(!ioctl(card->fd, DRM_IOCTL_MODE_GETPLANERESOURCES, &planes));
	CHECK(resources.count_crtcs == 1 && resources.count_connectors == 1);
	CHECK_EQ(planes.count_planes, 1);

	/* The call that has room for no mode is the one that probes. */
	for (modes = 0; modes < 2; modes++) {
		connector = (struct drm_mode_get_connector){
			.connector_id = card->connector,
			.count_modes = modes,
			.modes_ptr = (uintptr_t)&card->mode,
		};
		CHECK(!ioctl(card->fd, DRM_IOCTL_MODE_GETCONNECTOR, &connector));
	}
	CHECK(connector.connection == 1 && connector.count_modes == 1);
}

/* Opens the card, makes two buffers, and shows @image in the front one. */
void card_start(const struct panel *p, struct card *card, u32 format, const struct image *image)
{
	card_open(p, card);
	card->front = &card->buffer[0];
	card->back = &card->buffer[1];
	buffer_create(card, card->front, format);
	buffer_create(card, card->back, format);

	buffer_draw(card->front, image);
	CHECK(!card_set(card, card->front));
}

/* As an exit does. A mapping would keep the file open. */
void card_close(struct card *card)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(card->buffer); i++)
		if (card->buffer[i].bytes)
			CHECK(!munmap(card->buffer[i].bytes, card->buffer[i].size));
	CHECK(!close(card->fd));
}

/* What a panel's card takes with a program on it, less the pages of that program's two buffers. */
s64 memory_for_card(struct panel *p)
{
	static struct image image;
	struct card card;
	s64 total;

	need_card();
	panel_bind(p);
	image_random(&image, p);

	memory_start();
	CHECK(card_try_probe(p));
	card_start(p, &card, DRM_FORMAT_XRGB8888, &image);
	total = memory_stop();

	card_close(&card);
	CHECK_GE(total, 4096);

	return total;
}

void buffer_map(int fd, struct buffer *buffer)
{
	struct drm_mode_map_dumb map = { .handle = buffer->handle };

	CHECK(!ioctl(fd, DRM_IOCTL_MODE_MAP_DUMB, &map));
	buffer->bytes = mmap(NULL, buffer->size, PROT_READ | PROT_WRITE, MAP_SHARED, fd,
			     map.offset);
	CHECK(buffer->bytes != MAP_FAILED);
}

/* A dumb buffer, mapped, with no framebuffer yet. */
void buffer_allocate(int fd, struct buffer *buffer, u32 format, int width, int height)
{
	struct drm_mode_create_dumb dumb = {
		.width = width, .height = height, .bpp = format == DRM_FORMAT_RGB565 ? 16 : 32,
	};

	CHECK(!ioctl(fd, DRM_IOCTL_MODE_CREATE_DUMB, &dumb));
	*buffer = (struct buffer){
		.handle = dumb.handle, .format = format, .pitch = dumb.pitch, .size = dumb.size,
	};
	buffer_map(fd, buffer);
}

int buffer_add(const struct card *card, struct buffer *buffer, int width, int height)
{
	struct drm_mode_fb_cmd2 fb = {
		.width = width, .height = height, .pixel_format = buffer->format,
		.handles = { buffer->handle }, .pitches = { buffer->pitch },
		.offsets = { buffer->offset },
	};
	int ret = ioctl(card->fd, DRM_IOCTL_MODE_ADDFB2, &fb);

	buffer->id = fb.fb_id;

	return ret;
}

void buffer_create(const struct card *card, struct buffer *buffer, u32 format)
{
	buffer_allocate(card->fd, buffer, format, card->mode.hdisplay, card->mode.vdisplay);
	CHECK(!buffer_add(card, buffer, card->mode.hdisplay, card->mode.vdisplay));
}

void buffer_draw(const struct buffer *buffer, const struct image *image)
{
	int x, y;

	for (y = 0; y < image->height; y++) {
		const u32 *from = &image->pixel[y * image->width];
		u8 *to = buffer->bytes + buffer->offset + y * buffer->pitch;

		if (buffer->format != DRM_FORMAT_RGB565)
			memcpy(to, from, image->width * sizeof(u32));
		else
			for (x = 0; x < image->width; x++)
				((u16 *)to)[x] = rgb565(from[x]);
	}
}

/* Drops the mapping and the handle, and leaves the framebuffer. */
void buffer_release(int fd, struct buffer *buffer)
{
	struct drm_gem_close handle = { .handle = buffer->handle };

	CHECK(!munmap(buffer->bytes, buffer->size));
	CHECK(!ioctl(fd, DRM_IOCTL_GEM_CLOSE, &handle));
	buffer->bytes = NULL;
}

/* Turns the CRTC on, or with NULL off. */
int card_set(const struct card *card, const struct buffer *buffer)
{
	struct drm_mode_crtc crtc = {
		.crtc_id = card->crtc, .fb_id = buffer ? buffer->id : 0,
		.count_connectors = !!buffer, .set_connectors_ptr = (uintptr_t)&card->connector,
		.mode_valid = !!buffer, .mode = card->mode,
	};

	return ioctl(card->fd, DRM_IOCTL_MODE_SETCRTC, &crtc);
}

int card_flip(const struct card *card, const struct buffer *buffer)
{
	struct drm_mode_crtc_page_flip flip = {
		.crtc_id = card->crtc, .fb_id = buffer->id, .flags = DRM_MODE_PAGE_FLIP_EVENT,
	};

	return ioctl(card->fd, DRM_IOCTL_MODE_PAGE_FLIP, &flip);
}

/* Whether a flip's event came within @ms, which is -1 for no limit. */
bool card_await(const struct card *card, int ms)
{
	struct pollfd readable = { .fd = card->fd, .events = POLLIN };
	struct drm_event_vblank event;

	if (!poll(&readable, 1, ms))
		return false;

	CHECK_EQ(read(card->fd, &event, sizeof(event)), sizeof(event));
	CHECK(event.base.type == DRM_EVENT_FLIP_COMPLETE && event.crtc_id == card->crtc);

	return true;
}

/* Draws in the back buffer, and starts a flip to it. */
void card_submit(struct card *card, const struct image *image)
{
	struct buffer *drawn = card->back;

	buffer_draw(drawn, image);
	CHECK(!card_flip(card, drawn));
	card->back = card->front;
	card->front = drawn;
}

void card_show(struct card *card, const struct image *image)
{
	card_submit(card, image);
	CHECK(card_await(card, -1));
}

/* Says that the front buffer has changed: in @clip, or with NULL anywhere. */
int card_dirty(const struct card *card, struct drm_clip_rect *clip)
{
	struct drm_mode_fb_dirty_cmd dirty = {
		.fb_id = card->front->id, .num_clips = !!clip, .clips_ptr = (uintptr_t)clip,
	};

	return ioctl(card->fd, DRM_IOCTL_MODE_DIRTYFB, &dirty);
}

static u32 find_property(const struct card *card, u32 object, const char *name)
{
	u32 ids[32], i;
	u64 values[ARRAY_SIZE(ids)];
	struct drm_mode_obj_get_properties list = {
		.obj_id = object, .count_props = ARRAY_SIZE(ids),
		.props_ptr = (uintptr_t)ids, .prop_values_ptr = (uintptr_t)values,
	};

	CHECK(!ioctl(card->fd, DRM_IOCTL_MODE_OBJ_GETPROPERTIES, &list));
	for (i = 0; i < list.count_props && i < ARRAY_SIZE(ids); i++) {
		struct drm_mode_get_property property = { .prop_id = ids[i] };

		CHECK(!ioctl(card->fd, DRM_IOCTL_MODE_GETPROPERTY, &property));
		if (!strcmp(property.name, name))
			return ids[i];
	}

	fail("object %u has no property %s", object, name);
}

int card_power(const struct card *card, bool on)
{
	struct drm_mode_connector_set_property dpms = {
		.connector_id = card->connector,
		.prop_id = find_property(card, card->connector, "DPMS"),
		.value = on ? DRM_MODE_DPMS_ON : DRM_MODE_DPMS_OFF,
	};

	return ioctl(card->fd, DRM_IOCTL_MODE_SETPROPERTY, &dpms);
}

u32 card_blob(const struct card *card, const void *data, size_t size)
{
	struct drm_mode_create_blob blob = { .data = (uintptr_t)data, .length = size };

	CHECK(!ioctl(card->fd, DRM_IOCTL_MODE_CREATEPROPBLOB, &blob));

	return blob.blob_id;
}

int card_commit(const struct card *card, u32 flags, const struct change *changes)
{
	u32 objects[MAX_CHANGES], counts[MAX_CHANGES], ids[MAX_CHANGES], n;
	u64 values[MAX_CHANGES];
	struct drm_mode_atomic atomic = {
		.flags = flags,
		.objs_ptr = (uintptr_t)objects, .count_props_ptr = (uintptr_t)counts,
		.props_ptr = (uintptr_t)ids, .prop_values_ptr = (uintptr_t)values,
	};

	for (n = 0; changes[n].object; n++) {
		CHECK(n < MAX_CHANGES);
		objects[n] = changes[n].object;
		counts[n] = 1;
		ids[n] = find_property(card, objects[n], changes[n].name);
		values[n] = changes[n].value;
	}
	atomic.count_objs = n;

	return ioctl(card->fd, DRM_IOCTL_MODE_ATOMIC, &atomic);
}
