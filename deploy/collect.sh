#!/usr/bin/env bash
# collect.sh ROOT PROGRAM...: makes ROOT a file system that can run the programs.
set -euo pipefail
root=$1
shift

mkdir -p "$root/bin" "$root/tmp"
chmod 1777 "$root/tmp"
for program in "$@"; do
    cp "$program" "$root/bin/"
    for library in $(ldd "$program" | grep -o '/[^ ]*'); do
        cp --parents --dereference "$library" "$root"
    done
done
# The authorities by which a worker checks a coordinator's certificate.
authorities=/etc/ssl/certs/ca-certificates.crt
[[ ! -f $authorities ]] || cp --parents "$authorities" "$root"
