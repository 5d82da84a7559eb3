# shellcheck shell=bash disable=SC2034,SC2154
# Sourced by the launcher and by bench/run, with $jvm_options or the checkout's $root set. It sets:
#   java     the JVM to run, and real_java, the same behind any links
#   options  our options for it
#   given    the user's JAVA_OPTS, which go after ours and so override them

java=$(command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java") || {
  echo "replisome: No java was found. Install JDK 17 or later, or point JAVA_HOME at one." >&2
  exit 1
}

read -r -d '' -a given <<<"${JAVA_OPTS:-}" || true
all_given="${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}"

# A runtime that was cut down with jlink may lack the Vector API, and would refuse to start with it.
real_java=$(readlink -f "$java" 2>/dev/null || echo "$java")
release=
[ ! -r "${real_java%/bin/*}/release" ] || release=$(<"${real_java%/bin/*}/release")

options=()
while read -r option; do
  case $option in
    # A JVM refuses two collectors.
    -XX:+Use*GC) [[ $all_given =~ \+Use(Serial|Parallel|G1|Z|Shenandoah|Epsilon)GC ]] || options+=("$option") ;;
    --add-modules=*) [[ $release == *MODULES=* && $release != *${option#*=}* ]] || options+=("$option") ;;
    -*) options+=("$option") ;;
  esac
done <"${jvm_options:-$root/engine/cli/src/main/resources/org/replisome/cli/jvm.options}"

if [ -n "${TMPDIR:-}" ] && [[ $all_given != *-Djava.io.tmpdir=* ]]; then options+=("-Djava.io.tmpdir=$TMPDIR"); fi
if [ -t 2 ]; then options+=(-Dreplisome.terminal=true); else options+=(-Dreplisome.terminal=false); fi
