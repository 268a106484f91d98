#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The overlays on QEMU's Raspberry Pi 3, with the kernel's own BCM2835 GPIO driver.
# shellcheck source=tools/testing/host/tap.sh
. "$(dirname "$0")/tap.sh"

load_kernel 6.12
mkdir "$work/files"
chmod 755 "$work/files"
awk 'BEGIN { srand(1); for (i = 0; i < 1024; i++) printf "%c", 1 + int(rand() * 255) }' \
	>"$work/files/frame"
tools/qemu/make-initramfs 6.12 build/modules/6.12/drivers \
	'coldplug; cat /frame >/dev/fb0 && echo drawn; ls /sys/class/backlight
	echo finished; sleep 600' "$work/files" >"$work/initramfs"

# run_pi OVERLAY [PARAMETER...]. This machine cannot power off, and that would blank the
# panel anyway.
run_pi() {
	local qemu

	build/host/merge-overlay "$(find "$kernel/root" -name bcm2837-rpi-3-b.dtb -print -quit)" \
		"$work/pi.dtb" "build/overlays/glcdfb-$1.dtbo" bits-per-pixel=1 msb-first "${@:2}"
	: >"$work/console"
	: >"$work/trace"
	timeout 400 qemu-system-aarch64 -M raspi3b -nic none -display none -monitor none \
		-kernel "$kernel/image" -dtb "$work/pi.dtb" -initrd "$work/initramfs" \
		-append 'console=ttyS1 loglevel=5 fbcon=map:9' -serial null -serial "file:$work/console" \
		-trace "memory_region_ops_write,file=$work/trace" </dev/null &
	qemu=$!
	until grep -q ^finished "$work/console" || ! kill -0 $qemu; do
		sleep 1
	done
	kill $qemu
	wait $qemu || true

	cat "$work/console"
	grep -q ^drawn "$work/console"
	if grep -E 'glcdfb.*error|WARNING:.*glcd|BUG:' "$work/console"; then
		return 1
	fi
}

# shows_the_frame CONTROLLER WIRING GPIO=PIN...
shows_the_frame() {
	build/host/replay-pi "$@" <"$work/trace" >"$work/glass"
	tail -c 1024 "$work/glass" | cmp - "$work/files/frame"
}

the_parallel_overlay_gives_the_picture() {
	run_pi ks0108 label=door backlight-gpio=12
	grep -F glcdfb-backlights:door:gpio "$work/console"
	shows_the_frame ks0108 6800 20=0 21=1 22=2 23=3 24=4 25=5 26=6 27=7 17=8 16=9 5=11 6=12 13=14
}

# Its reset pin is in a pinctrl state too, which must not keep it from the driver.
the_t6963c_overlay_gives_the_picture() {
	run_pi t6963c width=128 height=64
	shows_the_frame t6963c 8080 20=0 21=1 22=2 23=3 24=4 25=5 26=6 27=7 17=8 5=9 4=11 13=14
}

the_spi_gpio_overlay_gives_the_picture() {
	run_pi st7920-spi-gpio
	shows_the_frame st7920 serial 21=17 20=18 16=11 26=14
}

check the_parallel_overlay_gives_the_picture
check the_t6963c_overlay_gives_the_picture
check the_spi_gpio_overlay_gives_the_picture
finish
