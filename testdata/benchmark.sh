#!/bin/sh
# Installs this checkout into a temporary folder, and runs it in turn with a baseline, jdeps and japicmp.
# Usage: [ROUNDS=5] testdata/benchmark.sh [CONTEST...]
set -eu
cd "$(dirname "$0")/.."

if ! /usr/bin/time --version >/dev/null 2>&1; then
  echo "benchmark: GNU time is needed to measure memory (Debian: apt install time)" >&2
  exit 2
fi
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
trap 'exit 1' HUP INT TERM
export IFACE_AUDIT_CACHE="$work/cache"

./install.sh --prefix "$work" >/dev/null
mvn -B -q -Dquick -pl testdata compile org.apache.maven.plugins:maven-dependency-plugin:3.6.1:build-classpath \
  -DincludeGroupIds=org.ow2.asm "-Dmdep.outputFile=$work/classpath.txt" >&2
"${JAVA_HOME:+$JAVA_HOME/bin/}java" -cp "testdata/target/classes:$(cat "$work/classpath.txt")" \
  dev.ifaceaudit.testdata.bench.Benchmark "$work/bin/iface-audit" "$work" "${ROUNDS:-5}" "$@"
