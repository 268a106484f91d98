#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The manual's links lead somewhere.
# shellcheck source=tools/testing/host/tap.sh
. "$(dirname "$0")/tap.sh"

broken_links=tools/testing/host/broken-links

a_missing_page_or_heading_is_found() {
	printf '%s\n' "## A page's title" '[a](#a-pages-title) [b](b.md) [c](a.md#c) [d](https://d/)' \
		>"$work/a.md"
	refuses b.md $broken_links "$work"
	[ "$($broken_links "$work" | sed 's/.*: //' | xargs)" = 'b.md a.md#c' ]
}

every_link_in_the_manual_resolves() {
	$broken_links README.md Documentation
}

check a_missing_page_or_heading_is_found
check every_link_in_the_manual_resolves
finish
