// SPDX-License-Identifier: GPL-2.0-only
/*
 * Plugs simulated modules in and out, and reads and upsets their models.
 */

#include <arpa/inet.h>
#include <glob.h>
#include <limits.h>
#include <stdarg.h>
#include <sys/mount.h>

#include "test.h"

#define TREE		"/proc/device-tree"
#define PLATFORM	"/sys/bus/platform/devices"

/* If not, the guest is for the tests of attach, and its panels are on bridges. */
bool tree_has_panels(void)
{
	return !access(TREE "/sim-ks0108", F_OK);
}

/* Devices are probed as on a user's machine. */
void load_for_attaching(void)
{
	CHECK(!shell("modprobe -a glcd-sim " DRIVERS));
	shell("for name in glcdfb-attach spidev spi-gpio gpio-pcf857x pinctrl-mcp23s08_i2c\n"
	      "do modprobe -q $name; done");
	mount("configfs", CONFIGFS, "configfs", 0, NULL);
}

/* From here on, the tree's panels are probed only when a test asks. */
void rig_start(void)
{
	if (!tree_has_panels()) {
		load_for_attaching();
		panel_unplug_all();
		log_open();
		return;
	}

	CHECK(!write_file("/sys/bus/platform/drivers_autoprobe", "0"));
	CHECK(!write_file("/sys/bus/spi/drivers_autoprobe", "0"));
	write_file("/sys/bus/i2c/drivers_autoprobe", "0");
	unbind_device("platform", MONITOR);
	CHECK(!shell("modprobe glcd-sim && modprobe -a " DRIVERS));
	shell("modprobe -a fixed gpio_backlight spi-gpio");
	log_open();
}

static bool is_wanted(const char *wanted, const char *name, const char *groups)
{
	char copy[64], *rest = copy, *word;

	snprintf(copy, sizeof(copy), "%s", groups);
	while ((word = strsep(&rest, " ")))
		if (*word && has_word(wanted, word))
			return true;

	return has_word(wanted, name);
}

/* The panels that @wanted names, by name or by group. */
int panel_names(const char *wanted, char names[][48], int most)
{
	static char (*groups)[64];
	static glob_t models;
	const char *name, *words;
	int count = 0;
	size_t i;

	if (!groups) {
		glob(TREE "/sim-*", 0, NULL, &models);
		groups = calloc(models.gl_pathc + 1, sizeof(*groups));
		for (i = 0; i < models.gl_pathc; i++)
			read_file(str("%s/groups", models.gl_pathv[i]), groups[i], sizeof(*groups));
	}

	for (i = 0; i < models.gl_pathc; i++) {
		name = last_part(models.gl_pathv[i]) + strlen("sim-");
		if (is_wanted(wanted, name, groups[i])) {
			CHECK(count < most);
			snprintf(names[count++], sizeof(*names), "%s", name);
		}
	}
	for (i = 0; !tree_has_panels() && (name = bridge_name(i, &words)); i++) {
		if (is_wanted(wanted, name, words)) {
			CHECK(count < most);
			snprintf(names[count++], sizeof(*names), "%s", name);
		}
	}

	return count;
}

const char *model_property(const struct panel *p, const char *name)
{
	return read_text(str(TREE "/sim-%s/%s", p->name, name));
}

static int read_cell(const char *path)
{
	u32 cell = 0;

	read_file(path, &cell, sizeof(cell));

	return ntohl(cell);
}

static void each_device(const char *pattern, int (*act)(const char *bus, const char *name))
{
	glob_t found;
	size_t i;

	if (glob(pattern, 0, NULL, &found))
		return;
	for (i = 0; i < found.gl_pathc; i++)
		act("platform", last_part(found.gl_pathv[i]));
	globfree(&found);
}

static void find_device(struct panel *p)
{
	const char *bus = !strcmp(p->wiring, "serial") ? "spi" :
			  !strcmp(p->wiring, "i2c") || p->streams ? "i2c" : NULL;
	char node[PATH_MAX];
	glob_t found = { };
	size_t i;

	p->bus = "platform";
	snprintf(p->device, sizeof(p->device), PLATFORM "/%s", p->name);

	if (bus)
		glob(str("/sys/bus/%s/devices/*", bus), 0, NULL, &found);
	for (i = 0; i < found.gl_pathc; i++) {
		if (strcmp(read_text(str("%s/of_node/name", found.gl_pathv[i])), p->name))
			continue;
		p->bus = bus;
		snprintf(p->device, sizeof(p->device), "%s", found.gl_pathv[i]);
	}
	globfree(&found);

	if (realpath(str("%s/of_node", p->device), node))
		snprintf(p->node, sizeof(p->node), "%.150s", node);
}

/* The I2C device of the expander that is soldered to a panel, or NULL, as it is for a stream. */
const char *panel_expander(const struct panel *p)
{
	if (!*p->expander || p->streams)
		return NULL;

	return find_one(str(PLATFORM "/sim-%s:i2c/i2c-*/*-00*", p->name));
}

/* Its driver is the kernel's own, and is loaded only for the few tests that use it. */
static void plug_expander(const struct panel *p)
{
	const char *name = panel_expander(p);

	if (!name)
		return;

	shell(str("modprobe -q \"$(cat /sys/bus/i2c/devices/%s/modalias)\"", name));
	probe_device("i2c", name);
}

/* Skips the test if this kernel lacks what the panel hangs on. */
void need_bus(const struct panel *p)
{
	bool soldered = *p->expander;

	if (*p->line && access(ITEMS, F_OK))
		skip("this kernel has no configfs");
	if (p->usb && !usb_device(p->usb))
		skip("this kernel lacks the bridge's driver, or uhid or dummy_hcd to play it on");
	if (*p->line && (strstr(p->name, "spidev") || *model_property(p, "line")) &&
	    access("/sys/bus/spi/drivers/spidev", F_OK))
		skip("this kernel has no spidev");
	if ((soldered || !strcmp(p->wiring, "i2c")) && access("/sys/bus/i2c", F_OK))
		skip("this kernel has no I2C");
	if (soldered && !p->streams &&
	    access(str("/sys/bus/i2c/drivers/%s",
		       strcmp(p->expander, "pcf8574") ? "mcp230xx" : "pcf857x"), F_OK))
		skip("this kernel has no driver for the expander");
}

/* Powers a fresh model, with all that its panel needs but the driver. */
void panel_plug(struct panel *p, const char *name)
{
	*p = (struct panel){ .simulated = true, .fd = -1, .vmalloc_before = driver_vmalloc() };
	snprintf(p->name, sizeof(p->name), "%s", name);
	if (bridge_plug(p))
		return;

	snprintf(p->chip, sizeof(p->chip), "%s", model_property(p, "controller"));
	snprintf(p->expander, sizeof(p->expander), "%s", model_property(p, "expander"));
	snprintf(p->wiring, sizeof(p->wiring), "%s", model_property(p, "wiring"));
	p->width = read_cell(str(TREE "/sim-%s/width", name));
	p->height = read_cell(str(TREE "/sim-%s/height", name));
	p->streams = !access(str(TREE "/sim-%s/streams", name), F_OK);
	p->positive = !access(str(TREE "/sim-%s/positive", name), F_OK);

	CHECK(!probe_device("platform", str("sim-%s", name)));
	each_device(str(PLATFORM "/sim-%s:*", name), probe_device);
	each_device(str(PLATFORM "/%s-*", name), probe_device);
	plug_expander(p);
	find_device(p);
	if (*model_property(p, "line"))
		panel_set_line(p, model_property(p, "line"));

	p->rotation = read_cell(str("%s/rotation", p->node));
	p->xres = p->rotation % 180 ? p->height : p->width;
	p->yres = p->rotation % 180 ? p->width : p->height;
}

static int release(const char *bus, const char *model)
{
	return write_file(str(SIM_ROOT "/%s/control", model), "release") ?:
	       write_file(str(SIM_ROOT "/%s/control", model), "fail 0 0");
}

void panel_release_all(void)
{
	each_device(SIM_ROOT "/sim-*", release);
}

static int unplug(const char *bus, const char *model)
{
	char name[48];

	snprintf(name, sizeof(name), "%s", model + strlen("sim-"));
	unbind_device(bus, name);
	each_device(str(PLATFORM "/%s-spi", name), unbind_device);
	each_device(str(PLATFORM "/%s:spi", model), unbind_device);
	each_device(str(PLATFORM "/%s:i2c", model), unbind_device);
	each_device(str(PLATFORM "/%s-*", name), unbind_device);

	return unbind_device(bus, model);
}

/* Consumers go before their suppliers. */
void panel_unplug_all(void)
{
	panel_release_all();
	if (!tree_has_panels())
		bridge_pull_all();
	each_device(SIM_ROOT "/sim-*", unplug);
}

const char *sim_file(const struct panel *p, const char *name)
{
	return str(SIM_ROOT "/sim-%s/%s", p->name, name);
}

void sim_tell(const struct panel *p, const char *file, const char *format, ...)
{
	char command[64];
	va_list args;

	va_start(args, format);
	vsnprintf(command, sizeof(command), format, args);
	va_end(args);

	if (write_file(sim_file(p, file), command))
		fail("the model refused \"%s\": %m", command);
}

s64 sim_value(const struct panel *p, const char *name)
{
	return atoll(find_value(read_text(sim_file(p, "state")), name));
}

void sim_check_rules(const struct panel *p)
{
	const char *first = find_value(read_text(sim_file(p, "state")), "first_broken");

	if (*first != '\n')
		fail("%s saw %lld broken rules, first: %.*s", p->name, sim_value(p, "broken"),
		     (int)strcspn(first, "\n"), first);
}

/* A failed write excuses one thing: half a byte becomes part of an instruction on a 4-bit bus. */
void sim_check_recovery(const struct panel *p)
{
	if (strcmp(p->wiring, "6800-4bit") ||
	    sim_value(p, "broken") != sim_value(p, "broken_illegal"))
		sim_check_rules(p);
	sim(p, "clear");
}
