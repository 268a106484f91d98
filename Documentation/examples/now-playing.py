#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-only
"""now-playing.py PANEL: shows what MPD is playing, on 64 rows or more."""

import json
import socket
import subprocess
import sys
import time
from typing import TextIO

from PIL import Image, ImageDraw, ImageFont

FONT = "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf"
SMALL, LARGE = ImageFont.truetype(FONT, 11), ImageFont.truetype(FONT, 18)


def ask(mpd: TextIO, command: str) -> dict[str, str]:
    """MPD answers with lines of "name: value", and then with "OK"."""
    print(command, file=mpd, flush=True)
    return dict(line.rstrip("\n").split(": ", 1) for line in iter(mpd.readline, "OK\n"))


def draw_song(size: tuple[int, int], song: dict[str, str], ink: str, paper: str) -> Image.Image:
    image = Image.new("1", size, paper)  # At one bit, Pillow's text has no greys to dither.
    draw = ImageDraw.Draw(image)
    title = song.get("Title", song.get("file", "Stopped"))
    elapsed, length = float(song.get("elapsed", 0)), float(song.get("duration", 0))
    right = size[0] - 1

    draw.text((0, 0), title, ink, LARGE if LARGE.getlength(title) <= right else SMALL)
    draw.text((0, 23), song.get("Artist", ""), ink, SMALL)
    draw.rectangle((0, 42, right, 48), outline=ink)
    if length:
        draw.rectangle((0, 42, right * min(elapsed / length, 1), 48), fill=ink)
    for seconds, x, anchor in (elapsed, 0, "la"), (length, right, "ra"):
        draw.text((x, 51), "%d:%02d" % divmod(seconds, 60), ink, SMALL, anchor)
    return image


if len(sys.argv) != 2:
    sys.exit(__doc__)
[panel] = json.loads(subprocess.check_output(["glcdctl", "-d", sys.argv[1], "list", "--json"]))
if panel["bits_per_pixel"] != 32:
    sys.exit("This needs 32 bits a pixel: sudo glcdctl set bits-per-pixel=32")
colours = ("black", "white") if panel["positive_glass"] else ("white", "black")

mpd = socket.create_connection(("localhost", 6600)).makefile("rw", encoding="utf-8")
mpd.readline()  # Its greeting
with open(panel["device"], "wb", buffering=0) as fb:
    while True:
        song = ask(mpd, "currentsong") | ask(mpd, "status")
        image = draw_song((panel["width"], panel["height"]), song, *colours)
        fb.seek(0)
        fb.write(image.convert("RGB").tobytes("raw", "BGRX"))
        time.sleep(0.5)
