#!/usr/bin/env bash
# Proves each way to consume the library, on a copy of the checkout. Run it as ./dev packages [WAY...].
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
ways=(include installed pkg-config archive subdirectory fetch-content mixed cmake-4 programs conan vcpkg)

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
checkout=$work/checkout
consumer=$checkout/tests/packaging/consumer
mkdir "$checkout"
tar -C "$root" -c --exclude=./build --exclude=./.git . | tar -C "$checkout" -x

# The library is compiled without optimisation, and once for all ways. NDEBUG keeps its paths out of the text.
once=$checkout/tests/packaging/compile_once.sh
export OBJECT_STORE=$work/objects CMAKE_CXX_COMPILER_LAUNCHER=$once CXXFLAGS=-DNDEBUG
mkdir "$OBJECT_STORE"

fail() {
    echo "$*" >&2
    exit 1
}

compile() { "$once" g++ -std=c++20 -DNDEBUG -c "$@"; }

# The compiled mode must leave the bodies to the library.
checkLeavesBodies() {
    nm --demangle --undefined-only "$1" >undefined
    grep -q 'truedigits::' undefined || fail "the compiled mode was not used"
}

# compileLibrary FOLDER FLAG...: makes libtruedigits.a from the sources in the folder.
compileLibrary() {
    local source
    mkdir library
    for source in "$1"/*.cpp; do
        compile -DTRUEDIGITS_COMPILED "${@:2}" "$source" -o "library/$(basename "$source").o"
    done
    ar rcs libtruedigits.a library/*.o
}

# compileConsumer FOLDER FLAG...: in both modes, without CMake.
compileConsumer() {
    compile "${@:2}" "$consumer/main.cpp" -o main.o
    g++ main.o "${@:2}" -o consumer
    ./consumer
    compileLibrary "$@"
    compile -DTRUEDIGITS_COMPILED "${@:2}" "$consumer/main.cpp" -o main.o
    checkLeavesBodies main.o
    g++ main.o libtruedigits.a "${@:2}" -o consumer
    ./consumer
}

# The consumer must get no flag of ours but the standard and the mode, and none of our tests or files to install.
# Our sources are compiled only if it asks for them.
buildConsumer() {
    cmake -S "$consumer" -B build -G Ninja -DCMAKE_CXX_EXTENSIONS=OFF "$@"
    cmake --build build
    build/consumer
    [[ $(find build -name '*.cpp.o' | wc -l) == 1 ]] || fail "more than the consumer is compiled"
    ninja -C build -t commands consumer >steps
    ! grep -E ' -[WOfm]| -DTRUEDIGITS' steps || fail "a flag reached the consumer"

    cmake --build build --target consumer_compiled
    build/consumer_compiled
    checkLeavesBodies build/CMakeFiles/consumer_compiled.dir/main.cpp.o
    ninja -C build -t commands consumer_compiled >steps
    ! grep -e ' -c ' steps | grep -E ' -[WOfm]' || fail "a flag reached the compiled library"

    ctest --test-dir build -N | grep 'Total Tests: 0' || fail "a test reached the consumer"
    cmake --install build --prefix unwanted
    [[ ! -e unwanted ]] || fail "the consumer installs our files"
}

# fromPyPI NAME REQUIREMENT: installs a tool into build/NAME.
fromPyPI() {
    need python3-venv
    local tools=$root/build/$1
    [[ -x $tools/bin/$1 ]] || { python3 -m venv "$tools" && "$tools/bin/pip" install "$2"; }
    PATH=$tools/bin:$PATH
}

# Installs the library and then moves it, to `prefix`.
installLibrary() {
    cmake -S "$checkout" --preset library -B "$PWD/configured" "$@"
    cmake --install configured --prefix "$PWD/first"
    mv first prefix
}

way-include() { compileConsumer "$checkout/include/truedigits/compiled" -I "$checkout/include"; }

way-installed() {
    installLibrary
    buildConsumer -DCMAKE_PREFIX_PATH="$PWD/prefix"
}

way-pkg-config() {
    need pkgconf
    installLibrary
    local flags
    export PKG_CONFIG_PATH=$PWD/prefix/share/pkgconfig
    flags=$(pkg-config --cflags --libs truedigits)
    read -ra flags <<<"$flags"
    compileConsumer "$(pkg-config --variable=sourcedir truedigits)" "${flags[@]}"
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

# The linker keeps one copy of each function, so both orders are tried. When it optimises, the header-only unit
# also has copies of its own.
way-mixed() {
    local source=$checkout/tests/packaging/mixed.cpp flags=(-I "$checkout/include")
    compileLibrary "$checkout/include/truedigits/compiled" "${flags[@]}"
    compile -O1 "${flags[@]}" "$source" -o header-only.o
    compile -DTRUEDIGITS_COMPILED "${flags[@]}" "$source" -o compiled.o
    g++ header-only.o compiled.o libtruedigits.a -o first
    g++ library/*.o compiled.o header-only.o -o second
    [[ $(./first) == 0.20701416938432612723 && $(./second) == 0.20701416938432612723 ]] || fail "the modes disagree"
}

# With its package files hidden, the system's Boost is only headers.
way-cmake-4() {
    fromPyPI cmake 'cmake>=4,<5'
    local hidden
    hidden=-DCMAKE_IGNORE_PATH=$(printf '%s;' {/usr,}/lib/*/cmake/Boost-*)
    installLibrary "$hidden"
    buildConsumer -DCMAKE_PREFIX_PATH="$PWD/prefix" "$hidden"
    grep 'Boost_DIR-NOTFOUND' configured/CMakeCache.txt
    grep 'Boost_DIR-NOTFOUND' build/CMakeCache.txt

    mkdir elsewhere old old/boost
    ln -s /usr/include/boost elsewhere/
    cmake -S "$consumer" -B rooted -G Ninja -DCHECKOUT="$checkout" -DBoost_ROOT="$PWD/elsewhere" "$hidden"
    ninja -C rooted -t commands consumer | grep -F "$PWD/elsewhere"
    echo '#define BOOST_LIB_VERSION "1_65_1"' >old/boost/version.hpp
    ! cmake -S "$consumer" -B refused -DCMAKE_PREFIX_PATH="$PWD/prefix" -DBoost_ROOT="$PWD/old" "$hidden" 2>refusal ||
        fail "an old Boost was accepted"
    grep -F '1.65' refusal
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
    need make
    fromPyPI conan 'conan>=2.5,<3'
    export CONAN_HOME=$PWD/home
    conan profile detect
    conan create "$checkout" --no-remote \
        --profile "$checkout/tests/packaging/system-boost.profile" 2>&1 | tee created
    [[ $(grep -cx 3.4212 created) == 2 ]] || fail "the test package did not run in both modes"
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
