# shellcheck shell=bash

# unpack FOLDER PACKAGE..., below $work: these packages would displace others if they were installed.
unpack() {
    local folder=${work:?}/aside/$1 archive
    [[ ! -d $folder ]] || return 0
    apt-get download "${@:2}"
    for archive in ./*.deb; do
        dpkg -x "$archive" unpacked
    done
    mkdir -p "$work/aside" && mv unpacked "$folder"
}

# runCases PREFIX 'ALL NAMES' [NAME...] calls the function PREFIX-NAME for each name given, or else for all.
# Each runs in a fresh folder below the current one, and its output is shown only if it fails.
runCases() {
    local prefix=$1 all=$2 name started status failures=0 names=("${@:3}")
    ((${#names[@]})) || read -ra names <<<"$all"
    for name in "${names[@]}"; do
        [[ " $all " == *" $name "* ]] || { echo "$name is not one of: $all" >&2 && return 2; }
    done
    for name in "${names[@]}"; do
        rm -rf "./$name" && mkdir "$name"
        started=$SECONDS
        # Inside a condition the shell would ignore -e, even in a subshell.
        set +e
        (set -e && cd "$name" && "$prefix-$name") >"$name.log" 2>&1
        status=$?
        set -e
        if ((status == 0)); then
            echo "$name: passed in $((SECONDS - started)) s"
        else
            cat "$name.log"
            echo "$name: FAILED"
            failures=$((failures + 1))
        fi
    done
    ((failures == 0))
}
