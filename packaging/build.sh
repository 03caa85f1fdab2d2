#!/usr/bin/env bash
# Builds Tempoblock with a Java runtime of its own, into target/dist. See docs/install.md.
set -euo pipefail
cd "$(dirname "$0")/.."

fail() { echo "build.sh: $*" >&2; exit 1; }

kind=${1:-}
host=$(uname -s)
# Given a Windows JDK, Linux builds the Windows packages, by running that JDK's tools under Wine.
wine=
if [[ $host == Linux && -f ${RUNTIME_JDK:-}/bin/java.exe ]]; then wine=wine host=Windows; fi
case $host in
  Linux) system=linux name=tempoblock installer=deb icon=icons/tempoblock-256.png ;;
  Darwin) system=macos name=Tempoblock installer=dmg icon=icons/tempoblock.icns ;;
  *) system=windows name=Tempoblock installer=exe icon=icons/tempoblock.ico ;;
esac
if [[ $# -ne 1 || ($kind != app-image && $kind != "$installer") ]]; then
  echo "Usage: packaging/build.sh app-image|$installer   (for other systems, see docs/install.md)" >&2
  exit 2
fi
[[ $kind != deb ]] || command -v fakeroot >/dev/null || fail "A .deb needs fakeroot: apt-get install fakeroot."
[[ $kind != exe ]] || command -v makensis >/dev/null || fail "The Windows installer needs NSIS, with makensis on the PATH."

description="Finds groups of people and clusters of time in timestamped contacts"
work=target/packaging
trial=$work/rehearsal
dist=target/dist

# Runs a program of the JDK or of the linked runtime.
tool() { if [[ -n $wine ]]; then wine "$1.exe" "${@:2}" </dev/null 2>&1 | cat; else "$@"; fi; }

# A Linux distribution's own JDK takes its font and image libraries from the system, so what is linked from it does
# not run everywhere.
borrows_libraries() { [[ $system == linux ]] && grep -qa 'libharfbuzz\.so' "$1/lib/libfontmanager.so"; }
major_version() { sed -n 's/^JAVA_VERSION="\([0-9]*\).*/\1/p' "$1/release"; }

choose_jdk() {
  local usual=${JAVA_HOME:-} other
  if [[ -z $usual ]]; then
    command -v java >/dev/null || fail "No JDK was found. Install one, version 17 or later."
    usual=$(java -XshowSettings:properties -version 2>&1 | sed -n 's/^ *java.home = //p' | tr -d '\r')
  fi
  jdk=${RUNTIME_JDK:-$usual}
  if [[ -z ${RUNTIME_JDK:-} ]] && borrows_libraries "$jdk"; then
    for other in /usr/lib/jvm/*; do
      if [[ -x $other/bin/jpackage && $(major_version "$other") -ge 17 ]] && ! borrows_libraries "$other"; then
        jdk=$other
      fi
    done
  fi
  tool "$jdk/bin/jpackage" --version >/dev/null 2>&1 || fail "$jdk has no jpackage. Set RUNTIME_JDK to a JDK, version 17 or later."
  java_version=$(major_version "$jdk")
  echo "Linking the runtime from $jdk"
  if borrows_libraries "$jdk"; then
    echo "Warning: this JDK uses the system's harfbuzz, freetype, lcms2 and libjpeg, so the app image will need them too." \
      "A .deb will depend on them. For an image that stands alone, set RUNTIME_JDK to a build such as Temurin." >&2
  fi
}

build_jar() {
  local notices=src/main/resources/org/tempoblock/THIRD-PARTY.txt libraries library
  rm -rf "$work"
  mkdir -p "$work/input" "$dist"
  ./mvnw -q -B -DskipTests package dependency:list -DincludeScope=runtime -DoutputFile="$work/libraries.txt"
  libraries=$(grep ':jar:' "$work/libraries.txt" | cut -d: -f2)
  for library in $libraries; do
    grep -qE "[( ]${library}[,)]" "$notices" || fail "$library would ship without a notice. Add it to $notices."
  done
  cp target/tempoblock.jar "$notices" "$work/input"
  version=$(tr -d '[:space:]' <target/classes/org/tempoblock/analysis/version.txt)
  cp target/tempoblock.jar "$dist/tempoblock-$version.jar"
  # A zip keeps dates to two seconds.
  jar_date=$(($(date +%s) / 2 * 2))
}

link_runtime() {
  local modules compression=2
  modules=$(tool "$jdk/bin/jdeps" --multi-release 17 --ignore-missing-deps --print-module-deps target/tempoblock.jar |
    tr -d '\r' | grep '^java\.base')
  [[ $java_version -lt 21 ]] || compression=zip-6
  # jdeps cannot see what is loaded by name: legacy encodings, the curves of TLS, locale data, and the compiler's controls.
  tool "$jdk/bin/jlink" --add-modules "$modules,jdk.charsets,jdk.crypto.ec,jdk.localedata,jdk.management" --compress "$compression" \
    --no-header-files --no-man-pages --output "$work/runtime"
  # Java's own warnings go to standard error, where they cannot spoil a command's JSON.
  java_options=(--enable-native-access=ALL-UNNAMED -XX:+DisplayVMOutputToStderr)
  # Java's optimising compiler would otherwise take as much processor time in the first seconds as the work itself.
  java_options+=(-XX:Tier4InvocationThreshold=50000 -XX:Tier4MinInvocationThreshold=10000 -XX:Tier4CompileThreshold=200000
    -XX:Tier4BackEdgeThreshold=5000000)
  # JavaFX's rasteriser uses sun.misc.Unsafe, of which later versions of Java warn at each start.
  [[ $java_version -lt 24 ]] || java_options+=(--sun-misc-unsafe-memory-access=allow)
}

# Java accepts the cache only beside a jar of the date that it recorded, and jpackage's copies lose that date.
date_jar() { find "$1" -name tempoblock.jar -exec perl -e 'utime $ARGV[0], $ARGV[0], $ARGV[1] or die' "$jar_date" {} \; ; }

# Java 24 and later record the classes that a rehearsal uses, and load them ready-made at every start.
# Earlier versions can share the JDK's own classes.
build_caches() {
  if [[ $java_version -lt 24 ]]; then
    tool "$work/runtime/bin/java" -Xshare:dump "${java_options[@]}" -Xmx128m >/dev/null
    return
  fi
  # Java 25 would also keep machine code for this processor, which crashes on one with fewer instructions.
  # And it would compile the window's methods at the start of every command.
  [[ $java_version -lt 25 ]] ||
    java_options+=(-XX:+UnlockDiagnosticVMOptions -XX:-AOTAdapterCaching -XX:-AOTRecordTraining -XX:-AOTReplayTraining)
  date_jar "$work/input"
  local commands=(
    "inspect sample-data/flip.csv.gz"
    "fit sample-data/conference.csv --delta 15m --out $trial/volume"
    "fit sample-data/school.csv --nodes sample-data/school-people.csv --preset groups --out $trial/groups")
  local project=$trial/groups/analysis.tempoblock
  rehearse tempoblock.aot "${commands[@]}" "export $project --figures pdf,svg,png --report --out $trial/figures" "$project"
  [[ $system != linux ]] || rehearse commands.aot "${commands[@]}"
  # Java passes over a cache that it cannot use, and need not say so. jpackage's launchers fill in $APPDIR.
  java_options+=(-Xlog:disable "-Dtempoblock.jar.date=$jar_date")
  # shellcheck disable=SC2016
  [[ $system == linux ]] || java_options+=('-XX:AOTCache=$APPDIR/tempoblock.aot')
}

# Makes the cache of the given name, from the commands and the project that follow it.
rehearse() {
  local java=$work/runtime/bin/java cache=$work/input/$1 display=() status=0
  local recording=("${java_options[@]}" -Xmx2g "-XX:AOTConfiguration=$trial/classes" -cp "$work/input/tempoblock.jar")
  if [[ $system == linux ]] && command -v xvfb-run >/dev/null; then display=(xvfb-run -a); fi
  rm -rf "$trial"
  mkdir -p "$trial"
  # The window must find neither the preferences nor the autosaves of whoever builds.
  XDG_DATA_HOME=$PWD/$trial LOCALAPPDATA=$PWD/$trial tool ${display[@]+"${display[@]}"} "$java" -XX:AOTMode=record "${recording[@]}" \
    "-Duser.home=$trial" org.tempoblock.StartupCache "${@:2}" >"$trial/log" 2>&1 || status=$?
  if [[ $status -ne 0 ]]; then
    grep "The window could not open" "$trial/log" >&2 || fail "The rehearsal failed: see $trial/log."
    echo "Warning: without the window, the cache speeds up commands alone." >&2
  fi
  tool "$java" -XX:AOTMode=create "${recording[@]}" "-XX:AOTCache=$cache" >>"$trial/log" 2>&1 ||
    fail "The cache could not be made: see $trial/log."
  chmod u+w "$cache"
}

build_image() {
  local options=() option
  java_options+=(-Xms48m -XX:MaxRAMPercentage=75)
  for option in "${java_options[@]}"; do options+=(--java-options "$option"); done
  case $system in
    linux) printf '%s\n' "${java_options[@]}" >"$work/input/java-options" ;;
    windows) options+=(--add-launcher tempoblock-cli=packaging/windows/console.properties) ;;
    macos) options+=(--mac-package-identifier org.tempoblock --mac-app-category education) ;;
  esac
  image=$dist/$name
  [[ $system != macos ]] || image=$image.app
  # To Wine, an earlier image for Linux has the same name.
  rm -rf "$image" "$dist/tempoblock"
  package --type app-image --dest "$dist" --runtime-image "$work/runtime" --input "$work/input" \
    --main-jar tempoblock.jar --icon "$icon" "${options[@]}"
  date_jar "$image"
  case $system in
    linux)
      install -m755 packaging/linux/tempoblock "$image/bin"
      rm "$image/lib/libapplauncher.so" "$image/lib/app/tempoblock.cfg"
      ;;
    windows)
      chmod u+w "$image"/*.exe
      tool "$jdk/bin/java" packaging/windows/Utf8Manifest.java "$image"/*.exe
      ;;
  esac
}

package() {
  tool "$jdk/bin/jpackage" --name "$name" --app-version "$version" --vendor Tempoblock --description "$description" "$@"
}

# jpackage would register the menu entry and the file type from scripts, which fail on a system without a desktop and
# pass no file to the program. As ordinary files of the package, dpkg installs and removes them itself.
build_deb() {
  local tree=$work/deb size
  DPKG_DEB_COMPRESSOR_TYPE=none package --type deb --app-image "$image" --dest "$work" --linux-app-category science \
    --linux-package-deps "libgtk-3-0 | libgtk-3-0t64, libfontconfig1, libfreetype6, libpangoft2-1.0-0, fonts-dejavu-core, shared-mime-info" \
    ${DEBEMAIL:+--linux-deb-maintainer "$DEBEMAIL"}
  dpkg-deb --raw-extract "$work"/*.deb "$tree"
  install -Dm644 packaging/linux/tempoblock.desktop "$tree/usr/share/applications/tempoblock.desktop"
  install -Dm644 packaging/linux/tempoblock-mime.xml "$tree/usr/share/mime/packages/tempoblock.xml"
  install -Dm644 "$work/input/THIRD-PARTY.txt" "$tree/usr/share/doc/tempoblock/THIRD-PARTY.txt"
  install -Dm644 icons/tempoblock.svg "$tree/usr/share/icons/hicolor/scalable/apps/tempoblock.svg"
  for size in 16 32 48 128 256 512; do
    install -Dm644 "icons/tempoblock-$size.png" "$tree/usr/share/icons/hicolor/${size}x$size/apps/tempoblock.png"
  done
  install -d "$tree/usr/bin"
  ln -s /opt/tempoblock/bin/tempoblock "$tree/usr/bin/tempoblock"
  # Without these, drawing is slower and Chinese, Japanese and Korean names may lack a font.
  sed -i '/^Depends:/a Recommends: libgl1, libxxf86vm1, fonts-droid-fallback' "$tree/DEBIAN/control"
  date_jar "$tree"
  chmod -R u+w,go-w,a+rX "$tree"
  dpkg-deb --root-owner-group -Zgzip -z6 --build "$tree" "$dist"
}

# NSIS makes the installer because it runs on Linux too, which jpackage's WiX does not.
build_exe() {
  local options=(-V2 -NOCD "-DVERSION=$version" "-DIMAGE=${image//\//\\}" "-DICON=${icon//\//\\}" "-DOUTPUT=$dist/$name-$version-setup.exe")
  # Wine may lack its 32-bit half. On Windows, NSIS makes only 32-bit installers.
  [[ -z $wine ]] || options+=("-XTarget amd64-unicode")
  makensis "${options[@]}" packaging/windows/installer.nsi
  tool "$jdk/bin/jar" --create --no-manifest --file "$dist/$name-$version-windows.zip" -C "$dist" "$name"
}

# The image runs only on the kind of processor that its runtime is for, so the name says which that is.
build_dmg() {
  local architecture
  architecture=$("$work/runtime/bin/java" -XshowSettings:properties -version 2>&1 | sed -n 's/^ *os.arch = //p')
  package --type dmg --app-image "$image" --dest "$work" --mac-package-identifier org.tempoblock
  mv "$work"/*.dmg "$dist/$name-$version-${architecture/aarch64/arm64}.dmg"
}

choose_jdk
build_jar
link_runtime
build_caches
build_image
case $kind in
  deb) build_deb ;;
  exe) build_exe ;;
  dmg) build_dmg ;;
esac
echo "Built:" "$dist"/*
