// SPDX-License-Identifier: GPL-2.0-only
/*
 * The way up that a camera has noted in a picture.
 */

#include "draw.h"

#define TIFF_HEADER	8
#define ENTRY_SIZE	12
#define ENTRY_VALUE	8
#define TAG_ORIENTATION	0x0112

static u32 get(const u8 *tiff, size_t at, int size)
{
	u32 value = 0;

	if (tiff[0] == 'I')
		return get_le(&tiff[at], size);
	while (size--)
		value = value << 8 | tiff[at++];

	return value;
}

/* From 1 to 8, or 0 if the first directory has none. A picture is still good without it. */
unsigned int exif_orientation(const u8 *tiff, size_t size)
{
	u32 at, entries, value;

	if (size < TIFF_HEADER || (memcmp(tiff, "II*\0", 4) && memcmp(tiff, "MM\0*", 4)))
		return 0;

	at = get(tiff, 4, 4);
	if (at > size - 2)
		return 0;

	entries = get(tiff, at, 2);
	for (at += 2; entries && size - at >= ENTRY_SIZE; entries--, at += ENTRY_SIZE) {
		value = get(tiff, at + ENTRY_VALUE, 2);
		if (get(tiff, at, 2) == TAG_ORIENTATION && value <= 8)
			return value;
	}

	return 0;
}
