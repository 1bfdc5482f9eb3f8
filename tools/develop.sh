# shellcheck shell=bash disable=SC2154
# The launcher's commands for working on Boutline itself. The launcher sources this, and supplies what it uses.

node_version=24.21.0
npm_version=11.19.1
cache=${XDG_CACHE_HOME:-$HOME/.cache}/boutline

# shellcheck source=tools/browser.sh
source "$home/tools/browser.sh"

# Puts Node 24 first on the PATH, fetching it from npm if the system's is older.
use_node() {
  local own=$cache/node
  if [[ $(node --version 2>/dev/null) =~ ^v(2[4-9]|[3-9][0-9])\. ]]; then
    return
  fi
  if [[ $("$own/bin/node" --version 2>/dev/null) != "v$node_version" ]]; then
    command -v npm >/dev/null || fail "Working on Boutline needs npm, of any version. Install it (apt-get install npm), or Node.js with it."
    npm install --global --prefix "$own" "node@$node_version" "npm@$npm_version" >&2
  fi
  export PATH=$own/bin:$PATH
}

check_frontend() {
  [[ node_modules/.package-lock.json -nt package-lock.json ]] || npm ci --ignore-scripts
  # For the browser tests, before which Vaadin's build removes node_modules.
  cp node_modules/axe-core/axe.min.js target/
  npm run check -- --reporter=default --reporter=junit --outputFile.junit="$home/target/vitest-reports/TEST-frontend.xml"
}

# Runs two functions at once, and fails if either does. What the second prints comes after the first's.
side_by_side() (
  log=target/$2.log
  trap 'cat "$log"' EXIT
  # Nothing goes through the pipe. Unlike a background job, both ends of it stop at Ctrl-C.
  "$2" >"$log" 2>&1 | "$1"
)

# Runs no test, but fetches all that test_core needs, since two Mavens must not download into one repository.
compile_core() {
  maven --quiet -Pcore -Dquick test -Dgroups=none
}

test_core() {
  maven --offline -Pcore -Dquick org.apache.maven.plugins:maven-surefire-plugin:test -DexcludedGroups=slow
}

test_the_rest() {
  maven -Pserver spotless:check verify -DexcludedGroups=slow
}

run_checks() {
  use_node
  use_chromium
  mkdir -p target
  # What the launcher compiled has not been through Error Prone.
  rm -rf target/classes target/test-classes
  if (($# > 0)); then
    check_frontend
    maven spotless:check verify -DexcludedGroups=slow "$@"
  else
    side_by_side check_frontend compile_core
    side_by_side test_the_rest test_core
  fi
}

# Every check, and every test but the slowest measurements of accuracy. Arguments go to Maven.
develop_test() {
  local reports=(target/{vitest,surefire,failsafe}-reports) status
  cd "$home" || exit
  rm -rf "${reports[@]}"
  # Not `run_checks || ...`, within which bash would carry on past a failed step.
  set +e
  (
    set -e
    run_checks "$@"
  )
  status=$?
  set -e
  echo
  ((status == 0)) || echo "A check or a test failed, as told above. What comes after it was not run, and is not counted."
  [[ $* == *-DexcludedGroups=* ]] ||
    echo "Left out on purpose: the group \"slow\", long measurements of accuracy. Run it with: mvn -Pcore test -Dgroups=slow"
  "$JAVA_HOME/bin/java" tools/java/org/boutline/tools/TestSummary.java "${reports[@]}" || status=1
  return "$status"
}

# Builds the archive of every platform, and fails if one is too large.
develop_release() {
  maven -Dmaven.test.skip -Darchives=all package "$@"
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
