// SPDX-License-Identifier: GPL-2.0-only
/*
 * A T6963C in reset puts DC on its glass, so it is never left there with power.
 */

#define SUITE "panels"
#include "lib/test.h"

#define RESET_PIN	14
#define PULSE_NS	2000000
/* A release that fails is made again by the first retry. */
#define RETRY_NS	40000000

static bool in_reset(const struct panel *p)
{
	return !(sim_value(p, "levels") >> RESET_PIN & 1);
}

TEST_UNBOUND(a_deferred_probe_releases_reset, "t6963c_pi")
{
	CHECK(in_reset(p));
	CHECK(!unbind_device("platform", "t6963c_pi-led"));
	CHECK(!panel_try_bind(p));
	CHECK(!in_reset(p));
}

TEST_UNBOUND(a_refused_node_releases_reset, "t6963c_pi_refused")
{
	CHECK(!panel_try_bind(p));
	CHECK_EQ(log_count("width"), 1);
	CHECK(!in_reset(p));
}

TEST(a_bus_error_leaves_no_reset_asserted, "t6963c_pi")
{
	int writes;

	for (writes = 0; writes < 4; writes++) {
		sim(p, "clear");
		sim(p, "fail %d 1", writes);
		write_file(attribute(p, "restart"), "1");
		await_recovery(p);
		CHECK(!in_reset(p));
		CHECK_LE(sim_value(p, "longest_reset_ns"), RETRY_NS);
	}
	sim(p, "fail 0 0");
	panel_close(p);
	panel_unbind(p);

	for (writes = 0; writes < 20; writes++) {
		sim(p, "clear");
		sim(p, "fail %d 1", writes);
		if (panel_try_bind(p))
			panel_unbind(p);
		sim(p, "fail 0 0");
		CHECK(!in_reset(p));
		CHECK_LE(sim_value(p, "longest_reset_ns"), PULSE_NS);
	}
	log_forget();
}

TEST(a_supply_that_stays_on_means_no_reset, "t6963c_pi_fixed")
{
	sim_check_rules(p);
	sim(p, "clear");
	panel_close(p);
	panel_unbind(p);
	CHECK(!in_reset(p));
	CHECK_EQ(sim_value(p, "resets"), 0);
}

/* The panel that is bound first is suspended last and resumed first, and so has the switch. */
TEST_UNBOUND(the_lines_follow_a_supply_that_another_panel_switches, "t6963c_pi_shared")
{
	struct panel other;

	panel_plug(&other, "supply_sharer");
	panel_bind(&other);
	panel_bind(p);
	sim_check_rules(p);
	sim(p, "clear");

	suspend_and_resume();
	CHECK_LE(sim_value(p, "longest_reset_ns"), PULSE_NS);
	show_random(p);

	panel_close(p);
	panel_unbind(p);
	CHECK_EQ(sim_value(p, "powered"), 1);
	CHECK(!in_reset(p));
}
