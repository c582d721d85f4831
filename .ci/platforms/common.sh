# What the set-up scripts share. They start in the repository's root.

fail() {
    echo "$*" >&2
    exit 1
}

as_root() {
    if [ "$(id -u)" = 0 ]; then "$@"; else sudo --preserve-env "$@"; fi
}

# usage: apt_install PACKAGE...
apt_install() {
    command -v apt-get >/dev/null || fail "This needs Debian, or a system like it, with: $*"
    missing=""
    for package in "$@"; do
        dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q "ok installed" ||
            missing="$missing $package"
    done
    [ -n "$missing" ] || return 0
    echo "Installing with apt-get, as root:$missing"
    as_root apt-get update -qq || true # one broken source need not stop the others
    as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends $missing >/dev/null
}

# A Python that Debian does not have. usage: conda_python FOLDER VERSION [PLATFORM]
conda_python() {
    command -v micromamba >/dev/null ||
        fail "This takes Python $2 from conda-forge. Install micromamba, and run it again."
    rm -rf "$1"
    micromamba create --yes --quiet --prefix "$1" ${3:+--platform "$3"} \
        --override-channels --channel conda-forge "python=$2" pip
}

# usage: is_ready FOLDER. An environment is made again when the dependencies change.
is_ready() {
    cmp -s pyproject.toml "$1/.ready"
}

mark_ready() {
    cp pyproject.toml "$1/.ready"
}
