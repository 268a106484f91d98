/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What a controller gives to the core, and what it gets.
 */
#ifndef GLCDFB_CONTROLLER_H
#define GLCDFB_CONTROLLER_H

#include <linux/device.h>

#include "../bus/bus.h"
#include "../config/config.h"
#include "../picture/ram.h"

struct glcd_preset;
struct glcd_text;
struct glcd_text_ops;

/**
 * struct glcd_panel - a panel, as its controller sees it
 * @dev: its device
 * @bus: its wires
 * @config: its configuration, which has been checked, and never changes
 * @priv: the controller's own state, zeroed at first
 * @text: the text plane, if the controller has one
 * @chips: how many the layout has
 * @max_origin: the greatest origin that the RAM allows; the controller's to set
 * @origin: the row of RAM that belongs at the top of the glass
 * @contrast: the setting, as it is now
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
	const struct glcd_config *config;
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
 * @id: its bit in &glcd_config.where
 * @pins: what it asks of the wires
 * @power_on_ms: from power to the end of reset; the reset pulse lasts this long too
 * @after_reset_ms: from the end of reset to the first instruction
 * @discharge_ms: the time that it needs, asleep and in reset, before its power goes
 * @max_contrast: 0 if the contrast is set by a potentiometer
 * @priv_size: the size of &glcd_panel.priv
 * @mainline_preset: optional; returns a preset of its own for a node that follows mainline's
 *	binding, the compatible's for any other node, or an error that has been reported
 * @probe: work out its paces, and describe the RAM; sends nothing
 * @start: from a reset, or from any state, get ready for writes with the glass dark
 * @set_modes: send every mode, @lit and @origin among them. This is also the
 *	repair, so it must work from any state and leave a sound panel undisturbed
 * @write: send the runs, which the bus may gather: so do not pause, or look for an error
 * @wipe: optional; blank all RAM that could be seen and is not the picture's
 * @set_origin: show the RAM from &glcd_panel.origin; never called before @set_modes
 *	has followed a @start
 * @text: optional; the text plane
 */
struct glcd_controller {
	const char *name;
	u32 id;
	struct glcd_pins pins;
	unsigned int power_on_ms;
	unsigned int after_reset_ms;
	unsigned int discharge_ms;
	unsigned int max_contrast;
	size_t priv_size;
	const struct glcd_preset *(*mainline_preset)(struct device *dev,
						     const struct glcd_preset *usual);
	void (*probe)(struct glcd_panel *panel, struct glcd_layout *layout);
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
 * @config: its values
 * @mainline: it was made from a node of mainline's binding, and only then has the rest
 * @width_mm: the width of the glass
 * @height_mm: its height
 *
 * Each module is one row in presets/, from which the drivers, the overlays, the bindings,
 * glcdctl and the manual all take it. Whoever includes such a file defines
 *
 *   PRESET(module, vendor, device, name, ...)
 *
 * The module is the value of the overlay's parameter, and is empty in the first row, which
 * is the bare controller's. The manual takes one that ends in -i2c for a module on I2C. The
 * vendor and the device make the compatible. The name is what is printed on the module, or
 * what it is sold as. The rest is @config, in which 0 stands for a setting's default.
 */
struct glcd_preset {
	const struct glcd_controller *controller;
	struct glcd_config config;
	bool mainline;
	u32 width_mm;
	u32 height_mm;
};

/*
 * For the overlays and glcdctl: the pins that a board has on a Pi's SPI controller, or no_reset
 * if its plug has no such line. The driver has all this from the node.
 */
#define WIRING(...)

#endif
