// SPDX-License-Identifier: GPL-2.0-only
/*
 * recover-line TREE WIRING: print the overlay and parameters that glcdctl reads from a
 * compiled tree with one panel. It lays the tree out as sysfs would, in the current folder,
 * and is built with all of glcdctl, and with SYS as that folder.
 */

#include <libfdt.h>
#include <sys/stat.h>

#include "../../glcdctl/setup/setup.h"

#undef main

static u64 blob[32768];
static const char *panel_device;

static void make_folders(const char *path)
{
	const char *end = path + strlen(SYS);

	while ((end = strchr(end + 1, '/')))
		mkdir(format("%.*s", (int)(end - path), path), 0755);
	mkdir(path, 0755);
}

static void make_file(const char *folder, const char *name, const void *bytes, size_t size)
{
	const char *path = format("%s/%s", folder, name);

	close(creat(path, 0644));
	write_file(path, bytes, size);
}

static void make_link(const char *target, const char *folder, const char *name)
{
	if (symlink(target, format("%s/%s", folder, name)))
		die_errno("link", name);
}

static const char *add_device(const char *parent, const char *bus, const char *name,
			      const char *node)
{
	const char *device = format("%s/%s", parent, name);
	const char *list = format(SYS "/bus/%s/devices", bus);
	static int count;

	make_folders(device);
	make_folders(list);
	make_link(node, device, "of_node");
	make_link(format(SYS "/bus/%s", bus), device, "subsystem");
	make_link(device, list, strcmp(bus, "gpio") ? format("%d", count++) : name);

	return device;
}

/* The number that an alias such as spi1 gives a bus, or one that has no meaning. */
static int bus_number(int node, const char *kind)
{
	int number;

	for (number = 0; number < 10; number++)
		if (fdt_path_offset(blob, format("%s%d", kind, number)) == node)
			break;

	return number;
}

static const char *add_own_device(int node, const char *parent, const char *folder)
{
	const fdt32_t *reg = fdt_getprop(blob, node, "reg", NULL);
	int bus = fdt_parent_offset(blob, node);

	if (fdt_getprop(blob, node, "spi-max-frequency", NULL))
		return add_device(parent, "spi", format("spi%d.%u", bus_number(bus, "spi"),
							fdt32_ld(reg)), folder);
	if (reg && strstr(fdt_get_name(blob, bus, NULL), "i2c"))
		return add_device(parent, "i2c", format("%d-%04x", bus_number(bus, "i2c"),
							fdt32_ld(reg)), folder);

	return add_device(parent, "platform", format("%d", node), folder);
}

static void unpack(int node, const char *folder, const char *device)
{
	const char *name, *value;
	int at, len;

	make_folders(folder);
	fdt_for_each_property_offset(at, blob, node) {
		value = fdt_getprop_by_offset(blob, at, &name, &len);
		make_file(folder, name, value, len);
	}

	if (node && strcmp(read_line(format("%s/status", folder)), "disabled"))
		device = add_own_device(node, device, folder);
	if (fdt_getprop(blob, node, "gpio-controller", NULL))
		add_device(device, "gpio", format("gpiochip%d", node), folder);
	if (identify(device) && !panel_device)
		panel_device = device;

	fdt_for_each_subnode(at, blob, node)
		unpack(at, format("%s/%s", folder, fdt_get_name(blob, at, NULL)), device);
}

int main(int argc, char **argv)
{
	struct panel panel = { .sysfs = SYS "/panel" };
	struct config config;

	if (argc != 3 || read_file(argv[1], blob, sizeof(blob)) < 0 || fdt_check_header(blob))
		die("give a compiled tree, and its panel's wiring");

	unpack(0, SYS "/firmware/devicetree/base", SYS "/devices");
	if (!panel_device)
		die("the tree has no panel");
	make_link(panel_device, SYS, "panel");
	make_file(panel.sysfs, "wiring", argv[2], strlen(argv[2]));

	config = recover_config(&panel);
	puts(config_line(&config));

	return EXIT_SUCCESS;
}
