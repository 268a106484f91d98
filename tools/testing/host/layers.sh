#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The layers of the drivers and of glcdctl, as in Documentation/internals, judged by what was built.
# shellcheck source=tools/testing/host/tap.sh
. "$(dirname "$0")/tap.sh"

layers=(drm fbdev attach core picture controllers bus config)
tool_layers=(commands setup chips config draw system)

# From what nm prints, a line for each symbol that a file uses: that file, the one that has it
# or else $1, and its name.
uses() {
	awk -v outside="$1" '
		{ sub(/:.*/, "", $1) }
		$2 == "U" { used[$1, $3] }
		$2 != "U" { home[$3] = $1 }
		END {
			for (pair in used) {
				split(pair, part, SUBSEP)
				print part[1], part[2] in home ? home[part[2]] : outside, part[2]
			}
		}'
}

mapfile -t objects < <(cd drivers && printf '%s\n' */*.c | sed 's/c$/o/')
(cd build/modules/6.12/drivers && aarch64-linux-gnu-nm -A -g "${objects[@]}") |
	uses kernel >"$work/uses"
mapfile -t objects < <(cd tools/glcdctl && printf '%s\n' main.c */*.c | sed 's/c$/o/')
(cd build/host/glcdctl && nm -A -g "${objects[@]}") | uses library >"$work/tool"

# none COMMAND...: it must print nothing.
none() {
	"$@" >"$work/found" || [ $? = 1 ]
	cat "$work/found"
	[ ! -s "$work/found" ]
}

no_files_call_each_other_in_a_circle() {
	grep '^core/flush.o core/glass.o' "$work/uses"
	cut -d' ' -f1,2 "$work/uses" | tsort >/dev/null
}

# A controller's module has to hand its tables to the core when it is loaded.
calls_go_down() {
	local layer above=nothing

	for layer in "${layers[@]}"; do
		grep -q "^$layer/" "$work/uses"
		none grep -P "^$layer/\S* ($above)/\S* (?!glcd_prepare_driver$)" "$work/uses"
		above+="|$layer"
	done
}

only_a_front_end_knows_fbdev_or_drm() {
	cd drivers
	grep -q '<linux/fb.h>' fbdev/*
	grep -q '<drm/' drm/*
	none grep -rE 'include.*(/fb\.h|fbdev/)' drm "${layers[@]:2}" compat.h
	none grep -rE 'include.*drm/' "${layers[@]:1}" compat.h
	none grep -P '^(?!fbdev/).* (fb_|(un)?register_framebuffer|framebuffer_)' "$work/uses"
	none grep -P '^(?!drm/).* _*drmm?_' "$work/uses"
}

# The start and end of glcdfb.ko are fbdev's too.
a_front_end_uses_one_header() {
	none grep -P '^fbdev/\S* (core/(?!frontend\.o|probe\.o)|picture/|bus/)' "$work/uses"
	none grep -P '^drm/\S+ (?!drm/|core/frontend\.o|kernel)' "$work/uses"
	none grep -rP 'include.*core/(?!frontend\.h)' drivers/{drm,fbdev}
}

no_files_of_glcdctl_call_each_other_in_a_circle() {
	grep '^commands/attach.o setup/locate.o' "$work/tool"
	cut -d' ' -f1,2 "$work/tool" | tsort >/dev/null
}

glcdctls_calls_and_includes_go_down() {
	local layer above=nothing

	diff <(cd tools/glcdctl && printf '%s\n' *) \
		<(printf '%s\n' glcdctl.1 main.c "${tool_layers[@]}" | sort)
	none grep -P '^\S* main\.o ' "$work/tool"
	for layer in "${tool_layers[@]}"; do
		none grep -P "^$layer/\S* ($above)/" "$work/tool"
		none grep -rP "include \"\.\./($above)/" "tools/glcdctl/$layer"
		above+="|$layer"
	done
}

glcdctls_config_does_no_input_or_output() {
	grep '^config/parse.o system/strings.o' "$work/tool"
	none grep -P '^config/\S* (?!config/|system/strings\.o|library)' "$work/tool"
	none grep -P '^config/\S* library _*(f?open|read|write|ioctl|access|glob|puts|printf)' \
		"$work/tool"
}

# only_in FILE PATTERN: no other source of glcdctl has it.
only_in() {
	cd tools/glcdctl
	[ "$(grep -rlE --include='*.[ch]' "$2" .)" = "./system/$1" ]
	cd "$top"
}

glcdctl_has_one_reader_for_each_part_of_the_system() {
	only_in sysfs.c '"/sys'
	only_in tree.c 'devicetree|of_node'
	only_in gpio.c '<gpiod\.h>|<linux/gpio\.h>|"/dev/gpiochip'
	only_in log.c '/dev/kmsg'
	only_in configfs.c 'kernel/config'
}

# Two files in config/ are the rows of the overlays and of the presets.
only_a_descriptor_knows_its_controller() {
	local names='st7920|ks0108|st756[57x]|t6963c' file

	cd tools/glcdctl
	for file in main.c */*.[ch]; do
		case $file in
		chips/controllers.c | chips/chips.h | config/overlays.c | config/presets.c) continue ;;
		esac
		[[ ! $file =~ ^chips/($names) ]] || continue
		none grep -iE "$names" <(cpp -fpreprocessed -dD -P -w "$file")
	done
	grep -qiE "$names" <(cpp -fpreprocessed -dD -P -w chips/controllers.c)
}

check no_files_call_each_other_in_a_circle
check calls_go_down
check only_a_front_end_knows_fbdev_or_drm
check a_front_end_uses_one_header
check no_files_of_glcdctl_call_each_other_in_a_circle
check glcdctls_calls_and_includes_go_down
check glcdctls_config_does_no_input_or_output
check glcdctl_has_one_reader_for_each_part_of_the_system
check only_a_descriptor_knows_its_controller
finish
