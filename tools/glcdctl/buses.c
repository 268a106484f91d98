// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finds the SPI controller or the I2C adapter of an attach line.
 */

#include <err.h>
#include <glob.h>

#include "attach.h"
#include "wiring.h"

/* The ways to name a bus, those that change least when a bridge is plugged in again first. */
enum way { BY_DRIVER, BY_SOCKET, BY_PARENT, BY_ADAPTER, BY_NUMBER, WAYS };

struct bus {
	const char *path;
	const char *parent;
	unsigned int number;
	bool is_hid;
	const char *names[WAYS];
};

/* What a line asks for. */
struct wanted {
	const char *parameter;
	const char *name;
	const char *node;	/* in place of a name */
	unsigned int select;
	const char *beside;	/* if set, a device that is on the same bridge */
};

/* Where a HID device is plugged in, as in "usb-0000:00:14.0-2/input0". */
static const char *hid_socket(const char *device)
{
	char text[1024] = "", *phys;

	read_file(format("%s/uevent", device), text, sizeof(text) - 1);
	phys = strstr(text, "\nHID_PHYS=");
	if (!phys)
		return "";
	phys += strlen("\nHID_PHYS=");

	return format("%.*s", (int)strcspn(phys, "\n"), phys);
}

/* The last has no path. */
static struct bus *all_buses(bool spi)
{
	glob_t found = { };
	struct bus *buses;
	size_t i;

	glob(spi ? "/sys/class/spi_master/spi*" : "/sys/bus/i2c/devices/i2c-[0-9]*", 0, NULL,
	     &found);
	buses = calloc(found.gl_pathc + 1, sizeof(*buses));
	if (!buses)
		die("out of memory");

	for (i = 0; i < found.gl_pathc; i++) {
		const char *path = found.gl_pathv[i], *own = strrchr(path, '/') + 1;
		const char *parent = format("%s/%s", path, spi ? "device" : "..");
		unsigned int number = atoi(own + strlen(spi ? "spi" : "i2c-"));
		bool is_hid = !strcmp(link_name(format("%s/subsystem", parent)), "hid");

		buses[i] = (struct bus){ path, realpath(parent, NULL) ?: "/", number, is_hid, {
			[BY_DRIVER] = link_name(format("%s/driver", parent)),
			[BY_SOCKET] = is_hid ? hid_socket(parent) : "",
			[BY_PARENT] = link_name(parent),
			[BY_ADAPTER] = read_line(format("%s/name", path)),
			[BY_NUMBER] = own,
		} };
	}

	return buses;
}

/* A bridge is one device, or has one for each of its parts. */
static bool is_same_bridge(const char *one, const char *other)
{
	size_t len = strrchr(one, '/') + 1 - one;

	return !strncmp(one, other, len) && !strchr(other + len, '/');
}

static bool fits(const struct bus *bus, const struct wanted *wanted)
{
	enum way way;

	if (wanted->beside && !is_same_bridge(wanted->beside, bus->parent))
		return false;
	if (wanted->node)
		return !strcmp(realpath(format("%s/of_node", bus->path), NULL) ?: "", wanted->node);

	for (way = 0; way < WAYS; way++)
		if (!strcmp(bus->names[way], wanted->name))
			return true;

	return false;
}

/* Returns how many buses fit, and sets @found to one of them. */
static int find_bus(const struct bus *bus, const struct wanted *wanted, const struct bus **found)
{
	int count = 0;

	for (; bus->path; bus++) {
		if (fits(bus, wanted)) {
			*found = bus;
			count++;
		}
	}

	return count;
}

/* The first of the request's flags that starts with @prefix and is on, or NULL. */
static const char *find_flag(const struct request *request, const char *prefix)
{
	int i;

	for (i = 0; i < request->count; i++) {
		const char *name = request->parameters[i].name;

		if (!strncmp(name, prefix, strlen(prefix)) && request_flag(request, name))
			return name;
	}

	return NULL;
}

static struct wanted wanted_spi(const struct request *request)
{
	const char *given = request_get(request, "spi"), *flag = find_flag(request, "spi");
	const char *text = given ?: flag ?: "spi0-0", *end = strrchr(text, given ? '.' : '-');
	struct wanted wanted = { given ? "spi" : text };
	unsigned int number;
	char more;

	if (!end || end == text || sscanf(end + 1, "%3u%c", &wanted.select, &more) != 1)
		die("spi takes a controller and a chip select, as in spi0.1, not '%s'", text);

	wanted.name = format("%.*s", (int)(end - text), text);
	if (sscanf(wanted.name, "%u%c", &number, &more) == 1 ||
	    sscanf(wanted.name, "spidev%u%c", &number, &more) == 1 ||
	    sscanf(wanted.name, "/dev/spidev%u%c", &number, &more) == 1)
		wanted.name = format("spi%u", number);

	return wanted;
}

static struct wanted wanted_i2c(const struct request *request)
{
	const char *given = request_get(request, "i2c"), *flag = find_flag(request, "i2c");
	const char *path = request_get(request, "i2c-path");
	unsigned int number;
	char more;

	if (path)
		return (struct wanted){ "i2c-path", path, find_node(path) };
	if (flag && sscanf(flag, "i2c%u", &number) != 1)
		return (struct wanted){ flag, flag, find_node(flag) };
	if (flag)
		return (struct wanted){ flag, format("i2c-%u", number) };

	/* On a PC, the overlays' default would be the bus of a monitor or of the memory. */
	if (!given && strncmp(read_line(TREE "/model"), "Raspberry Pi", strlen("Raspberry Pi")))
		return (struct wanted){ "i2c" };

	given = given ?: "1";
	if (sscanf(given, "%u%c", &number, &more) == 1 ||
	    sscanf(given, "/dev/i2c-%u%c", &number, &more) == 1)
		given = format("i2c-%u", number);

	return (struct wanted){ "i2c", given };
}

static const char *list_buses(const struct bus *bus)
{
	const char *text = bus->path ? "These are there:" : "This machine has none.";

	for (; bus->path; bus++)
		text = format("%s\n  %-8s%s, on %s", text, bus->names[BY_NUMBER],
			      bus->names[*bus->names[BY_ADAPTER] ? BY_ADAPTER : BY_DRIVER],
			      bus->names[*bus->names[BY_SOCKET] ? BY_SOCKET : BY_PARENT]);

	return text;
}

static bool is_on_a_bus(const struct request *request)
{
	return request_takes(request, "spi") || request_takes(request, "i2c");
}

/* Says where the panel, or its expander, goes. Returns which bus is not there, or NULL. */
const char *locate_device(const struct request *request, struct description *description)
{
	bool spi = request->overlay->place == ON_SPI;
	const char *what = spi ? "SPI controller" : "I2C adapter", *client;
	const struct bus *buses, *bus;
	struct wanted wanted;
	int count;

	if (request->overlay->place == ON_SPI_GPIO)
		description->device = "spi-gpio";
	if (!is_on_a_bus(request))
		return NULL;

	buses = all_buses(spi);
	wanted = spi ? wanted_spi(request) : wanted_i2c(request);
	if (!wanted.name)
		return format("give i2c=NUMBER, to choose the adapter. %s", list_buses(buses));

	count = find_bus(buses, &wanted, &bus);
	if (!count)
		return format("%s: there is no %s '%s'. %s", wanted.parameter, what, wanted.name,
			      list_buses(buses));

	/* A line that was saved while its bridge was the only one names a driver that both have. */
	if (count > 1) {
		wanted.beside = chip_parent(request);
		count = find_bus(buses, &wanted, &bus);
	}
	if (count != 1)
		die("%s: '%s' is more than one %s. %s", wanted.parameter, wanted.name, what,
		    list_buses(buses));

	if (!strcmp(bus->names[BY_DRIVER], "spi-ch341"))
		warnx("warning: Linux's spi-ch341 cannot show a picture. It cuts each transfer to\n"
		      "31 bytes, sends bit 0 first, inverts the select, and ignores the speed.");

	client = format("%u-%04x", bus->number, request_number(request, "addr", 0));
	if (spi)
		description->device = format("spi%u.%u", bus->number, wanted.select);
	else if (has_expander(request->overlay))
		description->expander = format("%s %s", strrchr(request->name, '-') + 1, client);
	else
		description->device = client;

	return NULL;
}

void check_device_is_free(const struct description *description)
{
	const char *expander = strchr(description->expander, ' ');
	const char *name = expander ? expander + 1 : description->device;
	bool spi = !strncmp(name, "spi", strlen("spi"));
	const char *device = format("/sys/bus/%s/devices/%s", spi ? "spi" : "i2c", name);
	const char *driver = link_name(format("%s/driver", device));

	if (*name && *driver && strcmp(driver, "spidev"))
		die("%s is taken by %s; choose another %s", name, driver,
		    spi ? "with spi=" : "addr");
	if (*name && identify(device))
		die("%s is a panel in the device tree; take its overlay out first", name);
}

/* A HID device's name ends in a count of pluggings, and its adapter's may have a hidraw number. */
static bool is_passing_hid_name(const struct bus *bus, const char *name)
{
	return bus->is_hid && (!strcmp(name, bus->names[BY_PARENT]) || strstr(name, "hidraw"));
}

/* The first name from @way on that is the bus's alone, and can be in a line; or NULL. */
static const char *lasting_name(const struct bus *buses, const struct bus *bus, enum way way)
{
	const struct bus *other;

	for (; way < BY_NUMBER; way++) {
		const struct wanted wanted = { .name = bus->names[way] };

		if (*wanted.name && !strpbrk(wanted.name, ",#") &&
		    !(way == BY_PARENT && bus->is_hid) && find_bus(buses, &wanted, &other) == 1)
			return wanted.name;
	}

	return NULL;
}

/* Returns whether the request has changed. */
static bool rename_bus(struct request *request, bool numbers_too)
{
	bool spi = request->overlay->place == ON_SPI;
	const struct bus *buses, *bus;
	const char *name = NULL;
	struct wanted wanted;

	if (!is_on_a_bus(request))
		return false;

	buses = all_buses(spi);
	wanted = spi ? wanted_spi(request) : wanted_i2c(request);

	/* A bus that has an alias keeps its number. */
	if (!wanted.name || wanted.node || find_bus(buses, &wanted, &bus) != 1 ||
	    !access(format(TREE "/aliases/%s%u", spi ? "spi" : "i2c", bus->number), F_OK))
		return false;

	/* Whoever chose a name other than the number meant that very bridge. */
	if (is_passing_hid_name(bus, wanted.name))
		name = lasting_name(buses, bus, BY_SOCKET);
	else if (numbers_too && !strcmp(wanted.name, bus->names[BY_NUMBER]))
		name = lasting_name(buses, bus, BY_DRIVER);
	if (!name || !strcmp(name, wanted.name))
		return false;

	request_set(request, wanted.parameter, NULL);
	request_set(request, spi ? "spi" : "i2c",
		    spi ? format("%s.%u", name, wanted.select) : name);

	return true;
}

/* A bridge's bus gets whichever number is free. */
void name_bus_for_good(struct request *request)
{
	rename_bus(request, true);
}

/* Returns whether the request named a HID bridge in a way that ends when that is pulled out. */
bool name_hid_bridge_for_good(struct request *request)
{
	return rename_bus(request, false);
}
