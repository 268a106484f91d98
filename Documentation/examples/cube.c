// SPDX-License-Identifier: GPL-2.0-only
/* cube DEVICE [FRAMES]: a turning cube, as fast as the panel can show it. */

#include <err.h>
#include <fcntl.h>
#include <linux/fb.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>

static struct fb_var_screeninfo mode;
static __u32 *pixels;

/* Turns a point about two axes, and draws it in perspective. Each coordinate is from -1 to 1. */
static void plot(double x, double y, double z, double angle)
{
	double x1 = x * cos(angle) + z * sin(angle), z1 = z * cos(angle) - x * sin(angle);
	double y2 = y * cos(angle / 2) + z1 * sin(angle / 2);
	double z2 = z1 * cos(angle / 2) - y * sin(angle / 2);
	double scale = 1.3 * fmin(mode.xres, mode.yres) / (5 + z2);
	int column = mode.xres / 2 + x1 * scale, row = mode.yres / 2 + y2 * scale;

	pixels[(mode.yoffset + row) * mode.xres + column] = 0xffffff;
}

int main(int argc, char **argv)
{
	int fd = open(argc > 1 ? argv[1] : "", O_RDWR);
	__u32 screen = 0;

	if (fd < 0 || ioctl(fd, FBIOGET_VSCREENINFO, &mode))
		err(1, "give a framebuffer, such as /dev/glcdfb/st7920");
	if (mode.bits_per_pixel != 32)
		errx(1, "this needs 32 bits a pixel: sudo glcdctl set bits-per-pixel=32");
	pixels = mmap(NULL, 4 * mode.xres * mode.yres_virtual, PROT_WRITE, MAP_SHARED, fd, 0);
	if (pixels == MAP_FAILED)
		err(1, "mmap");

	for (long frame = 0; argc < 3 || frame < atol(argv[2]); frame++) {
		memset(&pixels[mode.yoffset * mode.xres], 0, 4 * mode.xres * mode.yres);
		for (double t = -1; t <= 1; t += 1.0 / mode.yres) {
			for (int edge = 0; edge < 4; edge++) {
				double a = edge & 1 ? 1 : -1, b = edge & 2 ? 1 : -1;

				plot(t, a, b, frame / 25.0);
				plot(a, t, b, frame / 25.0);
				plot(a, b, t, frame / 25.0);
			}
		}
		/* Returns when this frame is on the glass, so the next can be drawn unseen. */
		if (ioctl(fd, FBIO_WAITFORVSYNC, &screen))
			err(1, "cannot show the frame");
	}

	return 0;
}
