#!/usr/bin/env bash
# Builds the page into build/web/. With the argument "lint", checks its sources instead.
set -euo pipefail
cd "$(dirname "$0")/../.."
source=examples/web
work=build/web-work
site=build/web

# Debian's emscripten and eslint keep their modules here, where only Debian's own Node looks.
export NODE_PATH=/usr/share/nodejs${NODE_PATH:+:$NODE_PATH}

# Boost gets a folder to itself, since the headers beside it are the host's C library.
mkdir -p $work/include $site
ln -sfn "${BOOST_INCLUDEDIR:-/usr/include}/boost" $work/include/boost
compile=(-std=c++20 -fwasm-exceptions -DNDEBUG -Wall -Wextra -Iinclude -isystem "$work/include")

link=(
    --bind --no-entry -sMODULARIZE -sENVIRONMENT=worker -sFILESYSTEM=0
    -sDYNAMIC_EXECUTION=0 # the page's security policy forbids eval
    -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=2GB
    -sTOTAL_STACK=4MB -sSTACK_OVERFLOW_CHECK=2 # unchecked, an overflow would overwrite the tables below it
)

buildEngine() {
    local inputs=(include examples/calculator examples/wigner "$source/engine.cpp" "$source/build.sh")
    if [[ ! -f $work/engine.wasm || -n $(find "${inputs[@]}" -newer $work/engine.wasm -print -quit) ]]; then
        echo "web: compiling the library to WebAssembly" >&2
        em++ "${compile[@]}" -Os -c $source/engine.cpp -o $work/engine.o
        # At -O1 the link leaves out Binaryen's optimiser, which takes long and gains little.
        em++ -fwasm-exceptions -O1 "${link[@]}" -Wl,--strip-all $work/engine.o -o $work/engine.js
    fi
}

# A page opened from disk may load neither modules, nor a worker's file, nor a .wasm file. So all three
# go into one plain script. The engine is packed first, since it compresses poorly once it is base64.
buildPage() {
    local bundle=(env "NODE_PATH=$work" esbuild --bundle --minify --target=es2020 --log-level=warning)
    "${bundle[@]}" ./$source/src/worker.js >$work/worker.txt
    gzip -9 --no-name --keep --force $work/engine.wasm
    "${bundle[@]}" --loader:.gz=binary ./$source/src/main.js --outfile=$site/calculator.js
    cp $source/index.html $source/style.css $site/
    echo "web: open $PWD/$site/index.html" >&2
}

lint() {
    local flags
    read -ra flags < <(em++ --cflags)
    eslint --format unix --max-warnings 0 $source/src
    tsc -p $source
    flake8 --max-line-length 110 tests/web
    # The check that is left out applies only without threads, and crashes clang-tidy 14. The library's
    # headers are checked with its own tests.
    clang-tidy --quiet --checks=-bugprone-dynamic-static-initializers --header-filter=$source \
        $source/engine.cpp -- "${flags[@]}" "${compile[@]}"
}

case ${1:-} in
'')
    buildEngine
    buildPage
    ;;
lint) lint ;;
*) echo "usage: $0 [lint]" >&2 && exit 2 ;;
esac
