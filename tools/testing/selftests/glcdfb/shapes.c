// SPDX-License-Identifier: GPL-2.0-only
/*
 * What goes over the wire for panels of several chips, on I2C, and behind an expander.
 */

#define SUITE "panels"
#include "lib/test.h"

static struct image image;

#define SEVERAL_CHIPS "ks0108_128x128 ks0108_256_decoded st7920_192x64 t6963c_dual"

TEST(each_chip_gets_its_part_of_a_frame_with_the_least_overhead, SEVERAL_CHIPS)
{
	show_full_frame(p);

	/* A page and no column; a Y and an X for each row; one run in each screen. */
	CHECK_EQ(sim_value(p, "bytes"), !strcmp(p->chip, "ks0108") ? 4 * (8 * 65 + 1) :
					!strcmp(p->chip, "st7920") ? 2 * 32 * (2 + 24) :
								     2 * (30 * 64 + 5));
}

TEST(the_icon_row_stays_in_place_while_the_rest_scrolls, "st7567_96x65")
{
	s64 origin;

	image_random(&image, p);
	show(p, &image);
	origin = sim_value(p, "origin");

	image_scroll(&image, 8);
	show(p, &image);
	check_image(p, &image);
	CHECK_EQ(sim_value(p, "origin"), (origin + 8) % 64);
}

static s64 messages_in_a_frame(struct panel *p)
{
	image_fill(&image, p, BLACK);
	show(p, &image);
	show_full_frame(p);

	return sim_value(p, "transfers");
}

/* The probe gets over one failed message only if that was the trial. */
TEST_UNBOUND(a_failed_trial_of_a_long_i2c_message_lasts_until_the_next_outage, "st7567_i2c")
{
	int after = 0;

	do {
		CHECK_LE(after, 20);
		sim(p, "fail %d 1", after++);
	} while (!panel_try_bind(p));
	log_forget();
	panel_bind(p);
	CHECK_EQ(messages_in_a_frame(p), 8 * (1 + 3));

	sim(p, "fail 0 1");
	write_file(attribute(p, "restart"), "1");
	await_recovery(p);
	log_forget();
	panel_close(p);
	panel_open(p);
	CHECK_EQ(messages_in_a_frame(p), 8 * (1 + 1));
}

TEST(i2c_messages_are_as_long_as_the_adapter_takes, "st7567_i2c limited")
{
	int most = strstr(p->name, "short") ? 16 : strstr(p->name, "tiny") ? 1 :
		   strstr(p->name, "smbus") ? 32 : strstr(p->name, "silent") ? 59 : 128;
	int messages = 8 * (DIV_ROUND_UP(3, most) + DIV_ROUND_UP(128, most));
	s64 counted = driver_value(p, "bytes");

	show_full_frame(p);
	CHECK_EQ(sim_value(p, "transfers"), messages);
	CHECK_EQ(sim_value(p, "bytes"), 8 * (3 + 128) + 2 * messages);
	CHECK_EQ(driver_value(p, "bytes") - counted, sim_value(p, "bytes"));
}

#define MCP23017S "ks0108_mcp23017 st7920_mcp23017"

/* D/C changes before each address and after it, and a KS0108's selects with the first. */
TEST(a_strobe_takes_two_transfers_to_an_expander, "st7920_pcf8574 | " MCP23017S)
{
	int strobes = strcmp(p->wiring, "6800-4bit") ? 1 : 2;
	int addresses = strcmp(p->chip, "ks0108") ? 32 : 16;
	s64 for_strobes;

	show_full_frame(p);
	for_strobes = 2 * strobes * sim_value(p, "bytes");
	CHECK_GE(sim_value(p, "transfers"), for_strobes);
	CHECK_LE(sim_value(p, "transfers"), for_strobes + 2 * addresses);
}
