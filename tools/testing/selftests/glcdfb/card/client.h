/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A DRM client, for the tests in this folder and for the benchmark. Only this folder
 * needs DRM's headers, which Debian 12 keeps apart from the kernel's others.
 */
#ifndef GLCDFB_CLIENT_H
#define GLCDFB_CLIENT_H

#include "../lib/test.h"

#include <stdint.h>

#if __has_include("drm/drm.h")
#include <drm/drm.h>
#include <drm/drm_fourcc.h>
#else
#include <libdrm/drm.h>
#include <libdrm/drm_fourcc.h>
#endif

struct buffer {
	u32 handle;
	u32 id;		/* of its framebuffer */
	u32 format;
	u32 pitch;
	u32 offset;
	size_t size;
	u8 *bytes;
};

struct card {
	int fd;
	u32 crtc, connector, plane;
	struct drm_mode_modeinfo mode;
	struct buffer buffer[2];
	struct buffer *front, *back;
};

/* One property in an atomic commit. A list ends with an object of 0. */
struct change {
	u32 object;
	const char *name;
	u64 value;
};

void need_card(void);
bool card_try_probe(const struct panel *p);
void card_bind(struct panel *p);
const char *card_child(const struct panel *p);
void card_open(const struct panel *p, struct card *card);
void card_start(const struct panel *p, struct card *card, u32 format, const struct image *image);
void card_close(struct card *card);
s64 memory_for_card(struct panel *p);

void buffer_map(int fd, struct buffer *buffer);
void buffer_allocate(int fd, struct buffer *buffer, u32 format, int width, int height);
int buffer_add(const struct card *card, struct buffer *buffer, int width, int height);
void buffer_create(const struct card *card, struct buffer *buffer, u32 format);
void buffer_draw(const struct buffer *buffer, const struct image *image);
void buffer_release(int fd, struct buffer *buffer);

int card_set(const struct card *card, const struct buffer *buffer);
int card_flip(const struct card *card, const struct buffer *buffer);
bool card_await(const struct card *card, int ms);
void card_submit(struct card *card, const struct image *image);
void card_show(struct card *card, const struct image *image);
int card_dirty(const struct card *card, struct drm_clip_rect *clip);
int card_power(const struct card *card, bool on);
u32 card_blob(const struct card *card, const void *data, size_t size);
int card_commit(const struct card *card, u32 flags, const struct change *changes);

#endif
