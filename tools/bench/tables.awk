# SPDX-License-Identifier: GPL-2.0-only
# Lays the benchmark's lines out as Markdown.

$1 == "row" { rows[++count] = $0 }
$1 == "peer" { peer[$2, $3] = $4 " | " $5; peer_per_dot[$2, $3] = $5 / $6 }
$1 == "card" { cards[++card_count] = $0 }
$1 == "peer card" { peer_card[$2, $3] = $4 " | " $5 " | " $6 }
$1 == "shape" { shapes = shapes as_row() }
$1 == "dither" { dithers = dithers as_row() }
$1 == "remark" { remarks = remarks "\n" $2 "\n" }
$1 == "target" { target($2, $3, $4) }
$1 == "figure" { targets = targets "| " $2 " | " $3 " | | no target |\n" }

function target(what, measured, most) {
	verdict = measured <= most ? "holds" : "MISSED by " measured - most
	targets = targets "| " what " | " measured " | " most " | " verdict " |\n"
}

function as_row(line) {
	line = $0
	sub(/^[^|]*/, "", line)
	gsub(/\|/, " | ", line)
	return substr(line, 2) " |\n"
}

function per_second(ms) { return int(1000 / ms + 0.5) }

END {
	print "| Panel | Full frames a second | The peer's | The wire's limit | Times as fast for a cell |"
	print "| --- | --: | --: | --: | --: |"
	for (i = 1; i <= count; i++) {
		split(rows[i], r)
		split(peer[r[2], r[3]], theirs)
		if (r[3] == "cell")
			gain = theirs[2] / r[5]
		if (r[3] == "full frame")
			printf "| %s | %d | %d | %d | %.0f |\n", r[2], per_second(r[5]),
				per_second(theirs[2]), per_second(r[5] / r[7]), gain
	}

	print ""
	print "| Panel | Update | Bytes | ms | CPU ms | Ratio to the limit | Peer's bytes | Peer's ms |"
	print "| --- | --- | --: | --: | --: | --: | --: | --: |"
	for (i = 1; i <= count; i++) {
		split(rows[i], r)
		printf "| %s | %s | %s | %s | %s | %s | %s |\n",
			r[2], r[3], r[4], r[5], r[6], r[7], peer[r[2], r[3]]

		# By the dot, because one peer drives a smaller glass.
		if (r[3] ~ /^(list|graph|film|photograph)$/)
			target(r[2] ": time a dot for the " r[3] ", over the peer's",
				sprintf("%.3f", r[5] / r[8] / peer_per_dot[r[2], r[3]]) + 0, 1)
	}

	print ""
	print "| Panel | Update | The card's bytes | Bus ms | Glass ms | fbdev's bytes | Bus ms | Glass ms |" \
		" The peer's bytes | Bus ms | Glass ms |"
	print "| --- | --- | --: | --: | --: | --: | --: | --: | --: | --: | --: |"
	for (i = 1; i <= card_count; i++) {
		fields = split(cards[i], r)
		for (field = 2; field <= fields; field++)
			printf "| %s ", r[field]
		printf "| %s |\n", (r[2], r[3]) in peer_card ? peer_card[r[2], r[3]] : "| |"
	}

	print ""
	print "| Panel | Bytes for a cell | ms | Bytes for a full frame | ms | Its I2C transfers |" \
		" ms to render and plan | KiB |"
	printf "| --- | --: | --: | --: | --: | --: | --: | --: |\n%s", shapes

	print ""
	print "| Dither | dB for photographs | dB with noise | Bytes a frame | dB for a film |" \
		" Bytes a frame | ms to render and plan |"
	printf "| --- | --: | --: | --: | --: | --: | --: |\n%s", dithers
	printf "%s", remarks

	printf "\n| Target | Measured | At most | |\n| --- | --: | --: | --- |\n%s", targets
}
