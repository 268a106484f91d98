/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef GLCDFB_ST7565R_H
#define GLCDFB_ST7565R_H

#include "controller.h"

extern const struct glcd_controller st7565r_controller;
extern const struct glcd_controller st7567_controller;

const struct glcd_preset *st7567_mainline_preset(struct device *dev,
						 const struct glcd_preset *usual);

#endif
