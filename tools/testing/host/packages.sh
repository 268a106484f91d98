#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Installs the committed sources in clean Debian roots, from a git URL and as packages,
# and runs what DKMS built there. The roots get the rig's arm64 kernel and a cross
# compiler, so that the modules fit the guest.
# shellcheck source=tools/testing/host/tap.sh
. "$(dirname "$0")/tap.sh"

load_kernel 6.12
trap 'as_root rm -rf "$work"' EXIT
chmod 755 "$work"

# inside ROOT COMMAND
inside() {
	as_root bwrap --bind "$work/$1" / --dev /dev --proc /proc --ro-bind /etc/hosts /etc/hosts \
		--ro-bind "$work/glcdfb.git" /srv/glcdfb.git \
		--chdir /root --setenv HOME /root --setenv DEBIAN_FRONTEND noninteractive \
		--unsetenv SUDO_USER --setenv PATH /usr/local/bin:/usr/sbin:/usr/bin sh -ec "$2"
}

# add_kernel ROOT: as its packages would.
add_kernel() {
	local root=$work/$1

	as_root mkdir -p "$root/lib/modules/$release/kernel"
	as_root cp -a "$kernel"/root/usr/src/linux-* "$root/usr/src"
	as_root cp -a "$kernel"/root/usr/lib/linux-kbuild-* "$root/usr/lib"
	as_root sed -i "s|$kernel/root||" "$root/usr/src/linux-headers-$release/Makefile"
	as_root ln -s "/usr/src/linux-headers-$release" "$root/lib/modules/$release/build"
}

clean_roots_can_be_made() {
	# Not .git itself, whose objects may lie elsewhere, and whose HEAD may be another work tree's.
	git clone --bare --no-local . "$work/glcdfb.git"
	apt_sources "$suite" >"$work/sources.list"
	as_root mmdebstrap --variant=apt --skip=cleanup/apt/lists \
		--include="make git kmod initramfs-tools libelf1 binutils-multiarch $(compiler_packages arm64)" \
		"$suite" "$work/source" "$work/sources.list"
	as_root mkdir -p "$work/source/boot/firmware/overlays"
	as_root cp -a "$work/source" "$work/packaged"
	inside source 'git config --global safe.directory "*"; git clone file:///srv/glcdfb.git'
	# Installing and packaging must not need the rig.
	inside source 'rm -r glcdfb/tools/qemu'
}

# runs_in_the_guest ROOT RULES
runs_in_the_guest() {
	local files=$work/files

	rm -rf "$files" "$work/modules"
	mkdir -p "$files/etc/udev/rules.d" "$work/modules"
	chmod 755 "$files"
	cp "$work/$1/lib/modules/$release"/updates/dkms/*.ko* build/modules/6.12/tools/sim/*.ko \
		"$work/modules"
	cp "$work/$1$2"/*glcdfb*.rules "$files/etc/udev/rules.d"
	cat >"$work/more.dts" <<-EOF
		#include "panels.dtsi"
		&st7920_lcd { drm; };
		&t6963c_lcd { drm; };
		ST7567_I2C(st7567, , label = "st7567";)
	EOF
	cp tools/testing/host/installed "$files"

	tools/qemu/boot -m "$work/modules" -d tools/demo/demo.dts -d "$work/more.dts" -g \
		-b fbcon=map:9 -a "$files" -a build/programs/udev.cpio /installed
}

# in_initramfs ROOT: how many of our modules it has.
in_initramfs() {
	inside "$1" "lsinitramfs /boot/initrd.img-$release >/tmp/list; grep -c /glcdfb.*ko /tmp/list || true"
}

# make_initramfs ROOT: with the driver in it, as a kernel upgrade on a Pi makes it.
make_initramfs() {
	as_root cp "$kernel/headers/.config" "$work/$1/boot/config-$release"
	inside "$1" "echo glcdfb-ks0108 >>/etc/initramfs-tools/modules; update-initramfs -c -k $release"
	[ "$(in_initramfs "$1")" = 2 ]
}

# refreshes_the_initramfs ROOT COMMAND
refreshes_the_initramfs() {
	inside "$1" "touch /tmp/before; $2; [ /boot/initrd.img-$release -nt /tmp/before ]"
}

install_names_the_missing_headers() {
	refuses "apt install linux-headers-$release" inside source "make -C glcdfb install KVER=$release"
}

install_works_from_a_clone() {
	add_kernel source
	inside source "make -C glcdfb install KVER=$release; glcdctl --version"
	# Again, as for an upgrade.
	make_initramfs source
	refreshes_the_initramfs source "make -C glcdfb install KVER=$release" >"$work/said"
	grep -x ' *dtoverlay=glcdfb-ks0108' "$work/said"
	runs_in_the_guest source /etc/udev/rules.d
}

# A module of that name and alias stands in for mainline's.
mainlines_st7920_is_not_loaded() {
	inside source "mkdir -p other; cd other; echo 'obj-m := st7920.o' >Kbuild
		printf '#include <linux/module.h>\nMODULE_LICENSE(\"GPL\");\nMODULE_ALIAS(\"spi:st7920\");\n' >st7920.c
		make -C /lib/modules/$release/build M=\$PWD modules
		cp st7920.ko /lib/modules/$release/kernel; depmod $release"
	inside source "modprobe -S $release -C /dev/null -D spi:st7920" | grep /st7920.ko
	inside source "modprobe -S $release -D spi:st7920" >"$work/loaded"
	grep /glcdfb-st7920.ko "$work/loaded"
	[ "$(grep -c /st7920.ko "$work/loaded")" = 0 ]
}

# left_in ROOT
left_in() {
	inside "$1" 'find /boot /etc /usr /var/lib/dkms -name "*glcd*" ! -type d'
}

uninstall_leaves_nothing() {
	inside source 'make -C glcdfb uninstall'
	[ -z "$(left_in source)" ]
	[ "$(in_initramfs source)" = 0 ]
}

the_packages_are_lintian_clean() {
	inside source 'make -C glcdfb deb'
	as_root cp "$work"/source/root/glcdfb/build/*.deb "$work/packaged/srv"
	lintian --fail-on error,warning "$work"/packaged/srv/*.deb
}

the_packaged_manual_has_no_broken_link() {
	dpkg-deb -x "$work"/packaged/srv/glcdfb-dkms*.deb "$work/unpacked"
	[ -f "$work/unpacked/usr/share/doc/glcdfb-dkms/Documentation/internals/architecture.md" ]
	tools/testing/host/broken-links "$work/unpacked/usr/share/doc"
}

the_packages_install_and_follow_a_new_kernel() {
	inside packaged 'apt-get install -y --no-install-recommends /srv/*.deb; glcdctl --version'
	[ "$(find "$work/packaged/boot/firmware/overlays" -name 'glcdfb-*.dtbo' | wc -l)" = \
		"$(find overlays -name '*-overlay.dts' | wc -l)" ]
	inside packaged 'test -f /lib/systemd/system/glcdfb-console@.service'
	[ -z "$(find "$work/packaged/etc" -name 'glcdfb-console@*')" ]

	add_kernel packaged
	inside packaged "/etc/kernel/header_postinst.d/dkms $release"
	runs_in_the_guest packaged /lib/udev/rules.d

	make_initramfs packaged
	refreshes_the_initramfs packaged 'dpkg -i /srv/glcdfb-dkms*.deb'
}

purging_leaves_nothing() {
	inside packaged 'mkdir -p /etc/systemd/system/dev-glcdfb-a.device.wants
		cd /etc/systemd/system/dev-glcdfb-a.device.wants
		ln -s /lib/systemd/system/glcdfb-console@.service glcdfb-console@a.service'
	inside packaged 'apt-get purge -y glcdfb-dkms glcdfb-overlays glcdctl'
	[ -z "$(left_in packaged)" ]
	[ "$(in_initramfs packaged)" = 0 ]
}

check clean_roots_can_be_made
check install_names_the_missing_headers
check install_works_from_a_clone
check mainlines_st7920_is_not_loaded
check uninstall_leaves_nothing
check the_packages_are_lintian_clean
check the_packaged_manual_has_no_broken_link
check the_packages_install_and_follow_a_new_kernel
check purging_leaves_nothing
finish
