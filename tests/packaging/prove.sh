#!/usr/bin/env bash
# Proves each way to consume the library, on a copy of the checkout. Run it as ./dev packages [WAY...].
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
ways=(include installed pkg-config archive subdirectory fetch-content programs conan vcpkg)

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
checkout=$work/checkout
consumer=$checkout/tests/packaging/consumer
mkdir "$checkout"
tar -C "$root" -c --exclude=./build --exclude=./.git . | tar -C "$checkout" -x

fail() {
    echo "$*" >&2
    exit 1
}

compileConsumer() {
    g++ -std=c++20 "$consumer/main.cpp" "$@" -o consumer
    ./consumer
}

# The consumer must get no flag of ours but the standard, and none of our sources, tests or files to install.
buildConsumer() {
    cmake -S "$consumer" -B build -G Ninja -DCMAKE_EXPORT_COMPILE_COMMANDS=ON "$@"
    cmake --build build
    build/consumer
    [[ $(grep -c '"command"' build/compile_commands.json) == 1 ]] || fail "more than the consumer is compiled"
    ! grep -E ' -[WOfm]| -DTRUEDIGITS' build/compile_commands.json || fail "a flag reached the consumer"
    ctest --test-dir build -N | grep 'Total Tests: 0' || fail "a test reached the consumer"
    cmake --install build --prefix unwanted
    [[ ! -e unwanted ]] || fail "the consumer installs our files"
}

# Installs the library and then moves it, to `prefix`.
installLibrary() {
    cmake -S "$checkout" --preset library
    cmake --install "$checkout/build/library" --prefix "$PWD/first"
    mv first prefix
}

way-include() { compileConsumer -I "$checkout/include"; }

way-installed() {
    installLibrary
    buildConsumer -DCMAKE_PREFIX_PATH="$PWD/prefix"
}

way-pkg-config() {
    need pkgconf
    installLibrary
    local flags
    flags=$(PKG_CONFIG_PATH=$PWD/prefix/share/pkgconfig pkg-config --cflags --libs truedigits)
    read -ra flags <<<"$flags"
    compileConsumer "${flags[@]}"
}

way-archive() {
    cmake -S "$checkout" --preset library
    cmake --build "$checkout/build/library" --target package
    tar -xf "$checkout"/build/library/truedigits-*.tar.gz
    buildConsumer -DCMAKE_PREFIX_PATH="$(echo "$PWD"/truedigits-*)"
}

way-subdirectory() { buildConsumer -DCHECKOUT="$checkout"; }

way-fetch-content() {
    need git
    git -C "$checkout" init -b main
    git -C "$checkout" add .
    git -C "$checkout" -c user.name=test -c user.email=test@example.invalid commit -qm test
    buildConsumer -DGIT_URL="file://$checkout"
}

way-programs() {
    need libcli11-dev pkgconf
    cmake -S "$checkout" -B build -G Ninja -DBUILD_TESTING=OFF
    cmake --build build
    cmake --install build --prefix "$PWD/prefix"
    local program version
    version=$(pkg-config --modversion prefix/share/pkgconfig/truedigits.pc)
    for program in truedigits wigner; do
        [[ $(prefix/bin/$program --version) == "$program $version" ]] || fail "$program has another version"
        [[ $(prefix/bin/$program --help) == *--version* ]] || fail "$program has no help"
    done
    [[ $(prefix/bin/truedigits 'exp(1.2300)') == 3.4212 ]] || fail "the calculator is wrong"
}

way-conan() {
    need python3-venv make
    local tools=$root/build/conan
    [[ -x $tools/bin/conan ]] || { python3 -m venv "$tools" && "$tools/bin/pip" install 'conan>=2.5,<3'; }
    export CONAN_HOME=$PWD/home
    "$tools/bin/conan" profile detect
    "$tools/bin/conan" create "$checkout" --no-remote \
        --profile "$checkout/tests/packaging/system-boost.profile" 2>&1 | tee created
    grep -x 3.4212 created || fail "the test package did not run"
}

# An empty port stands for the system's Boost, so nothing is downloaded.
way-vcpkg() {
    mkdir -p system/boost-multiprecision
    echo '{"name": "boost-multiprecision", "version": "0"}' >system/boost-multiprecision/vcpkg.json
    echo 'set(VCPKG_POLICY_EMPTY_PACKAGE enabled)' >system/boost-multiprecision/portfile.cmake
    VCPKG_FORCE_SYSTEM_BINARIES=1 "$VCPKG_ROOT/vcpkg" install truedigits --triplet=x64-linux \
        --overlay-ports="$checkout/cmake/vcpkg" --overlay-ports="$PWD/system" --x-install-root="$PWD/installed" \
        --no-downloads --binarysource=clear --disable-metrics
    buildConsumer -DCMAKE_TOOLCHAIN_FILE="$VCPKG_ROOT/scripts/buildsystems/vcpkg.cmake" \
        -DVCPKG_INSTALLED_DIR="$PWD/installed" -D_VCPKG_INSTALLED_DIR="$PWD/installed"
}

need g++ cmake ninja-build libboost-dev
if (($# == 0)) && [[ -z ${VCPKG_ROOT:-} ]]; then
    echo "vcpkg: not run, since VCPKG_ROOT is not set"
    set -- "${ways[@]:0:${#ways[@]}-1}"
fi
# shellcheck source=tests/portability/cases.sh
source "$root/tests/portability/cases.sh"
runCases way "${ways[*]}" "$@"
