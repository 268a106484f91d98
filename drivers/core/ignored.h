/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef GLCDFB_IGNORED_H
#define GLCDFB_IGNORED_H

#include "../controllers/controller.h"

void glcd_warn_of_ignored(struct device *dev, const struct glcd_preset *preset);

#endif
