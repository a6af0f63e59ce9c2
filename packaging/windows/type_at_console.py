#!/usr/bin/env python3
"""Answers a password prompt on a terminal, and then interrupts it: type_at_console.py PASSWORD COMMAND..."""

import os
import pty
import signal
import sys
import termios
import time
from contextlib import suppress

INTERRUPTED = 130
PATIENCE_SECONDS = 180
LOCAL_MODES = 3


def answer(command: list[str], keys: str) -> tuple[str, int]:
    """Returns what the screen showed after the prompt, and the exit status."""
    child, terminal = pty.fork()
    if child == 0:
        termios.tcsetwinsize(0, (50, 200))
        os.execv(command[0], command)
    screen = b""
    while b"Password" not in screen:
        screen += os.read(terminal, 4096)
    # Wine takes the terminal over just after the prompt. Until then Linux would echo the keys and change Enter.
    while termios.tcgetattr(terminal)[LOCAL_MODES] & termios.ICANON:
        time.sleep(0.01)
    os.write(terminal, keys.encode())
    screen = b""
    with suppress(OSError):  # This is how a terminal ends.
        while more := os.read(terminal, 4096):
            screen += more
    return screen.decode(), os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])


def main() -> None:
    signal.alarm(PATIENCE_SECONDS)
    password, *command = sys.argv[1:]
    screen, status = answer(command, password + "\r")
    if status != 0 or password.split()[0] in screen:
        sys.exit(f"The password was refused or shown: {screen}")
    screen, status = answer(command, "\x03")
    if status != INTERRUPTED or "Interrupted" not in screen:
        sys.exit(f"Ctrl+C ended with status {status}: {screen}")
    screen, _ = answer([*command, "--measure", "Москва"], password + "\r")
    if "“Москва”" not in screen:
        sys.exit(f"The console garbled the text: {screen}")


if __name__ == "__main__":
    main()
