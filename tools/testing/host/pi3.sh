#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Each overlay on QEMU's Raspberry Pi 3, with the kernel's own drivers for its GPIO, SPI and I2C.
# shellcheck source=tools/testing/host/tap.sh
. "$(dirname "$0")/tap.sh"

data='20=0 21=1 22=2 23=3 24=4 25=5 26=6 27=7 17=8 13=14'
port_b='8=0 9=1 10=2 11=3 12=4 13=5 14=6 15=7'

# Each overlay's module, wired as in Documentation/wiring.md, in the words of replay-pi.
declare -A modules=(
	[ks0108]="ks0108 6800 $data 16=9 5=11 6=12"
	[ks0108-mcp23017]="ks0108 6800 select-high @20 mcp23017 $port_b 2=11 3=12 4=14 5=8 6=10 7=9"
	[st7565r]='st7565r serial 8=11 24=8 25=14'
	[st7565r-6800]="st7565r 6800 $data 16=9 4=11"
	[st7565r-8080]="st7565r 8080 $data 5=9 4=11"
	[st7565r-spi-gpio]='st7565r serial 21=17 20=18 5=11 16=8 26=14'
	[st7567]='st7567 serial 8=11 24=8 25=14'
	[st7567-i2c]='st7567 i2c @3f'
	[st7567-spi-gpio]='st7567 serial 21=17 20=18 5=11 16=8 26=14'
	[st7920]='st7920 serial select-high 8=11 25=14'
	[st7920-4bit]="st7920 6800-4bit ${data#*23=3} 16=9"
	[st7920-8bit]="st7920 6800 $data 16=9"
	[st7920-mcp23017]="st7920 6800 @20 mcp23017 $port_b 2=14 5=9 6=10 7=8"
	[st7920-pcf8574]='st7920 6800-4bit @27 pcf8574 0=8 1=10 2=9 4=4 5=5 6=6 7=7'
	[st7920-spi-gpio]='st7920 serial select-high 21=17 20=18 16=11 26=14'
	[t6963c]="t6963c 8080 $data 5=9 4=11"
	[t6963c-mcp23017]="t6963c 8080 @20 mcp23017 $port_b 2=11 4=14 5=8 6=10 7=9"
)

load_kernel 6.12
mkdir -m 755 "$work/files"
awk 'BEGIN { srand(1); for (i = 0; i < 1024; i++) printf "%c", 1 + int(rand() * 255) }' \
	>"$work/files/frame"
# A panel behind an expander is probed a little after that.
cat >"$work/files/draw" <<-'EOF'
	coldplug
	for _ in $(seq 300); do
		[ ! -c /dev/fb0 ] && ! dmesg | grep -q 'does not answer' || break
		sleep 0.1
	done
	[ -c /dev/fb0 ] && dd if=/frame of=/dev/fb0 conv=fsync && echo drawn
	ls /sys/class/backlight
	coldplug
	ls -d /sys/bus/platform/drivers/*/*/input 2>&-
	grep -h backlight /sys/kernel/debug/gpio /sys/kernel/debug/pwm
	echo finished
	sleep 600
EOF
MORE_MODULES='build/modules/6.12/expanders spi-bcm2835 i2c-bcm2835 pwm-bcm2835 pwm_bl' \
	tools/qemu/make-initramfs 6.12 build/modules/6.12/drivers 'sh /draw' "$work/files" >"$work/initramfs"
{
	dtc -q -O dts "$(find "$kernel/root" -name bcm2837-rpi-3-b.dtb -print -quit)"
	cpp -nostdinc -undef -P -x assembler-with-cpp tools/testing/host/pi3.dtsi
} | dtc -q -@ -o "$work/base.dtb"

# Something has to acknowledge on I2C. This ROM also reads as both expanders do at power-on.
# A stream reads back an MCP23017's IODIR and IOCON, and so gets what it should have written.
make_rom() {
	local -A inputs=([ks0108]=03 [st7920]=09 [t6963c]=0b)

	if [[ $* = *-mcp23017\ stream* ]]; then
		# The ROM answers from either of its two pages.
		for _ in 1 2; do
			printf '%b' "\\x${inputs[${1%-*}]}" '\0\0\0\0\0\0\0\0\0\x20'
			head -c 245 /dev/zero
		done
	else
		printf '\377\377'
		head -c 510 /dev/zero
	fi
}

# run_pi OVERLAY [PARAMETER...]. This machine cannot power off, and that would blank the
# panel anyway.
run_pi() {
	local qemu rom=()

	make_rom "$@" >"$work/rom"
	if [[ ${modules[$1]} =~ @(..) ]]; then
		rom=(-drive "if=none,id=rom,format=raw,file=$work/rom" -device
			"at24c-eeprom,bus=i2c-bus.1,address=0x${BASH_REMATCH[1]},drive=rom,rom-size=512,address-size=1,writable=off")
	fi

	build/host/merge-overlay "$work/base.dtb" "$work/pi.dtb" "build/overlays/glcdfb-$1.dtbo" \
		bits-per-pixel=1 msb-first repair-interval-ms=0 width=128 height=64 "${@:2}"
	: >"$work/console"
	: >"$work/trace"
	timeout 400 build/qemu/pi -accel tcg,thread=single -nic none -display none -monitor none \
		"${rom[@]}" -kernel "$kernel/image" -dtb "$work/pi.dtb" -initrd "$work/initramfs" \
		-append 'console=ttyS1 loglevel=5 fbcon=map:9 mitigations=off nokaslr cryptomgr.notests' \
		-serial null -serial "file:$work/console" \
		-trace "memory_region_ops_write,file=$work/trace" </dev/null &
	qemu=$!
	set +x
	until grep -q ^finished "$work/console" || ! kill -0 $qemu; do
		sleep 0.2
	done
	kill $qemu
	wait $qemu || true
	cat "$work/console"
	set -x
}

gives_the_picture() {
	run_pi "$@"
	grep -q ^drawn "$work/console"
	if grep -E 'glcdfb-[a-z0-9]+ \S+: |WARNING:.*glcd|BUG:' "$work/console"; then
		return 1
	fi

	# shellcheck disable=SC2086
	build/host/replay-pi ${modules[$1]} <"$work/trace" >"$work/glass"
	tail -c 1024 "$work/glass" | cmp - "$work/files/frame"
}

gives_the_picture_and_a_backlight() {
	gives_the_picture "$1" label=door backlight-gpio=12
	grep -F glcdfb-backlights:door:gpio "$work/console"
}

a_stream_has_its_backlight_and_knob() {
	gives_the_picture "$1" stream knob
	grep -E '^[0-9]+-002[07]' "$work/console"
	grep 'rotary-encoder/.*:knob/input' "$work/console"
}

# backlight_low_inverts PARAMETER PATTERN: what the kernel says of the output, with the light on.
backlight_low_inverts() {
	gives_the_picture st7565r-spi-gpio backlight-low "$1"
	grep -E "$2" "$work/console"
}

# The GPIOs that were clocked while GPPUD said "up", as a BCM2835 wants it.
pulled_up() {
	local address value pull=0 gpios=0 gpio

	while read -r address value; do
		if [ "$address" = 0x3f200094 ]; then
			pull=$((value))
		else
			gpios=$((pull == 2 ? gpios | value : gpios & ~value))
		fi
	done < <(sed -nE 's/.* addr (0x3f20009[48]) value (\S+) .*/\1 \2/p' "$work/trace")
	for gpio in {0..27}; do
		((!(gpios >> gpio & 1))) || echo "$gpio"
	done
}

an_ender_3s_display_needs_no_reset_and_its_knob_is_pulled_up() {
	modules[st7920]='st7920 serial select-high 8=11'
	gives_the_picture st7920 module=ender3 knob
	grep 'rotary-encoder/.*:knob/input' "$work/console"
	grep 'gpio-keys/.*:click/input' "$work/console"
	[ "$(pulled_up | xargs)" = '22 23 27' ]
}

# The maker's library has these pins. The parameters are for the plain glass of replay-pi.
a_raspilcd_gets_the_pin_of_the_second_select() {
	modules[st7565r]='st7565r serial uc1701 8=11 7=8 25=14'
	gives_the_picture st7565r module=raspilcd negative-glass adc-reverse=0 column-offset=0
	grep -E 'gpio-.*backlight.* out hi' "$work/console"
}

a_panel_that_does_not_acknowledge_gets_the_usual_message() {
	run_pi st7567-i2c addr=0x3c
	grep -F 'the panel does not answer; check its power' "$work/console"
}

for overlay in build/overlays/glcdfb-*.dtbo; do
	overlay=$(basename "${overlay#*glcdfb-}" .dtbo)
	if [ "$overlay" = ks0108 ]; then
		check gives_the_picture_and_a_backlight "$overlay"
	else
		check gives_the_picture "$overlay"
	fi
done
check gives_the_picture ks0108-mcp23017 stream
check gives_the_picture t6963c-mcp23017 stream
check a_stream_has_its_backlight_and_knob st7920-mcp23017
check a_stream_has_its_backlight_and_knob st7920-pcf8574
check backlight_low_inverts backlight-gpio=12 'out lo ACTIVE LOW'
check backlight_low_inverts backlight-pwm 'enabled.* duty: 500000 ns polarity: inverse'
check an_ender_3s_display_needs_no_reset_and_its_knob_is_pulled_up
check a_raspilcd_gets_the_pin_of_the_second_select
check a_panel_that_does_not_acknowledge_gets_the_usual_message
finish
