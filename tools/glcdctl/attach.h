/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef GLCDCTL_ATTACH_H
#define GLCDCTL_ATTACH_H

#include "request.h"

#define ITEMS		"/sys/kernel/config/glcdfb"
#define MAX_LINES	32

/* A pin that is in use. */
struct line {
	const struct wire *wire;
	const char *chip;	/* NULL for the overlay's own; a label, once it is located */
	unsigned int offset;
	bool active_low;
	bool given;
};

/* What the kernel is told of a panel. Documentation/attach.md has the format. */
struct description {
	const char *properties;
	const char *device;
	const char *expander;
	int count;
	struct line lines[MAX_LINES];
};

/* describe.c */
const char *describe_properties(const struct request *request);
struct description describe_request(const struct request *request);
const char *pins_text(const struct description *description);
const char *check_request(const struct request *request);

/* limits.c */
void check_limits(const struct request *request);

/* chips.c */
const char *locate_lines(const struct request *request, struct description *description);
const char *chip_parent(const struct request *request);
void check_lines_are_free(const struct description *description);
void name_chips_for_good(struct request *request);

/* buses.c */
const char *locate_device(const struct request *request, struct description *description);
void check_device_is_free(const struct description *description);
void name_bus_for_good(struct request *request);
bool name_hid_bridge_for_good(struct request *request);

/* item.c */
void need_root(const char *action);
void load_modules(const struct overlay *overlay);
void lock_items(void);
void unlock_items(void);
char **list_items(void);
const char *item_note(const char *name);
bool item_is_live(const char *name);
bool item_panel(const char *name, struct panel *panel);
const char *panel_item(const struct panel *panel);
void repeat_warnings(int log);
const char *item_start(const char *name, const struct description *description, const char *note);
void item_remove(const char *name);

/* recover.c */
struct request recover_request(const struct panel *panel);

/* saved.c */
struct saved {
	const char *path;
	const char *problem;	/* why the file could not be read whole, or NULL */
	int count;
	/* Only those that have more than a comment. */
	struct saved_line {
		const char *words;	/* less its comment and stray spaces */
		const char *label;	/* "" unless the words are right */
		int number;		/* in the file, from 1 */
	} *lines;
};

struct saved read_saved_in_part(void);
struct saved read_saved(void);
const char *save_line(const char *label, const char *words);

#endif
