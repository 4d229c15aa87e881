#!/usr/bin/env bash
# usage: compile_once.sh COMPILER ARGS... -o OBJECT
# A compiler launcher. Sources that preprocess to one text are compiled once, wherever they lie, and the object is
# kept in the folder OBJECT_STORE. Each way to install so finds and reads its own copy of the library.
set -euo pipefail
command=()
while (($#)); do
    if [[ $1 == -o ]]; then
        object=$2 && shift
    else
        command+=("$1")
    fi
    shift
done

kept=$OBJECT_STORE/$("${command[@]}" -E -P | sha256sum | cut -d' ' -f1).o
if [[ ! -e $kept ]]; then
    "${command[@]}" -o "$kept.$$"
    mv "$kept.$$" "$kept"
fi
cp "$kept" "$object"
