/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef GLCDFB_CARD_H
#define GLCDFB_CARD_H

struct device;

void glcd_request_card(struct device *dev);

#endif
