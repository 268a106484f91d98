# SPDX-License-Identifier: GPL-2.0-only
# Lays the benchmark's lines out as Markdown.

$1 == "row" { rows[++count] = $0 }
$1 == "peer" { peer[$2, $3] = $4 " | " $5 }
$1 == "target" {
	verdict = $3 <= $4 ? "holds" : "MISSED by " $3 - $4
	targets = targets "| " $2 " | " $3 " | " $4 " | " verdict " |\n"
}

END {
	print "| Panel | Update | Bytes | ms | CPU ms | Ratio to the limit | Peer's bytes | Peer's ms |"
	print "| --- | --- | --: | --: | --: | --: | --: | --: |"
	for (i = 1; i <= count; i++) {
		split(rows[i], r)
		printf "| %s | %s | %s | %s | %s | %s | %s |\n",
			r[2], r[3], r[4], r[5], r[6], r[7], peer[r[2], r[3]]
	}

	printf "\n| Target | Measured | At most | |\n| --- | --: | --: | --- |\n%s", targets
}
