#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The overlays and the bindings. BASE may name a real Pi's tree, with spi1-3cs merged.
# shellcheck source=tools/testing/host/tap.sh
. "$(dirname "$0")/tap.sh"
shopt -s extglob

table=tools/testing/host/parameters
merger=$(command -v dtmerge || echo build/host/merge-overlay)
base=${BASE:-$work/pi.dtb}
[ -n "${BASE:-}" ] || dtc -q -@ -o "$base" tools/testing/host/pi.dts
echo "# merging with $merger"

# Debian 13 has dt-schema only in its backports, which are not ours to add to the host.
if ! command -v dt-validate >/dev/null; then
	root=$build/dt-schema
	if [ ! -d "$root" ]; then
		unpack_with_depends trixie-backports "$(dpkg --print-architecture)" "$root.part" dt-schema
		mv "$root.part" "$root"
	fi
	mkdir "$work/bin"
	ln -s "$root"/usr/bin/dt-* "$work/bin"
	export PATH=$PATH:$work/bin PYTHONPATH=$root/usr/lib/python3/dist-packages
fi

# The path of the node that has a line, in the merged tree.
path_with() {
	dtc -q -O dts "$tree" | awk -v wanted="$1" '
		/ \{$/ { path[++depth] = $1 }
		/^\t*\};/ { depth-- }
		$0 ~ wanted && !done++ { for (i = 2; i <= depth; i++) printf "/%s", path[i] }'
}

# follow NODE PROPERTY: the node that a property points to.
follow() {
	path_with "phandle = <0x0*$(fdtget -t x "$tree" "$1" "$2")>"
}

find_node() {
	local panel

	[[ $1 != @(panel|bus|backlight|pins) ]] ||
		panel=$(path_with 'label = "(st7920|st7565r|ks0108|t6963c|door)"')
	case $1 in
	panel) echo "$panel" ;;
	bus) echo "${panel%/*}" ;;
	backlight) follow "$panel" backlight ;;
	pins) follow "$panel" pinctrl-0 ;;
	/*) echo "$1" ;;
	*) echo "$(fdtget "$base" /__symbols__ "${1%%/*}")${1##+([^/])}" ;;
	esac
}

# rows_for OVERLAY
rows_for() {
	local overlays rest

	while IFS=';' read -r overlays rest; do
		# shellcheck disable=SC2053
		[[ -z $rest || $overlays = '#'* || $1 != $overlays ]] || echo "$rest"
	done <$table
}

each_parameter_does_what_it_says() {
	local parameters node property want have gpio count=0

	gpio=$(fdtget "$base" "$(fdtget "$base" /__symbols__ gpio)" phandle)
	mkdir "$work/$1"
	while IFS=';' read -r parameters node property want; do
		tree=$work/$1/$((count++)).dtb
		# shellcheck disable=SC2086
		"$merger" "$base" "$tree" "build/overlays/glcdfb-$1.dtbo" $parameters
		node=$(find_node "$node")
		if ! have=$(fdtget "$tree" "${node:?}" "$property" 2>/dev/null); then
			fdtget -p "$tree" "$node" >/dev/null
			have=no
		fi
		# shellcheck disable=SC2053
		[[ ${have:-yes} = ${want//G/$gpio} ]]
	done < <(rows_for "$1")
	[ "$count" -gt 20 ]
}

# Prints what dt-schema finds wrong with the panels in some trees.
complaints() {
	dt-validate -s "$work/schema.json" -l /display/ "$@" 2>&1 | sed '/: missing phandle/d'
}

the_results_fit_the_bindings() {
	local found

	found=$(complaints "$work/$1"/*.dtb)
	[ -z "$found" ]
}

parameters_of() {
	fdtget -p "build/overlays/glcdfb-$1.dtbo" /__overrides__ | sort
}

each_parameter_is_tested_and_in_the_readme() {
	diff <(parameters_of "$1") <(rows_for "$1" | cut -d';' -f1 | tr ' ' '\n' |
		sed 's/=.*//; /^$/d' | sort -u)
	diff <(parameters_of "$1" | sed 's/^spi[0-9]-[0-9]$/spi<n>-<m>/' | sort -u) \
		<(sed -n "/^Name: *glcdfb-$1\$/,/^\$/p" overlays/README | sed -n '/^Params:/,$p' |
			sed -nE 's/^.{8}([^ ]+).*/\1/p' | sort)
}

default_pins_differ_and_avoid_the_eeprom_i2c_and_uart() {
	local pins parameters=()

	! parameters_of "$1" | grep -q readable-bus || parameters+=(readable-bus)
	tree=$work/pins.dtb
	"$merger" "$base" "$tree" "build/overlays/glcdfb-$1.dtbo" "${parameters[@]}"
	pins=$(for node in "$(find_node panel)" "$(find_node bus)/"; do
		for property in $(fdtget -p "$tree" "$node" | grep -- -gpios); do
			fdtget "$tree" "$node" "$property" | xargs -n 3 | cut -d' ' -f2
		done
	done)
	[ "$(wc -l <<<"$pins")" -ge 3 ]
	[ -z "$({ echo "$pins" && printf '%s\n' 0 1 2 3 14 15 12; } | sort | uniq -d)" ]
}

# load_twice OVERLAY FIRST SECOND: with those parameters. Sets first and second to the panels.
load_twice() {
	local overlay=build/overlays/glcdfb-$1.dtbo place=

	[[ $1 != @(st7920|st7565r) ]] || place=spi1-0
	tree=$work/twice.dtb
	# shellcheck disable=SC2086
	"$merger" "$base" "$work/once.dtb" "$overlay" label=front $2
	# shellcheck disable=SC2086
	"$merger" "$work/once.dtb" "$tree" "$overlay" $3 label=back $place
	first=$(path_with 'label = "front"')
	second=$(path_with 'label = "back"')
}

two_panels_have_a_backlight_each() {
	load_twice "$1" backlight-gpio=12 backlight-gpio=18
	fdtget "$tree" "$(follow "$first" backlight)" gpios | grep ' 12 0$'
	fdtget "$tree" "$(follow "$second" backlight)" gpios | grep ' 18 0$'

	load_twice "$1" backlight-pwm 'backlight-pwm backlight-pwm-chan=1 backlight-pwm-gpio=19'
	first=$(follow "$first" backlight) second=$(follow "$second" backlight)
	fdtget "$tree" "$first" pwms | grep ' 0 500000 0$'
	fdtget "$tree" "$second" pwms | grep ' 1 500000 0$'
	[ "$(fdtget "$tree" "$(follow "$first" pinctrl-0)" brcm,pins)" = 12 ]
	[ "$(fdtget "$tree" "$(follow "$second" pinctrl-0)" brcm,pins)" = 19 ]
}

two_t6963cs_have_a_pull_up_each() {
	load_twice t6963c '' reset-gpio=18
	[ "$(fdtget "$tree" "$(follow "$first" pinctrl-0)" brcm,pins)" = 13 ]
	[ "$(fdtget "$tree" "$(follow "$second" pinctrl-0)" brcm,pins)" = 18 ]
}

the_bindings_are_valid() {
	local found

	mkdir "$work/schemas"
	cp -r dt-bindings "$work/schemas/display"
	found=$(dt-doc-validate -u "$work/schemas" "$work"/schemas/display/*.yaml 2>&1)
	[ -z "$found" ]
	dt-mk-schema -j "$work/schemas" >"$work/schema.json"
}

the_example_fits() {
	local found

	{
		echo '/dts-v1/; / { gpio: gpio { gpio-controller; #gpio-cells = <2>; };'
		sed '1,/^  - |$/d' "dt-bindings/$1.yaml"
		echo '};'
	} | dtc -q -o "$work/example.dtb"
	found=$(complaints "$work/example.dtb")
	[ -z "$found" ]
}

the_bindings_refuse() {
	"$merger" "$base" "$work/wrong.dtb" "build/overlays/glcdfb-$1.dtbo" "${@:2}"
	[ -n "$(complaints "$work/wrong.dtb")" ]
}

a_wrong_preset_is_refused() {
	refuses none "$merger" "$base" "$work/wrong.dtb" build/overlays/glcdfb-st7565r.dtbo module=none
}

the_drivers_and_the_bindings_have_the_same_compatibles() {
	diff <(sed -n 's/.*\.compatible = "\([^"]*\)".*/\1/p' drivers/controllers/*.c | sort) \
		<(sed -n 's/^ *- \([a-z-]*,[a-z0-9-]*\)$/\1/p' dt-bindings/*.yaml | sort -u)
}

check the_bindings_are_valid
check the_drivers_and_the_bindings_have_the_same_compatibles
for binding in dt-bindings/*,*.yaml; do
	check the_example_fits "$(basename "$binding" .yaml)"
done
for source in overlays/glcdfb-*-overlay.dts; do
	name=${source#overlays/glcdfb-} name=${name%-overlay.dts}
	check each_parameter_does_what_it_says "$name"
	check the_results_fit_the_bindings "$name"
	check each_parameter_is_tested_and_in_the_readme "$name"
	check default_pins_differ_and_avoid_the_eeprom_i2c_and_uart "$name"
	check two_panels_have_a_backlight_each "$name"
done
check two_t6963cs_have_a_pull_up_each
check the_bindings_refuse ks0108 width=100
check the_bindings_refuse st7920 speed=1000000
check the_bindings_refuse st7565r rotation=45
check the_bindings_refuse t6963c positive-glass negative-glass
check a_wrong_preset_is_refused
finish
