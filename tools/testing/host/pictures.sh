#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# pictures.sh [ROUNDS]: how "glcdctl show" reads pictures. ImageMagick writes them, and says what
# they hold. Each parser of ours then gets that many mutations of each kind of file.
# shellcheck source=tools/testing/host/tap.sh
. "$(dirname "$0")/tap.sh"

rounds=${1:-500}
draw=$build/host/draw fuzz=$build/host/fuzz
export ASAN_OPTIONS=detect_leaks=0 MAGICK_THREAD_LIMIT=1
# A picture can be refused before all of it has been written.
set +o pipefail
cd "$work"
mkdir seeds

# An odd width, so that rows have padding. The second fades out towards the top.
convert rose: -resize '21x14!' -depth 8 opaque.miff
convert opaque.miff \( -size 21x14 gradient:black-white \) -alpha off -compose CopyOpacity \
	-composite -depth 8 clear.miff

# is_near LEVELS A B: no pixel differs by more than that.
is_near() {
	local worst

	worst=$(convert "$2" "$3" -compose difference -composite -format '%[fx:round(255*maxima)]' info:)
	[ "$worst" -le "$1" ]
}

# reads_as_imagemagick_does LEVELS FILE [WIDTH HEIGHT]
reads_as_imagemagick_does() {
	local width=${3:-21} height=${4:-14}

	"$draw" levels "$width" "$height" 200 <"$2" >ours.pgm
	convert "$2" -auto-orient -colorspace sRGB -background 'rgb(200,200,200)' -alpha remove \
		-grayscale Rec601Luma -scale "${width}x$height!" -depth 8 theirs.pgm
	is_near "$1" ours.pgm theirs.pgm
}

# reads FORMAT SOURCE [OPTION...]. A file that ends too soon is refused, wherever that is.
reads() {
	local file=seeds/$tests.$1 size

	convert "$2.miff" "${@:3}" "$1:$file"
	reads_as_imagemagick_does 3 "$file"

	size=$(stat -c %s "$file")
	head -c $((size - 40)) "$file" | refuses 'it is damaged' "$draw" levels 9 9 0
	head -c 15 "$file" | refuses 'it is damaged' "$draw" levels 9 9 0
}

# le SIZE NUMBER...
le() {
	local number i

	for number in "${@:2}"; do
		for ((i = 0; i < $1; i++)); do
			printf '%b' "\\x$(printf %02x $((number >> 8 * i & 255)))"
		done
	done
}

# bmp HEIGHT DEPTH COMPRESSION BYTE...: 6 pixels wide, and with 3 greys.
bmp() {
	printf BM
	le 4 $((63 + $#)) 0 66 40 6 "$1"
	le 2 1 "$2"
	le 4 "$3" $(($# - 3)) 0 0 3 0 0x101010 0x808080 0xf0f0f0
	le 1 "${@:4}"
}

# has_levels FILE WIDTH HEIGHT LEVEL...
has_levels() {
	[ "$("$draw" levels "$2" "$3" 200 <"$1" | tail -c $(($2 * $3)) | od -An -v -tu1 | xargs)" = "${*:4}" ]
}

# ImageMagick writes none of these. The jump leaves pixels out, which are then transparent.
reads_the_rarer_kinds_of_bmp() {
	bmp -2 4 0 0x01 0x20 0x12 0 0x22 0x22 0x22 0 >seeds/top-down.bmp
	reads_as_imagemagick_does 0 seeds/top-down.bmp 6 2
	bmp 2 4 2 6 0x12 0 0 0 5 0x01 0x21 0x00 0 1 0x20 0 1 >seeds/rle4.bmp
	has_levels seeds/rle4.bmp 6 2 16 128 240 128 16 240 128 240 128 240 128 240
	bmp 2 8 1 1 2 0 2 2 1 2 1 0 1 >seeds/jump.bmp
	has_levels seeds/jump.bmp 6 2 200 200 200 128 128 200 240 200 200 200 200 200

	bmp 1 8 0 0 1 2 3 0 0 0 0 | refuses 'not in its palette' "$draw" levels 6 1 0
	bmp 1 8 4 0 | refuses 'compression 4' "$draw" levels 6 1 0
}

reads_comments_and_any_line_ends_in_a_pgm() {
	printf 'P2\r\n# 9 9\r\n3#a\r1\t1000 0 500\r\n1000' >seeds/comments.pgm
	has_levels seeds/comments.pgm 3 1 0 128 255
	echo P2 1 1 9 10 | refuses 'out of range' "$draw" levels 1 1 0
}

# exif ORDER ORIENTATION: a directory in which that is the second entry.
exif() {
	if [ "$1" = II ]; then
		printf 'II*\0' && le 4 8 && le 2 2 0x128 3 1 0 2 0 0x112 3 1 0 "$2" 0 0 0
	else
		printf 'MM\0*' && le 1 0 0 0 8 0 2 1 0x28 0 3 0 0 0 1 0 2 0 0 1 0x12 0 3 0 0 0 1 0 "$2" \
			0 0 0 0 0 0
	fi
}

# ImageMagick carries the JPEG's data into the PNG, after the pixels.
turns_a_picture_upright() {
	local size=(21 14)

	[ "$2" -lt 5 ] || size=(14 21)
	exif "$1" "$2" >"seeds/$1.exif"
	{
		le 1 0xff 0xd8 0xff 0xe1 0 46 && printf 'Exif\0\0' && cat "seeds/$1.exif"
		convert opaque.miff -colorspace Gray jpg:- | tail -c +3
	} >seeds/turned.jpg
	reads_as_imagemagick_does 1 seeds/turned.jpg "${size[@]}"
	convert seeds/turned.jpg png:- | "$draw" levels "${size[@]}" 0 | cmp - ours.pgm
}

# The PNG has more pixels than there are cells, and libjpeg shrinks the JPEG itself.
shrinks_a_large_picture() {
	convert rose: -scale '1536x768!' -interlace "$2" -quality 95 "large.$1"
	reads_as_imagemagick_does 6 "large.$1" 128 64
}

keeps_the_shape_and_sharp_edges() {
	echo P1 2 1 01 >wide
	has_levels wide 5 5 200 200 200 200 200 255 255 0 0 0 255 255 0 0 0 255 255 0 0 0 \
		200 200 200 200 200
	convert -size 1x3000 xc:white thin.png
	has_levels thin.png 3 1 200 255 200
}

one_bit_arrives_dot_for_dot_in_any_two_colours() {
	convert rose: -resize '122x32!' -monochrome -depth 8 want.pgm
	convert want.pgm -fill navy -opaque black -fill '#9b4' -opaque white -type Palette \
		-background navy "$1:two"
	"$draw" dots 122 32 <two >ours.pgm
	is_near 0 ours.pgm want.pgm
}

# Blurred, as by the eye, the dots are no further from the picture than ImageMagick's own.
dithers_as_well_as_imagemagick() {
	local file errors=()

	convert rose: -resize '128x64!' -grayscale Rec601Luma -depth 8 grey.pgm
	"$draw" dots 128 64 <grey.pgm >ours.pgm
	convert grey.pgm -dither FloydSteinberg -remap pattern:gray50 theirs.pgm
	for file in ours theirs; do
		errors+=("$(convert grey.pgm $file.pgm -gaussian-blur 0x1.2 -compose difference \
			-composite -format '%[fx:round(10000*mean)]' info:)")
	done
	[ "${errors[0]}" -le "${errors[1]}" ]
}

refuses_what_is_no_picture() {
	local start

	refuses 'it is empty' "$draw" dots 9 9 </dev/null
	for start in GIF89a 'PK\3\4' 'Bob is not a bitmap' '\377\376a' '\211 and more text'; do
		printf '%b' "$start" | refuses 'it is not a PNG, JPEG' "$draw" dots 9 9
	done
}

# patch FILE OFFSET BYTE...
patch() {
	le 1 "${@:3}" | dd of="$1" bs=1 seek="$2" conv=notrunc status=none
}

refuses_damaged_pixels() {
	convert rose: a.png
	patch a.png 3000 1 2 3 4
	refuses 'it is damaged' "$draw" dots 9 9 <a.png
	convert rose: a.jpg
	patch a.jpg 1500 0xff 0xd3
	refuses 'it is damaged' "$draw" dots 9 9 <a.jpg
}

# sized_jpeg INTERLACE SIDE: its header alone has that size.
sized_jpeg() {
	local at

	convert rose: -strip -interlace "$1" a.jpg
	at=$(grep -obUaP '\xff[\xc0\xc2]\x00\x11' a.jpg | cut -d: -f1)
	patch a.jpg $((at + 5)) $(($2 >> 8)) "$2" $(($2 >> 8)) "$2"
	cat a.jpg
}

refuses_an_absurd_size() {
	echo P5 65536 1 255 | refuses 'too large, at 65536x1' "$draw" dots 9 9
	echo P4 99999999999999999999 9 | refuses 'too large' "$draw" dots 9 9
	bmp 0x80000000 8 0 0 | refuses 'too large' "$draw" dots 9 9
	sized_jpeg none 60000 | refuses 'too large, at 60000x60000' "$draw" dots 9 9
	sized_jpeg plane 11000 | refuses 'a progressive JPEG may take' "$draw" dots 9 9

	# gzip's last 8 bytes start with the same checksum as PNG's, backwards.
	{ printf IHDR && le 1 0 0 0xea 0x60 0 0 0xea 0x60 1 0 0 0 0; } >header
	read -ra sum < <(gzip <header | tail -c 8 | od -An -tu1)
	{ printf '\211PNG\r\n\032\n\0\0\0\r' && cat header && le 1 "${sum[3]}" "${sum[2]}" "${sum[1]}" \
		"${sum[0]}" 0 0 0 1 && printf IDAT; } | refuses 'too large, at 60000x60000' "$draw" dots 9 9

	echo P5 9 9 255 >sparse
	truncate -s 1G sparse
	refuses 'may have 256 MB' "$draw" dots 9 9 <sparse
}

refuses_a_pipe_that_never_ends() {
	refuses 'may have 256 MB' "$draw" dots 9 9 < <(le 1 0xff 0xd8 && cat /dev/zero)
}

says_that_it_was_built_without_libjpeg() {
	convert rose: jpg:- | refuses 'built without libjpeg' "$draw-plain" dots 9 9
	convert rose: png:- | "$draw-plain" dots 9 9 >ours.pgm
}

survives_mutations_of() {
	case $1 in
	exif) "$fuzz" exif $((10 * rounds)) seeds/*.exif ;;
	pnm) "$fuzz" picture "$rounds" seeds/*.p?m ;;
	*) "$fuzz" picture "$rounds" seeds/*."$1"* ;;
	esac
}

check reads png24 opaque
check reads png32 clear -interlace PNG
check reads png8 clear
check reads png64 clear -depth 16 -blur 0x1
check reads png opaque -colorspace Gray -depth 2
check reads png clear -colorspace Gray -define png:color-type=4
check reads jpg opaque
check reads jpg opaque -interlace plane
check reads jpg opaque -colorspace CMYK
check reads bmp clear
check reads bmp opaque -define bmp:subtype=RGB565
check reads bmp3 opaque
check reads bmp3 opaque -colors 100 -compress RLE
check reads bmp3 opaque -colors 16 -compress none
check reads bmp3 opaque -monochrome
check reads bmp2 opaque -colors 100
check reads pbm opaque -compress none
check reads pgm opaque -compress none
check reads pgm opaque -depth 16
check reads ppm opaque
check reads ppm opaque -depth 16 -compress none
check reads pam clear
check reads pam clear -colorspace Gray -depth 16
check reads_the_rarer_kinds_of_bmp
check reads_comments_and_any_line_ends_in_a_pgm
for orientation in II:1 MM:2 II:3 MM:4 II:5 MM:6 II:7 MM:8; do
	check turns_a_picture_upright "${orientation%:*}" "${orientation#*:}"
done
check shrinks_a_large_picture png PNG
check shrinks_a_large_picture jpg none
check keeps_the_shape_and_sharp_edges
for format in png bmp3 pbm; do
	check one_bit_arrives_dot_for_dot_in_any_two_colours $format
done
check dithers_as_well_as_imagemagick
check refuses_what_is_no_picture
check refuses_damaged_pixels
check refuses_an_absurd_size
check refuses_a_pipe_that_never_ends
check says_that_it_was_built_without_libjpeg
for kind in bmp pnm jpg exif; do
	check survives_mutations_of "$kind"
done
finish
