/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef GLCDFB_ST7920_H
#define GLCDFB_ST7920_H

#include "text-plane.h"

/* In both instruction sets */
#define ST7920_FUNCTION_SET	0x20
#define  ST7920_DL		BIT(4)
#define  ST7920_RE		BIT(2)
#define  ST7920_G		BIT(1)
#define ST7920_ADDRESS		0x80	/* basic: DDRAM; extended: GDRAM, Y and then X */

/* Basic instructions */
#define ST7920_CLEAR		0x01
#define ST7920_HOME		0x02
#define ST7920_ENTRY_INCREMENT	0x06
#define ST7920_DISPLAY		0x08
#define  ST7920_D		BIT(2)
#define ST7920_CGRAM_ADDRESS	0x40

/* Extended instructions */
#define ST7920_STANDBY		0x01
#define ST7920_SELECT		0x02
#define  ST7920_SR		BIT(0)
#define ST7920_SCROLL		0x40

/**
 * struct st7920 - the driver's state. Between two verbs every chip has RE set.
 * @instruction: the pace of an instruction that sets a mode
 * @address: the pace of an address that data follows; that of graphics is Y and X
 * @data: the pace of data
 * @resync: the pace of an instruction that the chip may take in another width
 * @graphics: G, as last sent
 */
struct st7920 {
	struct glcd_pace instruction;
	struct glcd_pace address;
	struct glcd_pace data;
	struct glcd_pace resync;
	bool graphics;
};

void st7920_set_paces(struct glcd_panel *panel);

void st7920_send_burst(struct glcd_panel *panel, const struct glcd_pace *pace, const u8 *bytes,
		       size_t len);
void st7920_send(struct glcd_panel *panel, u8 instruction);
u8 st7920_function_code(const struct glcd_panel *panel, bool extended);
void st7920_function(struct glcd_panel *panel, bool extended);

void st7920_wipe(struct glcd_panel *panel);
extern const struct glcd_text_ops st7920_text_ops;

#endif
