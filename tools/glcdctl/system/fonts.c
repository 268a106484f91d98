// SPDX-License-Identifier: GPL-2.0-only
/*
 * The fonts that are built in, as PSF files. The build makes them from X11's misc-fixed
 * fonts, which are in the public domain.
 */

#include "system.h"

static const u8 small[] = {
#include "small.psf.h"
};

static const u8 large[] = {
#include "large.psf.h"
};

static const u8 console[] = {
#include "console.psf.h"
};

const struct bytes small_font = { small, sizeof(small) };
const struct bytes large_font = { large, sizeof(large) };
const struct bytes console_font = { console, sizeof(console) };
