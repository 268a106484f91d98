/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What a controller gives to the core, and what it gets.
 */
#ifndef GLCDFB_CONTROLLER_H
#define GLCDFB_CONTROLLER_H

#include <linux/device.h>

#include "../bus/bus.h"
#include "../picture/ram.h"
#include "preset.h"

struct glcd_preset;
struct glcd_text;
struct glcd_text_ops;

/**
 * struct glcd_panel - a panel, as its controller sees it
 * @dev: its device
 * @bus: its wires
 * @width: dots across the glass, before any rotation
 * @height: dots down the glass
 * @priv: the controller's own state, zeroed at first
 * @text: the text plane, if the controller has one
 * @chips: how many the layout has
 * @max_origin: the greatest origin that the RAM allows; the controller's to set
 * @origin: the row of RAM that belongs at the top of the glass
 * @contrast: the setting; the controller gives the first value
 * @safe_contrast: the greatest that keeps the chip within its voltage limit; the
 *	controller's to set
 * @has_reset: there is a reset line, which is pulsed before each start
 * @lit: the glass should show the picture
 *
 * The core makes one call to the controller at a time, under &glcd_device.lock.
 */
struct glcd_panel {
	struct device *dev;
	struct glcd_bus *bus;
	u32 width;
	u32 height;
	void *priv;
	struct glcd_text *text;
	unsigned int chips;
	unsigned int max_origin;
	unsigned int origin;
	u32 contrast;
	u32 safe_contrast;
	bool has_reset;
	bool lit;
};

/**
 * struct glcd_controller - a controller's verbs and data
 * @name: as users see it
 * @pins: what it asks of the wires
 * @power_on_ms: from power to the end of reset; the reset pulse lasts this long too
 * @after_reset_ms: from the end of reset to the first instruction
 * @discharge_ms: the time that it needs, asleep and in reset, before its power goes
 * @max_contrast: 0 if the contrast is set by a potentiometer
 * @priv_size: the size of &glcd_panel.priv
 * @mainline_preset: optional; returns a preset of its own for a node that follows mainline's
 *	binding, the compatible's for any other node, or an error that has been reported
 * @probe: check the size, read the properties, and describe the RAM; sends nothing
 * @start: from a reset, or from any state, get ready for writes with the glass dark
 * @set_modes: send every mode, @lit and @origin among them. This is also the
 *	repair, so it must work from any state and leave a sound panel undisturbed
 * @write: send the runs
 * @wipe: optional; blank all RAM that could be seen and is not the picture's
 * @set_origin: show the RAM from &glcd_panel.origin; never called before @set_modes
 *	has followed a @start
 * @text: optional; the text plane
 */
struct glcd_controller {
	const char *name;
	struct glcd_pins pins;
	unsigned int power_on_ms;
	unsigned int after_reset_ms;
	unsigned int discharge_ms;
	unsigned int max_contrast;
	size_t priv_size;
	const struct glcd_preset *(*mainline_preset)(struct device *dev,
						     const struct glcd_preset *usual);
	int (*probe)(struct glcd_panel *panel, const void *settings, struct glcd_layout *layout);
	void (*start)(struct glcd_panel *panel);
	void (*set_modes)(struct glcd_panel *panel);
	void (*write)(struct glcd_panel *panel, const struct glcd_ram *ram);
	void (*wipe)(struct glcd_panel *panel);
	void (*set_origin)(struct glcd_panel *panel);
	const struct glcd_text_ops *text;
};

/**
 * struct glcd_preset - a module, chosen by its compatible; properties override it
 * @controller: its controller
 * @width: dots across
 * @height: dots down
 * @glass: whether driven dots look dark
 * @settings: passed to &glcd_controller.probe
 * @mainline: it was made from a node of mainline's binding, and only then has the rest
 * @invert: the picture starts inverted
 * @width_mm: the width of the glass
 * @height_mm: its height
 */
struct glcd_preset {
	const struct glcd_controller *controller;
	u32 width;
	u32 height;
	enum glcd_glass_kind glass;
	const void *settings;
	bool mainline;
	bool invert;
	u32 width_mm;
	u32 height_mm;
};

#endif
