#!/bin/sh
# Builds the example into the folder given. app.jar is compiled against store-api-1.0.jar and works with it.
# With store-api-2.0.jar it throws AbstractMethodError.
set -eu

sources=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd)
tools=${JAVA_HOME:+$JAVA_HOME/bin/}
mkdir -p -- "${1:?usage: build.sh FOLDER}"
CDPATH='' cd -- "$1"

for name in store-api-1.0 store-api-2.0 app; do
  "${tools}javac" -J-XX:TieredStopAtLevel=1 --release 17 -cp store-api-1.0.jar -d "$name.classes" \
    "$sources/$name"/com/acme/*/*.java
  "${tools}jar" --create --file "$name.jar" -C "$name.classes" .
  rm -r "$name.classes"
done
