#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The overlays and the bindings. BASE may name a real Pi's tree, with spi1-3cs merged.
# shellcheck source=tools/testing/host/tap.sh
. "$(dirname "$0")/tap.sh"
# shellcheck source=tools/testing/host/cases.sh
. tools/testing/host/cases.sh

merger=$(command -v dtmerge || echo build/host/merge-overlay)
base=${BASE:-$work/pi.dtb}
[ -n "${BASE:-}" ] || dtc -q -@ -o "$base" tools/testing/host/pi.dts
echo "# merging with $merger"
mkdir "$work/trees"
build/host/tables presets >"$work/presets"

declare -A labels
while read -r label _ path; do
	labels[$label]=${path//[\";]/}
done < <(dtc -q -O dts "$base" | sed -n '/__symbols__ {/,/};/{/ = /p}')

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
	local cells

	cells=$(fdtget -t x "$tree" "$1" "$2")
	path_with "phandle = <0x0*${cells%% *}>"
}

find_panel() {
	path_with 'label = "(st7920|st7565r|st7567|ks0108|t6963c|door)"'
}

# look_at OVERLAY [PARAMETER...]: merges it, and sets panel, device, gpio and pi as "parameters"
# means them.
look_at() {
	local chip

	tree=$work/plain.dtb
	"$merger" "$base" "$tree" "build/overlays/glcdfb-$1.dtbo" "${@:2}"
	panel=$(find_panel)
	chip=$(path_with 'compatible = "(microchip,mcp23017|nxp,pcf8574)"')
	device=${chip:-$panel} device=${device##*/}
	gpio=$(fdtget "$tree" "${chip:-${labels[gpio]}}" phandle)
	pi=$(fdtget "$tree" "${labels[gpio]}" phandle)
}

# find_node NODE PARAMETERS: sets node. A search is slow, and few parameters move the panel.
find_node() {
	local panel=$panel

	[[ $1 != @(panel*|bus|backlight|pins) || $2 != *@(label|spi|i2c|addr|stream)* ]] ||
		panel=$(find_panel)
	case $1 in
	panel*) node=$panel${1#panel} ;;
	bus) node=${panel%/*} ;;
	backlight) node=$(follow "$panel" backlight) ;;
	pins) node=$(follow "$panel" pinctrl-0) ;;
	/*) node=$1 ;;
	*) node=${1/device/$device} node=${labels[${1%%/*}]}${node##+([^/])} ;;
	esac
}

each_parameter_does_what_it_says() {
	local parameters node property want have count=0
	local -A trees

	look_at "$1"
	while IFS=';' read -r parameters node property want; do
		# Only a Pi 5 has I2C2.
		[[ $parameters != i2c2 || -v labels[i2c2] ]] || continue
		tree=${trees[.$parameters]:-$work/trees/$1.$((count++)).dtb}
		trees[.$parameters]=$tree
		# shellcheck disable=SC2086
		[ -f "$tree" ] ||
			"$merger" "$base" "$tree" "build/overlays/glcdfb-$1.dtbo" $parameters
		find_node "$node" "$parameters"
		if ! have=$(fdtget "$tree" "${node:?}" "$property" 2>/dev/null); then
			have=no
			fdtget -p "$tree" "$node" >/dev/null || have=gone
		fi
		want=${want//PI/$pi}
		# shellcheck disable=SC2053
		[[ ${have:-yes} = ${want//G/$gpio} ]]
	done < <(rows_for "$1")
	[ "$count" -gt 20 ]
}

a_switch_that_is_off_changes_nothing() {
	local overlay=build/overlays/glcdfb-$1.dtbo all given off

	mapfile -t all < <(switches "$1")
	[ ${#all[@]} -ge 9 ]
	while read -ra given; do
		switched_off "${given[*]}" "${all[@]}"
		"$merger" "$base" "$work/plain.dtb" "$overlay" "${given[@]}"
		"$merger" "$base" "$work/off.dtb" "$overlay" "${off[@]}" "${given[@]}" "${off[@]}"
		cmp "$work/plain.dtb" "$work/off.dtb"
	done < <(cases "$1")
}

each_preset_gives_its_compatible() {
	local controller module compatible count=0

	look_at "$1"
	while read -r controller module compatible _; do
		[ "$controller" = "${1%%-*}" ] || continue
		tree=$work/trees/$1.$module.dtb
		"$merger" "$base" "$tree" "build/overlays/glcdfb-$1.dtbo" "module=$module"
		[ "$(fdtget "$tree" "$panel" compatible)" = "$compatible" ]
		count=$((count + 1))
	done <"$work/presets"
	[ "$count" -gt 0 ]
}

# The rows with a preset are generated, and have had their test.
the_manuals_lines_load() {
	local line words count=0

	while read -r line; do
		[ ${#line} -le 98 ]
		[[ $line != *,module=+([^,]) ]] || continue
		IFS=, read -ra words <<<"${line#*=}"
		"$merger" "$base" "$work/trees/manual.$((count++)).dtb" \
			"build/overlays/${words[0]}.dtbo" "${words[@]:1}"
	done < <(grep -ohE 'dtoverlay=glcdfb-[^` ]+' README.md \
		Documentation/{expanders,first-project,knob,modules,printer-displays,wiring}.md | sort -u)
	[ "$count" -gt 20 ]
}

# Prints what dt-schema finds wrong with the panels in some trees.
complaints() {
	dt-validate -s "$work/schema.json" -l /display/ "$@" 2>&1 | sed '/: missing phandle/d'
}

the_results_fit_the_bindings() {
	local found

	found=$(complaints "$work"/trees/*.dtb)
	[ -z "$found" ]
}

parameters_of() {
	fdtget -p "build/overlays/glcdfb-$1.dtbo" /__overrides__ | sort
}

each_parameter_is_tested_and_in_the_readme() {
	diff <(parameters_of "$1") <({ rows_for "$1" && echo module; } | cut -d';' -f1 |
		tr ' ' '\n' | sed 's/=.*//; /^$/d' | sort -u)
	diff <(parameters_of "$1" | sed 's/^spi[0-9]-[0-9]$/spi<n>-<m>/; s/^i2c[0-9]$/i2c<n>/' |
		sort -u) \
		<(sed -n "/^Name: *glcdfb-$1\$/,/^\$/p" overlays/README | sed -n '/^Params:/,$p' |
			sed -nE 's/^.{8}([^ ]+).*/\1/p' | sort)
}

default_pins_differ_and_avoid_the_eeprom_i2c_and_uart() {
	local pins parameters=(knob)

	! parameters_of "$1" | grep -q readable-bus || parameters+=(readable-bus)
	look_at "$1" "${parameters[@]}"
	pins=$(for node in "$panel"{,/knob,/click/key} "${panel%/*}/"; do
		for property in $(fdtget -p "$tree" "$node" | grep gpios); do
			fdtget "$tree" "$node" "$property" | xargs -n 3 | cut -d' ' -f2
		done
	done)
	[ "$(wc -l <<<"$pins")" -ge 6 ]
	[ -z "$({ echo "$pins" && printf '%s\n' 0 1 2 3 14 15 12; } | sort | uniq -d)" ]
}

# load_twice OVERLAY FIRST SECOND: with those parameters. Sets first and second to the panels.
load_twice() {
	local overlay=build/overlays/glcdfb-$1.dtbo place=

	case $1 in
	st7920 | st7565r | st7567) place=spi1-0 ;;
	*-i2c) place=addr=0x3e ;;
	*-mcp23017 | *-pcf8574) place=addr=0x21 ;;
	esac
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

two_panels_have_a_knob_each() {
	load_twice "$1" knob-click-gpio=2 knob-click-gpio=3
	fdtget "$tree" "$first/click/key" gpios | grep ' 2 17$'
	fdtget "$tree" "$second/click/key" gpios | grep ' 3 17$'
}

two_boards_have_an_expander_each() {
	load_twice "$1" '' ''
	[[ $(follow "$first" dc-gpios) = */gpio@2[07] ]]
	[[ $(follow "$second" dc-gpios) = */gpio@21 ]]
}

two_streams_have_a_node_each() {
	load_twice "$1" stream stream
	[[ $first = */gpio@2[07] && $(follow "$first" dc-gpios) = "$first" ]]
	[[ $second = */gpio@21 && $(follow "$second" dc-gpios) = "$second" ]]
}

# The panel that a tree describes, whichever node it is in.
panel_in() {
	dtc -q -s -O dts "$1" | awk -f tools/testing/host/as-attached.awk | sort
}

stream_changes_no_other_parameter_in_any_order() {
	local overlay=build/overlays/glcdfb-$1.dtbo given

	while read -ra given; do
		"$merger" "$base" "$work/plain.dtb" "$overlay" "${given[@]}"
		"$merger" "$base" "$work/first.dtb" "$overlay" stream "${given[@]}"
		"$merger" "$base" "$work/last.dtb" "$overlay" "${given[@]}" stream
		cmp <(dtc -q -s -O dts "$work/first.dtb") <(dtc -q -s -O dts "$work/last.dtb")
		diff <({ panel_in "$work/plain.dtb" && echo "expander \"${1#*-}\""; } | sort) \
			<(panel_in "$work/first.dtb")
	done < <(cases "$1" | grep -v stream)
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

the_examples_fit() {
	local binding found

	for binding in dt-bindings/*,*.yaml; do
		{
			echo '/dts-v1/; / { gpio: gpio { gpio-controller; #gpio-cells = <2>; };'
			sed '1,/^  - |$/d' "$binding"
			echo '};'
		} | dtc -q -o "$work/${binding##*/}.dtb"
	done
	found=$(complaints "$work"/*.yaml.dtb)
	[ -z "$found" ]
}

the_manuals_stream_is_the_overlays() {
	{
		echo '/dts-v1/; / { i2c {'
		sed -n '/^    lcd: /,/^    };/p' Documentation/expanders.md
		echo '}; };'
	} | dtc -q -o "$work/manual.dtb"
	"$merger" "$base" "$work/plain.dtb" build/overlays/glcdfb-st7920-pcf8574.dtbo stream
	diff <(panel_in "$work/manual.dtb") <(panel_in "$work/plain.dtb" | grep -v '^label')
}

the_bindings_refuse_what_the_drivers_do() {
	local overlay parameters tree

	mkdir "$work/wrong"
	while read -r overlay parameters; do
		# shellcheck disable=SC2086
		"$merger" "$base" "$work/wrong/$overlay.${parameters// /.}.dtb" \
			"build/overlays/glcdfb-$overlay.dtbo" $parameters
	done <<-EOF
		ks0108 width=100
		ks0108 height=72
		ks0108 width=192 height=128
		ks0108 dither=2
		ks0108 dither-mode=random
		ks0108 threshold=0
		ks0108 threshold=256
		ks0108 max-fps=0
		ks0108 max-fps=1001
		ks0108 repair-interval-ms=86400001
		st7565r rotation=45
		st7565r height=66
		st7567 booster-ratio=6
		st7567-i2c addr=0x27
		st7920 speed=1000000
		st7920 fast-pace speed=1666667
		st7920 fast-pace busy-time-ns=26000
		st7920-8bit width=192
		st7920-pcf8574 stream width=192
		st7920-8bit height=32 enable2-gpio=18
		t6963c positive-glass negative-glass
		t6963c dots-per-byte=4
		t6963c height=16 dual-scan
	EOF
	complaints "$work"/wrong/*.dtb >"$work/complaints"
	for tree in "$work"/wrong/*.dtb; do
		grep -qF "$tree" "$work/complaints"
	done
}

a_wrong_preset_is_refused() {
	refuses none "$merger" "$base" "$work/wrong.dtb" build/overlays/glcdfb-st7565r.dtbo module=none
}

each_chip_in_the_drivers_has_a_binding() {
	diff <(sed -nE 's/^\tPRESET\("", "([^"]*)", "([^"]*)".*/\1,\2/p' \
		drivers/controllers/presets/* | sort) <(basename -s .yaml dt-bindings/*,*.yaml | sort)
}

what_is_made_from_the_rows_is_fresh() {
	tools/tables/update --check
}

# The SPI and I2C cores read the rest.
the_bindings_have_the_rows_and_no_other_property() {
	diff <(build/host/tables properties | sort) <(
		sed -nE '/^properties:/,/^[a-z]/s/^  ([a-z][^ ]*):.*/\1/p' dt-bindings/*.yaml |
			grep -vxE 'compatible|reg|gpio-controller|spi-(cs-high|cpol|cpha)' | sort -u)
}

no_two_presets_share_a_name() {
	[ -z "$({ cut -f 1,2 "$work/presets" && cut -f 3 "$work/presets"; } | sort | uniq -d)" ]
}

# People have these in their config.txt and their trees.
released_presets_keep_their_names() {
	local lost

	lost=$(cut -f 1-3 "$work/presets" | tr '\t' ' ' | sort | comm -13 - <(sort <<-EOF
		ks0108 nhd-12864wg newhaven,nhd-12864wg-btmi
		st7565r dogm128 display-visions,ea-dogm128
		st7565r dogm132 display-visions,ea-dogm132
		st7565r erc12864 eastrising,erc12864
		st7565r gfx-hat pimoroni,gfx-hat
		st7565r lm6059 topway,lm6059
		st7565r mini12864 ultrachip,uc1701-mini12864
		st7565r nhd-c12832 newhaven,nhd-c12832
		st7565r nhd-c12864lz newhaven,nhd-c12864lz
		st7920 12864 sitronix,st7920-12864
		st7920 nhd-12864ez newhaven,nhd-12864ez
		t6963c nhd-160128wg newhaven,nhd-160128wg-btmi
	EOF
	))
	[ -z "$lost" ]
}

each_preset_has_a_model() {
	local folder=tools/testing/selftests/glcdfb/trees missing

	missing=$(grep -rhoE --exclude=wrong.dtsi '"[^", ]+,[^", ]+"' $folder | tr -d '"' | sort -u |
		comm -13 - <(cut -f 3 "$work/presets" | sort) | xargs)
	[ -z "$missing" ] || die "add a node to $folder, in the group \"presets\", for $missing"
}

check the_bindings_are_valid
check each_chip_in_the_drivers_has_a_binding
check the_examples_fit
check what_is_made_from_the_rows_is_fresh
check the_bindings_have_the_rows_and_no_other_property
check no_two_presets_share_a_name
check released_presets_keep_their_names
check each_preset_has_a_model
for source in overlays/glcdfb-*-overlay.dts; do
	name=${source#overlays/glcdfb-} name=${name%-overlay.dts}
	check each_parameter_does_what_it_says "$name"
	check a_switch_that_is_off_changes_nothing "$name"
	check each_preset_gives_its_compatible "$name"
	check each_parameter_is_tested_and_in_the_readme "$name"
	check two_panels_have_a_backlight_each "$name"
	check two_panels_have_a_knob_each "$name"
	case $name in
	*-i2c) ;;
	*-mcp23017 | *-pcf8574)
		check two_boards_have_an_expander_each "$name"
		check two_streams_have_a_node_each "$name"
		check stream_changes_no_other_parameter_in_any_order "$name"
		;;
	*) check default_pins_differ_and_avoid_the_eeprom_i2c_and_uart "$name" ;;
	esac
done
check the_manuals_lines_load
check the_manuals_stream_is_the_overlays
check the_results_fit_the_bindings
check two_t6963cs_have_a_pull_up_each
check the_bindings_refuse_what_the_drivers_do
check a_wrong_preset_is_refused
finish
