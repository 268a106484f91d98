/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef GLCDFB_TEXT_H
#define GLCDFB_TEXT_H

#include "../controllers/text-plane.h"

int glcd_text_probe(struct glcd_panel *panel, const struct glcd_text_ops *ops,
		    const struct glcd_layout *layout);
void glcd_text_put(struct glcd_text_store *store, const u8 *bytes, unsigned int at,
		   unsigned int count);
bool glcd_text_update_use(struct glcd_text *text);

/* These do nothing, or give what holds without text, if the panel has no plane. */
void glcd_text_invalidate(struct glcd_panel *panel);
unsigned int glcd_text_max_origin(const struct glcd_panel *panel);
bool glcd_text_flush(struct glcd_panel *panel);

#endif
