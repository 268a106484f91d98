# SPDX-License-Identifier: GPL-2.0-only
# For a kernel tree: make -C tools/testing/selftests TARGETS=glcdfb

CFLAGS += -std=gnu11 -O2 -g -Wall -Wextra -Wno-unused-parameter -Wno-missing-field-initializers \
	  -D_GNU_SOURCE= -isystem $(selfdir)
TEST_GEN_PROGS := glcdfb_test
LOCAL_HDRS := $(wildcard lib/*.h runner/*.h)

include ../lib.mk

$(OUTPUT)/glcdfb_test: $(sort $(wildcard *.c lib/*.c runner/*.c))
