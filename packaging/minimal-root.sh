#!/usr/bin/env bash
# Sourced by the proofs. Makes a minimal Debian 12 system in $root, which is removed when the script ends.
set -euo pipefail

if ((EUID != 0)); then
    echo "Run this as root: it uses debootstrap and chroot." >&2
    exit 1
fi
project=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
"$project/scripts/install-packages" package test

root=$(mktemp -d "${TMPDIR:-/var/tmp}/reptile-root.XXXXXX")
chmod 755 "$root"
background=()
clean_up() {
    ((${#background[@]} == 0)) || kill "${background[@]}" 2>/dev/null || true
    rm -rf --one-file-system "$root"
}
trap clean_up EXIT

# shellcheck source=packaging/steps.sh
source "$project/packaging/steps.sh"

# Runs a command in the root, with a clean environment. Its mounts and its processes end with it.
inside() {
    local proxies
    mapfile -t proxies < <(env | grep -E '^(https?|no)_proxy=' || true)
    unshare --mount --pid --fork --kill-child --mount-proc="$root/proc" chroot "$root" \
        env -i PATH=/usr/sbin:/usr/bin HOME=/root LANG=C.UTF-8 DEBIAN_FRONTEND=noninteractive "${proxies[@]}" "$@"
}

# Runs a line of shell as an ordinary user, in that user's home.
as_analyst() { inside runuser -u analyst -- bash -euo pipefail -c "cd; $1"; }

step "Making a minimal Debian 12 root"
# Without DEBIAN_MIRROR, debootstrap takes its default.
debootstrap --variant=minbase bookworm "$root" ${DEBIAN_MIRROR:+"$DEBIAN_MIRROR"} >/dev/null
echo force-unsafe-io >"$root/etc/dpkg/dpkg.cfg.d/throwaway"
printf '#!/bin/sh\nexit 101\n' | install -m 755 /dev/stdin "$root/usr/sbin/policy-rc.d"
# sudo wants to resolve the name of the machine.
echo "127.0.0.1 localhost $(uname -n)" >>"$root/etc/hosts"
inside useradd --create-home --shell /bin/bash analyst
inside apt-get update -qq
