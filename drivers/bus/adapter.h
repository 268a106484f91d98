/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef GLCDFB_ADAPTER_H
#define GLCDFB_ADAPTER_H

#include <linux/i2c.h>

/* What fits one report of a HID bridge, and so serves any adapter that hides a limit. */
#define GLCD_SHORT_MESSAGE	60

int glcd_adapter_limit(struct i2c_client *client, int wanted);
int glcd_adapter_send(struct i2c_client *client, u8 *bytes, size_t len, u16 flags);
u32 glcd_adapter_byte_ns(struct i2c_client *client);

#endif
