#!/usr/bin/env bash
# Builds the .deb from a fresh clone of the last commit, installs it, uses it with no Java on the PATH, and removes it.
# Run it as root on a Debian or Ubuntu machine that you can spare. See docs/install.md.
set -euo pipefail
# shellcheck source=packaging/proof.sh
source "$(dirname "$0")/proof.sh"

if [[ $# -ne 1 || ! -f $1 ]]; then
  echo "Usage: packaging/prove.sh PATH/TO/ht2009_contact_list.dat.gz" >&2
  exit 2
fi
[[ $EUID -eq 0 ]] || fail "Installing a package needs root."
need git javac jar fakeroot Xvfb xdotool pdffonts pdftotext python3 iconv
! dpkg -s tempoblock >/dev/null 2>&1 || fail "Tempoblock is installed, and this would remove it. Remove it first."

hypertext=$(realpath "$1")
clean_up() { if dpkg -s tempoblock >/dev/null 2>&1; then dpkg --purge tempoblock >/dev/null; fi; }
begin

echo "== Build from a fresh clone, and install"
clone/packaging/build.sh deb
javac --release 17 -d classes clone/packaging/RuntimeCheck.java
mv clone/target/dist/*.deb tempoblock.deb
mv clone/target/dist/tempoblock "moved image"
rm -rf clone
DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends ./tempoblock.deb >/dev/null
check "the menu entry passes files on" grep -q '^Exec=.*tempoblock %F' /usr/share/applications/tempoblock.desktop
check "the icon is installed" test -s /usr/share/icons/hicolor/48x48/apps/tempoblock.png
check "the system knows .tempoblock" grep -q 'application/x-tempoblock:\*\.tempoblock' /usr/share/mime/globs2
check "GTK is a dependency" grep -q libgtk-3-0 <(dpkg-query -W -f '${Depends}' tempoblock)

mkdir home path
ln -s /usr/bin/tempoblock path/
bare=(env -i "PATH=$away/path" "HOME=$away/home" "XDG_DATA_HOME=$away/home" LANG=C.UTF-8)
json() { python3 -c "import json, sys; j = json.load(open(sys.argv[1])); sys.exit(not ($2))" "$1"; }

echo "== Commands"
"${bare[@]}" tempoblock fit "$hypertext" --delta 15m --from 0 --to 86400 --stamp end --strategy C --init random \
  --restarts 10 --out fit 2>fit.log || fail "fit: $(cat fit.log)"
check "Hypertext 2009 is fitted" json fit/summary.json \
  "(j['nodes'], j['intervals'], j['records']) == (100, 96, 6925) and j['icl'] > -25300"
"${bare[@]}" tempoblock export fit/analysis.tempoblock --figures pdf,svg,png --report --gexf --out export
check "export repeats the tables" cmp fit/rates.csv export/rates.csv
check "the PDF has real text" grep -q "Records per 15 min" <(pdftotext export/panels.pdf -)
check "the PDF embeds its font" grep -qE 'LiberationSans.* yes +yes +yes' <(pdffonts export/panels.pdf)

printf 'Zeit;Von;Nach\n20;Zoë;Jürgen\n40;Jürgen;René\n60;René;Zoë\n' | iconv -f UTF-8 -t WINDOWS-1252 >legacy.csv
"${bare[@]}" "./moved image/bin/tempoblock" fit legacy.csv --columns time=1,source=2,target=3 --out legacy 2>legacy.log ||
  fail "fit: $(cat legacy.log)"
check "the app image runs when moved, and reads windows-1252" grep -q '^Jürgen,' legacy/nodes.csv

mkdir -p book/_rels book/xl/_rels book/xl/worksheets
office=http://schemas.openxmlformats.org
related=$office/officeDocument/2006/relationships
type=application/vnd.openxmlformats-officedocument.spreadsheetml
link() { echo "<Relationships xmlns='$office/package/2006/relationships'><Relationship Id='r1' Type='$related/$1' Target='$2'/></Relationships>"; }
text() { echo "<c r='$1' t='inlineStr'><is><t>$2</t></is></c>"; }
link officeDocument xl/workbook.xml >book/_rels/.rels
link worksheet worksheets/sheet1.xml >book/xl/_rels/workbook.xml.rels
echo "<Types xmlns='$office/package/2006/content-types'><Override PartName='/xl/workbook.xml' ContentType='$type.sheet.main+xml'/>
<Override PartName='/xl/styles.xml' ContentType='$type.styles+xml'/>
<Override PartName='/xl/worksheets/sheet1.xml' ContentType='$type.worksheet+xml'/></Types>" >'book/[Content_Types].xml'
echo "<workbook xmlns='$office/spreadsheetml/2006/main' xmlns:r='$related'><sheets><sheet name='Contacts' sheetId='1' r:id='r1'/></sheets></workbook>" >book/xl/workbook.xml
echo "<styleSheet xmlns='$office/spreadsheetml/2006/main'/>" >book/xl/styles.xml
echo "<worksheet xmlns='$office/spreadsheetml/2006/main'><sheetData>
<row r='1'>$(text A1 time)$(text B1 source)$(text C1 target)</row>
<row r='2'><c r='A2'><v>20</v></c>$(text B2 Ann)$(text C2 Bob)</row>
<row r='3'><c r='A3'><v>40</v></c>$(text B3 Bob)$(text C3 Cy)</row></sheetData></worksheet>" >book/xl/worksheets/sheet1.xml
jar --create --no-manifest --file book.xlsx -C book .
"${bare[@]}" tempoblock inspect book.xlsx >book.json
check "an xlsx is read" json book.json "(j['records'], j['nodes'], j['last']) == (2, 3, 40)"

echo "== What jlink kept"
runtime=/opt/tempoblock/lib/runtime
"${bare[@]}" $runtime/bin/keytool -genkeypair -keyalg EC -dname CN=loopback -ext san=ip:127.0.0.1 \
  -keystore keys.p12 -storepass throwaway 2>/dev/null
"${bare[@]}" $runtime/bin/java -cp classes RuntimeCheck keys.p12 throwaway

echo "== The window"
"${bare[@]}" "DISPLAY=$DISPLAY" tempoblock fit/analysis.tempoblock 2>window.log &
window=$!
started=("$window" "${started[@]}")
check "the window opens the project" shows_window "analysis.*Tempoblock"
check "it runs on the packaged runtime" grep -q "$runtime/lib/server/libjvm.so" "/proc/$window/maps"
check "it prints no error" test ! -s window.log
kill "$window"
wait "$window" || true

if [[ -e /opt/tempoblock/lib/app/tempoblock.aot ]]; then
  echo "== The start-up caches"
  logged=("${bare[@]}" _JAVA_OPTIONS=-Xlog:class+load:file=classes.log)
  "${logged[@]}" tempoblock --version >/dev/null 2>&1
  check "commands start from one" cached org.tempoblock.cli.Cli classes.log
  "${logged[@]}" tempoblock export fit/analysis.tempoblock --figures pdf --out export >/dev/null 2>&1
  check "the other holds the figures and the window" cached org.tempoblock.ui.shell.WorkArea classes.log
  same_without() { "${bare[@]}" "./moved image/bin/tempoblock" inspect book.xlsx 2>&1 | cmp - book.json; }
  touch -d yesterday "moved image/lib/app/tempoblock.jar"
  check "a jar of another date changes no output" same_without
  truncate --size 1M "moved image/lib/app/commands.aot"
  check "nor does a cache that is cut short" same_without
  rm "moved image/lib/app/commands.aot"
  check "nor does a missing one" same_without
fi

echo "== Remove"
dpkg --purge tempoblock >/dev/null
check "nothing is left" test ! -e /opt/tempoblock -a ! -L /usr/bin/tempoblock -a ! -e /usr/share/applications/tempoblock.desktop
echo "All checks passed."
