#!/usr/bin/env bash
# Makes the PNG sizes, the ICO and the ICNS from tempoblock.svg.
# Needs the Debian packages librsvg2-bin, imagemagick and icnsutils.
set -euo pipefail
cd "$(dirname "$0")"

for size in 16 32 48 128 256 512; do
  rsvg-convert --width "$size" --height "$size" --output "tempoblock-$size.png" tempoblock.svg
done
convert tempoblock-{16,32,48,256}.png tempoblock.ico
png2icns tempoblock.icns tempoblock-{16,32,48,128,256,512}.png >/dev/null
