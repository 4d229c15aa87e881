#!/usr/bin/env bash
# usage: run.sh [SECONDS [TARGET...]]
# Fuzzes each parser under AddressSanitizer and UBSan. Corpora and findings stay in build/fuzz/.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
root=$here/../..
out=$root/build/fuzz
seconds=${1:-600}
targets=("${@:2}")
((${#targets[@]})) || mapfile -t targets < <(basename -s .txt "$here"/seeds/*.txt)

mkdir -p "$out"
if [[ ! -x $out/fuzz || -n $(find "$root/include" "$root/examples/calculator" "$here" -name '*pp' -newer "$out/fuzz") ]]; then
    clang++ -std=c++20 -O1 -gline-tables-only -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all \
        -I"$root/include" -include "$root/examples/calculator/calculate.cpp" "$here/fuzz.cpp" -o "$out/fuzz"
fi

for target in "${targets[@]}"; do
    mkdir -p "$out/$target"
    # Each line is a seed. A slash stands for a line break in triads, so they come in both forms.
    count=0
    while IFS= read -r line; do
        count=$((count + 1))
        printf %s "$line" >"$out/$target/seed-$count"
        [[ $target != triads ]] || printf %s "${line//\//$'\n'}" >"$out/$target/lines-$count"
    done <"$here/seeds/$target.txt"
    TRUEDIGITS_FUZZ_TARGET=$target "$out/fuzz" "$out/$target" -dict="$here/tokens.dict" -max_len=200 \
        -max_total_time="$seconds" -rss_limit_mb=1024 -artifact_prefix="$out/$target-" -print_funcs=0 -print_final_stats=1
done
