"""The Linux console: apt-get install qemu-system-x86 busybox-static linux-image-amd64"""

import gzip
from collections.abc import Iterator
from functools import cache
from unicodedata import east_asian_width

from linux_machine import Machine, find_kernel, release
from serve import Cell, Json, serve, spans

SEES = """text unicode wide combining cursor size line_size replies bold faint italic blink inverse
    concealed strike overline link underline foreground background"""
# One that no case brings to the front, so that it can be freed and made anew.
CONSOLE = 9
# Which ANSI colour each of VGA's is.
COLOURS = [0, 4, 2, 6, 1, 5, 3, 7, 8, 12, 10, 14, 9, 13, 11, 15]
# What follows a wide character.
PADDING = " \u200b"
SYMBOLS = " ☺☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼"
FONT = SYMBOLS + bytes(range(32, 256)).decode("cp437").replace("\x7f", "⌂")
NO_GLYPH = 0xFE
KERNEL = find_kernel()


@cache
def machine() -> Machine:
    return Machine(KERNEL)


@cache
def style(byte: int) -> str:
    return f"fg={COLOURS[byte & 15]} bg={COLOURS[byte >> 4 & 7]}{' blink' * (byte >> 7)}"


def quoted(data: bytes) -> str:
    """Return a format for printf."""
    return "".join(chr(b) if 32 <= b < 127 and b not in b"'\\%-" else f"\\{b:03o}" for b in data)


def shown(glyph: int, char: str) -> str:
    """The text has a byte as it was before a table mapped it; the font lacks most of Unicode."""
    return FONT[glyph] if char.isascii() or ord(char) == glyph != NO_GLYPH else char


def cells(text: str, attributes: bytes) -> Iterator[Cell]:
    col = 0
    while col < len(text):
        is_wide = east_asian_width(text[col]) in "WF" and text[col + 1 : col + 2] in [*PADDING]
        yield text[col], 1 + is_wide, style(attributes[col])
        col += 1 + is_wide


class Console:
    def __init__(self, rows: int, cols: int) -> None:
        # With `min 0`, a read returns all the replies so far and does not wait. The console keeps
        # its text as Unicode only once that has been read.
        self.set_up = f"""exec 3>&-
            while [ -e /dev/vcs{CONSOLE} ] && ! deallocvt {CONSOLE}; do chvt 1; done
            exec 3<>/dev/tty{CONSOLE}
            stty raw -echo min 0 time 0 rows {rows} cols {cols} <&3
            dd if=/dev/vcsu{CONSOLE} of=/dev/null bs=4 count=1
        """

    def run(self, script: str) -> bytes:
        """The machine boots when it is first needed, since `hello` cannot wait for that."""
        set_up, self.set_up = self.set_up, ""
        return machine().run(set_up + script)

    def feed(self, data: bytes) -> bytes:
        # Starting a program is a sixth of a case's time, and most cases have no reply.
        return self.run(f"printf '{quoted(data)}' >&3; read -t 0 <&3 && cat <&3")

    def dump(self) -> bytes:
        return gzip.decompress(self.run(f"gzip -1c /dev/vcsa{CONSOLE} /dev/vcsu{CONSOLE}"))

    def screen(self) -> Json:
        dump = self.dump()
        rows, cols, col, row = dump[:4]
        text_start = 4 + 2 * rows * cols
        if len(dump) == text_start:
            # The text can be read only in UTF-8, which the case has left.
            self.feed(b"\x1b%G")
            dump = self.dump()
        glyphs, attributes = dump[4:text_start:2], dump[5:text_start:2]
        unicode = dump[text_start:].decode("utf-32-le", "replace")
        text = "".join(shown(glyph, char) for glyph, char in zip(glyphs, unicode, strict=True))
        starts = range(0, rows * cols, cols)
        return {
            "size": [rows, cols],
            "cursor": [row + 1, col + 1],
            "rows": [spans(cells(text[at : at + cols], attributes[at:])) for at in starts],
        }


serve(f"Linux {release(KERNEL)}", SEES, Console, isolated=True, vga=True)
