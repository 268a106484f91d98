// SPDX-License-Identifier: GPL-2.0-only
/*
 * The kernel's side of attaching: its modules, and a folder in configfs for each panel.
 */

#include <err.h>
#include <glob.h>
#include <signal.h>
#include <spawn.h>
#include <sys/file.h>
#include <sys/mount.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <syslog.h>

#include "attach.h"

#define CONFIGFS	"/sys/kernel/config"

static int lock = -1;

/* Loads @module unless @path, which it makes, is there. */
static bool load(const char *module, const char *path)
{
	char *const argv[] = { "modprobe", "-q", format("%s", module), NULL };
	pid_t pid;

	if (access(path, F_OK) && (!posix_spawnp(&pid, argv[0], NULL, NULL, argv, environ) ||
				   !posix_spawn(&pid, "/sbin/modprobe", NULL, NULL, argv, environ)))
		waitpid(pid, NULL, 0);

	return !access(path, F_OK);
}

void need_root(const char *action)
{
	if (geteuid())
		die("only root can %s a panel; run it with sudo", action);
}

void load_modules(const struct overlay *overlay)
{
	static const char *const drivers[] = {
		[ST7920] = "glcdfb-st7920", [KS0108] = "glcdfb-ks0108", [T6963C] = "glcdfb-t6963c",
		[ST7565R] = "glcdfb-st7565r", [ST7567] = "glcdfb-st7565r",
	};
	static const struct {
		const char *module, *path, *option;
	} boards[] = {
		[ON_SPI_GPIO] = { "spi-gpio", "platform/drivers/spi_gpio", "SPI_GPIO" },
		[ON_MCP23017] = { "i2c:mcp23017", "i2c/drivers/mcp230xx", "PINCTRL_MCP23S08" },
		[ON_PCF8574] = { "i2c:pcf8574", "i2c/drivers/pcf857x", "GPIO_PCF857X" },
	}, *board;
	const char *driver = drivers[overlay->controller];

	if (!load(driver, format("/sys/bus/platform/drivers/%s", driver)))
		die("cannot load the module %s; 'sudo modprobe %s' says why", driver, driver);

	board = &boards[overlay->place];
	if (board->module && !load(board->module, format("/sys/bus/%s", board->path)))
		die("%s needs a kernel with CONFIG_%s, which this one lacks", overlay->name,
		    board->option);

	if (!load("glcdfb-attach", "/sys/module/glcdfb_attach"))
		die("cannot load the module glcdfb-attach, which needs CONFIG_CONFIGFS_FS");
}

/* Waits for any other glcdctl that is changing the items. */
void lock_items(void)
{
	if (access(ITEMS, F_OK) && !access("/sys/module/glcdfb_attach", F_OK) &&
	    mount("configfs", CONFIGFS, "configfs", MS_NOSUID | MS_NODEV | MS_NOEXEC, NULL) &&
	    errno != EBUSY)
		die_errno("mount", CONFIGFS);

	lock = open(ITEMS, O_RDONLY | O_CLOEXEC);
	if (lock >= 0 && flock(lock, LOCK_EX))
		die_errno("lock", ITEMS);
}

void unlock_items(void)
{
	close(lock);
	lock = -1;
}

/* Their names, and then NULL. */
char **list_items(void)
{
	static char *none[1];
	glob_t found;
	size_t i;

	if (glob(ITEMS "/*", 0, NULL, &found))
		return none;
	for (i = 0; i < found.gl_pathc; i++)
		found.gl_pathv[i] += strlen(ITEMS "/");

	return found.gl_pathv;
}

const char *item_note(const char *name)
{
	char text[4096] = "";

	read_file(format(ITEMS "/%s/note", name), text, sizeof(text) - 1);

	return format("%.*s", (int)strcspn(text, "\n"), text);
}

/* It is not, once its bridge has gone. Its folder stays, but means nothing. */
bool item_is_live(const char *name)
{
	return !strcmp(read_line(format(ITEMS "/%s/live", name)), "1");
}

/* An item has its panel's label, or the name of the device-tree panel that it has borrowed. */
const char *panel_item(const struct panel *panel)
{
	const char *device = link_name(panel->sysfs), *label = get_text(panel, "label");

	if (!*device || !has_attribute(panel, "software_node"))
		return NULL;

	if (item_is_live(device) && !strcmp(read_line(format(ITEMS "/%s/device", device)), device))
		return device;

	return *label && item_is_live(label) ? label : NULL;
}

/* Returns false if the item has no panel, as when its bridge was pulled out. */
bool item_panel(const char *name, struct panel *panel)
{
	struct panel panels[FB_MAX];
	int count = find_panels(panels), i;

	for (i = 0; i < count; i++) {
		if (!strcmp(panel_item(&panels[i]) ?: "", name)) {
			*panel = panels[i];
			return true;
		}
	}

	return false;
}

static bool put(const char *name, const char *file, const char *text)
{
	int fd = open(format(ITEMS "/%s/%s", name, file), O_WRONLY);
	bool done = fd >= 0 && dprintf(fd, "%s\n", text) >= 0;
	int error = errno;

	close(fd);
	errno = error;

	return done;
}

/* The kernel's errors since @log was opened, each on a line that is indented. */
static const char *complaints(int log)
{
	struct log_message message;
	const char *text = "";

	while (read_log(log, &message))
		if (message.priority <= LOG_ERR && !strstr(message.text, "failed with error"))
			text = format("%s\n  %s", text, message.text);

	return text;
}

/* Prints what the panels' drivers have warned of since @log was opened. */
void repeat_warnings(int log)
{
	struct log_message message;

	fflush(stdout);
	while (read_log(log, &message))
		if (message.priority <= LOG_WARNING &&
		    !strncmp(message.text, "glcdfb-", strlen("glcdfb-")))
			warnx("warning: %s", message.text);
}

static bool fill_in(const char *name, const struct description *description, const char *note)
{
	if (!item_is_live(name) &&
	    !(put(name, "device", description->device) &&
	      put(name, "expander", description->expander)))
		return false;

	return put(name, "properties", description->properties) &&
	       put(name, "pins", pins_text(description)) && put(name, "note", note) &&
	       put(name, "live", "1");
}

/* Makes the item, or probes its panel anew. If that fails, the item is gone, and this says why. */
const char *item_start(const char *name, const struct description *description, const char *note)
{
	int log = open_log(SEEK_END);
	const char *path = format(ITEMS "/%s", name), *problem = NULL;
	sigset_t all, before;

	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &before);

	if ((mkdir(path, 0755) && errno != EEXIST) || !fill_in(name, description, note)) {
		problem = format("the kernel refuses %s%s%s: %m", name,
				 *description->device ? " on " : "", description->device);
		problem = format("%s%s", problem, complaints(log));
		rmdir(path);
	}

	sigprocmask(SIG_SETMASK, &before, NULL);
	close(log);

	return problem;
}

void item_remove(const char *name)
{
	const char *path = format(ITEMS "/%s", name);

	if (rmdir(path) && errno != ENOENT)
		die_errno("remove", path);
}
