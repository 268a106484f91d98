/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The little that the models need, in the kernel and on the host.
 */
#ifndef SIM_PORT_H
#define SIM_PORT_H

#ifdef __KERNEL__
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>
#include <linux/types.h>
#else
#include <errno.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

#include "../../include/util.h"
#endif

#endif
