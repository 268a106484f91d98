// SPDX-License-Identifier: GPL-2.0-only
/*
 * A panel can go away, or have everything done to it at once, while its card is in use.
 */

#define SUITE "smp"
#include "client.h"

enum use { OPEN, SHOWING, FLIP_WAITING, FLIPPING, DARK, EXPORTED, STATES };

static struct image image;
static struct card card;

static __noreturn void flip_until_gone(void)
{
	int turn;

	for (turn = 0; !card_flip(&card, &card.buffer[turn % 2]); turn++) {
		CHECK(card_await(&card, -1));
		card.buffer[!(turn % 2)].bytes[random_below(4096)] ^= 0xff;
	}
	_exit(errno != ENODEV);
}

/* Takes the panel away while its card is in a state, and uses what is left of it. */
static void pull_away(struct panel *p, enum use state, void (*remove)(struct panel *p))
{
	struct drm_prime_handle prime = { .fd = -1 };
	char *node = strdup(card_node(p));
	pid_t flipper = 0;

	image_random(&image, p);
	if (state == OPEN)
		card_open(p, &card);
	else
		card_start(p, &card, DRM_FORMAT_XRGB8888, &image);

	if (state == FLIP_WAITING) {
		set(p, "max_fps", 5);
		card_submit(&card, &image);
	}
	if (state == FLIPPING) {
		flipper = fork();
		if (!flipper)
			flip_until_gone();
		sleep_ms(random_below(50));
	}
	if (state == DARK)
		CHECK(!card_power(&card, false));
	if (state == EXPORTED) {
		prime.handle = card.front->handle;
		CHECK(!ioctl(card.fd, DRM_IOCTL_PRIME_HANDLE_TO_FD, &prime));
	}

	panel_close(p);
	remove(p);
	CHECK(access(node, F_OK));
	CHECK_FAILS(card_set(&card, NULL), ENODEV);

	if (flipper)
		CHECK_EQ(reap(flipper), 0);
	if (state == FLIP_WAITING)
		CHECK(card_await(&card, -1));
	if (state != OPEN) {
		buffer_draw(card.front, &image);
		CHECK(!memcmp(card.front->bytes, image.pixel, p->xres * sizeof(u32)));
	}

	/* The card alone keeps the panel's memory, and its buffer alone keeps the card. */
	CHECK_GE(driver_vmalloc(), p->vmalloc_before + 1);
	card_close(&card);
	if (state == EXPORTED) {
		CHECK(shell("rmmod glcdfb-drm"));
		CHECK(!close(prime.fd));
	}

	/* DRM tidies up after a flip in the background, and may be the last to let go. */
	while (driver_vmalloc() != p->vmalloc_before)
		sleep_ms(10);
	free(node);
}

static void go_rounds(struct panel *p, int rounds, void (*remove)(struct panel *p))
{
	char *name = strdup(p->name);
	int round;

	for (round = 0; round < rounds; round++) {
		panel_plug(p, name);
		card_bind(p);
		set(p, "repair_interval_ms", 50);
		pull_away(p, round % STATES, remove);
	}
}

TEST_UNBOUND(unbind_is_safe_in_every_state_of_the_card, "card | card_st7565r card_t6963c")
{
	go_rounds(p, STATES, panel_unbind);
}

TEST_UNBOUND(a_card_can_lose_its_panel_in_any_way, "card_st7565r")
{
	go_rounds(p, 6 * STATES, remove_by_chance);
}

TEST_UNBOUND(the_cards_module_can_go_and_come_back, "card_ks0108")
{
	int round;

	card_bind(p);
	for (round = 0; round < 3; round++) {
		image_random(&image, p);
		card_start(p, &card, DRM_FORMAT_XRGB8888, &image);
		check_image(p, &image);
		CHECK(shell("rmmod glcdfb-drm"));

		card_submit(&card, &image);
		card_close(&card);
		CHECK(!shell("rmmod glcdfb-drm"));
		CHECK(!card_node(p));
		show_random(p);

		need_card();
		CHECK(card_try_probe(p));
	}
}

static void card_user(struct panel *p)
{
	if (!card.front) {
		image_random(&image, p);
		card_start(p, &card, random_below(2) ? DRM_FORMAT_RGB565 : DRM_FORMAT_XRGB8888,
			   &image);
	}

	switch (random_below(12)) {
	case 0:
		card_close(&card);
		card.front = NULL;
		break;
	case 1:
		CHECK(!card_power(&card, false) && !card_power(&card, true));
		break;
	case 2:
		CHECK(!card_set(&card, NULL) && !card_set(&card, card.front));
		break;
	case 3:
		card.front->bytes[random_below(4096)] ^= 0xff;
		CHECK(!card_dirty(&card, NULL));
		break;
	default:
		image_scroll(&image, 8);
		card_show(&card, &image);
	}
}

TEST_UNBOUND(after_everything_at_once_with_the_card_the_glass_is_the_buffer,
	     "card | card_st7920 card_ks0108")
{
	card_bind(p);
	check_everything_at_once(p, card_user);
}
