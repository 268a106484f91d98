/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef GLCDFB_GLASS_H
#define GLCDFB_GLASS_H

#include "../controllers/controller.h"
#include "../controllers/text-plane.h"
#include "../picture/plan.h"

/**
 * enum glcd_state - how far the controller can be used
 * @GLCD_STOPPED: not at all: it is not yet probed, suspended, shut down or unbound
 * @GLCD_COLD: it has power, and needs a reset and its start-up sequence
 * @GLCD_RUNNING: it has been started
 */
enum glcd_state {
	GLCD_STOPPED,
	GLCD_COLD,
	GLCD_RUNNING,
};

/**
 * struct glcd_glass - what the glass should show, and what the controller has
 * @state: how far the controller can be used
 * @blanked: the last frame asked for a sleeping panel
 * @new_frame: that frame has been rendered, and not yet planned
 * @modes_due: the controller's modes have to be sent
 * @wipe_due: the RAM outside the picture has to be blanked
 * @controller: the controller
 * @panel: its view of the panel
 * @planner: the frame, and the copy of the RAM
 * @storage: the pages that hold those two
 * @frames: frames rendered
 * @moves: scrolls and flips
 * @plan_ns: time spent in rendering and planning
 *
 * &glcd_device.lock guards it. Once the driver is unbound the state stays at
 * %GLCD_STOPPED, and @controller and all that @panel points to may be gone.
 */
struct glcd_glass {
	enum glcd_state state;
	bool blanked;
	bool new_frame;
	bool modes_due;
	bool wipe_due;
	const struct glcd_controller *controller;
	struct glcd_panel panel;
	struct glcd_planner planner;
	u8 *storage;
	u64 frames;
	u64 moves;
	u64 plan_ns;
};

int glcd_glass_probe(struct glcd_glass *glass, const struct glcd_controller *controller);
void glcd_glass_free(struct glcd_glass *glass);

/* These only change what is wanted, or mark it as not sent. */
void glcd_glass_render(struct glcd_glass *glass, const struct glcd_picture *picture,
		       const struct glcd_style *style);
void glcd_glass_set_contrast(struct glcd_glass *glass, u32 contrast);
void glcd_text_put(struct glcd_text_store *store, const u8 *bytes, unsigned int at,
		   unsigned int count);
void glcd_glass_text_changed(struct glcd_glass *glass);
void glcd_glass_invalidate(struct glcd_glass *glass, unsigned int slice, unsigned int slices);
void glcd_glass_invalidate_all(struct glcd_glass *glass);

/* These use the bus, and leave any error in it. */
void glcd_glass_set_modes(struct glcd_glass *glass);
bool glcd_glass_update(struct glcd_glass *glass, bool may_scroll);
void glcd_glass_stop(struct glcd_glass *glass, bool keep_picture);

#endif
