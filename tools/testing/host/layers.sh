#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The drivers' layers, as in Documentation/internals/architecture.md, judged by what was built.
# shellcheck source=tools/testing/host/tap.sh
. "$(dirname "$0")/tap.sh"

layers=(drm fbdev attach core picture controllers bus)
mapfile -t objects < <(cd drivers && printf '%s\n' */*.c | sed 's/c$/o/')

# A line for each symbol that a file uses: that file, the one that has it or "kernel", its name.
(cd build/modules/6.12/drivers && aarch64-linux-gnu-nm -A -g "${objects[@]}") | awk '
	{ sub(/:.*/, "", $1) }
	$2 == "U" { used[$1, $3] }
	$2 != "U" { home[$3] = $1 }
	END {
		for (pair in used) {
			split(pair, part, SUBSEP)
			print part[1], part[2] in home ? home[part[2]] : "kernel", part[2]
		}
	}' >"$work/uses"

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

check no_files_call_each_other_in_a_circle
check calls_go_down
check only_a_front_end_knows_fbdev_or_drm
check a_front_end_uses_one_header
finish
