# shellcheck shell=bash disable=SC2154
# Sourced by the launcher in a checkout, after jvm.sh. It builds the jar if that is missing or stale,
# sets $jar, and adds an archive of its classes to $options.

# The launcher runs a copy of its own, which a later build replaces without touching a running JVM.
cache=$root/engine/cli/target/launcher
jar=$cache/replisome.jar

fail() {
  echo "replisome: $1" >&2
  exit 1
}

stale() {
  [ ! -f "$jar" ] || [ -n "$(find "$root/pom.xml" "$root"/engine/{core,lab,cli}/{pom.xml,src} \
    -newer "$jar" -print -quit)" ]
}

build() {
  stale || return 0
  command -v mvn >/dev/null || fail "No mvn was found. Install Maven, which the first run needs."
  echo "Building Replisome ..." >&2
  touch "$cache/started"
  if ! mvn -B -q -Dlauncher -f "$root/pom.xml" -pl engine/cli -am package </dev/null >"$cache/build.log" 2>&1; then
    cat "$cache/build.log" >&2
    fail "The build failed. It needs JDK 17 or later, and Maven Central on the first run."
  fi
  cp "$root/engine/cli/target/replisome.jar" "$jar.$$"
  touch -r "$cache/started" "$jar.$$"
  rm -f "$cache"/*.jsa
  mv -f "$jar.$$" "$jar"
}

# Jobs that start together take turns, and all but the first find nothing left to do.
locked() {
  (
    if command -v flock >/dev/null; then flock 9 || true; fi
    "$@"
  ) 9>"$cache/lock"
}

if stale; then
  mkdir -p "$cache"
  locked build
fi

# An archive of the classes that a run loads saves a third of its start-up. Each JVM needs its own.
archive=$cache/${real_java//[^A-Za-z0-9]/_}.jsa

archive_classes() {
  [ ! "$archive" -nt "$real_java" ] || return 0
  local list=$cache/classes.txt
  # An empty archive records a failure, so that it is not tried at every run.
  {
    "$java" "${options[@]}" "-XX:DumpLoadedClassList=$list" -jar "$jar" \
      run "$root/profiles/paper.toml" --steps 20 --burn-in 10 &&
      "$java" "${options[@]}" -Xshare:dump "-XX:SharedClassListFile=$list" \
        "-XX:SharedArchiveFile=$archive.$$" -cp "$jar" && [ -s "$archive.$$" ]
  } </dev/null >"$cache/archive.log" 2>&1 || { rm -f "$archive.$$" && touch "$archive.$$"; }
  mv -f "$archive.$$" "$archive"
}

if [ ! "$archive" -nt "$real_java" ] && [ -w "$cache" ]; then locked archive_classes; fi
if [ -s "$archive" ]; then options+=("-XX:SharedArchiveFile=$archive"); fi
