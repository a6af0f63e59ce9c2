# shellcheck shell=bash
# Sourced by the scripts that build and prove packages.

step() { printf '\n== %s\n' "$*"; }
fail() { echo "FAILED: $*" >&2; exit 1; }

# Repeats a command until it succeeds, for at most a minute.
await() {
    for _ in {1..120}; do
        "$@" &>/dev/null && return
        sleep 0.5
    done
    import -window root "${results:-.}/failure.png" || true
    fail "waited in vain for: $*"
}

focus() {
    await xdotool search --onlyvisible --name "$1"
    xdotool search --onlyvisible --name "$1" windowfocus --sync
    sleep 1
}

# Saves the report of the window that has the focus, by keyboard.
export_report() {
    xdotool key ctrl+e
    focus "Export the report"
    sleep 3
    xdotool key Return
    sleep 5
    xdotool key Home shift+End type "$1"
    xdotool key Return
}
