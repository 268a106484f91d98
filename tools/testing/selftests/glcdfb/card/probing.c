// SPDX-License-Identifier: GPL-2.0-only
/*
 * When there is a card, and what it says of itself.
 */

#define SUITE "panels"
#include "client.h"

static struct card card;

static u64 capability(u64 which)
{
	struct drm_get_cap cap = { .capability = which };

	CHECK(!ioctl(card.fd, DRM_IOCTL_GET_CAP, &cap));

	return cap.value;
}

TEST_UNBOUND(the_card_describes_its_panel, "card card_turned")
{
	char name[16] = "", date[16], description[64];
	struct drm_version version = {
		.name = name, .name_len = sizeof(name) - 1, .date = date, .date_len = sizeof(date),
		.desc = description, .desc_len = sizeof(description),
	};
	u32 formats[4];
	struct drm_mode_get_plane plane = {
		.count_format_types = ARRAY_SIZE(formats), .format_type_ptr = (uintptr_t)formats,
	};

	card_bind(p);
	card_open(p, &card);

	/* libdrm cannot take an empty string. */
	CHECK(!ioctl(card.fd, DRM_IOCTL_VERSION, &version));
	CHECK(!strcmp(name, "glcdfb") && version.date_len && version.desc_len);

	CHECK(card.mode.hdisplay == p->xres && card.mode.vdisplay == p->yres);
	CHECK(card.mode.type & DRM_MODE_TYPE_PREFERRED);
	CHECK(capability(DRM_CAP_DUMB_BUFFER) && capability(DRM_CAP_PRIME) & DRM_PRIME_CAP_IMPORT);

	plane.plane_id = card.plane;
	CHECK(!ioctl(card.fd, DRM_IOCTL_MODE_GETPLANE, &plane));
	CHECK_EQ(plane.count_format_types, 2);
	CHECK(formats[0] == DRM_FORMAT_XRGB8888 && formats[1] == DRM_FORMAT_RGB565);

	CHECK(!shell("ls /dev/fb*"));
	CHECK(!strcmp(read_text("/tmp/output"), str("/dev/fb%d", p->fb)));
}

TEST_UNBOUND(the_card_has_the_size_in_millimetres_of_a_mainline_node, "mainline_card")
{
	struct drm_mode_get_connector connector = { };

	card_bind(p);
	card_open(p, &card);
	connector.connector_id = card.connector;
	CHECK(!ioctl(card.fd, DRM_IOCTL_MODE_GETCONNECTOR, &connector));
	CHECK(connector.mm_width == 37 && connector.mm_height == 27);
}

TEST_UNBOUND(there_is_no_card_unless_the_node_asks, "ks0108 st7565r_spi")
{
	need_card();
	panel_bind(p);
	CHECK(!card_try_probe(p));
}

/* The kernel starts @modprobe in the background. */
static void bind_with_modprobe(struct panel *p, const char *modprobe)
{
	char *before = strdup(read_text("/proc/sys/kernel/modprobe"));

	need_card();
	CHECK(!shell("rmmod glcdfb-drm"));
	CHECK(!write_file("/proc/sys/kernel/modprobe", modprobe));
	panel_bind(p);
	sleep_ms(100);
	CHECK(!write_file("/proc/sys/kernel/modprobe", before));
}

TEST_UNBOUND(a_node_that_asks_for_a_card_loads_its_module, "card_st7565r")
{
	int tries;

	bind_with_modprobe(p, "/applets/modprobe");
	for (tries = 0; tries < 200 && !card_try_probe(p); tries++)
		sleep_ms(100);
	CHECK(card_node(p));
}

/* As when the panel is probed from an initramfs that lacks the module. */
TEST_UNBOUND(the_cards_module_can_come_late_by_modalias, "card_ks0108 card_st7920")
{
	static struct image image;

	bind_with_modprobe(p, "/nowhere");
	CHECK(!card_try_probe(p));
	show_random(p);

	CHECK(!shell(str("modprobe $(cat %s/glcdfb-drm.*/modalias)", p->device)));
	CHECK(card_try_probe(p));
	image_random(&image, p);
	card_start(p, &card, DRM_FORMAT_XRGB8888, &image);
	check_image(p, &image);
}

TEST_UNBOUND(a_card_takes_48_kib_beside_its_buffers, "card_st7920 card_turned")
{
	if (!access("/sys/kernel/debug/kmemleak", F_OK))
		skip("a debug kernel pads what it allocates");

	CHECK_LE(memory_for_card(p), 48 * 1024);
}

#undef SUITE
#define SUITE "no_drm"

TEST_UNBOUND(a_kernel_without_drm_says_why_there_is_no_card, "card")
{
	CHECK(shell("modprobe glcdfb-drm"));
	panel_bind(p);
	CHECK_EQ(log_count("drm: no card, since this kernel lacks CONFIG_DRM"), 1);
	CHECK(!card_try_probe(p));
	show_random(p);
}
