// SPDX-License-Identifier: GPL-2.0-only
/*
 * replay-pi CONTROLLER WIRING GPIO=PIN... <TRACE >PBM: plays the writes to a BCM2835's
 * GPIO registers, as QEMU traced them, into a model of 128x64 dots. PIN is a
 * number of enum sim_pin. The trace has no times, so each write is given plenty.
 */

#include <err.h>
#include <stdlib.h>

#include "../model/model.h"

#define GPIO_BASE	0x3f200000
#define GPFSEL0		0x00
#define GPFSEL2		0x08
#define GPSET0		0x1c
#define GPCLR0		0x28
#define GPIOS		30

#define STEP_NS		50000000

static struct sim_panel panel;
static int pin_of[GPIOS];

static void replay(void)
{
	u32 outputs = 0, levels = 0, address, value;
	s64 now = 0;
	char line[256];
	int gpio;

	while (fgets(line, sizeof(line), stdin)) {
		const char *fields = strstr(line, " addr ");

		if (!fields || sscanf(fields, " addr %x value %x", &address, &value) != 2)
			continue;

		address -= GPIO_BASE;
		if (address == GPSET0)
			levels |= value;
		else if (address == GPCLR0)
			levels &= ~value;
		else if (address > GPFSEL2)
			continue;

		/* Three bits for each of ten pins, and 1 is an output. */
		for (gpio = address / 4 * 10;
		     address <= GPFSEL2 && gpio < (int)address / 4 * 10 + 10; gpio++, value >>= 3)
			outputs = (outputs & ~BIT(gpio)) | ((value & 7) == 1) << gpio;

		now += STEP_NS;
		for (gpio = 0; gpio < GPIOS; gpio++)
			if (pin_of[gpio] >= 0)
				sim_drive(&panel, pin_of[gpio],
					  outputs & BIT(gpio) ? (int)(levels >> gpio & 1) :
								SIM_FLOAT,
					  now);
	}
}

int main(int argc, char **argv)
{
	struct sim_module module = { .width = 128, .height = 64 };
	char pbm[SIM_GLASS_BYTES];
	u32 gpio, pin;
	int i;

	if (argc < 4 || !sim_find_chip(argv[1]) || sim_find_wiring(argv[2]) < 0)
		errx(2, "usage: replay-pi CONTROLLER WIRING GPIO=PIN... <TRACE >PBM");
	module.chip = sim_find_chip(argv[1]);
	module.wiring = sim_find_wiring(argv[2]);
	module.select_high = module.chip == sim_find_chip("st7920");

	memset(pin_of, -1, sizeof(pin_of));
	for (i = 3; i < argc; i++) {
		if (sscanf(argv[i], "%u=%u", &gpio, &pin) != 2 || gpio >= GPIOS || pin >= SIM_PINS)
			errx(2, "%s is not GPIO=PIN", argv[i]);
		pin_of[gpio] = pin;
		module.selects += pin >= SIM_CS0 && pin < SIM_RESET;
	}

	sim_init(&panel, &module, 1, 0);
	replay();
	if (sim_broken_total(&panel))
		errx(1, "%u broken rules, first: %s", sim_broken_total(&panel),
		     panel.count.first_broken);

	return fwrite(pbm, sim_glass(&panel, pbm, sizeof(pbm)), 1, stdout) != 1;
}
