// SPDX-License-Identifier: GPL-2.0-only
/*
 * Seeded nonsense gets an error or a sound result, and never a warning.
 */

#define SUITE "panels"
#include "lib/test.h"

static off_t awkward_offset(void)
{
	return random_below(4) ? awkward() : (off_t)awkward() << random_below(33);
}

static int random_mode_call(const struct panel *p)
{
	struct fb_var_screeninfo var = get_mode(p);
	int fields;

	for (fields = 1 + random_below(3); fields--;)
		((u32 *)&var)[random_below(random_below(2) ? 7 : sizeof(var) / 4)] = awkward();

	return ioctl(p->fd, random_below(2) ? FBIOPUT_VSCREENINFO : FBIOPAN_DISPLAY, &var);
}

static int random_call(const struct panel *p)
{
	static u16 bytes[0x8000];
	struct fb_cmap cmap = { awkward(), awkward() & 0x7fff, bytes, bytes, bytes };
	void *pixels;

	switch (random_below(10)) {
	case 0:
		return ioctl(p->fd, random_below(2) ? FBIOPUTCMAP : FBIOGETCMAP, &cmap);
	case 1:
		return ioctl(p->fd, FBIOBLANK, awkward());
	case 2:
		return ioctl(p->fd, random_below(2) ? FBIO_WAITFORVSYNC : awkward(),
			     (unsigned long)(awkward() & 0xfff));
	case 3:
		memset(bytes, random_below(256), sizeof(bytes));
		return pwrite(p->fd, bytes, awkward() & 0xffff, awkward_offset());
	case 4:
		return pread(p->fd, bytes, awkward() & 0xffff, awkward_offset());
	case 5:
		pixels = mmap(NULL, 4096, PROT_WRITE, MAP_SHARED, p->fd, awkward_offset() & ~0xfff);
		if (pixels == MAP_FAILED)
			return -1;
		*(u8 *)pixels = 0xff;
		return munmap(pixels, 4096);
	default:
		return random_mode_call(p);
	}
}

TEST(random_calls_get_errors_and_no_warning, "st7565r_spi t6963c_90")
{
	int call, refused = 0;

	for (call = 0; call < 3000; call++) {
		if (call == 1500)
			console_attach(p);
		refused += random_call(p) < 0;
	}
	CHECK(refused > 500 && refused < 2500);

	CHECK(!ioctl(p->fd, FBIOBLANK, FB_BLANK_UNBLANK));
	CHECK(!fsync(p->fd));
	check_buffer(p);
}

TEST_UNBOUND(random_properties_get_one_line_or_a_working_panel, "random")
{
	static struct image image;

	if (!panel_try_bind(p)) {
		/* This one draws a size that is sound, but has more chips than it has selects. */
		bool few_selects = !strcmp(p->name, "random_17");

		CHECK_EQ(log_count(few_selects ? "cs-gpios: give 4 pins" : ": give "), 1);
		return;
	}

	/* The node no longer describes the model, which may well complain. */
	panel_open(p);
	p->xres = get_mode(p).xres;
	p->yres = get_mode(p).yres;
	set_mode(p, 32, false, 1);
	image_random(&image, p);
	show(p, &image);
	image_scroll(&image, 3);
	show(p, &image);
	CHECK_GE(driver_value(p, "bytes"), p->xres * p->yres / 8);
	panel_unbind(p);
	sim(p, "clear");
}

static void check_zeros(const void *memory, size_t size)
{
	const u8 *byte = memory;

	while (size--)
		CHECK_EQ(*byte++, 0);
}

/* The debug kernel poisons freed memory, so there this would see any that got through. */
TEST(no_uninitialised_memory_reaches_a_reader, "st7565r_overridden t6963c")
{
	u16 colours[256] = { };
	struct fb_cmap cmap = { .len = 256, .red = colours, .green = colours, .blue = colours };
	struct fb_fix_screeninfo fix;
	u8 glyphs[1024] = { };

	memset(&fix, 0xff, sizeof(fix));
	CHECK(!ioctl(p->fd, FBIOGET_FSCREENINFO, &fix));
	CHECK_EQ(fix.smem_start, 0);
	check_zeros(fix.reserved, sizeof(fix.reserved));
	check_zeros(strchr(fix.id, 0), sizeof(fix.id) - strlen(fix.id));

	CHECK_EQ(fix.smem_len % getpagesize(), 0);
	check_zeros(map(p), fix.smem_len);

	CHECK(!ioctl(p->fd, FBIOGETCMAP, &cmap));
	check_zeros(&colours[16], sizeof(colours) - 16 * sizeof(*colours));
	read_file(attribute(p, "text_glyphs"), glyphs, sizeof(glyphs));
	check_zeros(glyphs, sizeof(glyphs));
}

#undef SUITE
#define SUITE "debug"

/* Each bus, a text plane, a supply, a backlight and a dither's memory. No controller allocates. */
TEST_UNBOUND(every_failed_allocation_in_probe_unwinds,
	     "st7920_serial st7565r_powered mainline_32 diffused st7920_stream")
{
	int nth, refused = 0;

	for (nth = 1; probe_with_failure(p->bus, last_part(p->device), nth); nth++) {
		if (panel_is_bound(p))
			panel_unbind(p);
		else
			refused++;
		log_forget();
		CHECK_EQ(driver_vmalloc(), p->vmalloc_before);
		/* An expander keeps its levels. */
		if (!p->streams)
			CHECK_EQ(sim_value(p, "driven") & 0x47ff, 0);
	}
	CHECK_GE(refused, 15);

	panel_open(p);
	show_random(p);
}

#undef SUITE
#define SUITE "leaks"

/* An object is reported only once two scans in a row have missed it. */
TEST_UNBOUND(kmemleak_finds_nothing, "ks0108 usb_ks0108")
{
	const char *report;
	int scan;

	for (scan = 0; scan < 2; scan++) {
		sleep_ms(5500);
		CHECK(!write_file("/sys/kernel/debug/kmemleak", "scan"));
	}

	report = read_text("/sys/kernel/debug/kmemleak");
	if (*report)
		fail("%s", report);
}
