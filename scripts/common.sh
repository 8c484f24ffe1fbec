# Shared by the scripts, which source it. All of its own output goes to standard error.
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# Debian 12, Debian 13 and Ubuntu all know these names.
build_packages=(
    g++ cmake ninja-build ccache pkg-config
    qt6-base-dev qt6-base-dev-tools libqt6opengl6-dev qt6-svg-dev qt6-tools-dev qt6-tools-dev-tools qt6-l10n-tools
    qt6-qpa-plugins qt6-image-formats-plugins qt6-translations-l10n libxkbcommon-dev
    libassimp-dev libdraco-dev libembree-dev libzip-dev zlib1g-dev libglm-dev libmeshoptimizer-dev
    libfast-float-dev libgif-dev libjpeg-dev libopenexr-dev libpugixml-dev libsquish-dev libstb-dev
    libegl-dev libegl-mesa0 libgl-dev libgl1-mesa-dri libglx-mesa0 fonts-dejavu-core xvfb
)
# shellcheck disable=SC2034 # The callers use it.
test_packages=(librapidcheck-dev qt6-base-private-dev locales fonts-noto-cjk)

as_root() {
    if [ "$(id -u)" -eq 0 ]; then "$@"; else sudo "$@"; fi
}

# Installs those of the Debian packages that are missing. Elsewhere, CMake will say what it cannot find.
need() {
    command -v dpkg-query >/dev/null || return 0
    local package present missing=()
    # A name that is a package in one release may only be provided by another package in the next.
    present=$(dpkg-query -W -f='${db:Status-Status} ${Package} ${Provides}\n' | sed -n 's/^installed //p' | tr -s ', ' '\n')
    for package in "$@"; do
        grep -qxF "$package" <<<"$present" || missing+=("$package")
    done
    [ ${#missing[@]} -gt 0 ] || return 0
    echo "Installing: ${missing[*]}"
    as_root apt-get update -qq
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends -o Dpkg::Use-Pty=0 "${missing[@]}"
} >&2

# npm_install PACKAGE.JSON FOLDER
npm_install() {
    ! cmp -s "$1" "$2/installed.json" || return 0
    command -v npm >/dev/null || need nodejs npm ca-certificates
    mkdir -p "$2"
    cp "$1" "$2/package.json"
    npm install --prefix "$2" --loglevel error --no-audit --no-fund --ignore-scripts --omit peer --fetch-retries 1 &&
        cp "$1" "$2/installed.json"
} >&2

# configure PRESET [CMAKE OPTIONS]
configure() {
    local preset=$1
    shift
    if [ $# -gt 0 ] || [ ! -f "$root/build/$preset/build.ninja" ]; then
        cmake -S "$root" --preset "$preset" --log-level=WARNING "$@" >&2
    fi
}

# build PRESET [TARGETS]
build() {
    local preset=$1
    shift
    ninja -C "$root/build/$preset" -j "$(nproc)" "$@" | { grep -v --line-buffered '^ninja: \(Entering\|no work\)\|Re-checking globbed' || true; } >&2
}

# Installs what is missing and builds $facetry.
build_facetry() {
    need "${build_packages[@]}"
    configure release
    build release facetry
    # shellcheck disable=SC2034 # The caller uses it.
    facetry=$root/build/release/facetry
}
