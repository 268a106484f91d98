#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# fonts.sh [ROUNDS]: the fonts and the wrapping of "glcdctl print". The parsers of fonts and of text
# then get that many mutations of each sample.
# shellcheck source=tools/testing/host/tap.sh
. "$(dirname "$0")/tap.sh"

rounds=${1:-2000}
draw=$build/host/draw fuzz=$build/host/fuzz
x11=/usr/share/fonts/X11/misc
outlines=/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf
export ASAN_OPTIONS=detect_leaks=0
cd "$work"

# bytes NUMBER...
bytes() {
	printf '%b' "$(printf '\\x%02x' "$@")"
}

# characters FIRST LAST [ENCODING]
characters() {
	if [ $# = 3 ]; then
		printf '%b' "$(seq "$1" "$2" | xargs printf '\\x%02x')" | iconv -c -f "$3" -t UTF-8 || true
	else
		LC_ALL=C.UTF-8 printf '%b' "$(seq $(($1)) $(($2)) | xargs printf '\\u%04x')"
	fi
}

europe() {
	local encoding

	characters 33 126 ASCII
	for encoding in 1 2 5 7; do
		characters 161 255 ISO-8859-$encoding
	done
	characters 0x2500 0x257f
}

# picture 'WIDTH HEIGHT FONT SIZE' TEXT
picture() {
	local arguments

	read -ra arguments <<<"$1"
	printf '%b' "$2" | "$draw" text "${arguments[@]}" >picture.pgm
	cksum <picture.pgm
}

# alike HOW TEXT HOW TEXT. Neither may be blank.
alike() {
	local first second

	first=$(picture "$1" "$2")
	second=$(picture "$3" "$4")
	[ "$first" = "$second" ]
	grep -qaP '\xff' picture.pgm
}

# FreeType reads the file that the font was made from.
a_built_in_font_is_x11s() {
	alike "640 256 $1 -" "$(europe)" "640 256 $x11/$2.pcf.gz -" "$(europe)"
}

the_consoles_font_has_europes_letters_in_512_glyphs() {
	tr , '\n' <"$build/psf/console.psf.h" | xargs printf '\\x%02x' | xargs -0 printf %b >console.psf
	[ "$(od -An -tu4 -j 16 -N 4 console.psf | xargs)" = 512 ]
	alike "640 64 ./console.psf -" "$(europe)" "640 64 $x11/5x8.pcf.gz -" "$(europe)"
}

# Spleen's package has each font in both formats. That of 8x16 dots is a PSF 1.
reads_a_console_font_by_its_name() {
	alike "128 64 $1 -" 'Hello, g!' "128 64 $x11/$1.pcf.gz -" 'Hello, g!'
}

# Two glyphs of 3x2 dots. The second is A and é, and the sequence e + U+0301.
tiny_font() {
	bytes 0x72 0xb5 0x4a 0x86 0 0 0 0 32 0 0 0 1 0 0 0 2 0 0 0 2 0 0 0 2 0 0 0 3 0 0 0 \
		0x40 0 0xa0 0x40
	printf '?\377Aé\376e\314\201\377'
}

a_fonts_table_names_its_glyphs() {
	tiny_font >tiny.psf
	picture '9 2 tiny.psf -' 'Aeé'
	[ "$(tail -c 18 picture.pgm | tr '\0\377' .#)" = '#.#.#.#.#.#.....#.' ]
}

a_bad_font_is_refused() {
	refuses "there is no font 'none'" "$draw" text 9 9 none -
	refuses 'cannot read ./none' "$draw" text 9 9 ./none -
	refuses 'is not a font' "$draw" text 9 9 "$top/COPYING" -
	tiny_font >short.psf
	truncate -s 34 short.psf
	refuses 'its header does not fit' "$draw" text 9 9 short.psf -
	tiny_font | head -c -1 >short.psf
	refuses 'its table of characters ends' "$draw" text 9 9 short.psf -
	tiny_font | gzip | head -c -12 >short.psf
	refuses 'cannot be decompressed' "$draw" text 9 9 short.psf -
	refuses 'built without FreeType' "$draw-plain" text 9 9 $outlines -
}

# Hinted for one bit, each stem of a row of letters is one whole dot wide, and none is lost.
outlines_are_crisp() {
	picture "128 16 $outlines 15" llllllllllll
	[ "$(tail -c $((128 * 8)) picture.pgm | head -c 128 | tr '\0\377' .# | tr -s . | tr -d '\n')" = \
		'.#.#.#.#.#.#.#.#.#.#.#.#.' ]
}

wraps_at_spaces_and_else_within_a_word() {
	alike '50 64 - -' 'one two three   four  five' '50 64 - -' 'one two\nthree\nfour  five'
	alike '50 64 - -' '1234567890 1234567890123' '50 64 - -' '1234567890\n1234567890\n123'
	alike '20 8 - -' 'abcd    ' '20 8 - -' abcd
}

says_when_text_is_cut_off() {
	printf 'a b' | "$draw" text 5 16 - - >picture.pgm
	printf 'a b' | { "$draw" text 5 15 - - >picture.pgm || echo $?; } | grep -x 3
	printf a | { "$draw" text 4 16 - - >picture.pgm || echo $?; } | grep -x 3
}

a_size_is_the_tallest_that_either_font_has() {
	alike '128 64 - 23' Hi '128 64 large -' Hi
	alike '128 64 - 24' Hi '128 64 small 24' Hi
	alike '128 64 - 47' Hi '128 64 large 40' Hi
}

fit_takes_the_largest_size_that_splits_no_word() {
	alike '128 64 - fit' '23°C' '128 64 large 60' '23°C'
	alike '128 64 - fit' 'Temperature high' '128 64 large -' 'Temperature\nhigh'
	alike '20 64 - fit' abcdefgh '20 64 - 16' abcdefgh

	picture "128 64 $outlines fit" '23°C'
	[ "$(convert picture.pgm -trim -format %w info:)" -ge 115 ]
}

control_characters_are_shown_and_not_obeyed() {
	local mark='\xef\xbf\xbd'

	alike '128 64 - -' 'a\x1b[2Jb\bc\0d\x07\x7f\xc2\x9be\tf' \
		'128 64 - -' "a${mark}[2Jb${mark}c${mark}d$mark$mark${mark}e f"
}

reads_text_however_it_was_saved() {
	local text

	for text in 'ö\r\nb' 'ö\rb' '\xef\xbb\xbfö\nb' '\xff\xfe\xf6\0\n\0b\0' 'ö\xe2\x80\x8d\nb'; do
		alike '20 16 - -' "$text" '20 16 - -' 'ö\nb'
	done
	alike '99 8 - -' '\xc0\xaf\xed\xa0\x80a\xe2\x82' '99 8 - -' '中中中中中a中中'
}

an_accent_joins_the_letter_before_it() {
	printf 'o\314\210b' | "$draw" text 20 20 large - >joined.pgm
	[ "$(picture '20 20 large -' ob)" != "$(cksum <joined.pgm)" ]
}

fonts_survive_mutations() {
	tiny_font >tiny.psf
	zcat /usr/share/consolefonts/spleen-8x16.psfu.gz >first.psf
	"$fuzz" font "$rounds" tiny.psf first.psf
}

text_survives_mutations() {
	printf 'Björk 23°C\r\n中文 😀 o\314\210  a-long-word-indeed\t.' >utf8
	iconv -f UTF-8 -t UTF-16 utf8 >utf16
	"$fuzz" text "$rounds" utf8 utf16
}

check a_built_in_font_is_x11s small 5x8
check a_built_in_font_is_x11s large 10x20
check the_consoles_font_has_europes_letters_in_512_glyphs
check reads_a_console_font_by_its_name spleen-8x16
check reads_a_console_font_by_its_name spleen-12x24
check a_fonts_table_names_its_glyphs
check a_bad_font_is_refused
check outlines_are_crisp
check wraps_at_spaces_and_else_within_a_word
check says_when_text_is_cut_off
check a_size_is_the_tallest_that_either_font_has
check fit_takes_the_largest_size_that_splits_no_word
check control_characters_are_shown_and_not_obeyed
check reads_text_however_it_was_saved
check an_accent_joins_the_letter_before_it
check fonts_survive_mutations
check text_survives_mutations
finish
