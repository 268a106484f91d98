// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the project's own programs make of a card.
 */

#define SUITE "programs"
#include "../lib/glcdctl.h"
#include "client.h"

TEST_UNBOUND(glcdctl_lists_a_panels_card, "card_st7565r")
{
	need_card();
	panel_bind(p);
	check_says("glcdctl list | grep -c /dev/dri", 1, "0");

	CHECK(card_try_probe(p));
	check_says("glcdctl list", 0, "  card                /dev/dri/card0\n");
}

#undef SUITE
#define SUITE "selftest"

TEST_UNBOUND(the_selftest_leaves_a_panel_alone_whose_card_is_open, "card_st7565r")
{
	struct card card;

	card_bind(p);
	panel_close(p);
	card_open(p, &card);
	CHECK_EQ(reap(spawn_hiding(SIM_ROOT, SELFTEST " >/tmp/said")), EXIT_SKIP);
	check_runs("grep 'has /dev/dri/card0 open' /tmp/said");
}
