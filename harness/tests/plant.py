"""Plants a fault in a target by rewriting what it is sent.

    plant.py adapter PATTERN REPLACEMENT COMMAND...   in front of an adapter
    plant.py tty PATTERN REPLACEMENT COMMAND...       between a terminal and its program

REPLACEMENT is a template for re.sub, or CRASH, CUT (a crash in mid-reply), HANG, LATE, GARBLE,
FLOOD, WORK (it computes for a while), SPIN (for ever), INTERRUPT (Ctrl-C), DAWDLE (the terminal may
paint before the first few matches), STALL (it stops for a second before it sends a match) or DROWSE
(it is slow to read, and loses a match). With `N+:` in front, it applies from the Nth write that
matches.
"""

import base64
import fcntl
import json
import os
import re
import select
import signal
import subprocess
import sys
import termios
import time
import tty

place, pattern, replacement, *command = sys.argv[1:]
UNFINISHED = re.compile(rb"\x1b(\[[ -?]*|[ -/]*)\Z")
NOISE = {"CUT": b"\xff\x00\x1b[?6;", "GARBLE": b"\xff\x1b[;;\x1bP\x9b0"}
pauses = [0.3] * 6
spared = 0
if late := re.match(r"(\d+)\+:", replacement):
    spared, replacement = int(late[1]) - 1, replacement[late.end() :]


def rewrite(data):
    global spared
    if match := re.search(pattern.encode(), data):
        if spared:
            spared -= 1
            return data
        if replacement == "DAWDLE":
            if not pauses:
                return data
            sys.stdout.buffer.write(data[: match.start()])
            sys.stdout.buffer.flush()
            time.sleep(pauses.pop())
            return data[match.start() :]
        if replacement == "DROWSE":
            return data[: match.start()] + data[match.end() :]
        if replacement in NOISE:
            os.write(answers, NOISE[replacement])
        if replacement == "LATE":
            time.sleep(3)
        done = time.process_time() + 1.5
        while replacement == "SPIN" or (replacement == "WORK" and time.process_time() < done):
            pass
        if replacement in ("LATE", "GARBLE", "STALL", "WORK"):
            return data
        if replacement in ("CRASH", "CUT"):
            sys.exit("planted crash")
        if replacement == "HANG":
            time.sleep(600)
        if replacement == "INTERRUPT":
            os.write(answers, b"\x03")
            return data
        while replacement == "FLOOD":
            os.write(answers, b"x" * 65536)
    return re.sub(pattern.encode(), replacement.encode(), data)


def before_adapter():
    adapter = subprocess.Popen(command, stdin=subprocess.PIPE, text=True)
    for line in sys.stdin:
        request = json.loads(line)
        if request["op"] == "feed":
            request["data"] = base64.b64encode(rewrite(base64.b64decode(request["data"]))).decode()
        print(json.dumps(request), file=adapter.stdin, flush=True)


def within_terminal(master, slave):
    def follow_size(*_):
        fcntl.ioctl(slave, termios.TIOCSWINSZ, fcntl.ioctl(0, termios.TIOCGWINSZ, bytes(8)))

    follow_size()
    signal.signal(signal.SIGWINCH, follow_size)
    tty.setraw(0)
    program = subprocess.Popen(["setsid", "--ctty", *command], stdin=slave, stdout=slave)
    held = b""
    while program.poll() is None:
        ready = select.select([0, master], [], [], 0.2)[0]
        if 0 in ready:
            sent = os.read(0, 65536)
            if replacement == "STALL" and re.search(pattern.encode(), sent):
                time.sleep(1)
            os.write(master, sent)
        if master in ready:
            if replacement == "DROWSE":
                time.sleep(0.02)
            data = held + os.read(master, 65536)
            cut = UNFINISHED.search(data)
            data, held = (data[: cut.start()], cut[0]) if cut else (data, b"")
            sys.stdout.buffer.write(rewrite(data))
            sys.stdout.buffer.flush()


if place == "adapter":
    answers = 1
    before_adapter()
else:
    answers, line = os.openpty()
    within_terminal(answers, line)
