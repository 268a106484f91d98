# SPDX-License-Identifier: GPL-2.0-only
# The product. The rig's targets are in tools/rig.mk, and "make help" lists all.

VERSION := $(shell sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' dkms.conf)
KVER ?= $(shell uname -r)
KDIR ?= /lib/modules/$(KVER)/build
CFLAGS ?= -O2 -g
HOSTCC ?= cc
PKG_CONFIG ?= pkg-config
X11_FONTS ?= /usr/share/fonts/X11/misc
# Each is used if it is installed. "make glcdctl OPTIONAL=" builds without both.
OPTIONAL ?= libjpeg freetype2

program-flags := -std=gnu11 -D_GNU_SOURCE -Wall -Wextra -Wno-unused-parameter \
		 -Wno-missing-field-initializers
rows := $(addprefix drivers/config/,config.c config.h st7565r-chips.h table.h) \
	$(wildcard drivers/controllers/presets/*.h) $(addprefix drivers/picture/,pixels.h render.h)
renderer := $(addprefix drivers/picture/,bytes.h diffuse.c filter.h pixels.c render.c steady.c)
fonts := $(patsubst %,build/psf/%.psf.h,small large console)
glcdctl-files := $(wildcard tools/glcdctl/*.c tools/glcdctl/*/*.[ch] tools/include/*.h) $(rows) \
		 $(renderer) drivers/config/check.c drivers/controllers/st7567-mainline.h dkms.conf \
		 $(fonts)
glcdctl-sources := $(filter %.c,$(glcdctl-files))
tables-files := $(wildcard tools/tables/*.[ch] tools/include/*.h) $(rows) \
		$(addprefix tools/glcdctl/config/,config.c config.h help.c overlays.c presets.c print.c) \
		$(addprefix tools/glcdctl/system/,errors.c strings.c system.h)
glcdctl-flags := $(program-flags) -include tools/include/util.h -I build/psf -DVERSION='"$(VERSION)"'
optional = $(foreach name,$(OPTIONAL),$(shell $(PKG_CONFIG) --exists $(name) 2>&- && echo $(name)))
libraries = libgpiod libpng zlib $(optional)
library-flags = -DLIBGPIOD_MAJOR=$$($(PKG_CONFIG) --modversion libgpiod | cut -d. -f1) \
		$(subst libjpeg,-DHAVE_JPEG,$(subst freetype2,-DHAVE_FREETYPE,$(optional))) \
		$$($(PKG_CONFIG) --cflags $(libraries))
library-files = $$($(PKG_CONFIG) --libs $(libraries))
overlays := $(patsubst %-overlay.dts,build/%.dtbo,$(wildcard overlays/*-overlay.dts))
selftests := tools/testing/selftests/glcdfb
# The card's tests need DRM's headers, and run only on the simulator.
drm-headers := $(wildcard /usr/include/drm/drm.h /usr/include/libdrm/drm.h)
selftest-folders := $(selftests) \
		    $(addprefix $(selftests)/,attach lib runner setup $(if $(drm-headers),card))
selftest-sources := $(sort $(wildcard $(selftest-folders:=/*.c)))
selftest-headers := $(wildcard $(selftests)/*/*.h) tools/testing/stand-in/kselftest.h
# Not optimised, since a small board would take longer to compile it than to run it.
selftest-flags := -O0 -D_FILE_OFFSET_BITS=64 -I tools/testing/stand-in

MAKEFLAGS += --no-print-directory
.DELETE_ON_ERROR:
.SECONDARY: $(overlays:.dtbo=.h)
.PHONY: modules glcdctl overlays tables presets install uninstall selftest deb clean help always

modules: ## the modules for the running kernel, or for KDIR, in build/drivers
	@tools/packaging/check-headers '$(KDIR)' $(if $(filter file,$(origin KDIR)),'$(KVER)')
	@tools/packaging/mirror drivers $(CURDIR)/build/drivers
	$(MAKE) -C '$(KDIR)' M=$(CURDIR)/build/drivers modules

glcdctl: build/glcdctl ## build/glcdctl
overlays: $(overlays) ## the Raspberry Pi overlays, in build/overlays

tables presets: build/host/tables ## after a change to a row: overlays/README, bindings and manual
	@tools/tables/update

build/glcdctl: $(glcdctl-files) build/libraries
	@$(PKG_CONFIG) --exists libgpiod libpng || { echo 'glcdctl needs more packages:' \
		'sudo apt install pkg-config libgpiod-dev libpng-dev' >&2; exit 1; }
	@mkdir -p $(@D)
	$(CC) $(glcdctl-flags) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -o $@ $(glcdctl-sources) \
		$(library-flags) $(library-files)

# It changes when an optional library comes or goes.
build/libraries: always
	@mkdir -p $(@D); echo $(libraries) | cmp -s - $@ || echo $(libraries) >$@

build/psf/%.bdf:
	@command -v pcf2bdf >/dev/null && [ -f $(X11_FONTS)/$*.pcf.gz ] || { \
		echo "glcdctl's fonts need more packages: sudo apt install pcf2bdf xfonts-base" >&2; \
		exit 1; }
	@mkdir -p $(@D)
	pcf2bdf -o $@ $(X11_FONTS)/$*.pcf.gz

build/psf/small.psf.h: build/psf/5x8.bdf
build/psf/large.psf.h: build/psf/10x20.bdf
build/psf/console.psf.h: tools/fonts/console-characters build/psf/5x8.bdf
build/psf/console.psf.h: most := 512
$(fonts): tools/fonts/to-psf.awk
	awk -f $< -v most=$(most) $(filter-out $<,$^) >$@

build/host/tables: $(tables-files)
	@mkdir -p $(@D)
	$(HOSTCC) $(program-flags) -include tools/include/util.h -o $@ $(filter %.c,$^)

build/overlays/glcdfb-%.h: build/host/tables
	@mkdir -p $(@D)
	$< header $* >$@

build/overlays/%.dtbo: overlays/%-overlay.dts $(wildcard overlays/*.dtsi) build/overlays/%.h
	@command -v dtc >/dev/null || { echo 'The overlays need dtc:' \
		'sudo apt install device-tree-compiler' >&2; exit 1; }
	$(CPP) -nostdinc -undef -P -x assembler-with-cpp -I $(@D) $< -o $@.dts
	dtc -q -@ -I dts -O dtb -o $@ $@.dts

install uninstall: ## with sudo: the modules by DKMS, overlays, udev rules and glcdctl
	@DESTDIR='$(DESTDIR)' KVER='$(KVER)' MAKE='$(MAKE)' tools/packaging/$@

selftest: ## with sudo: test this board's own panels; PANEL=, TEST= and ALLOW= choose
	@CC='$(CC)' PANEL='$(PANEL)' TEST='$(TEST)' ALLOW='$(ALLOW)' tools/testing/selftest

build/selftest/glcdfb_test: $(selftest-sources:$(selftests)/%.c=build/selftest/%.o)
	$(CC) $(LDFLAGS) -o $@ $^

build/selftest/%.o: $(selftests)/%.c $(selftest-headers)
	@mkdir -p $(@D)
	$(CC) $(program-flags) $(selftest-flags) -c -o $@ $<

deb: ## Debian packages, in build/
	@tools/packaging/make-debs

clean: ## remove build/, with all that the rig has fetched
	rm -rf build

help:
	@sed -nE 's/^([a-z -]+):.*## (.*)/\1\t\2/p' $(MAKEFILE_LIST) | expand -t 20

include tools/rig.mk
