# shellcheck shell=bash disable=SC2154
# The launcher's commands for working on Boutline itself. The launcher sources this, and supplies what it uses.

node_version=24.21.0
npm_version=11.19.1

# Puts Node 24 first on the PATH, fetching it from npm if the system's is older.
use_node() {
  local own=${XDG_CACHE_HOME:-$HOME/.cache}/boutline/node
  if [[ $(node --version 2>/dev/null) =~ ^v(2[4-9]|[3-9][0-9])\. ]]; then
    return
  fi
  if [[ $("$own/bin/node" --version 2>/dev/null) != "v$node_version" ]]; then
    command -v npm >/dev/null || fail "The frontend's checks need npm. Install Node.js, of any version."
    npm install --global --prefix "$own" "node@$node_version" "npm@$npm_version" >&2
  fi
  export PATH=$own/bin:$PATH
}

# Every check, and every test but the slowest measurements of accuracy. Arguments go to Maven.
develop_test() {
  [[ -x ${BOUTLINE_CHROMIUM:-} ]] || command -v chromium chromium-browser google-chrome >/dev/null ||
    fail "The browser tests need Chromium. Install it (apt-get install chromium), or set BOUTLINE_CHROMIUM to its path."
  use_node
  cd "$home" || exit
  [[ node_modules/.package-lock.json -nt package-lock.json ]] || npm ci --ignore-scripts
  npm run check
  # What the launcher compiled has not been through Error Prone.
  rm -rf target/classes target/test-classes
  maven spotless:check verify -DexcludedGroups=slow "$@"
}

# Rebuilds src/main/bundles/prod.bundle, which lets everyone else build without Node.
develop_bundle() {
  use_node
  maven -Dmaven.test.skip -Dquick -Dvaadin.force.production.build=true -Dvaadin.build.force-production-build=true package
}

# Runs a JMH benchmark or a main class from src/benchmark/java, given by its simple name.
develop_benchmark() {
  local source
  source=$(cd "$home/src/benchmark/java" && find . -name "${1:-}.java")
  [[ -n $source ]] || fail "Name one of: $(find "$home/src/benchmark/java" -name '*Benchmark.java' -exec basename {} .java \; | sort | xargs)"
  build_if_stale
  maven --quiet -Dquick test-compile dependency:build-classpath -Dmdep.outputFile=target/classpath.txt >&2
  use_native_libraries "$home/target/native"
  local path=${source#./}
  local main=("${path%.java}")
  if grep -q '@Benchmark' "$home/src/benchmark/java/$source"; then
    main=(org.openjdk.jmh.Main "$1")
  fi
  cd "$home" || exit
  PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD=1 exec "$JAVA_HOME/bin/java" "-Xmx${BOUTLINE_MEMORY:-512m}" "${jvm_flags[@]}" \
    -cp "target/test-classes:target/classes:$(cat target/classpath.txt)" "${main[@]//\//.}" "${@:2}"
}
