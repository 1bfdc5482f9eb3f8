# shellcheck shell=bash disable=SC2154
# Gets the browser tests a Chromium. develop.sh sources this, and supplies what it uses.

chromium_version=153.0.0

# Sets BOUTLINE_CHROMIUM: to the system's, or else to one that is fetched once. Empty means Playwright's own.
use_chromium() {
  local name own=$cache/chromium-$chromium_version
  if [[ -n ${BOUTLINE_CHROMIUM:-} ]]; then
    [[ -x $BOUTLINE_CHROMIUM ]] || fail "BOUTLINE_CHROMIUM names $BOUTLINE_CHROMIUM, which is no program. Correct it, or unset it."
    return
  fi
  export BOUTLINE_CHROMIUM=
  for name in chromium chromium-browser google-chrome; do
    # Ubuntu's may be only a script that asks for a snap.
    if "$name" --version >/dev/null 2>&1; then
      BOUTLINE_CHROMIUM=$(command -v "$name")
      return
    fi
  done
  if [[ $platform == linux-x86_64 ]]; then
    [[ -x $own/run ]] || fetch_chromium "$own"
    require_libraries "$own"
    BOUTLINE_CHROMIUM=$own/run
  else
    npx --yes "playwright-core@$(sed -n '/<artifactId>playwright</{n;s/[^0-9.]//g;p;}' "$home/pom.xml")" install chromium-headless-shell ||
      fail "Could not download a browser. Install Chromium, or set BOUTLINE_CHROMIUM to its path."
  fi
}

# SQLite is not in the package, and without it the browser dies on its first HTTPS page.
require_libraries() {
  local lacking
  lacking=$(LD_LIBRARY_PATH=$1/lib ldd "$1/chromium" "$1"/lib/*.so 2>/dev/null | awk '/=> not found/ {print $1}' | sort -u | xargs) || true
  [[ -z $lacking ]] ||
    fail "The fetched browser needs $lacking. Install that (on Debian, SQLite is libsqlite3-0), or install Chromium."
}

unbrotli() {
  node -e 'process.stdin.pipe(require("node:zlib").createBrotliDecompress()).pipe(process.stdout)' <"$1"
}

# The package has a font, and most libraries that a server without a desktop lacks.
fetch_chromium() {
  local draft part
  echo "Fetching Chromium $chromium_version into $1" >&2
  mkdir -p "$cache"
  draft=$(mktemp -d "$1.XXXXXX")
  if ! (cd "$draft" && npm pack --loglevel=error "@sparticuz/chromium@$chromium_version" >/dev/null); then
    rm -rf "$draft"
    fail "Could not download a browser. Install Chromium, or set BOUTLINE_CHROMIUM to its path."
  fi
  tar -xzf "$draft"/*.tgz -C "$draft"
  unbrotli "$draft/package/bin/chromium.br" >"$draft/chromium"
  for part in al2023 fonts swiftshader; do
    unbrotli "$draft/package/bin/$part.tar.br" | tar -x --no-same-owner -C "$draft"
  done
  rm -r "$draft/package" "$draft"/*.tgz
  cat >"$draft/fonts.conf" <<'END'
<fontconfig>
  <dir prefix="relative">fonts</dir>
  <cachedir prefix="xdg">fontconfig</cachedir>
</fontconfig>
END
  cat >"$draft/run" <<'END'
#!/bin/sh
here=$(dirname "$0")
FONTCONFIG_FILE=$here/fonts.conf LD_LIBRARY_PATH=$here/lib exec "$here/chromium" "$@"
END
  chmod +x "$draft/chromium" "$draft/run"
  # Whole or not at all; if another checkout was quicker, its copy serves.
  mv -T "$draft" "$1" 2>/dev/null || rm -r "$draft"
}
