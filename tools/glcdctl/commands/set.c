// SPDX-License-Identifier: GPL-2.0-only
/*
 * glcdctl set. Every value is checked, and every file opened, before anything is written.
 */

#include <signal.h>

#include "commands.h"

/* The settings that a running panel has as attributes. */
static const struct live {
	enum glcd_key key;
	const char *attribute;
	bool negated;
} live_settings[] = {
	{ KEY(invert), "invert" },
	{ KEY(dither), "dither" },
	{ KEY(dither_mode), "dither_mode" },
	{ KEY(threshold), "threshold" },
	{ KEY(max_fps), "max_fps" },
	{ KEY(repair_interval_ms), "repair_interval_ms" },
	{ KEY(no_hardware_scroll), "hardware_scroll", .negated = true },
	{ KEY(contrast), "contrast" },
};

struct change {
	const char *path;
	int fd;
	const char *before, *after;
};

struct changes {
	struct panel panel;
	struct glcd_config values;
	int count;
	struct change list[ARRAY_SIZE(live_settings) + 1];	/* and the backlight */
};

static void add_change(struct changes *changes, const char *device, const char *attribute,
		       const char *after)
{
	const char *path = format("%s/%s", device, attribute);
	int fd = open(path, O_WRONLY);

	if (fd < 0)
		die_errno("write", path);
	changes->list[changes->count++] = (struct change){
		path, fd, sysfs_text(device, attribute), after
	};
}

static void add_backlight(struct changes *changes, const char *text)
{
	const char *light = panel_backlight(&changes->panel);
	unsigned int most, level;

	if (!light)
		die("%s has no backlight; give it backlight-gpio or backlight-pwm",
		    changes->panel.device);

	most = sysfs_number(light, "max_brightness");
	if (!strcmp(text, "on") || !strcmp(text, "off"))
		level = strcmp(text, "on") ? 0 : most;
	else if (!parse_numbers(text, &level, 1) || level > most)
		usage_error("backlight takes on, off, or 0 to %u, not '%s'", most, text);

	add_change(changes, light, "brightness", format("%u", level));
}

static u32 add_value(struct changes *changes, enum glcd_key key, const char *text)
{
	const char *problem = parse_in_range(&changes->values, key, text);

	if (problem)
		usage_error("%s", problem);

	return glcd_config_get(&changes->values, key);
}

static void add_attribute(struct changes *changes, const struct live *live, const char *text)
{
	const char *const *names = glcd_rows[live->key].range.names;
	const char *device = changes->panel.sysfs;
	u32 value;

	if (!sysfs_has(device, live->attribute))
		die("this %s has no setting %s", sysfs_text(device, "controller"),
		    parameter_name(live->key));

	value = add_value(changes, live->key, text);
	add_change(changes, device, live->attribute,
		   names ? names[value] : format("%u", live->negated ? !value : value));
}

static void add_word(struct changes *changes, char *word)
{
	const char *name = trim(strsep(&word, "=")), *text = word ? trim(word) : "";
	enum glcd_key key = strcmp(name, "backlight") ? find_parameter(name) : KEY(backlight);
	size_t i;

	if (!key)
		usage_error("there is no setting '%s'", name);
	if (changes->values.given[key])
		usage_error("%s is given twice", name);
	changes->values.given[key] = true;

	for (i = 0; i < ARRAY_SIZE(live_settings); i++)
		if (live_settings[i].key == key)
			return add_attribute(changes, &live_settings[i], text);

	if (key == KEY(backlight))
		add_backlight(changes, text);
	else if (key == KEY(bits_per_pixel) || key == KEY(msb_first))
		add_value(changes, key, text);
	else
		usage_error("%s cannot change while the panel runs; put it in the panel's line",
			    name);
}

/* Returns the device, and in @mode the mode that it is to have; or -1 if that stays. */
static int prepare_mode(const struct changes *changes, struct fb_var_screeninfo *mode)
{
	const struct glcd_config *values = &changes->values;
	int fd;

	if (!values->given[KEY(bits_per_pixel)] && !values->given[KEY(msb_first)])
		return -1;

	fd = open(changes->panel.device, O_WRONLY);
	if (fd < 0 || ioctl(fd, FBIOGET_VSCREENINFO, mode))
		die_errno("open", changes->panel.device);

	if (values->given[KEY(bits_per_pixel)])
		mode->bits_per_pixel = values->bits_per_pixel;
	if (values->given[KEY(msb_first)])
		mode->nonstd = values->msb_first ? FB_NONSTD_REV_PIX_IN_B : 0;
	if (values->msb_first && mode->bits_per_pixel != 1)
		usage_error("msb-first needs bits-per-pixel=1");

	return fd;
}

static bool write_value(const struct change *change, const char *text)
{
	return pwrite(change->fd, text, strlen(text), 0) >= 0;
}

/* A write that fails may still have been stored, so that one is put back too. */
static __noreturn void roll_back(const struct changes *changes, int count, const char *failed)
{
	int error = errno;

	while (count--) {
		const struct change *change = &changes->list[count];

		if (!write_value(change, change->before) &&
		    strcmp(read_line(change->path), change->before))
			warn("cannot put back %s", change->path);
	}

	errno = error;
	die_errno("write", failed);
}

static void apply(const struct changes *changes)
{
	struct fb_var_screeninfo mode;
	int fb = prepare_mode(changes, &mode), i;
	sigset_t signals;

	/* Ctrl-C must not leave the work half done. */
	sigfillset(&signals);
	sigprocmask(SIG_BLOCK, &signals, NULL);

	for (i = 0; i < changes->count; i++)
		if (!write_value(&changes->list[i], changes->list[i].after))
			roll_back(changes, i + 1, changes->list[i].path);

	/* Last, since it clears the picture, which cannot be put back. */
	if (fb >= 0 && ioctl(fb, FBIOPUT_VSCREENINFO, &mode))
		roll_back(changes, changes->count, changes->panel.device);
}

static int run_set(const char *name, int argc, char **argv)
{
	struct changes changes = { };
	const struct controller *controller;
	char *word;

	expect_arguments(argc, argv, 1, INT_MAX);
	changes.panel = choose_panel(name);
	controller = panel_controller(&changes.panel);
	changes.values.where = controller ? controller->id : GLCD_ANY;

	for (; optind < argc; optind++)
		while ((word = strsep(&argv[optind], ",")))
			add_word(&changes, word);
	apply(&changes);

	if (changes.values.given[KEY(contrast)])
		warn_of_contrast(&changes.panel, changes.values.contrast);

	return EXIT_SUCCESS;
}

const struct command set_command = {
	.name = "set",
	.summary = "change settings while the panel runs",
	.help =
		"Usage: glcdctl [-d PANEL] set NAME=VALUE...\n"
		"Change all of these settings or none, until the next boot. It needs root.\n"
		"\n"
		"  backlight=LEVEL           on, off, or a brightness\n"
		"  contrast=NUMBER           of a controller that has the setting\n"
		"  invert=on|off\n"
		"  dither=1|0                show greys as patterns of dots, or not\n"
		"  dither-mode=ordered|diffusion|steady\n"
		"  threshold=NUMBER          with dither=0, the least brightness that is white\n"
		"  max-fps=NUMBER\n"
		"  repair-interval-ms=NUMBER\n"
		"  no-hardware-scroll=on|off\n"
		"  bits-per-pixel=1|8|16|24|32\n"
		"  msb-first=on|off          a change to either of these two clears the picture\n",
	.run = run_set,
};
