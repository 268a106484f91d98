#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# vocabulary.sh [--slow]: glcdctl means by each word what the overlays do. Nothing is attached.
# shellcheck source=tools/testing/host/tap.sh
. "$(dirname "$0")/tap.sh"
# shellcheck source=tools/testing/host/cases.sh
. tools/testing/host/cases.sh

here=tools/testing/host
dtc -q -@ -o "$work/pi.dtb" $here/pi.dts

attach_has_each_overlay() {
	diff <(build/glcdctl attach --list | sort) \
		<(printf '%s\n' overlays/*-overlay.dts | sed -E 's/.*glcdfb-(.*)-overlay.*/\1/' | sort)
}

# Three more choose the hardware, which a tree does by itself.
attach_has_each_parameter() {
	diff <(build/glcdctl attach --list "$1" | cut -d= -f1 | grep -vxE 'gpiochip|spi|i2c' | sort) \
		<(fdtget -p "build/overlays/glcdfb-$1.dtbo" /__overrides__ | sort)
}

# merged OVERLAY,PARAMETER...: prints the tree, and leaves it in tree.dtb.
merged() {
	local words

	IFS=, read -ra words <<<"$1"
	build/host/merge-overlay "$work/pi.dtb" "$work/tree.dtb" \
		"build/overlays/glcdfb-${words[0]}.dtbo" "${words[@]:1}"
	dtc -q -s -O dts "$work/tree.dtb"
}

attach_describes_the_same_panel() {
	local parameters count=0

	while read -r parameters; do
		merged "$1,$parameters" | awk -f $here/as-attached.awk | sort >"$work/want"
		build/glcdctl attach --dry-run "$1,$parameters" |
			awk '/^#/ { next } !NF { pins = 1; next } { print pins ? seen[$1]++ " " $0 : $0 }' |
			sort | diff "$work/want" -
		count=$((count + 1))
	done < <(cases "$1" | tr ' ' , | grep -v pwm)
	[ "$count" -gt 15 ]
}

a_switch_that_is_off_changes_nothing() {
	local all given off

	mapfile -t all < <(switches "$1")
	while read -ra given; do
		switched_off "${given[*]}" "${all[@]}"
		build/glcdctl attach --dry-run "$1" "${given[@]}" >"$work/want"
		build/glcdctl attach --dry-run "$1" "${given[@]}" "${off[@]}" >"$work/have"
		cmp "$work/want" "$work/have"
	done < <(cases "$1" | grep -v pwm)
}

# What setup starts from, so that the line it prints loses nothing of the one that booted.
the_tree_gives_its_line_back() {
	local parameters wiring line count=0

	case $1 in
	st7920 | st7920-spi-gpio) wiring=serial ;;
	st7565r | st7567 | *-spi-gpio) wiring=spi ;;
	*-i2c) wiring=i2c ;;
	*-4bit | *-pcf8574) wiring=6800-4bit ;;
	*-8080 | t6963c*) wiring=8080 ;;
	*) wiring=6800 ;;
	esac

	while read -r parameters; do
		merged "$1,$parameters" >"$work/want"
		line=$(cd "$(mktemp -dp "$work")" &&
			"$top/build/host/recover-line" "$work/tree.dtb" $wiring)
		merged "$line" | diff "$work/want" -
		count=$((count + 1))
	done < <(cases "$1" | tr ' ' ,)
	[ "$count" -gt 15 ]
}

a_mainline_node_gives_a_line_with_mainlines_settings() {
	local node=/i2c-1/display@3f

	merged st7567-i2c >/dev/null
	fdtput "$work/tree.dtb" $node sitronix,inverted
	fdtput -p "$work/tree.dtb" $node/panel-timing hactive 128
	fdtput "$work/tree.dtb" $node/panel-timing vactive 16 32 64
	[ "$(cd "$(mktemp -dp "$work")" && "$top/build/host/recover-line" "$work/tree.dtb" i2c)" = \
		st7567-i2c,width=128,height=32,bias=7,resistor-ratio=4,contrast=32,com-reverse=1,invert ]

	fdtput "$work/tree.dtb" $node height 48
	[ "$(cd "$(mktemp -dp "$work")" && "$top/build/host/recover-line" "$work/tree.dtb" i2c)" = \
		st7567-i2c,height=48 ]
}

a_wrong_word_is_named() {
	local line words status

	while IFS=';' read -r line words; do
		status=0
		build/glcdctl attach --dry-run "$line" >"$work/out" 2>"$work/err" || status=$?
		[[ $status = 2 && ! -s $work/out ]]
		grep -F -- "$words" "$work/err"
	done <<-'EOF'
		t6963;there is no overlay 't6963'
		t6963c,dc-gpi=8;t6963c has no parameter 'dc-gpi'
		t6963c,contrast=8;t6963c has no parameter 'contrast'
		t6963c,dc-gpio=8,dc-gpio=9;dc-gpio is given twice
		t6963c,dc-gpio;dc-gpio takes a line's number
		t6963c,dc-gpio=010;not '010'
		t6963c,dc-gpio=-1;not '-1'
		t6963c,dc-gpio=:1;not ':1'
		t6963c,width=4294967296;width takes a number
		t6963c,width=12x;not '12x'
		t6963c,drm=maybe;drm takes no value, or on or off
		t6963c,label=a/b;label takes
		t6963c,label=..;label takes
		t6963c,module=dogm128;t6963c has no preset 'dogm128'
		t6963c,no-reset,reset-gpio=4;reset-gpio and no-reset
		t6963c,backlight-pwm;backlight-pwm: only a device tree
		t6963c,dither-mode;dither-mode takes a value
		t6963c,dither-mode=1;dither-mode takes ordered, diffusion or steady, not '1'
		ks0108,cs-codes=210;cs-codes takes
		st7920,spi0-1,spi=spi1.0;spi0-1 and spi both choose the bus
		st7920,fast-pace,busy-time-ns=83000;fast-pace and busy-time-ns: keep one
		st7920-spi-gpio,fast-pace;st7920-spi-gpio has no parameter 'fast-pace'
		st7920,knob-steps=3;knob-steps takes 1, 2 or 4, not '3'
		st7920,knob-steps=0;knob-steps takes 1, 2 or 4, not '0'
		st7567-i2c,addr=0x80;addr takes
		st7565r,speed=10;speed is in Hz, and takes 10000 or more, not '10'
		st7920-spi-gpio,speed=9999;speed is in Hz
	EOF
}

a_value_out_of_range_gets_its_range() {
	local line words

	while IFS=';' read -r line words; do
		refuses "$words" build/glcdctl attach --dry-run "$line"
	done <<-'EOF'
		st7565r,rotation=45;rotation takes 0, 90, 180 or 270, not 45
		st7565r,bias=8;bias takes 7 or 9, not 8
		st7565r,max-fps=0;max-fps takes 1 to 1000, not 0
		st7565r,bits-per-pixel=4;bits-per-pixel takes 1, 8, 16, 24 or 32, not 4
		st7565r,module=jlx12864,width=132;column-offset takes at most 0 with a width of 132, not 4
		st7567,booster-ratio=6;booster-ratio takes 0, 4 or 5, not 6
		st7565r,module=ks0713,booster-ratio=5;booster-ratio takes 0, 2, 3 or 4 on this chip, not 5
		st7920,width=192;width takes 128 on one chip with a height of 64, not 192
		ks0108,width=192;cs-gpios takes 3 pins for 192x64 dots, not 2; see cs3-gpio, cs4-gpio, cs-codes and no-cs
		ks0108,cs-codes=012;takes 2 different masks of the 2 cs-gpios for 128x64 dots, not 3; see cs-codes
		t6963c,height=100;height takes a multiple of 8 from 16 to 256, not 100
		t6963c,ram-size=2048;ram-size takes a power of two from 4096 to 65536
	EOF
}

pins_that_no_machine_could_give_are_refused() {
	local dry=(build/glcdctl attach --dry-run)

	refuses 'line 25 of the chip is given twice: dc-gpio=25 and reset-gpio=25 (the default)' \
		"${dry[@]}" st7565r,dc-gpio=25
	refuses 'line 25 of a is given twice' "${dry[@]}" st7565r,gpiochip=a,dc-gpio=a:25
	refuses 'line 3 of the expander is given twice: rw-gpio=3 and backlight-gpio=3' \
		"${dry[@]}" st7920-pcf8574,rw-gpio=3
	refuses 'rw-gpio=8: the expander has only the lines 0 to 7' "${dry[@]}" st7920-pcf8574,rw-gpio=8
	refuses '=16: the expander has only the lines 0 to 15' "${dry[@]}" ks0108-mcp23017,rw-gpio=16
	refuses 'line 22 of the chip is given twice: dc-gpio=22 and knob-b-gpio=22 (the default)' \
		"${dry[@]}" st7565r,dc-gpio=22,knob
	refuses 'dc-gpio=a:3: with stream, give a line of the expander' \
		"${dry[@]}" st7920-pcf8574,stream,dc-gpio=a:3
	"${dry[@]}" st7920-mcp23017,stream,reset-gpio=a:3,backlight-gpio=a:4,psb-gpio=a:5,knob
	"${dry[@]}" st7565r,dc-gpio=22
	"${dry[@]}" st7565r,gpiochip=a,dc-gpio=b:25
	"${dry[@]}" st7565r,dc-gpio=25,no-reset
	"${dry[@]}" st7920-pcf8574,gpiochip=a,reset-gpio=a:3,backlight-gpio=a:20,rw-gpio=3
}

a_slow_speed_that_is_in_use_is_taken() {
	build/glcdctl attach --dry-run st7920,speed=40000 | grep -x 'spi-max-frequency 40000'
	build/glcdctl attach --dry-run st7565r,speed=10000 | grep -x 'spi-max-frequency 10000'
}

a_line_that_is_too_long_is_refused_in_little_memory() {
	local words

	mapfile -t words < <(seq 20000)
	refuses 'over 16383 bytes' prlimit --data=4000000 build/glcdctl attach st7920 "${words[@]}"
}

a_line_from_config_txt_is_taken() {
	diff <(build/glcdctl attach --dry-run 'dtoverlay=glcdfb-st7565r,module=dogm128,drm') \
		<(build/glcdctl attach --dry-run st7565r module=dogm128 drm)
}

# The main help names each command on one line, and each has a help of its own.
each_command_has_its_own_help() {
	local file command option count=0

	build/glcdctl --help >"$work/main"
	for file in tools/glcdctl/commands/*.c; do
		grep -q '^const struct command' "$file" || continue
		command=$(basename "$file" .c)
		[ "$(grep -c "^  $command " "$work/main")" = 1 ]
		build/glcdctl "$command" --help >"$work/help"
		head -n 1 "$work/help" | grep -E "^Usage: glcdctl( \[-d PANEL\])? $command( |$)"
		build/glcdctl -h "$command" | cmp - "$work/help"
		[ "$(wc -L <"$work/help")" -le 80 ]
		while read -r option; do
			grep -E -- "^  (-., )?--$option " "$work/help"
		done < <(grep -oP '\{ "\K[a-z-]+(?=", (no|required)_argument)' "$file")
		refuses "Try 'glcdctl $command --help'" build/glcdctl "$command" --frob
		count=$((count + 1))
	done
	[ "$(grep -c '^  [a-z]' "$work/main")" = $count ]
}

attach_explains_each_parameter_that_it_takes() {
	diff <(build/glcdctl attach --help "$1" | sed -nE 's/^  ([^ ]+).*/\1/p' | sort) \
		<(build/glcdctl attach --list "$1" | grep -vE '^backlight-(pwm|def)' |
			sed -E 's/=.*//; s/^spi.-.$/spi<n>-<m>/; s/^i2c.$/i2c<n>/' | sort -u)
}

a_line_is_printed_in_one_spelling() {
	[ "$(build/glcdctl attach --dry-run st7567-i2c,addr=60,drm=yes,width=0x40,dither=off |
		head -n 1)" = '# st7567-i2c,addr=0x3c,drm,width=64,dither=0' ]
}

if [ "${1:-}" = --slow ]; then
	for name in $(build/glcdctl attach --list); do
		check the_tree_gives_its_line_back "$name"
	done
	check a_mainline_node_gives_a_line_with_mainlines_settings
	finish
	exit
fi

check attach_has_each_overlay
for name in $(build/glcdctl attach --list); do
	check attach_has_each_parameter "$name"
	check attach_explains_each_parameter_that_it_takes "$name"
	check attach_describes_the_same_panel "$name"
	check a_switch_that_is_off_changes_nothing "$name"
done
check each_command_has_its_own_help
check a_line_is_printed_in_one_spelling
check a_wrong_word_is_named
check a_value_out_of_range_gets_its_range
check pins_that_no_machine_could_give_are_refused
check a_slow_speed_that_is_in_use_is_taken
check a_line_that_is_too_long_is_refused_in_little_memory
check a_line_from_config_txt_is_taken
finish
