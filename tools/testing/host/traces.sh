#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Plays the traces of a library that drives real panels into the models.

folder=${TRACES:-../shared/wire-traces}
[ ! -d "$folder" ] || exec build/host/replay "$folder"
echo "ok 1 wire_traces # SKIP there is no folder of traces; set TRACES to one"
