/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What drivers/picture uses, and the kernel's tools/include lacks.
 */
#include <linux/bitmap.h>
#include <linux/kernel.h>
#include <stdlib.h>

static inline void bitmap_set(unsigned long *map, unsigned int start, unsigned int count)
{
	while (count--)
		__set_bit(start++, map);
}
