#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The manual's wiring drawings, and the program that draws them from the overlays.
# shellcheck source=tools/testing/host/tap.sh
. "$(dirname "$0")/tap.sh"

kept=Documentation/images/wiring
kinds=(creality reprapdiscount anet mks mini12864)
tools/demo/drawings "$work/drawn"

the_drawing_is_up_to_date() {
	cmp "$work/drawn/$1.svg" "$kept/$1.svg" || die 'run "make drawings", and look at the result'
}

# shows PAGE PREFIX: the page has each drawing whose name starts so, and no other.
shows() {
	diff <(cd "$work/drawn" && ls "$2"-*) \
		<(sed -n 's|^!\[.*\](images/wiring/\(.*\))$|\1|p' "Documentation/$1.md" | sort)
}

the_page_shows_each_overlay_and_no_other() {
	diff <(ls "$work/drawn") <(ls $kept)
	shows wiring glcdfb
}

the_printers_page_shows_each_plug_and_no_other() {
	shows printer-displays plug
}

# changed OVERLAY SED-SCRIPT [KIND]: draw the overlay as it would be after an edit.
changed() {
	sed "$2" "build/overlays/glcdfb-$1.dtbo.dts" | dtc -q -@ -o "$work/changed.dtbo"
	build/host/draw-wiring "$work/changed.dtbo" "${@:3}"
}

# moves OVERLAY SED-SCRIPT BEFORE AFTER
moves() {
	grep -F "<title>$3</title>" "$work/drawn/glcdfb-$1.svg"
	changed "$1" "$2" | grep -F "<title>$4</title>"
}

a_wire_follows_its_overlay() {
	moves ks0108 's/&gpio 17 /\&gpio 18 /' 'D/I: pin 11 (GPIO 17)' 'D/I: pin 12 (GPIO 18)'
	moves st7920-4bit 's/&gpio 24 /\&gpio 9 /' 'DB4: pin 18 (GPIO 24)' 'DB4: pin 21 (GPIO 9)'
	moves st7920 's/&gpio 8 /\&gpio 4 /' 'RS (CS): pin 24 (GPIO 8)' 'RS (CS): pin 7 (GPIO 4)'
	moves st7567 's/reg = <0>/reg = <1>/' '/CS: pin 24 (GPIO 8)' '/CS: pin 26 (GPIO 7)'
	moves t6963c 's/read_line: __dormant__/read_line: __overlay__/' '/RD: 5 V' '/RD: pin 31 (GPIO 6)'
	moves st7920-mcp23017 's/gpios = <4 0>/gpios = <3 0>/' 'PSB: GPA4' 'PSB: GPA3'
	moves t6963c-mcp23017 's/&expander 6 /\&expander 3 /' '/RD: GPA6' '/RD: GPA3'
	moves st7920-pcf8574 's/reg = <39>/reg = <0x25>/' "PCF8574's A1: 5 V" "PCF8574's A1: GND"
}

an_overlay_that_does_not_fit_is_refused() {
	refuses 'GPIO 28 is not on the header' changed ks0108 's/&gpio 17 /\&gpio 28 /'
	refuses 'two lines are on GPIO 16' changed ks0108 's/&gpio 17 /\&gpio 16 /'
	refuses "no line for the module's D/I" changed ks0108 's/dc-gpios = [^;]*;//'
	refuses 'no pin for GPIO 9' changed ks0108 's/dc-gpios = /rd-gpios = <\&gpio 9 1>; &/'
	refuses 'led-gpios is not a function' changed ks0108 's/dc-gpios = /led-gpios = /'
	refuses 'the expander has no pin 8' changed st7920-pcf8574 's/&expander 2 /\&expander 8 /'
	refuses 'lacks a module' changed ks0108 's/"samsung,ks0108"/"epson,sed1520"/'
	refuses 'not a compiled overlay' build/host/draw-wiring overlays/README
}

# resistor OVERLAY PIN: print its ohms, the volts that it goes to, and its watts if it has any.
resistor() {
	sed -nE "s|.*<title>$2: (.*)Ω(, (.*) W)?, to (.*) V</title>|\1 \4 \3|p" "$work/drawn/glcdfb-$1.svg" |
		sed 's/ k/000/; s/¼/0.25/; s/½/0.5/' | grep .
}

# the_backlight_gets_a_safe_current OVERLAY LED-VOLTS LEAST-MA MOST-MA: on a supply that is 5% high,
# the current stays under the datasheet's most, and the resistor under 60% of its watts.
the_backlight_gets_a_safe_current() {
	local ohms supply watts

	read -r ohms supply watts < <(resistor "$1" 'LED \+')
	awk "BEGIN {
		usual = ($supply - $2) / $ohms; high = ($supply * 1.05 - $2) / $ohms
		exit !(usual * 1000 >= $3 && high * 1000 <= $4 && high * high * $ohms <= $watts * 0.6)
	}"
	grep -E "\| $ohms Ω, [^|]* W \| $supply V \|" Documentation/wiring.md
}

# A T6963C needs 3.05 V at most. The Pi's pull-down is about 50 kOhm, and its pin sinks 8 mA.
the_t6963cs_pull_up_has_a_margin() {
	local ohms supply

	read -r ohms supply _ < <(resistor t6963c /RESET)
	awk "BEGIN { exit !($supply * 50000 / (50000 + $ohms) >= 3.2 && $supply / $ohms <= 0.008) }"
	grep -F "put $((ohms / 1000)) kOhm" tools/packaging/boot-overlays
	grep -F "Fit the $((ohms / 1000)) kΩ" Documentation/wiring.md
}

the_t6963c_has_its_expanders_pins() {
	diff <(printf '%s\n' /WR=GPA7 /RD=GPA6 /CE=GPA2 C/D=GPA5 /RESET=GPA4
	       for bit in {0..7}; do echo "DB$bit=GPB$bit"; done) \
		<(sed -nE 's|.*<title>(.*): (GP[AB].)</title>|\1=\2|p' \
			"$work/drawn/glcdfb-t6963c-mcp23017.svg")
}

# An MCP23017's pins float until the driver loads. They have no pull-down to overcome.
the_expanders_t6963c_is_pulled_up() {
	[ "$(resistor t6963c-mcp23017 "$1" | xargs)" = '10000 5' ]
	draws t6963c-mcp23017 1 "The one on $1 .*"
}

# draws OVERLAY COUNT PATTERN: so many of its labels match.
draws() {
	[ "$(grep -cE "<text[^>]*>$3</text>" "$work/drawn/glcdfb-$1.svg")" = "$2" ]
}

the_parts_are_rated_for_their_work() {
	local overlay

	for overlay in st7565r{,-6800,-8080,-spi-gpio}; do
		draws "$overlay" 9 '1 µF, 25 V'
		draws "$overlay" 1 '.*ceramic.*'
	done
	for overlay in st7920-{mcp23017,pcf8574}; do
		draws "$overlay" 1 'N-channel MOSFET'
	done
}

the_drawings_warn_of_what_differs() {
	local drawing

	for drawing in "$work"/drawn/*st7920*.svg; do
		grep 'NHD-12864EZ.*15 and 16 open' "$drawing"
	done
	draws ks0108-mcp23017 1 'Do not use readable-bus.*GPB7.*'
	draws st7920-mcp23017 1 'Do not use readable-bus.*GPB7.*'
	draws ks0108-mcp23017 1 '.*DIY MORE.*'
	draws t6963c 1 '.*3\.05 V.*'
	draws t6963c-mcp23017 1 'Do not use readable-bus.*GPB7.*'
	draws t6963c-mcp23017 0 '.*(3\.05 V|74HCT245|Tie /RD|ready-made).*'
}

# titles KIND SED-SCRIPT: what the script prints of the titles in a plug's drawing.
titles() {
	sed -n 's|.*<title>\(.*\)</title>$|\1|p' "$work/drawn/plug-$1.svg" | sed -nE "$2"
}

# wired KIND NAME=PIN...: these pins and no others have a wire, and the plugs name them alike.
wired() {
	local expected

	expected=$(printf '%s\n' "${@:2}" | sort)
	diff - <(titles "$1" 's/^(\w+-[0-9]+), (.*): pin .*/\2=\1/p' | sort) <<<"$expected"
	diff - <(titles "$1" '/, open/d; s/^(\w+-[0-9]+) is ([^:]*).*/\2=\1/p' | sort) <<<"$expected"
}

# The pins are those of Klipper's and Marlin's pin files, by Klipper's numbers.
each_plug_has_its_makers_pins() {
	local two_plugs=(Click=EXP1-2 GND=EXP1-9 GND=EXP2-9 '5 V=EXP1-10')

	wired creality CS=EXP3-7 SID=EXP3-8 SCLK=EXP3-6 'Knob A=EXP3-5' 'Knob B=EXP3-3' \
		Click=EXP3-2 GND=EXP3-9 '5 V=EXP3-10'
	wired reprapdiscount CS=EXP1-4 SID=EXP1-3 SCLK=EXP1-5 'Knob A=EXP2-3' 'Knob B=EXP2-5' \
		"${two_plugs[@]}"
	wired anet CS=LCD-8 SID=LCD-6 SCLK=LCD-2 'Knob A=LCD-7' 'Knob B=LCD-5' \
		Click=LCD-3 GND=LCD-10 '5 V=LCD-9'
	wired mks /CS=EXP1-6 A0=EXP1-7 SCK=EXP2-2 MOSI=EXP2-6 'Knob A=EXP2-3' 'Knob B=EXP2-5' \
		"${two_plugs[@]}"
	wired mini12864 /CS=EXP1-3 A0=EXP1-4 /Reset=EXP1-5 SCK=EXP2-2 MOSI=EXP2-6 \
		'Knob A=EXP2-5' 'Knob B=EXP2-3' "${two_plugs[@]}"
}

each_name_gets_its_own_line_of_the_pi() {
	diff - <(for kind in "${kinds[@]}"; do
		titles "$kind" 's/^\w+-[0-9]+, (.*): pin [0-9]+ \((.*)\)/\1=\2/p'
	done | LC_ALL=C sort -u) <<-EOF
		/CS=GPIO 8
		/Reset=GPIO 25
		5 V=5 V
		A0=GPIO 24
		CS=GPIO 8
		Click=GPIO 23
		GND=GND
		Knob A=GPIO 27
		Knob B=GPIO 22
		MOSI=GPIO 10
		SCK=GPIO 11
		SCLK=GPIO 11
		SID=GPIO 10
	EOF
}

a_plugs_wire_follows_its_overlay() {
	changed st7920 's/&gpio 27 /\&gpio 5 /' creality | grep -F 'EXP3-5, Knob A: pin 29 (GPIO 5)'
	changed st7920 's/&gpio 22 /\&gpio 6 /' anet | grep -F 'LCD-5, Knob B: pin 31 (GPIO 6)'
	changed st7565r 's/&gpio 23 /\&gpio 4 /' mks | grep -F 'EXP1-2, Click: pin 7 (GPIO 4)'
	changed st7565r 's/&gpio 24 /\&gpio 4 /' mini12864 | grep -F 'EXP1-4, A0: pin 7 (GPIO 4)'
}

an_overlay_that_does_not_fit_a_plug_is_refused() {
	refuses 'two lines are on GPIO 24' changed st7565r 's/&gpio 27 /\&gpio 24 /' mks
	refuses "no line for the display's Click" changed st7920 's/click_contact/other/g' anet
	refuses 'contacts has the wrong number' changed st7920 's/, <&gpio 22 [^>]*>//' anet
	refuses 'no pin for GPIO' changed st7920-8bit '' anet
	refuses 'needs an overlay for sitronix,st7920' changed st7565r '' anet
	refuses 'lacks the kind prusa' changed st7920 '' prusa
}

# the_key_and_pin_1_are_shown KIND PIN-BY-THE-SLOT PLUG...
the_key_and_pin_1_are_shown() {
	local plug

	for plug in "${@:3}"; do
		titles "$1" p | grep -Fx "$plug: the key's slot is beside pin $2"
		titles "$1" p | grep -Fx "$plug: pin 1"
		[ "$(titles "$1" "/^$plug-[0-9]+ is /p" | wc -l)" = 10 ]
	done
}

the_lines_that_can_carry_5_v_are_marked() {
	[ "$(titles mini12864 's/ is .*: can carry 5 V//p' | xargs)" = 'EXP1-2 EXP2-7 EXP2-8 EXP2-10' ]
	[ "$(titles creality 's/ is .*: measure first//p' | xargs)" = 'EXP3-2 EXP3-3 EXP3-4 EXP3-5' ]
	titles mini12864 p | grep -Fx 'Click: a diode, with its band towards the display'
	grep 'the other way round' "$work/drawn/plug-anet.svg"
	grep 'one traced layout only' "$work/drawn/plug-anet.svg"
}

only_an_st7920s_three_lines_are_shifted() {
	local kind

	for kind in "${kinds[@]}"; do
		[ "$(grep -c '>Pi pin ' "$work/drawn/plug-$kind.svg")" = \
		  "$(titles "$kind" '/^\w+-[0-9]+, (CS|SID|SCLK):/p' | wc -l)" ]
	done
}

# The table of modules is made from the presets, which also say whether there is a reset line.
the_heading_is_a_line_that_works() {
	local line

	line=$(titles "$1" '/^dtoverlay=.*,knob$/p')
	grep -F "\`${line%,knob}\`" Documentation/modules.md
	grep -F "\`$line\`" Documentation/printer-displays.md
	[ "$(build/glcdctl attach --dry-run "$line" | grep -c '^reset ')" = \
	  "$(titles "$1" '/, \/Reset: pin/p' | wc -l)" ]
}

for source in overlays/*-overlay.dts; do
	check the_drawing_is_up_to_date "$(basename "$source" -overlay.dts)"
done
check the_page_shows_each_overlay_and_no_other
check a_wire_follows_its_overlay
check an_overlay_that_does_not_fit_is_refused
check the_backlight_gets_a_safe_current ks0108 3.5 60 120
check the_backlight_gets_a_safe_current t6963c 3.5 115 200
check the_backlight_gets_a_safe_current t6963c-mcp23017 3.5 115 200
# With its LED's least voltage
check the_backlight_gets_a_safe_current st7565r 2.7 60 100
# Modules whose LED is not known
check the_backlight_gets_a_safe_current st7920 3 20 50
check the_backlight_gets_a_safe_current ks0108-mcp23017 3 20 50
check the_t6963cs_pull_up_has_a_margin
check the_t6963c_has_its_expanders_pins
check the_expanders_t6963c_is_pulled_up /RESET
check the_expanders_t6963c_is_pulled_up /CE
check the_parts_are_rated_for_their_work
check the_drawings_warn_of_what_differs
for kind in "${kinds[@]}"; do
	check the_drawing_is_up_to_date "plug-$kind"
	check the_heading_is_a_line_that_works "$kind"
done
check the_printers_page_shows_each_plug_and_no_other
check each_plug_has_its_makers_pins
check each_name_gets_its_own_line_of_the_pi
check a_plugs_wire_follows_its_overlay
check an_overlay_that_does_not_fit_a_plug_is_refused
check the_key_and_pin_1_are_shown creality 5 EXP3
check the_key_and_pin_1_are_shown reprapdiscount 5 EXP1 EXP2
check the_key_and_pin_1_are_shown anet 6 LCD
check the_key_and_pin_1_are_shown mks 6 EXP1 EXP2
check the_key_and_pin_1_are_shown mini12864 5 EXP1 EXP2
check the_lines_that_can_carry_5_v_are_marked
check only_an_st7920s_three_lines_are_shifted
finish
