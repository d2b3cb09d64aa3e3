#!/bin/sh
# Fuzzes one target with Jazzer, or each in turn. The corpus and any crashing input stay in cli/target/fuzz/TARGET.
# Usage: testdata/fuzz.sh [TARGET|all] [SECONDS] [JAZZER_ARGUMENT...]
set -eu
cd "$(dirname "$0")/.."

all="classes cache members configuration reports manifests services scala records clauses"
targets=${1:-all}
seconds=${2:-600}
shift $(($# < 2 ? $# : 2))
case " $all all " in
  *" $targets "*) ;;
  *) echo "fuzz: no target is called '$targets'; there are: $all" >&2; exit 2 ;;
esac
[ "$targets" != all ] || targets=$all

work=$PWD/cli/target/fuzz
plugin=org.apache.maven.plugins:maven-dependency-plugin:3.6.1
mvn -B -q -Dquick -pl cli -am test-compile $plugin:build-classpath -Dmdep.outputFile=target/test-classpath.txt >&2
for artifact in jazzer jazzer-api; do
  mvn -B -q -N $plugin:copy -Dartifact=com.code-intelligence:$artifact:0.30.0 "-DoutputDirectory=$work/jazzer" >&2
done
classpath="$work/jazzer/*:$PWD/cli/target/test-classes:$PWD/cli/target/classes:$(cat cli/target/test-classpath.txt)"

for target in $targets; do
  mkdir -p "$work/$target/corpus"
  cd "$work/$target"
  # A hang is 30 seconds on one input; running out of this heap is a crash too.
  "${JAVA_HOME:+$JAVA_HOME/bin/}java" -Xmx512m -XX:+UseSerialGC -XX:-OmitStackTraceInFastThrow -cp "$classpath" \
    com.code_intelligence.jazzer.Jazzer \
    --target_class=dev.ifaceaudit.cli.fuzz.JazzerEntry "--target_args=$target" \
    '--instrumentation_includes=dev.ifaceaudit.**' '--custom_hook_includes=dev.ifaceaudit.**' \
    '--instrumentation_excludes=dev.ifaceaudit.cli.fuzz.**:dev.ifaceaudit.testdata.**' \
    "-max_total_time=$seconds" -timeout=30 -max_len=8192 -print_final_stats=1 "$@" corpus
done
