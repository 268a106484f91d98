# SPDX-License-Identifier: GPL-2.0-only
# From dtc's text of a tree with one panel, to the lines that "attach --dry-run" prints for it.

function number(text, value, i) {
	for (i = 3; i <= length(text); i++)
		value = 16 * value + index("0123456789abcdef", substr(text, i, 1)) - 1
	return value + 0
}

# Each pin has its place in the list in front, so that sorting keeps the order of a function's.
function pins(function_name, text, cells, count, i) {
	count = split(text, cells, " ")
	for (i = 1; i < count; i += 3)
		print (i - 1) / 3, function_name, number(cells[i + 1]),
			number(cells[i + 2]) % 2 ? "low" : "high"
}

function show(name, text, cells, count, i) {
	if (text ~ /^"/) {
		name = name " " text
	} else {
		count = split(text, cells, " ")
		for (i = 1; i <= count; i++)
			name = name " " number(cells[i])
	}
	print name
}

/ \{$/ { parent[++nodes] = node; node = nodes; called[$1] = node; next }
/^\t*\};/ { node = parent[node]; next }
/;$/ {
	name = $1
	sub(/;/, "", name)
	text = $0
	sub(/^[^=]*(= |$)/, "", text)
	gsub(/[<>;]/, "", text)
	value[node, name] = text
	names[node] = names[node] " " name
	if (name == "phandle")
		owner[text] = node
	if (name == "compatible" && text !~ /gpio|pwm|brcm|simple|spidev|microchip|nxp|rotary/)
		panel = node
}

END {
	for (i = split(names[panel], list, " "); i; i--) {
		name = list[i]
		if (name ~ /-gpios$/)
			pins(substr(name, 1, length(name) - 6), value[panel, name])
		else if (name == "backlight")
			pins(name, value[owner[value[panel, name]], "gpios"])
		else if (name !~ /^(reg|phandle|pinctrl-.*|gpio-controller|#gpio-cells)$/)
			show(name, value[panel, name])
	}
	if (value[parent[panel], "compatible"] == "\"spi-gpio\"") {
		# Without a tree, spi-gpio takes the select's polarity from spi-cs-high alone.
		sub(/ [^ ]*$/, " 0x00", value[parent[panel], "cs-gpios"])
		for (i = split("sck mosi cs", list, " "); i; i--)
			pins(list[i], value[parent[panel], list[i] "-gpios"])
	}
	if (called["psb-hog"])
		pins("hog", "chip " value[called["psb-hog"], "gpios"])
	if (called["knob"]) {
		pins("knob", value[called["knob"], "gpios"])
		pins("click", value[called["key"], "gpios"])
		print 0, "knob_steps", 4 / number(value[called["knob"], "rotary-encoder,steps-per-period"])
	}
}
