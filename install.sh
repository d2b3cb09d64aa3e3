#!/bin/sh
# Builds iface-audit and installs it. The result needs nothing of this checkout.
set -eu

usage() {
  cat <<'EOF'
Usage: ./install.sh [--prefix DIR] [--plugins] [--demo | --uninstall]

Builds iface-audit, and installs DIR/bin/iface-audit and DIR/lib/iface-audit/.
Needs a JDK 17 or newer (JAVA_HOME, else the PATH) and Maven.

  --prefix DIR   where to install; by default ~/.local
  --plugins      also put the Maven and Gradle plugins, the library and the
                 agent into the local Maven repository
  --demo         then scan a small example that has a real fault
  --uninstall    remove what was installed in DIR
  -h, --help     show this help
EOF
}

fail() {
  printf 'install.sh: %s\n' "$1" >&2
  exit "${2:-1}"
}

check_tools() {
  tools=${JAVA_HOME:+$JAVA_HOME/bin/}
  for tool in java javac jar; do
    command -v "$tools$tool" >/dev/null ||
      fail "$tools$tool not found; install a JDK 17 or newer (Debian: apt install default-jdk-headless), or set JAVA_HOME"
  done
  java=$(command -v "${tools}java")
  release=$("${tools}javac" -version 2>&1 | sed -n 's/^javac \(1\.\)\{0,1\}\([0-9][0-9]*\).*/\2/p')
  [ "${release:-0}" -ge 17 ] || fail "a JDK 17 or newer is needed, but ${tools}javac is ${release:-not working}"
  command -v mvn >/dev/null || fail "mvn not found; install Maven (Debian: apt install maven)"
}

build() {
  echo "Building iface-audit; the first build downloads its dependencies."
  if ! (cd "$checkout" && mvn -B -q -Dquick -Dmaven.test.skip=true "$@") >"$stage/build.log" 2>&1; then
    cat "$stage/build.log" >&2
    fail "the build failed"
  fi
  cp "$checkout/cli/target/iface-audit.jar" "$checkout/cli/src/main/sh/iface-audit" "$stage/new/"
  cp "$checkout/agent/target/iface-audit-agent.jar" "$checkout/contracts/target/iface-audit-contracts.jar" "$stage/new/"
  sh "$checkout/example/build.sh" "$stage/new/example"
  chmod +x "$stage/new/iface-audit"
}

# The earlier installation stays until the new one is complete.
put_in_place() {
  [ ! -e "$home" ] || mv "$home" "$stage/old"
  mv "$stage/new" "$home"
  rm -f "$command"
  ln -s ../lib/iface-audit/iface-audit "$command"
  # A relative link lets the prefix move, but leads nowhere if bin is itself a link.
  [ -f "$command" ] || ln -sf "$home/iface-audit" "$command"
}

# Runs the tool, and lists the classes that it loads under the name of the first argument. It may pass or find fault.
train() {
  list=$stage/$1.lst
  shift
  IFACE_AUDIT_CACHE=$stage/cache \
    "$java" -XX:TieredStopAtLevel=1 "-XX:DumpLoadedClassList=$list" -Diface-audit.launcher=redirected -jar "$jar" "$@"
  case $? in
    100 | 101) ;;
    *) return 1 ;;
  esac
}

# Java 17's interpreter touches this many pages of the stack at every call. Only some processors allow fewer than 20.
stack_option() {
  option=-XX:StackShadowPages=10
  ! "$java" "$option" -version >&2 || echo "$option"
}

# Records the classes and lambdas that common runs load, so that later runs map them from an archive. The tool works without it.
archive_classes() {
  jar=$(cd -P "$home" && pwd)/iface-audit.jar
  app=$home/example/app.jar old=$home/example/store-api-1.0.jar new=$home/example/store-api-2.0.jar
  report=$stage/report.json
  # The tool's own code is real and of some size, so it takes paths that the example does not.
  train 1 scan "$app" "$jar" -cp "$new:$old" --own '**' --report "json=$report" --report "sarif=$stage/report.sarif" &&
    train 2 diff "$checkout/api/target/classes" "$jar" --format json &&
    train 3 diff "$old" "$new" --used-by "$app" &&
    train 4 scan "$checkout/cli/target/classes" -cp "$jar" --config "$checkout/config/self-audit.yml" --baseline "$report" &&
    # The build has just fetched what this module needs, unless Maven was told of a repository that the tool cannot see.
    { train 5 scan "$checkout/api/pom.xml" --offline || true; } &&
    "${tools}jar" --list --file "$jar" | sed -nE 's#^((dev/ifaceaudit|org/objectweb)/.*)\.class$#\1#p' >"$stage/6.lst" &&
    # Each list numbers its classes from zero, and the numbers are optional. A lambda has a line for each call site, so a
    # line is kept as often as any one list has it. The lambdas of bytecode.flow would keep ASM's trees out of the archive.
    awk '/^@lambda-proxy dev.ifaceaudit.bytecode.flow/ { next } { sub(/ id: [0-9]+$/, "") }
      ++seen[FILENAME, $0] > kept[$0] { kept[$0]++; print }' "$stage"/*.lst >"$stage/classes" &&
    "$java" -Xshare:dump "-XX:SharedClassListFile=$stage/classes" "-XX:SharedArchiveFile=$stage/classes.jsa" -cp "$jar" &&
    printf '%s\n' "$java" "$(stack_option)" >"$home/classes.maker" && mv "$stage/classes.jsa" "$home/"
}

demo() {
  cat <<EOF

The example's app.jar was built against store-api-1.0.jar, and is about to run with 2.0:

  \$ cd '$home/example'
  \$ iface-audit scan app.jar -cp store-api-2.0.jar

EOF
  status=0
  (cd "$home/example" && "$command" scan app.jar -cp store-api-2.0.jar) || status=$?
  [ "$status" -eq 1 ] || fail "the scan should have found the example's fault, but exited $status"
  printf '\nThe scan exited 1, which would fail a CI job. With store-api-1.0.jar it exits 0.\n'
}

uninstall() {
  if [ -e "$home" ] || [ -h "$command" ]; then
    rm -rf "$home"
    rm -f "$command"
    echo "Removed iface-audit from $prefix."
  else
    echo "iface-audit is not installed in $prefix."
  fi
}

prefix=${HOME:+$HOME/.local}
action=install
plugins=
while [ $# -gt 0 ]; do
  case $1 in
    --prefix)
      [ $# -gt 1 ] || fail "--prefix needs a folder" 2
      prefix=$2
      shift
      ;;
    --prefix=*) prefix=${1#*=} ;;
    --plugins) plugins=yes ;;
    --demo | --uninstall)
      [ "$action" = install ] || fail "give only one of --demo and --uninstall" 2
      action=${1#--}
      ;;
    -h | --help)
      usage
      exit 0
      ;;
    *) fail "unknown argument '$1'; see --help" 2 ;;
  esac
  shift
done
# A shell does not expand the tilde in --prefix=~/x.
case $prefix in
  '') fail "--prefix needs a folder" 2 ;;
  \~ | \~/*) prefix=$HOME${prefix#?} ;;
  /*) ;;
  *) prefix=$PWD/$prefix ;;
esac
home=$prefix/lib/iface-audit
command=$prefix/bin/iface-audit
# Both installing and removing delete that folder, so it must not be, say, a checkout.
[ ! -e "$home" ] || [ -f "$home/iface-audit.jar" ] || [ -f "$home/iface-audit" ] ||
  fail "$home exists and is not an installation; move it, or choose another --prefix"

if [ "$action" = uninstall ]; then
  [ -z "$plugins" ] || fail "--uninstall leaves the Maven repository alone; delete dev/ifaceaudit there" 2
  uninstall
  exit 0
fi

case $prefix in
  *:*) fail "Java cannot run a jar from a path with a colon: $prefix" 2 ;;
esac
# In an ASCII locale, Java cannot open a file whose name is not ASCII.
case $(locale charmap 2>/dev/null) in
  '' | ANSI_X3.4-1968 | *ASCII) export LC_ALL=C.UTF-8 ;;
esac
check_tools
checkout=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd)
if ! mkdir -p "$prefix/bin" "$prefix/lib" || ! stage=$(mktemp -d "$prefix/lib/.iface-audit.XXXXXX"); then
  fail "cannot write to $prefix; choose another --prefix"
fi
trap 'rm -rf "$stage"' EXIT
trap 'exit 1' HUP INT TERM
mkdir "$stage/new"

if [ -n "$plugins" ]; then
  build -Pgradle install
else
  build -pl cli,contracts -am package
fi
put_in_place
archive_classes >/dev/null 2>&1 || true
version=$("$command" --version) || fail "the installed command does not start"
echo "Installed $version as $command."
[ -z "$plugins" ] || echo "Put its plugins, library and agent into the local Maven repository."
case :$PATH: in
  *:"$prefix/bin":*) ;;
  *) echo "To run it by name: export PATH=\"$prefix/bin:\$PATH\"" ;;
esac
[ "$action" != demo ] || demo
