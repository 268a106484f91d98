// SPDX-License-Identifier: GPL-2.0-only
/*
 * merge-overlay BASE OUT OVERLAY [PARAMETER[=VALUE]...]: stands in for the Pi's
 * dtmerge, for the kinds of parameter that our overlays use.
 */

#include <err.h>
#include <libfdt.h>
#include <stdio.h>

#include "../../include/util.h"

#define TREE_BYTES	0x100000

static char base[TREE_BYTES] __attribute__((aligned(8)));
static char overlay[TREE_BYTES] __attribute__((aligned(8)));

static int must(int ret, const char *what)
{
	if (ret < 0)
		errx(1, "%s: %s", what, fdt_strerror(ret));

	return ret;
}

static void load(char *tree, const char *path)
{
	FILE *file = fopen(path, "r");

	if (!file || !fread(tree, 1, TREE_BYTES, file))
		err(1, "%s", path);
	fclose(file);
	must(fdt_open_into(tree, tree, TREE_BYTES), path);
}

static void *cell_at(int node, const char *property, int offset)
{
	return (char *)fdt_getprop_w(overlay, must(node, property), property, NULL) + offset;
}

/* Moves the overlay's own phandles past the base's. @fixups mirrors @node. */
static void shift_phandles(int node, int fixups, u32 shift)
{
	int child, property, len, i;
	const char *name;

	if (fdt_get_phandle(overlay, node))
		fdt32_st(cell_at(node, "phandle", 0), fdt_get_phandle(overlay, node) + shift);

	for (property = fixups < 0 ? -1 : fdt_first_property_offset(overlay, fixups); property >= 0;
	     property = fdt_next_property_offset(overlay, property)) {
		const fdt32_t *offsets = fdt_getprop_by_offset(overlay, property, &name, &len);

		for (i = 0; i < len / 4; i++) {
			void *cell = cell_at(node, name, fdt32_ld(&offsets[i]));

			fdt32_st(cell, fdt32_ld(cell) + shift);
		}
	}

	fdt_for_each_subnode(child, overlay, node)
		shift_phandles(child,
			       fixups < 0 ? -1 :
					    fdt_subnode_offset(overlay, fixups,
							       fdt_get_name(overlay, child, NULL)),
			       shift);
}

/* Fills in the base's phandles. Each fixup is "path:property:offset". */
static void resolve_labels(void)
{
	int symbols = must(fdt_path_offset(base, "/__symbols__"), "the base's labels"), property,
	    len;
	const char *label;

	fdt_for_each_property_offset(property, overlay, fdt_path_offset(overlay, "/__fixups__")) {
		const char *fixup = fdt_getprop_by_offset(overlay, property, &label, &len);
		const char *end = fixup + len, *path = fdt_getprop(base, symbols, label, NULL);
		int target = must(fdt_path_offset(base, path ?: "?"), label);

		for (; fixup < end; fixup += strlen(fixup) + 1) {
			char *rest = strdupa(fixup), *node = strsep(&rest, ":");
			char *name = strsep(&rest, ":");

			fdt32_st(cell_at(fdt_path_offset(overlay, node), name, atoi(rest)),
				 fdt_get_phandle(base, target));
		}
	}
}

static u32 to_number(const char *value)
{
	static const char *const words[] = { "off", "on", "no", "yes", "n", "y", "false", "true" };
	char *end;
	u32 result = strtoul(value, &end, 0), i;

	if (!*end)
		return result;

	for (i = 0; i < ARRAY_SIZE(words); i++)
		if (!strcmp(value, words[i]))
			return i % 2;

	errx(1, "%s is not a number", value);
}

/* "+1-2=3!4" turns fragments on and off. */
static void switch_fragments(char *list, const char *value)
{
	while (*list) {
		char sign = *list, path[32];
		bool on = sign == '+' || (sign != '-' && !to_number(value) == (sign == '!'));
		int fragment;

		snprintf(path, sizeof(path), "/fragment@%lu", strtoul(list + 1, &list, 10));
		fragment = must(fdt_path_offset(overlay, path), path);
		fdt_set_name(overlay, fdt_first_subnode(overlay, fragment),
			     on ? "__overlay__" : "__dormant__");
	}
}

/* Returns the cell at *@next as text, and steps past it. */
static const char *take_cell(char **next)
{
	char *text;

	if (asprintf(&text, "%u", fdt32_ld((fdt32_t *)*next)) < 0)
		err(1, "a cell");
	*next += 4;

	return text;
}

/*
 * In "key=value,key='value'}". If the string ends after a "=", the value is the cell at *@next,
 * and the table goes on in the string after that. An empty key comes last, and matches anything.
 */
static const char *look_up(char *table, const char *wanted, char **next)
{
	const char *found = NULL;

	while (table && *table && *table != '}') {
		const char *key = strsep(&table, "="), *value;

		if (*table) {
			table += *table == '\'';
			value = strsep(&table, table[-1] == '\'' ? "'" : ",}");
			table += *table == ',';
		} else {
			value = take_cell(next);
			table = *next;
			*next += strlen(table) + 1;
		}
		if (!found && (!*key || !strcmp(key, wanted)))
			found = value;
	}
	if (!found)
		errx(1, "there is no choice called %s", wanted);

	return found;
}

static void set_cell(int node, const char *name, int offset, u32 value)
{
	char cells[256] = "";
	int len;
	const void *old = fdt_getprop(overlay, node, name, &len);

	if (old)
		memcpy(cells, old, len);
	fdt32_st(cells + offset, value);
	/* A node without a "reg" only gets a new unit address. */
	if (old || strcmp(name, "reg"))
		must(fdt_setprop(overlay, node, name, cells, len > offset + 4 ? len : offset + 4),
		     name);

	if (!strcmp(name, "reg") && strchr(fdt_get_name(overlay, node, NULL), '@')) {
		snprintf(cells, sizeof(cells), "%s", fdt_get_name(overlay, node, NULL));
		sprintf(strchr(cells, '@'), "@%x", value);
		fdt_set_name(overlay, node, cells);
	}
}

/* Applies one "phandle, target" pair of a parameter, and returns the next. */
static char *apply_target(char *pair, const char *value)
{
	char *target = pair + 4, *next = target + strlen(target) + 1, *tail, kind;
	int node = fdt_node_offset_by_phandle(overlay, fdt32_ld((fdt32_t *)pair));

	if (!fdt32_ld((fdt32_t *)pair)) {
		switch_fragments(target, value);
		return next;
	}

	tail = target + strcspn(target, "={");
	if (*tail == '{')
		value = look_up(tail + 1, value, &next);
	else if (*tail)
		value = tail[1] ? tail + 1 : take_cell(&next);
	*tail = '\0';

	tail = target + strcspn(target, ":?!");
	kind = *tail;
	*tail = '\0';

	if (kind == ':')
		set_cell(node, target, atoi(tail + 1), to_number(value));
	else if (kind && !to_number(value) == (kind == '!'))
		fdt_setprop_empty(overlay, node, target);
	else if (kind)
		fdt_delprop(overlay, node, target);
	else if (!strcmp(target, "name"))
		fdt_set_name(overlay, node, value);
	else
		must(fdt_setprop(overlay, node, target, value, strlen(value) + 1), target);

	return next;
}

static void apply_parameter(char *value)
{
	const char *name = strsep(&value, "=");
	char *pairs, *pair;
	int len;
	const void *found = fdt_getprop(overlay, fdt_path_offset(overlay, "/__overrides__"), name,
					&len);

	if (!found)
		errx(1, "there is no parameter called %s", name);

	pairs = memcpy(alloca(len), found, len);
	for (pair = pairs; pair < pairs + len;)
		pair = apply_target(pair, value ?: "on");
}

/* The node that a fragment is applied to keeps its own phandle. */
static void merge(char *tree, int into, const char *source, int from, bool top)
{
	int property, child, len;
	const char *name;

	fdt_for_each_property_offset(property, source, from) {
		const void *value = fdt_getprop_by_offset(source, property, &name, &len);

		if (strcmp(name, "phandle") || !(top || fdt_get_phandle(tree, into)))
			must(fdt_setprop(tree, into, name, value, len), name);
	}

	fdt_for_each_subnode(child, source, from) {
		name = fdt_get_name(source, child, NULL);
		fdt_add_subnode(tree, into, name);
		merge(tree, must(fdt_subnode_offset(tree, into, name), name), source, child, false);
	}
}

static int target_in(const char *tree, int fragment)
{
	const char *path = fdt_getprop(overlay, fragment, "target-path", NULL);

	if (path)
		return tree == base ? fdt_path_offset(base, path) : -FDT_ERR_NOTFOUND;

	return fdt_node_offset_by_phandle(tree, fdt32_ld(cell_at(fragment, "target", 0)));
}

/* The firmware first applies those fragments whose target is in the overlay itself. */
static void merge_within_overlay(void)
{
	static char before[TREE_BYTES] __attribute__((aligned(8)));
	int fragment;

	fdt_for_each_subnode(fragment, overlay, 0) {
		int from = fdt_subnode_offset(overlay, fragment, "__overlay__");
		int into = from < 0 ? from : target_in(overlay, fragment);
		const char *name;

		if (into < 0)
			continue;

		must(fdt_open_into(overlay, before, TREE_BYTES), "a copy of the overlay");
		name = fdt_get_name(before, fragment, NULL);
		merge(overlay, into, before, from, true);
		fragment = fdt_subnode_offset(overlay, 0, name);
		fdt_set_name(overlay, fdt_subnode_offset(overlay, fragment, "__overlay__"),
			     "__dormant__");
	}
}

int main(int argc, char **argv)
{
	int fragment, i;
	FILE *out;
	u32 shift;

	if (argc < 4)
		errx(2, "usage: merge-overlay BASE OUT OVERLAY [PARAMETER[=VALUE]...]");

	load(base, argv[1]);
	load(overlay, argv[3]);
	must(fdt_find_max_phandle(base, &shift), argv[1]);
	shift_phandles(0, fdt_path_offset(overlay, "/__local_fixups__"), shift);
	resolve_labels();
	for (i = 4; i < argc; i++)
		apply_parameter(argv[i]);

	merge_within_overlay();
	fdt_for_each_subnode(fragment, overlay, 0) {
		int from = fdt_subnode_offset(overlay, fragment, "__overlay__");

		if (from >= 0)
			merge(base, must(target_in(base, fragment), "a fragment's target"), overlay,
			      from, true);
	}

	fdt_pack(base);
	out = fopen(argv[2], "w");
	if (!out || fwrite(base, fdt_totalsize(base), 1, out) != 1 || fclose(out))
		err(1, "%s", argv[2]);

	return 0;
}
