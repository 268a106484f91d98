/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Mainline has a binding of its own for "sitronix,st7567". glcdctl shares this.
 */
#ifndef GLCDFB_ST7567_MAINLINE_H
#define GLCDFB_ST7567_MAINLINE_H

/* What mainline's driver sends to every module. It also reverses COM, and not SEG. */
#define ST7567_MAINLINE_BIAS	7
#define ST7567_MAINLINE_RATIO	4
#define ST7567_MAINLINE_VOLUME	32

/*
 * Mainline's nodes have a panel-timing, and none of these. A node that has one was made to
 * give its picture with glcdfb's defaults, and another bias could take it past the voltage limit.
 */
static const char *const st7567_own_properties[] = {
	"dc-gpios", "width", "height", "rotation", "invert", "positive-glass", "negative-glass",
	"contrast", "sitronix,bias", "sitronix,resistor-ratio", "sitronix,booster-ratio",
	"sitronix,power-step-ms", "sitronix,adc-reverse", "sitronix,com-reverse",
	"sitronix,column-offset", "sitronix,start-line",
};

#endif
