# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Sourced by "run": reads the table of jobs, and builds and hashes what each job reads.
# shellcheck source=tools/qemu/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/../qemu/lib.sh"

cd "$top"
shopt -s extglob globstar
export TEST=${TEST:-} WIRING=${WIRING:-}
WIRING=${WIRING//-/_} JOB=${JOB:-} KERNEL=${KERNEL:-6.12}
job_names=()
declare -A rows lists hashes

# The oldest kernel gets libgpiod 1.6. One that lacks its interface gets 2, as the newest does.
glcdctl_suite() {
	case $KERNEL in
	6.1) echo bookworm ;;
	newest) echo trixie ;;
	own-*) grep -qx CONFIG_GPIO_CDEV_V1=y "build/kernels/$KERNEL/headers/.config" && host_suite ||
		echo trixie ;;
	*) host_suite ;;
	esac
}

# read_table SET: fills in "job_names" and "rows". Only "make check" goes by KERNEL.
read_table() {
	local line name

	[ "$1" = check ] || KERNEL=6.12
	[[ $KERNEL != */* && ! -f $KERNEL/.config ]] || KERNEL=$(tools/qemu/import-kernel "$KERNEL")
	lists=([KERNEL]=$KERNEL [SUITE]=$(host_suite) [GLCDCTL]=build/glcdctl-$(glcdctl_suite).cpio
		[TRACES]=${TRACES:-../shared/wire-traces} [DTMERGE]=$(command -v dtmerge || true)
		[BASE]=${BASE:-} [REPEATS]=yes)
	[[ $KERNEL != 6.12 || -n $TEST$WIRING ]] || lists[REPEATS]=no

	# shellcheck disable=SC2162 # A backslash joins two lines.
	while read line; do
		for name in "${!lists[@]}"; do
			line=${line//"{$name}"/${lists[$name]}}
		done
		line=${line//,+([[:space:]])/,} name=${line%%[[:space:]]*}
		case $line in
		'' | '#'*) ;;
		*'|'*'|'*'|'*'|'*'|'*) [[ -v rows[$name] ]] || job_names+=("$name") rows[$name]=$line ;;
		"$name = "*) lists[$name]=${line#* = } ;;
		*) die "tools/testing/jobs: this is neither a list nor a job: $line" ;;
		esac
	done <tools/testing/jobs
}

# read_job NAME: sets a variable for each column, and "command".
# shellcheck disable=SC2034
read_job() {
	local options columns

	IFS='|' read -ra columns <<<"${rows[$1]//$'\t'/ }"
	in_sets=${columns[1]} kernel=${columns[2]// /} runs=${columns[3]// /}
	read -ra options <<<"${columns[4]}"
	read -ra inputs <<<"${columns[5]:-}"

	if [ "$kernel" = - ]; then
		command=("$runs" "${options[@]}")
		inputs+=("$runs")
	else
		command=(tools/testing/guest "$kernel" "$runs" "${options[@]}" -- "${inputs[@]}")
		mapfile -t -O ${#inputs[@]} inputs < <(tools/testing/guest --inputs "$kernel")
	fi
}

# is_named NAME PATTERNS
is_named() {
	local patterns pattern

	IFS=', ' read -ra patterns <<<"$2"
	for pattern in "${patterns[@]}"; do
		# shellcheck disable=SC2053
		[[ $1 != $pattern ]] || return 0
	done
	return 1
}

check_job_names() {
	local patterns pattern name

	IFS=', ' read -ra patterns <<<"$JOB"
	for pattern in "${patterns[@]}"; do
		for name in "${job_names[@]}"; do
			! is_named "$name" "$pattern" || continue 2
		done
		die "JOB=$pattern is none of these: ${job_names[*]}"
	done
}

# build_inputs NAME...: the downloads come first, or make would leave the long builds to the last.
build_inputs() {
	local name targets

	mapfile -t targets < <(for name; do
		read_job "$name"
		printf '%s\n' "${inputs[@]}"
	done | grep '^build/[^*]*$' | sort -u | sed -E 's,^build/(kernels|linux|programs)/,1 &,; t; s/^/2 /' |
		sort -s -k 1,1 | cut -c 3-)
	[ ${#targets[@]} = 0 ] || prepare "${targets[@]}"
}

forget_hashes() {
	hashes=([packages]=$(dpkg-query -W | b2sum))
}

# hash_job NAME: sets "digest", from its command, the host's packages, and the name, mode and
# content of each file that it reads.
# shellcheck disable=SC2034
hash_job() {
	local input text

	[[ -v hashes[packages] ]] || forget_hashes
	read_job "$1"
	text="${command[*]} $TEST,$WIRING ${hashes[packages]}"
	for input in "${inputs[@]}"; do
		# shellcheck disable=SC2086 # It may be a pattern.
		[ -n "${hashes[$input]:-}" ] || hashes[$input]=$({
			find -L $input -type f -perm -u+x | sort
			find -L $input -type f -print0 | sort -z | xargs -0r b2sum
		} 2>/dev/null | b2sum || true)
		text+=" ${hashes[$input]}"
	done
	digest=$(b2sum -l 128 <<<"$text")
	digest=${digest%% *}
}
