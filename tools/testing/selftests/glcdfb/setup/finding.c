// SPDX-License-Identifier: GPL-2.0-only
/*
 * "glcdctl setup" finds a module's settings from what a person sees on its glass.
 */

#define SUITE "setup"
#include "setup.h"

#define CONFIG_COLUMNS	98

#define ONE_OF_EACH	"usb_st7565r usb_ks0108 usb_st7920_8bit usb_t6963c"
#define OTHER_ST7565	"usb_st7565r_6800 usb_st7565r_8080 usb_st7567 usb_st7567_i2c "
#define OTHER_ST7920	"usb_st7920 usb_st7920_4bit usb_st7920_spi_gpio "
#define ON_EXPANDERS	"usb_ks0108_mcp23017 usb_st7920_mcp23017 usb_st7920_pcf8574 streams"
#define OTHER_TREES	"tree_ks0108_021 tree_st7567 tree_st7920 tree_t6963c"

static struct dialogue dialogue;

/* Returns what setup printed after the last answer. */
static const char *answer_all(struct panel *p)
{
	struct dialogue *d = &dialogue;

	dialogue_start(d);
	while (dialogue_wait(d))
		person_answer(d, p);
	if (dialogue_end(d))
		dialogue_fail(d, "setup failed");
	if (d->questions > MAX_QUESTIONS)
		dialogue_fail(d, "setup asked too much");

	CHECK_GE(glass_count(p), 2 * (p->width + p->height));

	CHECK_EQ(sim_value(p, "reads"), 0);
	check_unharmed(p);

	return strrchr(d->question, '>');
}

static void check_right_picture(struct panel *p)
{
	static struct image image;
	int frame;

	panel_adopt(p, 0);
	panel_open(p);
	CHECK_EQ(get_mode(p).xres, p->xres);
	CHECK_EQ(get_mode(p).yres, p->yres);
	for (frame = 0; frame < 2; frame++) {
		image_random(&image, p);
		show(p, &image);
		check_image(p, &image);
	}
	sim_check_rules(p);
	panel_close(p);
}

static void plug(struct panel *p, const struct unknown *module, u32 busy_ns)
{
	bridge_rebuild(p, str("width=<%d> height=<%d> busy-ns=<%u> %s", module->width,
			      module->height, busy_ns, module->model));
	p->width = module->width;
	p->height = module->height;
	p->rotation = module->rotation;
	p->positive = module->positive;
	p->xres = p->rotation % 180 ? p->height : p->width;
	p->yres = p->rotation % 180 ? p->width : p->height;
}

static u32 number_in(const char *line, const char *name)
{
	const char *at = strstr(line, str(",%s=", name));

	return at ? atoi(strchr(at, '=') + 1) : 0;
}

/* Returns the command that setup printed, once it has been tried on a module like the first. */
static const char *check_setup(struct panel *p, const struct unknown *module)
{
	static char command[512];
	const char *wires = strdupa(str("%s%s", p->line, module->line)), *printed;
	char *rest = strdupa(strchr(wires, ',') + 1), *word;
	u32 hz;

	plug(p, module, module->busy_ns);
	check_runs(str("glcdctl attach %s", wires));
	printed = strstr(answer_all(p), "\nsudo glcdctl attach --save ");
	if (!printed || sscanf(printed, " sudo %511[^\n]", command) != 1)
		dialogue_fail(&dialogue, "setup printed no attach line");
	printf("# %d questions: %s\n", dialogue.questions, command);

	while ((word = strsep(&rest, ",")))
		if (strstr(word, "-gpio=") && !strstr(str("%s,", command), str(",%s,", word)))
			fail("the line has lost %s", word);
	CHECK(!strstr(command, "readable-bus"));

	check_right_picture(p);
	check_says(command, 0, "Saved in");
	panel_detach(p);

	/* There is a margin: the same module, on a day when it is a tenth slower. */
	plug(p, module, module->busy_ns + module->busy_ns / 10);
	check_runs(command);
	check_right_picture(p);
	panel_detach(p);

	/* And not much more. A byte is 16 clocks to an ST7920, and 8 to the others. */
	hz = number_in(command, "speed");
	if (hz && !strcmp(p->chip, "st7920"))
		CHECK_LE(16000000000LL / hz, module->busy_ns * 17 / 10);
	else if (hz && module->busy_ns)
		CHECK_LE(8000000000LL / hz, module->busy_ns * 26 / 10);
	else if (module->busy_ns)
		CHECK_LE(number_in(command, "busy-time-ns"), module->busy_ns * 17 / 10);

	return command;
}

static void check_seeds(struct panel *p, u32 first, u32 count)
{
	u32 number;

	for (number = first; number < first + count; number++) {
		struct unknown module = unknown_module(p, number);

		printf("# seed %u: %dx%d, at %d degrees, %u ns,%s\n", number, module.width,
		       module.height, module.rotation, module.busy_ns, module.model);
		check_setup(p, &module);
	}
}

TEST_UNBOUND(setup_finds_an_unknown_module, ONE_OF_EACH)
{
	check_seeds(p, 0, strcmp(p->chip, "st7565r") ? 1 : 3);
}

TEST_UNBOUND(setup_names_the_preset_that_fits, "usb_st7565r")
{
	/* Bonded as an EA DOGM132, and clearest at about its voltage. */
	struct unknown module = {
		132, 32, .positive = true, .model = "left-seg=<131> threshold-mv=<1665>",
	};
	const char *command = check_setup(p, &module);

	CHECK(strstr(command, ",module=dogm132"));
	CHECK(!strstr(command, "reverse") && !strstr(command, "width"));
	CHECK(!strstr(command, "glass"));
}

TEST_UNBOUND(setup_names_no_preset_that_would_take_the_reset_pin_away, "usb_st7565r")
{
	/* Bonded as MKS's Mini12864 V1, and clearest at about its voltage. */
	struct unknown module = {
		128, 64, .positive = true, .model = "top-com=<63> threshold-mv=<1265>",
	};

	CHECK(!strstr(check_setup(p, &module), ",module=mks-mini12864,"));
}

TEST_UNBOUND(setup_leaves_a_margin, "usb_st7565r | usb_ks0108")
{
	/* Each is only just clean at one of the paces that are tried. */
	struct unknown module = { 128, 64, .busy_ns = strcmp(p->chip, "ks0108") ? 790 : 20000 };

	check_setup(p, &module);
}

/* On a module of 128x64 with these properties. Returns the command that setup printed. */
static const char *set_up_st7920(struct panel *p, const char *model, const char *parameters)
{
	struct unknown module = { 128, 64 };
	const char *command;

	snprintf(module.model, sizeof(module.model), "%s", model);
	plug(p, &module, 0);
	check_runs(str("glcdctl attach %s%s", p->line, parameters));
	command = strstr(answer_all(p), "\nsudo glcdctl attach --save ");
	if (!command)
		dialogue_fail(&dialogue, "setup printed no attach line");

	check_right_picture(p);
	panel_detach(p);

	return command;
}

TEST_UNBOUND(setup_keeps_the_fast_pace_if_the_picture_is_right, "usb_st7920")
{
	const char *command = set_up_st7920(p, "fast", ",speed=300000");

	CHECK(strstr(command, ",fast-pace"));
	CHECK(!strstr(command, "speed"));
}

TEST_UNBOUND(setup_drops_the_fast_pace_if_the_picture_is_wrong, "usb_st7920")
{
	const char *command;

	/* No reset undoes what the trial does to the chip. */
	panel_set_line(p, "st7920,no-reset");
	command = set_up_st7920(p, "", ",fast-pace");

	CHECK(strstr(dialogue.text, "Trying fast-pace"));
	CHECK(!strstr(command, "fast-pace"));
	CHECK_EQ(number_in(command, "speed"), 480000);
}

/* On a bus that is slower when idle. The line must then be right at the full core clock. */
static const char *set_up_on_an_idle_pi(struct panel *p, u32 busy_ns, const char *model)
{
	struct unknown module = { 128, 64 };
	const char *printed;

	snprintf(module.model, sizeof(module.model), "core-clock %s", model);
	plug(p, &module, busy_ns);
	panel_attach(p, "");
	printed = answer_all(p);
	printf("# %s", strstr(printed, "sudo glcdctl") ?: "");
	CHECK_EQ(atoi(read_text(CPUFREQ "/cpuinfo_cur_freq")), 600000);
	panel_detach(p);

	snprintf(module.model, sizeof(module.model), "core-clock");
	plug(p, &module, busy_ns);
	CHECK(!write_file(CPUFREQ "/scaling_governor", "performance"));
	CHECK_EQ(atoi(read_text(CPUFREQ "/cpuinfo_cur_freq")), 1500000);
	check_runs(strstr(printed, "glcdctl attach") ?: "false");
	check_right_picture(p);
	panel_detach(p);

	return printed;
}

/* Each is too slow for the fastest pace, but keeps up with that on an idle bus. */
static u32 busy_ns_for_a_pi(const struct panel *p)
{
	return *p->expander ? 225000 : strcmp(p->chip, "st7920") ? 900 : 45000;
}

TEST_UNBOUND(setup_finds_a_pace_that_holds_at_the_full_core_clock,
	     "usb_st7920 | usb_st7565r usb_st7920_mcp23017")
{
	const char *printed = set_up_on_an_idle_pi(p, busy_ns_for_a_pi(p), "");

	CHECK(!strstr(dialogue.text, "full clock"));
	/* 16 clocks are 45 us at 355 kHz. The last step below that is 330, less the margin. */
	if (!strcmp(p->name, "usb_st7920"))
		CHECK_EQ(number_in(printed, "speed"), 264000);
	/* The fastest pace has 32500 with its margin. */
	if (*p->expander)
		CHECK_GE(number_in(printed, "busy-time-ns"), 32501);
}

TEST_UNBOUND(setup_allows_for_a_clock_that_does_not_rise, "usb_st7565r | usb_st7920_mcp23017")
{
	set_up_on_an_idle_pi(p, busy_ns_for_a_pi(p), "throttled");
	CHECK(strstr(dialogue.text, "did not reach its full clock"));
}

/* Joins the lines as the firmware would. */
static const char *read_config(const char *printed)
{
	static char joined[512];
	char *rest = strstr(printed, "\ndtoverlay=glcdfb-"), *line;

	if (!rest)
		dialogue_fail(&dialogue, "setup printed no dtoverlay line");

	*joined = '\0';
	for (rest = strdupa(rest + 1); *(line = strsep(&rest, "\n"));) {
		printf("# %s\n", line);
		CHECK_LE(strlen(line), CONFIG_COLUMNS);
		if (*joined)
			CHECK(!strncmp(line, "dtparam=", strlen("dtparam=")));
		strcat(joined, *joined ? str(",%s", line + strlen("dtparam=")) : line);
	}

	return joined;
}

#define TREES "tree_st7565r tree_ks0108 tree_ks0108_stream | tree_st7920_stream " OTHER_TREES

TEST(setup_prints_the_lines_for_config_txt, TREES)
{
	const char *line;

	panel_close(p);
	p->rotation = 180;
	line = read_config(answer_all(p));
	check_right_picture(p);

	/* Attach stands in for the firmware, but cannot have the SPI device of a node. */
	if (!strcmp(p->wiring, "serial"))
		return;
	CHECK(!rmdir(str(ITEMS "/%s", find_one(ITEMS "/*"))));
	CHECK(!unbind_device(p->bus, last_part(p->device)));
	if (p->streams) {
		/* Nor its I2C client. The model's selects are active low. */
		CHECK(strstr(line, ",stream"));
		CHECK(strstr(line, ",cs-low") || strcmp(p->chip, "ks0108"));
		return;
	}
	sim(p, "power-cut");
	sim(p, "clear");
	check_runs(str("glcdctl attach %s,gpiochip=sim-%s:gpio", line, p->name));
	check_right_picture(p);
}

#undef SUITE
#define SUITE "setup_slow"

TEST_UNBOUND(setup_finds_every_shape_of_module, ONE_OF_EACH)
{
	check_seeds(p, 1, !strcmp(p->chip, "st7565r") ? 16 : !strcmp(p->chip, "ks0108") ? 19 : 5);
}

TEST_UNBOUND(setup_tries_no_fast_pace_on_a_chip_that_is_known_to_be_slow, "usb_st7920")
{
	CHECK(strstr(set_up_st7920(p, "fast", ",busy-time-ns=83000"), ",busy-time-ns=83000"));
	CHECK(!strstr(dialogue.text, "fast-pace"));

	/* Clean at every clock but the last. */
	plug(p, &(struct unknown){ 128, 64 }, 28000);
	panel_attach(p, "");
	CHECK_EQ(number_in(answer_all(p), "speed"), 424000);
	CHECK(!strstr(dialogue.text, "fast-pace"));
}

TEST_UNBOUND(setup_finds_a_module_on_every_other_bus, OTHER_ST7565 OTHER_ST7920 ON_EXPANDERS)
{
	check_seeds(p, 0, strcmp(p->name, "usb_st7920") ? 1 : 3);
}
