// SPDX-License-Identifier: GPL-2.0-only
/*
 * usb-bridge CHIP uhid|gadget SOCKET I2C-DEVICE GPIO-DEVICE: it is plugged in until it is killed.
 */

#include <time.h>

#include "bridge.h"

#define FRAME_NS	1000000
#define NS_PER_S	1000000000

s64 now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);

	return (s64)now.tv_sec * NS_PER_S + now.tv_nsec;
}

/* At full speed, a report or a control transfer goes in the next frame of the bus. */
void await_frame(void)
{
	s64 next = now_ns() / FRAME_NS * FRAME_NS + FRAME_NS;
	const struct timespec then = { next / NS_PER_S, next % NS_PER_S };

	clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &then, NULL);
}

/* Only the input reports are declared, since the HID core drops any that it does not know. */
size_t describe_reports(const struct chip *chip, u8 *descriptor)
{
	static const u8 head[] = {
		0x06, 0x00, 0xff,	/* usage page: the vendor's */
		0x09, 0x01,		/* usage */
		0xa1, 0x01,		/* collection: application */
		0x26, 0xff, 0x00,	/* logical maximum: 255 */
		0x75, 0x08,		/* report size: 8 bits */
	};
	u8 *out = mempcpy(descriptor, head, sizeof(head));
	int id;

	for (id = chip->first_input; id <= chip->last_input; id++) {
		const u8 number[] = { 0x85, id };
		const u8 input[] = {
			0x95, REPORT_BYTES - !!id,	/* report count */
			0x09, 0x01,			/* usage */
			0x81, 0x02,			/* input: data, variable */
		};

		out = mempcpy(out, number, id ? sizeof(number) : 0);
		out = mempcpy(out, input, sizeof(input));
	}
	*out++ = 0xc0;	/* end of the collection */

	return out - descriptor;
}

int main(int argc, char **argv)
{
	static const struct chip *const chips[] = { &cp2112, &ft260, &mcp2221 };
	size_t i;

	for (i = 0; argc == 6 && i < ARRAY_SIZE(chips); i++) {
		if (strcmp(chips[i]->name, argv[1]))
			continue;

		wires_open(argv[4], chips[i]->i2c_hz, argv[5]);
		if (!strcmp(argv[2], "uhid"))
			play_on_uhid(chips[i], atoi(argv[3]));
		if (!strcmp(argv[2], "gadget"))
			play_as_gadget(chips[i], atoi(argv[3]));
	}

	errx(2, "give cp2112|ft260|mcp2221 uhid|gadget SOCKET I2C-DEVICE GPIO-DEVICE");
}
