# SPDX-License-Identifier: GPL-2.0-only
# awk -f to-psf.awk [-v most=GLYPHS] [CHARACTERS] BDF: print a console font, in the format PSF 2,
# as the numbers of a C array. Each glyph of the BDF file has to fill its cell.
#
# CHARACTERS lists those that are wanted, the most needed first; without it, all are. Characters
# that look alike share a glyph, and ASCII's glyphs have their own codes as their numbers.

function hex(text,	value, i) {
	for (i = 1; i <= length(text); i++)
		value = value * 16 + index("0123456789ABCDEF", toupper(substr(text, i, 1))) - 1
	return value
}

function utf8(code) {
	if (code < 128)
		return code ","
	if (code < 2048)
		return 192 + int(code / 64) "," 128 + code % 64 ","
	return 224 + int(code / 4096) "," 128 + int(code / 64) % 64 "," 128 + code % 64 ","
}

function word(value) {
	print value % 256 "," int(value / 256) ",0,0,"
}

function add(code,	shape, glyph) {
	if (!(code in shapes) || code in added || code < 32 || code > 65535)
		return
	shape = shapes[code]

	if (code < 127) {
		glyph = code
	} else if (shape in glyph_of) {
		glyph = glyph_of[shape]
	} else {
		while (free in bytes)
			free++
		if (most && free >= most)
			return
		glyph = free
	}
	added[code]
	glyph_of[shape] = glyph
	bytes[glyph] = shape
	characters[glyph] = characters[glyph] utf8(code)
}

/^U\+/ {
	for (i = 1; i <= NF; i++) {
		ends = split(substr($i, 3), range, "-")
		for (code = hex(range[1]); code <= hex(range[ends]); code++)
			wanted[++wants] = code
	}
}

$1 == "FONTBOUNDINGBOX" { width = $2; height = $3 }
$1 == "ENCODING" { code = $2; codes[++count] = code }
$1 == "BBX" && ($2 != width || $3 != height) { uneven = 1 }
$1 == "ENDCHAR" { in_bitmap = 0 }
in_bitmap { gsub(/../, "0x&,"); shapes[code] = shapes[code] $0 }
$1 == "BITMAP" { in_bitmap = 1 }

END {
	if (uneven || !(126 in shapes)) {
		print "to-psf.awk: this is not a font of whole cells that has ASCII" >"/dev/stderr"
		exit 1
	}

	free = 0
	for (code = 32; code < 127; code++)
		add(code)
	for (i = 1; i <= (wants ? wants : count); i++)
		add(wants ? wanted[i] : codes[i])
	while (free in bytes)
		free++
	glyphs = most ? most : free

	print "0x72,0xb5,0x4a,0x86,"
	word(0)		# the version
	word(32)	# the size of this header
	word(1)		# there is a table of characters
	word(glyphs)
	word(height * int((width + 7) / 8))
	word(height)
	word(width)
	for (i = 0; i < glyphs; i++)
		print i in bytes ? bytes[i] : bytes[32]
	for (i = 0; i < glyphs; i++)
		print characters[i] "0xff,"
}
