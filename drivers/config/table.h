/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Every property and every overlay parameter. The driver's checks, glcdctl, the overlays,
 * their README, the bindings and the manual are made from these rows, so run "make tables"
 * after a change. Whoever includes this file defines
 *
 *   PROPERTY(field, type, name, help, where, ...)
 *	A property. Unless its type is PINS, MASKS or OTHER, the driver reads it into that
 *	field of struct glcd_config, and it is an overlay parameter too, less its vendor.
 *   PARAMETER(field, type, name, help, where, ...)
 *	An overlay parameter that the driver does not read.
 *   VARIANT(field, help, where, ...)
 *   PARAMETER_VARIANT(field, help, where, ...)
 *	More panels that have the property or the parameter above, or panels whose range,
 *	default or help differ. Of those that fit a panel, the last counts.
 *
 * The type is an enum glcd_type, less its GLCD_. The rest is a struct glcd_row.
 * A pin's default is in its overlay's row, in tools/glcdctl/config/overlays.c.
 */

PARAMETER(module, TEXT, "module",
	  "The preset for your module, which replaces the defaults given here. \"glcdctl presets\" lists them",
	  GLCD_ANY, .see = "modules.md")
PROPERTY(label, TEXT, "label", "The panel's name in /dev/glcdfb", GLCD_ANY,
	 .see = "install.md#stable-names")

/* The glass and the picture */

PROPERTY(width, NUMBER, "width", "Dots across the glass, before any rotation", GLCD_ANY)
VARIANT(width, NULL, GLCD_ST7920, RANGE(16, 256), .value = 128)
VARIANT(width, NULL, GLCD_KS0108, ONE_OF(64, 128, 192, 256), .value = 128)
VARIANT(width, NULL, GLCD_ST756X, RANGE(8, ST7565R_COLUMNS), .value = 128)
VARIANT(width, "Dots across the glass, before any rotation: at most 80 times dots-per-byte",
	GLCD_T6963C, RANGE(16, 640), .value = 160)
PROPERTY(height, NUMBER, "height", "Dots down the glass, before any rotation", GLCD_ANY)
VARIANT(height, NULL, GLCD_ST7920, ONE_OF(32, 64), .value = 64)
VARIANT(height, "Dots down the glass, before any rotation: up to 64, or 128 for two rows of chips",
	GLCD_KS0108, RANGE(8, 128), .value = 64)
VARIANT(height,
	"Dots down the glass, before any rotation. A 65th row is the icon page, which does not scroll with the rest",
	GLCD_ST756X, RANGE(8, ST7565R_MAX_ROWS), .value = 64)
VARIANT(height,
	"Dots down the glass, before any rotation. With dual-scan, a multiple of 16 from 32",
	GLCD_T6963C, MULTIPLES(8, 16, 256), .value = 128)
PROPERTY(rotation, NUMBER, "rotation", "Degrees that the panel is turned counterclockwise",
	 GLCD_ANY, ONE_OF(0, 90, 180, 270))
PROPERTY(positive_glass, FLAG, "positive-glass",
	 "The dots that the panel switches on look dark, on a light background",
	 GLCD_ANY, .excludes = GLCD_KEY(negative_glass))
PROPERTY(negative_glass, FLAG, "negative-glass",
	 "The dots that the panel switches on look light, on a dark background, whatever the preset says",
	 GLCD_ANY)
PROPERTY(bits_per_pixel, NUMBER, "bits-per-pixel", "The depth at which the framebuffer starts",
	 GLCD_ANY, ONE_OF(1, 8, 16, 24, 32), .value = 32)
PROPERTY(msb_first, FLAG, "msb-first",
	 "With bits-per-pixel=1, the leftmost dot of each byte is bit 7 and not bit 0", GLCD_ANY)
PROPERTY(keep_picture, FLAG, "keep-picture",
	 "Leave the picture and the backlight on at shutdown, instead of blanking the panel",
	 GLCD_ANY)
PROPERTY(no_console, FLAG, "no-console",
	 "Keep the console, with its login prompt and its cursor, off this panel",
	 GLCD_ANY, .see = "programs.md#the-console")
PROPERTY(no_hardware_scroll, FLAG, "no-hardware-scroll",
	 "Always redraw the picture in place, and never have the controller scroll it or flip to a hidden copy",
	 GLCD_ANY)
PROPERTY(drm, FLAG, "drm", "Add a DRM card beside /dev/fbN, for programs such as mpv and pygame 2",
	 GLCD_ANY, .see = "card.md")
PROPERTY(invert, FLAG, "invert", "Invert the picture", GLCD_ANY)
PROPERTY(dither, SWITCH, "dither",
	 "1 shows greys as patterns of dots, and 0 makes each pixel black or white",
	 GLCD_ANY, ONE_OF(0, 1), .value = 1)
PROPERTY(dither_mode, CHOICE, "dither-mode",
	 "The kind of dither: diffusion suits still pictures, and steady suits film and cameras",
	 GLCD_ANY, .see = "dither.md",
	 NAMES([GLCD_ORDERED] = "ordered", [GLCD_DIFFUSION] = "diffusion",
	       [GLCD_STEADY] = "steady"))
/* From 1, so that black is never white and the console stays legible. */
PROPERTY(threshold, NUMBER, "threshold", "With dither=0, the least brightness that is white",
	 GLCD_ANY, RANGE(1, 255), .value = 128)
PROPERTY(max_fps, NUMBER, "max-fps", "The most frames a second that are sent to the panel",
	 GLCD_ANY, RANGE(1, 1000), .value = 50)
PROPERTY(repair_interval_ms, NUMBER, "repair-interval-ms",
	 "The time in which the driver rewrites the whole panel, or 0 for never. The default grows on a slow bus",
	 GLCD_ANY, RANGE(0, 24 * 60 * 60 * 1000), .value = 10000)

/* The pace */

PROPERTY(readable_bus, FLAG, "readable-bus",
	 "Let the driver read from the panel, which then drives the data lines. Never use this on a 5 V module without a two-way level shifter",
	 GLCD_PARALLEL, .see = "wiring.md#reading-from-the-panel")
VARIANT(readable_bus, "Let the driver read from the panel, through the expander", GLCD_ON_PCF8574)
VARIANT(readable_bus,
	"Let the driver read from the panel, through the expander. Not with a data line on GPA7 or GPB7, as DB7 is by default: Microchip allows those only as outputs",
	GLCD_ON_MCP23017)
/* A KS0108 is busy for three clocks, at 250 kHz. */
PROPERTY(busy_time_ns, NUMBER, "busy-time-ns",
	 "The least time between two bytes to the same chip. Raise it if the panel misses bytes",
	 GLCD_KS0108, RANGE(1000, 1000000), .value = 12000)
VARIANT(busy_time_ns,
	"The least time between data bytes. Raise it if the picture is garbled: the datasheet asks for 72000, or 83000 at the chip's slowest clock",
	GLCD_ST7920, .value = ST7920_DATA_GAP_NS)
VARIANT(busy_time_ns,
	"The machine cycle, which is the least time between data bytes. Raise it if the panel misses bytes",
	GLCD_T6963C, .value_in_words = "4100 with 128 rows, and 8200 with 64")
PROPERTY(fast_pace, FLAG, "sitronix,fast-pace",
	 "Send at Klipper's pace, which is faster than the datasheet promises. Remove it if the picture is garbled",
	 GLCD_ST7920 | GLCD_ON_SPI, .excludes = GLCD_KEY(busy_time_ns))
/* The SPI core reads it. The driver refuses a slower clock, and caps a faster one. */
PARAMETER(speed, NUMBER, "speed", "The serial clock in Hz",
	  GLCD_ST756X | GLCD_BUS_SPI, RANGE(GLCD_MIN_SPI_HZ, 20000000),
	  .property = "spi-max-frequency")
PARAMETER_VARIANT(speed,
		  "The serial clock in Hz. Over 600000 needs fast-pace, which makes the overlay's default 1000000",
		  GLCD_ST7920 | GLCD_BUS_SERIAL, RANGE(GLCD_MIN_SPI_HZ, 1666666),
		  .implied_by = GLCD_KEY(fast_pace), .implied_value = 1000000)
PARAMETER_VARIANT(speed, "The serial clock in Hz", GLCD_ST7920 | GLCD_ON_SPI_GPIO,
		  RANGE(GLCD_MIN_SPI_HZ, 600000))

/* The ST7565's family */

PROPERTY(contrast, NUMBER, "contrast",
	 "The fine contrast, or electronic volume. With a resistor ratio of 5 or more, it can ask for more than the chip's voltage limit",
	 GLCD_ST756X, RANGE(0, ST7565R_MAX_VOLUME), .value = 25, .see = "st7565r.md#voltage-limits")
PROPERTY(bias, NUMBER, "sitronix,bias",
	 "The bias of the voltages that drive the glass: 1/7 or 1/9. On a module of 32 rows, the same values mean 1/5 and 1/6",
	 GLCD_ST756X, ONE_OF(7, 9), .value = 9)
PROPERTY(resistor_ratio, NUMBER, "sitronix,resistor-ratio", "The coarse contrast",
	 GLCD_ST756X, RANGE(0, ST7565R_MAX_RATIO), .value = 5)
PROPERTY(booster_ratio, NUMBER, "sitronix,booster-ratio",
	 "How many times the chip multiplies its supply voltage for the glass, or 0 if the glass has a supply of its own",
	 GLCD_ST7565R, ONE_OF(0, 2, 3, 4, 5, 6), .value = 4)
VARIANT(booster_ratio, NULL, GLCD_ST7567, ONE_OF(0, 4, 5))
PROPERTY(power_step_ms, NUMBER, "sitronix,power-step-ms",
	 "The pause between switching on the booster, the regulator and the follower. Some modules need one",
	 GLCD_ST756X, RANGE(0, 500))
PROPERTY(adc_reverse, SWITCH, "sitronix,adc-reverse",
	 "1 reverses the columns, which swaps left and right", GLCD_ST756X, ONE_OF(0, 1))
PROPERTY(com_reverse, SWITCH, "sitronix,com-reverse",
	 "1 reverses the rows, which swaps top and bottom", GLCD_ST756X, ONE_OF(0, 1))
PROPERTY(column_offset, NUMBER, "sitronix,column-offset",
	 "The chip's column that is at the left edge of the glass: at most 132 less the width",
	 GLCD_ST756X, RANGE(0, ST7565R_COLUMNS - 8))
PROPERTY(start_line, NUMBER, "sitronix,start-line",
	 "The chip's start line that puts the picture's first row at the top of the glass",
	 GLCD_ST756X, RANGE(0, 63))

/* As in mainline's binding. controllers/st7567-mainline.c reads these. */
PROPERTY(panel_timing, OTHER, "panel-timing", "The size, as mainline's driver takes it",
	 GLCD_ST7567, .see = "other-drivers.md")
PROPERTY(width_mm, OTHER, "width-mm", "With panel-timing, the width of the glass", GLCD_ST7567)
PROPERTY(height_mm, OTHER, "height-mm", "With panel-timing, the height of the glass", GLCD_ST7567)
PROPERTY(inverted, OTHER, "sitronix,inverted", "With panel-timing, the same as invert", GLCD_ST7567)

/* The T6963C */

PROPERTY(dots_per_byte, NUMBER, "toshiba,dots-per-byte",
	 "Dots that each byte draws. (FS1, FS0) = 00, 01, 10 and 11 give 8, 7, 6 and 5. A module with one FS pin has 8 if it is low, and 6 if it is high",
	 GLCD_T6963C, RANGE(5, 8), .value = 8)
PROPERTY(dual_scan, FLAG, "toshiba,dual-scan",
	 "The chip's DUAL pin is low, so that the lower half of the glass shows the RAM from address 0x8000",
	 GLCD_T6963C)
PROPERTY(ram_size, NUMBER, "toshiba,ram-size",
	 "Bytes of display RAM on the module, with both halves of a dual scan counted",
	 GLCD_T6963C, ONE_OF(2048, 4096, 8192, 16384, 32768, 65536),
	 .value_in_words = "8192, or the least that holds a frame if that is more")

/* The bus */

PARAMETER(spi0_0, FLAG, "spi0-0",
	  "Use SPI controller n and its chip select m: spi0-0 (the default), spi0-1 or spi1-0",
	  GLCD_ON_SPI, .flags = GLCD_CHOOSES_BUS, .listed_as = "spi<n>-<m>")
PARAMETER_VARIANT(spi0_0,
		  "Use SPI controller n and its chip select m: spi0-0 (the default), spi0-1, spi1-0, spi1-1 or spi1-2",
		  GLCD_BUS_SPI | GLCD_ON_SPI)
PARAMETER(spi0_1, FLAG, "spi0-1", NULL, GLCD_ON_SPI, .flags = GLCD_CHOOSES_BUS)
PARAMETER(spi1_0, FLAG, "spi1-0", NULL, GLCD_ON_SPI, .flags = GLCD_CHOOSES_BUS)
PARAMETER(spi1_1, FLAG, "spi1-1", NULL, GLCD_BUS_SPI | GLCD_ON_SPI, .flags = GLCD_CHOOSES_BUS)
PARAMETER(spi1_2, FLAG, "spi1-2", NULL, GLCD_BUS_SPI | GLCD_ON_SPI, .flags = GLCD_CHOOSES_BUS)
PARAMETER(addr, NUMBER, "addr", "The I2C address, 0x3c to 0x3f", GLCD_ON_I2C, .flags = GLCD_HEX)
PARAMETER_VARIANT(addr, "The I2C address, 0x20 to 0x27", GLCD_ON_MCP23017)
PARAMETER_VARIANT(addr,
		  "The I2C address: 0x20 to 0x27 for a PCF8574, or 0x38 to 0x3f for a PCF8574A",
		  GLCD_ON_PCF8574)
PARAMETER(stream, FLAG, "stream",
	  "Drive the expander directly, with many strobes in each message. This is over twice as fast, and needs no GPIO driver, but nothing else can use the expander's pins",
	  GLCD_ON_EXPANDER, .see = "expanders.md")
PROPERTY(expander, OTHER, "expander",
	 "mcp23017 or pcf8574, in a node that is itself the I2C client of that chip",
	 GLCD_PARALLEL, .see = "expanders.md#in-a-tree-of-your-own")
PARAMETER(i2c0, FLAG, "i2c0",
	  "Use I2C bus n, 0 to 6. The default is i2c1, on GPIOs 2 and 3. For a bus above 1, put the overlay that sets up its pins first, such as i2c3 or i2c3-pi5",
	  GLCD_ON_ADAPTER, .flags = GLCD_CHOOSES_BUS, .listed_as = "i2c<n>")
PARAMETER(i2c1, FLAG, "i2c1", NULL, GLCD_ON_ADAPTER, .flags = GLCD_CHOOSES_BUS)
PARAMETER(i2c2, FLAG, "i2c2", NULL, GLCD_ON_ADAPTER, .flags = GLCD_CHOOSES_BUS)
PARAMETER(i2c3, FLAG, "i2c3", NULL, GLCD_ON_ADAPTER, .flags = GLCD_CHOOSES_BUS)
PARAMETER(i2c4, FLAG, "i2c4", NULL, GLCD_ON_ADAPTER, .flags = GLCD_CHOOSES_BUS)
PARAMETER(i2c5, FLAG, "i2c5", NULL, GLCD_ON_ADAPTER, .flags = GLCD_CHOOSES_BUS)
PARAMETER(i2c6, FLAG, "i2c6", NULL, GLCD_ON_ADAPTER, .flags = GLCD_CHOOSES_BUS)
PARAMETER(i2c_csi_dsi, FLAG, "i2c_csi_dsi", "Use the I2C bus of the camera and display connectors",
	  GLCD_ON_ADAPTER, .flags = GLCD_CHOOSES_BUS)
PARAMETER(i2c_path, TEXT, "i2c-path",
	  "Use the I2C bus that has this path or alias in the device tree",
	  GLCD_ON_ADAPTER, .flags = GLCD_CHOOSES_BUS)
PARAMETER(gpiochip, TEXT, "gpiochip",
	  "The label of the chip that has the pins, or its device, such as gpiochip2",
	  GLCD_ANY, .flags = GLCD_ATTACH_ONLY,
	  .value_in_words = "a Pi's header, or the only chip that there is")
PARAMETER(spi, TEXT, "spi", "The controller, a dot, and the chip select: spi1.0, or /dev/spidev1.0",
	  GLCD_ON_SPI, .flags = GLCD_ATTACH_ONLY | GLCD_CHOOSES_BUS, .value_in_words = "spi0.0")
PARAMETER(i2c, TEXT, "i2c", "The adapter: 7, /dev/i2c-7, or its name",
	  GLCD_ON_ADAPTER, .flags = GLCD_ATTACH_ONLY | GLCD_CHOOSES_BUS,
	  .value_in_words = "1 on a Pi, and none elsewhere, where 1 may be a monitor's")

/* The pins. Those of one function are in the order that its property has. */

PROPERTY(data_gpios, PINS, "data-gpios", "DB0 to DB7, or DB4 to DB7 on a 4-bit bus", GLCD_PARALLEL)
PARAMETER(d0_gpio, PIN, "d0-gpio", "Pin for DB0", GLCD_EIGHT_BITS, .function = "data")
PARAMETER(d1_gpio, PIN, "d1-gpio", "Pin for DB1", GLCD_EIGHT_BITS, .function = "data")
PARAMETER(d2_gpio, PIN, "d2-gpio", "Pin for DB2", GLCD_EIGHT_BITS, .function = "data")
PARAMETER(d3_gpio, PIN, "d3-gpio", "Pin for DB3", GLCD_EIGHT_BITS, .function = "data")
PARAMETER(d4_gpio, PIN, "d4-gpio", "Pin for DB4", GLCD_PARALLEL, .function = "data")
PARAMETER(d5_gpio, PIN, "d5-gpio", "Pin for DB5", GLCD_PARALLEL, .function = "data")
PARAMETER(d6_gpio, PIN, "d6-gpio", "Pin for DB6", GLCD_PARALLEL, .function = "data")
PARAMETER(d7_gpio, PIN, "d7-gpio", "Pin for DB7", GLCD_PARALLEL, .function = "data")
PROPERTY(dc_gpios, PINS, "dc-gpios",
	 "The pin that tells data from instructions, which modules call RS, A0, D/I or C/D",
	 GLCD_PARALLEL | GLCD_BUS_SPI)
PARAMETER(dc_gpio, PIN, "dc-gpio", "Pin for RS, A0, D/I or C/D, whichever the module has",
	  GLCD_PARALLEL | GLCD_BUS_SPI, .function = "dc")
PROPERTY(enable_gpios, PINS, "enable-gpios",
	 "E, which chooses the 6800 bus. Two ST7920s have one each, upper chip first", GLCD_6800S)
PARAMETER(enable_gpio, PIN, "enable-gpio", "Pin for E", GLCD_6800S, .function = "enable")
PARAMETER(enable2_gpio, PIN, "enable2-gpio",
	  "Pin for the lower chip's E, on a panel of two chips, such as 192x64",
	  GLCD_ST7920 | GLCD_6800S, .function = "enable")
PROPERTY(rw_gpios, PINS, "rw-gpios", "R/W, unless it is tied to ground", GLCD_6800S)
PARAMETER(rw_gpio, PIN, "rw-gpio", "Pin for R/W. Without one, R/W must be wired to ground",
	  GLCD_6800S, .function = "rw", .implied_by = GLCD_KEY(readable_bus))
PROPERTY(wr_gpios, PINS, "wr-gpios", "/WR, which chooses the 8080 bus", GLCD_BUS_8080)
PARAMETER(wr_gpio, PIN, "wr-gpio", "Pin for /WR",
	  GLCD_BUS_8080, .function = "wr", .flags = GLCD_ACTIVE_LOW)
PROPERTY(rd_gpios, PINS, "rd-gpios", "/RD, unless it is tied high", GLCD_BUS_8080)
PARAMETER(rd_gpio, PIN, "rd-gpio", "Pin for /RD. Without one, /RD must be wired to VDD",
	  GLCD_BUS_8080, .function = "rd", .flags = GLCD_ACTIVE_LOW,
	  .implied_by = GLCD_KEY(readable_bus))
PARAMETER(sck_gpio, PIN, "sck-gpio", "Pin for E (SCLK)", GLCD_ON_SPI_GPIO, .function = "sck")
PARAMETER_VARIANT(sck_gpio, "Pin for the clock, SCL or SCK", GLCD_BUS_SPI | GLCD_ON_SPI_GPIO)
PARAMETER(mosi_gpio, PIN, "mosi-gpio", "Pin for R/W (SID)", GLCD_ON_SPI_GPIO, .function = "mosi")
PARAMETER_VARIANT(mosi_gpio, "Pin for the data, SI or SDA", GLCD_BUS_SPI | GLCD_ON_SPI_GPIO)

PROPERTY(cs_gpios, PINS, "cs-gpios",
	 "The chip selects, in reading order, each flagged to suit the module; unless the select is tied",
	 GLCD_PARALLEL, .made_from = "cs3-gpio, cs4-gpio, cs-codes and no-cs")
PARAMETER(cs_gpio, PIN, "cs-gpio", "Pin for the chip select, /CS1 or /CE",
	  GLCD_ST7565R | GLCD_T6963C | GLCD_PARALLEL, .function = "cs", .excludes = GLCD_KEY(no_cs))
PARAMETER_VARIANT(cs_gpio, "Pin for RS (CS)", GLCD_ON_SPI_GPIO)
PARAMETER_VARIANT(cs_gpio, "Pin for the chip select, /CS1 or /CS", GLCD_BUS_SPI | GLCD_ON_SPI_GPIO)
PARAMETER(cs1_gpio, PIN, "cs1-gpio", "Pin for the left chip's select",
	  GLCD_KS0108, .function = "cs", .excludes = GLCD_KEY(no_cs))
PARAMETER(cs2_gpio, PIN, "cs2-gpio", "Pin for the second chip's select",
	  GLCD_KS0108, .function = "cs", .excludes = GLCD_KEY(no_cs))
PARAMETER(cs3_gpio, PIN, "cs3-gpio", "Pin for the third chip's select",
	  GLCD_KS0108, .function = "cs", .excludes = GLCD_KEY(no_cs),
	  .implied_by = GLCD_KEY(cs4_gpio))
PARAMETER(cs4_gpio, PIN, "cs4-gpio",
	  "Pin for the fourth chip's select. On a panel of 128x128, the third and fourth chips are the lower row",
	  GLCD_KS0108, .function = "cs", .excludes = GLCD_KEY(no_cs))
PARAMETER(no_cs, FLAG, "no-cs", "Use no pin for the chip select, because it is wired to ground",
	  GLCD_ST7565R | GLCD_T6963C | GLCD_PARALLEL)
PARAMETER_VARIANT(no_cs,
		  "Use no pin for the chip select, on a panel 64 dots wide whose select is wired to be always active",
		  GLCD_KS0108)
PARAMETER(cs_high, FLAG, "cs-high", "The chip selects are active high", GLCD_KS0108 | GLCD_ON_GPIO)
PARAMETER(cs_low, FLAG, "cs-low",
	  "The chip selects are active low, and not active high. After cs-codes, it inverts the codes",
	  GLCD_KS0108 | GLCD_ON_EXPANDER)
PROPERTY(chip_select_codes, MASKS, "samsung,chip-select-codes",
	 "For each chip in turn, a mask of the cs-gpios that select it. Without this, each chip has a line of its own",
	 GLCD_KS0108, .made_from = "cs-codes")
PARAMETER(cs_codes, CHOICE, "cs-codes",
	  "For more chips than select pins: the chips' codes from the left, where 0, 1, 2 and 3 are (CS1, CS2) = 00, 10, 01 and 11",
	  GLCD_KS0108, NAMES("012", "021", "0123"), .excludes = GLCD_KEY(no_cs),
	  .value_in_words = "none", .see = "ks0108.md#chip-selects")

PROPERTY(reset_gpios, PINS, "reset-gpios", "The reset pin, if it is wired to one", GLCD_ANY)
PARAMETER(reset_gpio, PIN, "reset-gpio", "Pin for reset",
	  GLCD_ANY, .function = "reset", .flags = GLCD_ACTIVE_LOW, .excludes = GLCD_KEY(no_reset))
PARAMETER(no_reset, FLAG, "no-reset",
	  "Use no pin for reset, because it is not wired to one. The preset of a display without that line makes this the default",
	  GLCD_ANY)
PARAMETER(psb_gpio, PIN, "psb-gpio", "Pin for PSB, which is held high to choose the parallel bus",
	  GLCD_ST7920 | GLCD_ON_MCP23017, .function = "hog", .excludes = GLCD_KEY(no_psb))
PARAMETER(no_psb, FLAG, "no-psb", "Use no pin for PSB, because it is wired high",
	  GLCD_ST7920 | GLCD_ON_MCP23017)
PROPERTY(vdd_supply, OTHER, "vdd-supply", "The regulator that powers the panel, if it has one",
	 GLCD_ANY, .see = "reference.md#power")

/* The backlight */

PROPERTY(backlight, OTHER, "backlight", "The backlight device, if there is one",
	 GLCD_ANY, .see = "reference.md#power")
PROPERTY(backlight_gpios, PINS, "backlight-gpios",
	 "With expander, the pin that switches the backlight, in place of a device", GLCD_PARALLEL)
PARAMETER(backlight_gpio, PIN, "backlight-gpio", "Pin that switches the backlight on when high",
	  GLCD_ANY, .function = "backlight", .excludes = GLCD_KEY(no_backlight))
PARAMETER(backlight_low, FLAG, "backlight-low",
	  "The backlight is on while its pin is low, be that backlight-gpio or the PWM output",
	  GLCD_ANY)
PARAMETER(no_backlight, FLAG, "no-backlight", "Use no pin for the backlight",
	  GLCD_ST7920 | GLCD_ON_EXPANDER)
PARAMETER(backlight_pwm, FLAG, "backlight-pwm",
	  "Dim the backlight by PWM, from one of the Pi's own GPIOs. On a Pi 4 or earlier, this clashes with the analogue audio output",
	  GLCD_ANY, .flags = GLCD_PWM)
PARAMETER(backlight_pwm_chan, NUMBER, "backlight-pwm-chan", "The PWM channel",
	  GLCD_ANY, .flags = GLCD_PWM)
/* GPIO 12 is channel 0 on every Pi. GPIO 18 is another channel on a Pi 5. */
PARAMETER(backlight_pwm_gpio, NUMBER, "backlight-pwm-gpio", "GPIO for the PWM output",
	  GLCD_ANY, .value = 12, .flags = GLCD_PWM)
PARAMETER(backlight_pwm_func, NUMBER, "backlight-pwm-func",
	  "The pin function that connects backlight-pwm-gpio to the PWM channel; 4 is Alt0",
	  GLCD_ANY, .value = 4, .flags = GLCD_PWM)
PARAMETER(backlight_def_brightness, NUMBER, "backlight-def-brightness",
	  "The brightness of a PWM backlight at boot",
	  GLCD_ANY, RANGE(0, 15), .value = 15, .flags = GLCD_PWM)

/* The knob. Each of its parameters adds it. */

PROPERTY(knob_node, OTHER, "knob", "The child node of a knob, for rotary-encoder",
	 GLCD_ANY, .see = "knob.md#in-a-tree-of-your-own")
PROPERTY(click_node, OTHER, "click", "The child node of the knob's click, for gpio-keys",
	 GLCD_ANY, .see = "knob.md#in-a-tree-of-your-own")
PARAMETER(knob, FLAG, "knob",
	  "Add a rotary knob and its click, with their pins pulled up. Each parameter below implies this. Never let a display put 5 V on these pins",
	  GLCD_ANY, .flags = GLCD_KNOB, .see = "knob.md")
PARAMETER(knob_a_gpio, PIN, "knob-a-gpio", "The host's pin for the knob's contact A",
	  GLCD_ANY, KNOB_PIN("knob"))
PARAMETER(knob_b_gpio, PIN, "knob-b-gpio", "The host's pin for the knob's contact B",
	  GLCD_ANY, KNOB_PIN("knob"))
PARAMETER(knob_click_gpio, PIN, "knob-click-gpio", "The host's pin for the knob's click",
	  GLCD_ANY, KNOB_PIN("click"))
PARAMETER(knob_reverse, FLAG, "knob-reverse", "Reverse the knob's direction, by swapping A and B",
	  GLCD_ANY, .flags = GLCD_KNOB)
PARAMETER(knob_steps, NUMBER, "knob-steps",
	  "How often a contact opens or closes from one detent to the next. Try 2 if every second detent is missed",
	  GLCD_ANY, ONE_OF(1, 2, 4), .value = 4, .flags = GLCD_KNOB)
