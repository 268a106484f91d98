// SPDX-License-Identifier: GPL-2.0-only
/*
 * "glcdctl setup" survives being killed, a second setup and an outage.
 */

#define SUITE "setup"
#include "setup.h"

#include <linux/kd.h>

/* Gives up at the first question. */
#define QUIT		"q\n"
/* For an ST7565 of 128x64, up to the questions about its pace. It gets a contrast of 5. */
#define SHAPE		"++\nb\na\n\n\n\n\na\n"
#define TO_THE_END	SHAPE "y\ny\ny\ny\n"
#define KEPT		"The panel has these settings"

static struct dialogue dialogue, *const d = &dialogue;

static void kill_at_first_question(struct panel *p)
{
	dialogue_up_to(d, p, 1);
	kill_outright(d->pid);
	close(d->terminal);
}

/* Kills setup before one step in every @stride, until it has kept its result. */
static void check_kills(struct panel *p, const char *input, int stride)
{
	int step;
	pid_t pid;

	for (step = 0; (pid = run_to_step("setup", input, step)); step += stride) {
		kill_outright(pid);
		if (strstr(read_text("/tmp/printed"), KEPT))
			break;
		check_as_before(p, str("killed before step %d", step));
	}
	printf("# killed at %d steps\n", step / stride);
	CHECK_GE(step, 10);
	check_unharmed(p);
}

TEST(setup_survives_a_kill, "usb_st7565r")
{
	customise(p, true);
	check_kills(p, QUIT, 4);
}

TEST(setup_after_a_killed_one_starts_from_the_users_line, "usb_st7565r")
{
	panel_close(p);
	kill_at_first_question(p);
	CHECK(!write_file("/tmp/typed", TO_THE_END));
	check_says("glcdctl setup </tmp/typed", 0, "an earlier setup of spi");
	CHECK(strstr(read_text("/tmp/output"), "attach --save"));
	CHECK(!strstr(read_text("/tmp/output"), "bits-per-pixel"));
	CHECK(!strstr(read_text("/tmp/output"), "repair-interval"));

	/* What it has kept is not put back. */
	check_says("glcdctl contrast", 0, "5");
	CHECK_EQ(strlen(read_text("/tmp/output")), 1);
}

TEST(setup_refuses_a_second_setup_and_a_sweep, "usb_st7565r | tree_st7565r")
{
	customise(p, false);
	dialogue_up_to(d, p, 1);
	check_says("echo q | glcdctl setup", 1, "another setup or contrast sweep has /dev/fb");
	CHECK(!strstr(read_text("/tmp/output"), "as it was"));
	check_says("glcdctl contrast sweep", 1, "another setup or contrast sweep has /dev/fb");

	/* No command takes a running setup's record for an abandoned one. */
	check_says("glcdctl list", 0, "contrast            0\n");
	dialogue_type(d, QUIT);
	CHECK_EQ(dialogue_end(d), 1);
	check_as_before(p, "after both");
}

/* Nothing answers on the bus, not even an expander. */
static void take_away(struct panel *p)
{
	if (*p->expander)
		sim(p, "fail 0 %u", FOREVER);
	else
		sim(p, "absent 1");
}

static void bring_back(struct panel *p)
{
	sim(p, "fail 0 0");
	sim(p, "mend");
}

/* Returns the exit status. */
static int finish_with_an_outage(struct panel *p, pid_t pid)
{
	int status;

	take_away(p);
	go_on(pid);
	sleep_ms(1000);
	bring_back(p);
	status = reap(pid);

	if (!panel_is_bound(p))
		fail("the panel is gone; setup said: %s", read_text("/tmp/printed"));
	await_recovery(p);
	log_forget();

	return status;
}

static void check_outages(struct panel *p, const char *input)
{
	int step;
	pid_t pid;

	for (step = 0; (pid = run_to_step("setup", input, step)); step++) {
		CHECK_EQ(finish_with_an_outage(p, pid), 1);
		/* The panel is back with no further command. */
		CHECK(!find_one(RECORDS "/*.setup"));
		check_as_before(p, str("absent from step %d", step));
	}
	printf("# absent at %d steps\n", step);
	CHECK_GE(step, 10);
	check_unharmed(p);
}

TEST(setup_keeps_its_result_through_an_outage_as_it_ends, "tree_st7567_i2c | usb_st7567_i2c")
{
	panel_close(p);
	dialogue_up_to(d, p, 1);
	dialogue_type(d, "++\n");
	while (dialogue_wait(d) && !strstr(d->question, "Is the picture right"))
		if (d->questions > 1)
			person_answer(d, p);

	take_away(p);
	dialogue_type(d, "y\n");
	sleep_ms(1000);
	bring_back(p);
	CHECK_EQ(dialogue_end(d), 0);
	CHECK(strstr(d->question, KEPT));
	CHECK_EQ(sim_value(p, "volume"), 5);
	CHECK_GE(glass_count(p), 2 * (p->width + p->height));
	log_forget();
	check_unharmed(p);
}

#define OTHER_I2C_PANELS \
	"tree_st7567_i2c tree_st7920_pcf8574 usb_st7920_pcf8574 tree_st7920_stream usb_st7920_stream"

TEST(setup_leaves_a_long_outage_to_the_next_command, "usb_st7567_i2c | " OTHER_I2C_PANELS)
{
	customise(p, false);
	dialogue_up_to(d, p, 1);
	take_away(p);
	dialogue_type(d, QUIT);
	CHECK_EQ(dialogue_end(d), 1);
	CHECK(strstr(d->question, "the panel does not answer"));
	check_says("glcdctl presets", 0, "the panel does not answer");

	/* udev runs glcdctl for the devices of a failed attempt, which must not make another. */
	check_runs("DEVPATH=/devices/gone glcdctl presets");
	CHECK(!strstr(read_text("/tmp/output"), "does not answer"));

	bring_back(p);
	log_forget();
	check_as_before(p, "after the outage");
	check_unharmed(p);
}

TEST(setup_does_not_bring_back_a_panel_that_has_gone, "usb_st7565r")
{
	int tty = console_attach(p), mode;

	panel_close(p);
	kill_at_first_question(p);
	bridge_rebuild(p, "width=<128> height=<64>");
	check_says("glcdctl list", 1, "its panel has gone");
	CHECK(!ioctl(tty, KDGETMODE, &mode) && mode == KD_TEXT);
	CHECK_EQ(sim_value(p, "bytes"), 0);
	CHECK(!find_one(RECORDS "/*") && !find_one(ITEMS "/*"));

	panel_attach(p, "");
	dialogue_up_to(d, p, 1);
	panel_detach(p);
	dialogue_type(d, QUIT);
	CHECK_EQ(dialogue_end(d), 1);
	CHECK(strstr(d->question, "its panel has gone"));
	CHECK(!find_one(RECORDS "/*") && !find_one(ITEMS "/*"));

	/* Nor does it change one that has taken its place. */
	panel_attach(p, "");
	dialogue_up_to(d, p, 1);
	panel_detach(p);
	check_runs(str("glcdctl attach %s,contrast=12", p->line));
	kill_outright(d->pid);
	check_says("glcdctl list", 0, "contrast            12\n");
	CHECK(!find_one(RECORDS "/*"));
	log_forget();
}

TEST(setup_says_that_its_record_is_damaged, "tree_st7565r | usb_st7565r")
{
	static const char *const damages[] = {
		": >$f", "truncate -s 100 $f", "echo >>$f",
		"printf x | dd of=$f bs=1 seek=70 conv=notrunc",
	};
	int tty = console_attach(p), mode;
	size_t i;

	panel_close(p);
	for (i = 0; i < ARRAY_SIZE(damages); i++) {
		kill_at_first_question(p);
		check_runs(str("f=$(echo " RECORDS "/*); %s", damages[i]));
		check_says("glcdctl list", 0, "is damaged");
		CHECK(strstr(read_text("/tmp/output"), *p->line ? "detach it and attach it again" :
								  "contrast            25\n"));
		CHECK(!ioctl(tty, KDGETMODE, &mode) && mode == KD_TEXT);
		CHECK(!find_one(RECORDS "/*"));
	}
	check_unharmed(p);
}

TEST(setup_runs_and_puts_back_where_it_cannot_save_a_record, "usb_st7565r")
{
	customise(p, false);
	CHECK_EQ(shell("unshare -m sh -c 'mount -t tmpfs -o size=4k x /run && glcdctl setup'"), 1);
	CHECK(strstr(read_text("/tmp/output"), "nothing will be put back"));
	CHECK(strstr(read_text("/tmp/output"), "the panel is as it was"));
	check_as_before(p, "with /run full");
}

#undef SUITE
#define SUITE "setup_slow"

TEST(setup_survives_a_kill_at_any_step_on_other_buses, "tree_st7565r usb_st7920_spi_gpio")
{
	customise(p, false);
	check_kills(p, QUIT, 1);
}

TEST(setup_gives_the_console_back_after_a_kill_at_any_step, "usb_st7565r tree_st7567_i2c")
{
	customise(p, true);
	check_kills(p, QUIT, 1);
}

/* The core clock gives it the processor's frequency to put back too. */
TEST_UNBOUND(setup_survives_a_kill_at_any_step_of_a_whole_run, "usb_st7565r")
{
	bridge_rebuild(p, "width=<128> height=<64> core-clock");
	panel_bind(p);
	customise(p, false);
	check_kills(p, TO_THE_END, 1);
	CHECK_EQ(sim_value(p, "volume"), 5);
}

TEST(setup_survives_an_outage_at_any_step_of_a_whole_run, "tree_st7567_i2c")
{
	customise(p, false);
	check_outages(p, SHAPE "n\n");
}

TEST(setup_survives_an_outage_at_any_step_with_a_console, "usb_st7567_i2c tree_st7920_pcf8574")
{
	customise(p, true);
	check_outages(p, QUIT);
}

TEST(a_command_goes_on_when_the_bus_of_an_abandoned_setup_has_stopped, "usb_st7565r")
{
	customise(p, false);
	kill_at_first_question(p);
	sim(p, "hold");
	/* The playback outlives the command, and must not write into the next one's output. */
	check_says("glcdctl presets 2>/tmp/late && cat /tmp/late", 0, "its bus may have stopped");
	sim(p, "release");
	check_as_before(p, "after the bus went on");
}
