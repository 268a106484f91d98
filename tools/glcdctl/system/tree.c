// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reads the device tree. The kernel serves its files from memory, so no read can be late.
 */

#include <arpa/inet.h>
#include <ctype.h>
#include <fnmatch.h>
#include <ftw.h>

#include "system.h"

#define GPIO_ACTIVE_LOW	1
#define MAX_CELLS	256
#define OPEN_FOLDERS	16

/* NULL on a machine without a device tree. */
const char *tree_root(void)
{
	return realpath(sysfs_path("firmware/devicetree/base"), NULL);
}

const char *tree_node_of(const char *device)
{
	return device ? realpath(format("%s/of_node", device), NULL) : NULL;
}

/* The folder in sysfs of the device that was made of @node, or NULL. */
const char *tree_device_of(const char *node)
{
	static const char **nodes;
	static char **devices;
	size_t i = 0;

	if (!devices) {
		for (devices = sysfs_bus_devices(); devices[i];)
			i++;
		nodes = allocate(i, sizeof(*nodes));
		while (i--)
			nodes[i] = tree_node_of(devices[i]) ?: "";
	}

	for (i = 0; devices[i] && strcmp(nodes[i], node);)
		i++;

	return devices[i];
}

const char *tree_parent(const char *node)
{
	return node ? realpath(format("%s/..", node), NULL) : NULL;
}

static ssize_t read_property(const char *node, const char *property, void *buffer, size_t size)
{
	return node ? read_directly(format("%s/%s", node, property), buffer, size) : -1;
}

/* A child node counts too. */
bool tree_has(const char *node, const char *property)
{
	return node && !access(format("%s/%s", node, property), F_OK);
}

/* Returns how many cells it has filled, or -1 if there is no such property. */
int tree_cells(const char *node, const char *property, u32 *cells, int most)
{
	ssize_t len = read_property(node, property, cells, most * sizeof(u32));
	int i;

	for (i = 0; i < len / 4; i++)
		cells[i] = ntohl(cells[i]);

	return len < 0 ? -1 : len / 4;
}

/* 0 if there is no such property. */
static u32 read_cell(const char *node, const char *property)
{
	u32 cell;

	return tree_cells(node, property, &cell, 1) == 1 ? cell : 0;
}

char **tree_strings(const char *node, const char *property)
{
	char list[256] = "";
	ssize_t len = read_property(node, property, list, sizeof(list) - 1);

	while (len-- > 0)
		list[len] = list[len] ?: '\n';

	return split_lines(list);
}

/* The first, or "". */
const char *tree_string(const char *node, const char *property)
{
	return *tree_strings(node, property) ?: "";
}

/* The node that has this path, alias or label. */
const char *tree_find(const char *name)
{
	const char *root = tree_root(), *path = name;

	if (*path != '/')
		path = tree_string(root, format("aliases/%s", name));
	if (*path != '/')
		path = tree_string(root, format("__symbols__/%s", name));

	return root && *path == '/' ? realpath(format("%s%s", root, path), NULL) : NULL;
}

static FILE *visited;

static int visit(const char *path, const struct stat *stat, int type, struct FTW *place)
{
	if (type == FTW_D)
		fprintf(visited, "%s\n", path);

	return 0;
}

char **tree_nodes(void)
{
	static char **nodes;
	char *paths;

	if (nodes)
		return nodes;

	visited = open_text(&paths);
	nftw(tree_root() ?: "", visit, OPEN_FOLDERS, FTW_PHYS);
	fclose(visited);
	nodes = split_lines(paths);

	return nodes;
}

static const char *find_phandle(u32 phandle)
{
	static u32 *phandles;
	char **nodes = tree_nodes();
	size_t i = 0;

	if (!phandles) {
		while (nodes[i])
			i++;
		phandles = allocate(i, sizeof(*phandles));
		while (i--)
			phandles[i] = read_cell(nodes[i], "phandle");
	}

	for (i = 0; nodes[i] && (!phandle || phandles[i] != phandle);)
		i++;

	return nodes[i];
}

/* The node that a property points to. */
const char *tree_follow(const char *node, const char *property)
{
	return tree_has(node, property) ? find_phandle(read_cell(node, property)) : NULL;
}

/* The folder of the GPIO chip that a pin's property points to. It has to have a driver. */
static const char *find_pins_chip(const char *property, u32 phandle)
{
	unsigned int adapter, address;
	const char *node, *device;
	char **chip;

	for (chip = find_files(sysfs_path("bus/gpio/devices/gpiochip*")); *chip; chip++)
		if (read_cell(tree_node_of(*chip), "phandle") == phandle)
			return *chip;

	node = find_phandle(phandle);
	device = node ? tree_device_of(node) : NULL;
	if (device && sysfs_i2c_address(device, &adapter, &address))
		die("%s is on the %s at address 0x%02x, which has no driver.\n"
		    "Check its power, SDA and SCL, and that 'i2cdetect -y %u' shows it there",
		    property, sysfs_text(device, "name"), address, adapter);

	die("%s is on a GPIO chip that has no driver; load that first", property);
}

/* Fills up to @most pins, and returns how many. Those on a panel's own expander have no chip. */
int tree_pins(const char *node, const char *property, struct pin *pins, int most)
{
	u32 cells[64], size;
	int len = tree_cells(node, property, cells, ARRAY_SIZE(cells)), at, count = 0;

	for (at = 0; at < len; at += 1 + size) {
		bool own = tree_has(node, "expander") && cells[at] == read_cell(node, "phandle");
		const char *chip = own ? NULL : find_pins_chip(property, cells[at]);

		size = read_cell(own ? node : tree_node_of(chip), "#gpio-cells");
		if (size < 2 || size >= (u32)(len - at))
			die("%s is not a list of pins with flags; mend the overlay", property);
		if (count == most)
			die("%s has more than %d pins; mend the overlay", property, most);

		pins[count++] = (struct pin){
			.chip = own ? NULL : format("/dev/%s", base_name(chip)),
			.offset = size == 2 ? cells[at + 1] : PIN_IN_A_BANK,
			.active_low = cells[at + size] & GPIO_ACTIVE_LOW,
			.level = PIN_FLOAT,
		};
	}

	return count;
}

/* Such as "gpio@7e200000: 8 7(low)", or NULL if the cells are not pins with flags. */
static const char *pins_text(const u32 *cells, int count)
{
	const char *text = "";
	int at;

	if (count % 3)
		return NULL;

	for (at = 0; at < count; at += 3) {
		const char *chip = find_phandle(ntohl(cells[at]));
		u32 flags = ntohl(cells[at + 2]);

		if (!chip || read_cell(chip, "#gpio-cells") != 2)
			return NULL;
		if (!at || cells[at] != cells[at - 3])
			text = format("%s%s%s:", text, at ? ", " : "", base_name(chip));
		text = format("%s %u%s", text, ntohl(cells[at + 1]),
			      flags == GPIO_ACTIVE_LOW ? "(low)" :
			      flags ? format("(flags %#x)", flags) : "");
	}

	return text;
}

/* NULL if the bytes are not a list of strings. */
static const char *strings_text(const char *bytes, int len)
{
	const char *text = "";
	int at;

	for (at = 0; at < len; at++)
		if (bytes[at] ? iscntrl((u8)bytes[at]) : !at || !bytes[at - 1])
			return NULL;
	if (bytes[len - 1])
		return NULL;

	for (at = 0; at < len; at += strlen(bytes + at) + 1)
		text = format("%s%s\"%s\"", text, at ? ", " : "", bytes + at);

	return text;
}

static bool is_reference(const char *name)
{
	return !strcmp(name, "backlight") || !fnmatch("*-supply", name, 0) ||
	       !fnmatch("pinctrl-[0-9]*", name, 0);
}

/* A property has no type, so this goes by its name and its looks. A flag gives "". */
const char *tree_property_text(const char *node, const char *name)
{
	u32 cells[MAX_CELLS];
	int len = read_property(node, name, cells, sizeof(cells)), i;
	const char *text;

	if (len <= 0)
		return len && errno != EISDIR ? strerror(errno) : "";

	text = strings_text((char *)cells, len);
	if (!text && len % 4 == 0 && !fnmatch("*-gpios", name, 0))
		text = pins_text(cells, len / 4);
	if (!text && len == 4 && is_reference(name) && find_phandle(ntohl(*cells)))
		text = base_name(find_phandle(ntohl(*cells)));
	if (text)
		return text;

	text = "";
	for (i = 0; i < len; i += len % 4 ? 1 : 4)
		text = len % 4 ? format("%s %02x", text, ((u8 *)cells)[i]) :
				 format("%s %u", text, ntohl(cells[i / 4]));

	return format(len % 4 ? "[%s]" : "<%s>", text + 1);
}
