// SPDX-License-Identifier: GPL-2.0-only
/*
 * Prints nodes with seeded random properties.
 */

#include <stdio.h>
#include <stdlib.h>

#include "../../../../include/util.h"

#define NODES	64

static const char *const wirings[] = { "ST7920_SERIAL", "KS0108", "ST7565R_SPI", "T6963C" };

static const char *const common[] = {
	"width", "height", "width", "height", "rotation", "bits-per-pixel", "busy-time-ns",
};

static const char *const own[][6] = {
	{ "width", "height", "spi-max-frequency", "busy-time-ns", "width", "msb-first" },
	{ "samsung,chip-select-codes", "width", "width", "busy-time-ns", "rotation", "width" },
	{ "sitronix,column-offset", "sitronix,start-line", "sitronix,bias", "contrast",
	  "sitronix,booster-ratio", "sitronix,resistor-ratio" },
	{ "toshiba,dots-per-byte", "toshiba,ram-size", "width", "height", "width", "height" },
};

static const char *const values[] = {
	"<0>", "<1>", "<6>", "<8>", "<9>", "<16>", "<17>", "<24>", "<32>", "<63>", "<64>", "<90>",
	"<127>", "<128>", "<132>", "<192>", "<240>", "<256>", "<2048>", "<65536>", "<0x10080>",
	"<0x7fffffff>", "<0x80000000>", "<0xffffffc0>", "<0xffffffff>", "<1 2>", "<2 1 0>",
	"<1 0xffffffff>", "[01]", "\"text\"", "<>",
};

int main(void)
{
	unsigned int node, count;

	srand48(1);
	for (node = 0; node < NODES; node++) {
		unsigned int kind = node % ARRAY_SIZE(wirings);

		printf("%s(random_%u, IN(\"random\"), )\n", wirings[kind], node);
		for (count = 1 + lrand48() % 2; count--;) {
			const char *name = lrand48() % 2 ? common[lrand48() % ARRAY_SIZE(common)] :
					   own[kind][lrand48() % ARRAY_SIZE(*own)];
			const char *value = values[lrand48() % ARRAY_SIZE(values)];

			printf("&random_%u_lcd { %s = %s; };\n", node, name, value);
		}
	}

	return 0;
}
