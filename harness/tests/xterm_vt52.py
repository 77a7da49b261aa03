"""An adapter for xterm started as a VT52, which answers none of the queries that a check needs.

Run it under `xvfb-run`. A key makes xterm print its screen, and a mark shows the cursor.
"""

import os
import re
import subprocess
import sys
import tempfile
import time
import tty
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1] / "adapters"))
from serve import serve

ENTER_VT52, IDENTIFY, MARK = b"\x1b[?2l", b"\x1bZ", "!"
UNFINISHED = re.compile(rb"\x1b(Y.?)?\Z", re.DOTALL)
RESOURCES = [
    "decTerminalID: 52",
    "printerCommand: cat >pipe",
    "printerAutoClose: true",
    "printAttributes: 0",
    "VT100.translations: #override <Key>F12: print()",
]
home = tempfile.TemporaryDirectory()
pipe = Path(home.name, "pipe")
os.mkfifo(pipe)
running = []


class Xterm:
    """A VT52 has no reset, so each is a new xterm."""

    def __init__(self, rows, cols):
        while running:
            running.pop().terminate()
        self.size, self.tail = [rows, cols], b""
        options = [word for it in RESOURCES for word in ("-xrm", f"xterm*{it}")]
        command = ["xterm", "-geometry", f"{cols}x{rows}+0+0", *options]
        program = ["-e", "sh", "-c", "tty >pipe; exec sleep 600"]
        running.append(subprocess.Popen(command + program, cwd=home.name))
        device = os.open(pipe.read_text().strip(), os.O_RDWR | os.O_NOCTTY)
        tty.setraw(device)
        self.line = os.fdopen(device, "r+b", buffering=0)

    def feed(self, data):
        data, replies = data.removeprefix(ENTER_VT52), b""
        asked = (self.tail[-1:] + data).count(IDENTIFY)
        self.tail = (self.tail + data)[-3:]
        if UNFINISHED.search(self.tail):
            # A query would become part of the sequence.
            self.line.write(data)
            time.sleep(0.05)
            return b""
        self.line.write(data + IDENTIFY)
        while len(re.findall(rb"\x1b/[A-Z]", replies)) <= asked:
            replies += self.line.read(99)
        return replies[:-3]

    def rows(self):
        subprocess.run(["xdotool", "mousemove", "20", "20", "key", "F12"], check=True)
        rows = pipe.read_text().splitlines()[: self.size[0]]
        return [row.ljust(self.size[1]) for row in rows]

    def screen(self):
        before = self.rows()
        self.feed(MARK.encode())
        pairs = zip("".join(before), "".join(self.rows()), strict=True)
        changed = [at for at, (old, new) in enumerate(pairs) if old != new]
        if not changed:
            # The mark fell on its like.
            raise ValueError("the cursor is not seen")
        row, col = divmod(changed[0], self.size[1])
        return {"size": self.size, "cursor": [row + 1, col + 1], "rows": before}


version = subprocess.run(["xterm", "-version"], capture_output=True, text=True, check=True)
serve(version.stdout.strip(), "text unicode cursor replies", Xterm)
