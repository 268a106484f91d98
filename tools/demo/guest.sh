# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# In the guest: sourced by the demo and by the manual's pictures.

set -e
coldplug
sims=/sys/kernel/debug/glcd-sim

# fb_of LABEL
fb_of() {
	glcdctl -d "$1" list | sed -n '1s/:.*//p'
}

# snap LABEL NAME: send the glass to the host, once all that was drawn is on it.
snap() {
	dd if=/dev/null of="$(fb_of "$1")" conv=notrunc,fsync 2>/dev/null
	base64 "$sims/sim-$1/glass" | sed "s/^/@$2 /"
}
