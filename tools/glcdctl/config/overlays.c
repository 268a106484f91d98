// SPDX-License-Identifier: GPL-2.0-only
/*
 * The overlays, with their default pins. Which parameters one has follows from where it is.
 *
 * The pins keep off the ID EEPROM, I2C and the UART, and a parallel panel's keep off SPI0 too.
 * Until the driver has them, GPIOs 0 to 8 are pulled up and the rest down, so each strobe and
 * select is on a pin that leaves it inactive. Reset is on one that asserts it, which only a
 * T6963C minds: see its overlay. An overlay for an expander has its board's pins instead.
 * A knob keeps off SPI0 and SPI1, except beside a parallel panel, which leaves it only SPI0's pins.
 */

#include "config.h"

#define DB0_TO_3(d0, d1, d2, d3) \
	.d0_gpio = PIN(d0), .d1_gpio = PIN(d1), .d2_gpio = PIN(d2), .d3_gpio = PIN(d3)
#define DB4_TO_7(d4, d5, d6, d7) \
	.d4_gpio = PIN(d4), .d5_gpio = PIN(d5), .d6_gpio = PIN(d6), .d7_gpio = PIN(d7)

#define KNOB_ON(a, b, click) \
	.knob_a_gpio = SPARE(a), .knob_b_gpio = SPARE(b), .knob_click_gpio = SPARE(click)

#define KNOB		KNOB_ON(27, 22, 23)
#define LOW_NIBBLE	DB0_TO_3(20, 21, 22, 23)
#define PARALLEL	DB4_TO_7(24, 25, 26, 27), .dc_gpio = PIN(17), .reset_gpio = PIN(13), \
			KNOB_ON(10, 9, 11)
#define PINS_6800	PARALLEL, .enable_gpio = PIN(16), .rw_gpio = SPARE(19)
#define PINS_8080	PARALLEL, .wr_gpio = PIN(5), .rd_gpio = SPARE(6)
#define PINS_SPI	.speed = 10000000, .dc_gpio = PIN(24), .reset_gpio = PIN(25), KNOB
#define PINS_SPI_GPIO	.speed = 1000000, .sck_gpio = PIN(21), .mosi_gpio = PIN(20), \
			.cs_gpio = PIN(5), .dc_gpio = PIN(16), .reset_gpio = PIN(26), KNOB
#define MCP23017	.addr = 0x20, DB0_TO_3(8, 9, 10, 11), DB4_TO_7(12, 13, 14, 15), KNOB

#define USE_SPI1 \
	"To use SPI1, put the line dtoverlay=spi1-1cs before this one, or spi1-2cs or spi1-3cs if you need two or three chip selects."
#define OWN_PINS \
	"on serial pins of its own, which leaves the SPI controllers to other devices."
#define I2C_SPEED \
	"The bus runs at 100 kHz, unless you put the line dtparam=i2c_arm_baudrate=400000 before this one."
#define PULL_UPS \
	" Never let a 5 V board pull up the Pi's I2C pins: see Documentation/wiring.md."
#define MCP23017_INFO \
	"Pins are the expander's: 0 to 7 are GPA0 to GPA7, and 8 to 15 are GPB0 to GPB7. " \
	I2C_SPEED PULL_UPS
#define PCF8574_INFO	"Pins are the expander's: 0 to 7 are P0 to P7. " I2C_SPEED PULL_UPS

const struct overlay overlays[] = {
	{ "ks0108", GLCD_KS0108 | GLCD_BUS_6800 | GLCD_ON_GPIO,
	  "A KS0108 panel on a parallel bus. It can be 64, 128, 192 or 256 dots wide and up to 64 high, or 64 or 128 wide and 128 high.",
	  { LOW_NIBBLE, PINS_6800, .cs1_gpio = PIN(5), .cs2_gpio = PIN(6),
	    .cs3_gpio = SPARE(4) } },
	/* As the I2C_graphical_LCD_display library has it */
	{ "ks0108-mcp23017", GLCD_KS0108 | GLCD_BUS_6800 | GLCD_ON_MCP23017,
	  "A KS0108 panel behind an MCP23017 on I2C, in any size that glcdfb-ks0108 takes. "
	  MCP23017_INFO,
	  { MCP23017, .cs1_gpio = PIN(2), .cs2_gpio = PIN(3), .cs3_gpio = SPARE(1),
	    .reset_gpio = PIN(4), .dc_gpio = PIN(5), .rw_gpio = PIN(6), .enable_gpio = PIN(7) } },
	{ "st7565r", GLCD_ST7565R | GLCD_BUS_SPI | GLCD_ON_SPI,
	  "An ST7565R panel on SPI, or a relative such as the UC1701. " USE_SPI1, { PINS_SPI } },
	{ "st7565r-6800", GLCD_ST7565R | GLCD_BUS_6800 | GLCD_ON_GPIO,
	  "An ST7565R panel on a 6800 bus, the parallel bus with E and R/W pins.",
	  { LOW_NIBBLE, PINS_6800, .cs_gpio = PIN(4) } },
	{ "st7565r-8080", GLCD_ST7565R | GLCD_BUS_8080 | GLCD_ON_GPIO,
	  "An ST7565R panel on an 8080 bus, the parallel bus with /WR and /RD pins.",
	  { LOW_NIBBLE, PINS_8080, .cs_gpio = PIN(4) } },
	{ "st7565r-spi-gpio", GLCD_ST7565R | GLCD_BUS_SPI | GLCD_ON_SPI_GPIO,
	  "An ST7565R panel " OWN_PINS, { PINS_SPI_GPIO } },
	{ "st7567", GLCD_ST7567 | GLCD_BUS_SPI | GLCD_ON_SPI,
	  "An ST7567 panel on SPI. " USE_SPI1, { PINS_SPI } },
	{ "st7567-i2c", GLCD_ST7567 | GLCD_BUS_I2C | GLCD_ON_I2C,
	  "An ST7567S panel on I2C. " I2C_SPEED, { .addr = 0x3f, KNOB } },
	{ "st7567-spi-gpio", GLCD_ST7567 | GLCD_BUS_SPI | GLCD_ON_SPI_GPIO,
	  "An ST7567 panel " OWN_PINS, { PINS_SPI_GPIO } },
	{ "st7920", GLCD_ST7920 | GLCD_BUS_SERIAL | GLCD_ON_SPI,
	  "An ST7920 panel on SPI, with an active-high chip select. The panel cannot share its bus, so on SPI0 the overlay disables both /dev/spidev0.0 and /dev/spidev0.1. To use SPI1, put the line dtoverlay=spi1-1cs before this one.",
	  { .speed = 600000, .reset_gpio = PIN(25), KNOB } },
	{ "st7920-4bit", GLCD_ST7920 | GLCD_BUS_6800_4BIT | GLCD_ON_GPIO,
	  "An ST7920 panel on a parallel bus with 4 data lines.", { PINS_6800 } },
	{ "st7920-8bit", GLCD_ST7920 | GLCD_BUS_6800 | GLCD_ON_GPIO,
	  "An ST7920 panel on a parallel bus with 8 data lines.", { LOW_NIBBLE, PINS_6800 } },
	/*
	 * As the MCP23017_LCD12864 library has it. Its code drives the backlight's pin high for
	 * on, though its comments say low.
	 */
	{ "st7920-mcp23017", GLCD_ST7920 | GLCD_BUS_6800 | GLCD_ON_MCP23017,
	  "An ST7920 panel behind an MCP23017 on I2C, with 8 data lines. " MCP23017_INFO,
	  { MCP23017, .backlight_gpio = PIN(1), .reset_gpio = PIN(2), .psb_gpio = PIN(4),
	    .enable_gpio = PIN(5), .rw_gpio = PIN(6), .dc_gpio = PIN(7) } },
	/* The "backpack" that is sold for character LCDs */
	{ "st7920-pcf8574", GLCD_ST7920 | GLCD_BUS_6800_4BIT | GLCD_ON_PCF8574,
	  "An ST7920 panel behind a PCF8574 or PCF8574A on I2C, with 4 data lines. "
	  PCF8574_INFO,
	  { .addr = 0x27, .dc_gpio = PIN(0), .rw_gpio = PIN(1), .enable_gpio = PIN(2),
	    .backlight_gpio = PIN(3), DB4_TO_7(4, 5, 6, 7), KNOB } },
	{ "st7920-spi-gpio", GLCD_ST7920 | GLCD_BUS_SERIAL | GLCD_ON_SPI_GPIO,
	  "An ST7920 panel " OWN_PINS,
	  { .speed = 500000, .sck_gpio = PIN(21), .mosi_gpio = PIN(20), .cs_gpio = PIN(16),
	    .reset_gpio = PIN(26), KNOB } },
	{ "t6963c", GLCD_T6963C | GLCD_BUS_8080 | GLCD_ON_GPIO,
	  "A T6963C panel on a parallel bus. Being held in reset harms its glass, and a Pi holds it in reset while it boots. So also add the line gpio=13=op,dh to config.txt, with the GPIO of your reset pin in place of 13 if it differs.",
	  { LOW_NIBBLE, PINS_8080, .cs_gpio = PIN(4) } },
	/* No such board is known, so each line is where the KS0108's has its like. */
	{ "t6963c-mcp23017", GLCD_T6963C | GLCD_BUS_8080 | GLCD_ON_MCP23017,
	  "A T6963C panel behind an MCP23017 on I2C. Being held in reset harms its glass, and the expander's pins float until the driver loads, so /RESET needs a pull-up. "
	  MCP23017_INFO,
	  { MCP23017, .cs_gpio = PIN(2), .reset_gpio = PIN(4), .dc_gpio = PIN(5),
	    .rd_gpio = PIN(6), .wr_gpio = PIN(7) } },
	{ }
};
