/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A program for the guest that plays a USB bridge to Linux's own driver for it. Behind the
 * bridge are the I2C adapter and the GPIO chip of a model.
 */
#ifndef SIM_USB_BRIDGE_H
#define SIM_USB_BRIDGE_H

#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../../include/util.h"

/* The longest report, with its ID. It is the packet of a full-speed device. */
#define REPORT_BYTES	64

/**
 * struct chip - a bridge chip; a report starts with its ID, if the chip has such
 * @name: that of Linux's driver
 * @vendor: its USB vendor
 * @product: its USB product
 * @i2c_hz: its I2C clock under that driver, which the model's adapter has to have too
 * @first_input: the least ID of its input reports, or 0 if it numbers none
 * @last_input: the greatest
 * @output: takes an output report, and returns the length of its answer in @input, or 0
 * @get_feature: optional; fills in a feature report, and returns its length, or 0 if unknown
 * @set_feature: optional; takes a feature report
 */
struct chip {
	const char *name;
	u16 vendor;
	u16 product;
	u32 i2c_hz;
	u8 first_input;
	u8 last_input;
	size_t (*output)(const u8 *report, u8 *input);
	size_t (*get_feature)(u8 *report);
	void (*set_feature)(const u8 *report);
};

extern const struct chip cp2112, ft260, mcp2221;

/* main.c */
s64 now_ns(void);
void await_frame(void);
size_t describe_reports(const struct chip *chip, u8 *descriptor);

/* uhid.c and gadget.c */
__noreturn void play_on_uhid(const struct chip *chip, int socket);
__noreturn void play_as_gadget(const struct chip *chip, int socket);

/* wires.c */
void wires_open(const char *adapter, u32 hz, const char *gpio_chip);
void i2c_write(u8 address, bool start, const u8 *bytes, size_t len);
void i2c_read(u8 address, u8 *bytes, size_t len);
bool i2c_is_busy(void);
bool i2c_has_failed(void);
void i2c_cancel(void);
void pins_drive(u8 outputs, u8 levels);

#endif
