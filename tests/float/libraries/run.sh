#!/usr/bin/env bash
# Runs Float in Boost.Math, odeint, Eigen and Boost's adaptors. Run it as ./dev float-libraries [BOOST...].
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
root=$(cd "$here/../../.." && pwd)
work=$root/build/float-libraries
compile=(g++ -std=c++20 -Wall -Wextra -Wconversion -Wpedantic -Werror -I "$root/include" -I "$root/tests"
    -isystem /usr/include/eigen3)

checkAll() {
    local part
    "${compile[@]}" -c "$root/tests/support/catch_main.cpp"
    for part in math odeint adaptors eigen; do
        "${compile[@]}" "$here/$part.cpp" catch_main.o "$@" -lmpfr -lgmp -o "$part"
        "./$part"
    done
    "${compile[@]}" "$@" -fsyntax-only "$here/not_a_float.cpp" 2>refusals || true
    [[ $(grep -c 'error.*false digits: use Float<N>' refusals) == 3 ]]
}

under-installed() {
    need libboost-serialization-dev
    checkAll -lboost_serialization
}

under-1.81() {
    unpack boost libboost1.81-dev libboost-serialization1.81-dev
    checkAll -isystem "$work/aside/boost/usr/include" -L "$work"/aside/boost/usr/lib/*-gnu* -l:libboost_serialization.a
}

need g++ libboost-dev catch2 libeigen3-dev libmpfr-dev
mkdir -p "$work" && cd "$work"
# shellcheck source=tests/portability/cases.sh
source "$root/tests/portability/cases.sh"
runCases under 'installed 1.81' "$@"
