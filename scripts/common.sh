# shellcheck shell=bash
# shellcheck disable=SC2034  # the lists are used by the scripts that source this file
# What the scripts share: the Debian packages, and how to install and build.
# Everything here prints to standard error, which leaves standard output to the program.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

build_packages=(
    g++ cmake ninja-build pkg-config
    libglfw3-dev libgl-dev libgl1-mesa-dri python3-glad libimgui-dev libstb-dev libglm-dev
    libcli11-dev nlohmann-json3-dev libfmt-dev libcairo2-dev fonts-inter fonts-jetbrains-mono
)
display_packages=(xvfb xauth xdotool)
packaging_packages=(dpkg-dev file)
test_packages=("${build_packages[@]}" "${display_packages[@]}" doctest-dev git)
test_packages+=("${packaging_packages[@]}" desktop-file-utils)
peer_packages=(libopencv-imgproc-dev libagg-dev libgd-dev libsdl2-gfx-dev)

# Installs those of the named packages that are missing.
need_packages() {
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian, so nothing is installed for you. It needs the like of: $*" >&2
        return
    fi
    local package missing=() as_root=()
    for package in "$@"; do
        [[ $(dpkg-query -W -f '<${db:Status-Status}>' "$package" 2>/dev/null) == *'<installed>'* ]] ||
            missing+=("$package")
    done
    ((${#missing[@]})) || return 0

    echo "Installing the missing packages: ${missing[*]}" >&2
    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            echo "That needs root, and there is no sudo. As root, run: apt-get install ${missing[*]}" >&2
            exit 2
        fi
        as_root=(sudo)
    fi
    "${as_root[@]}" apt-get update -qq </dev/null >&2 ||
        echo "Some package lists could not be updated; trying with those at hand." >&2
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" </dev/null >&2
}

# configure PRESET [-DOPTION=VALUE...]
configure() {
    local preset=$1
    shift
    [[ -z ${CI:-} ]] || set -- "$@" -DRASTERLAB_WERROR=ON
    [[ $# -eq 0 && -f $root/build/$preset/build.ninja ]] ||
        cmake -S "$root" --preset "$preset" --log-level=WARNING "$@" </dev/null >&2
}

# build PRESET [TARGET...]
build() {
    local preset=$1
    shift
    cmake --build "$root/build/$preset" --target "${@:-all}" </dev/null >&2
}
