"""A Linux kernel under QEMU, with nothing in it but a shell on its serial line."""

import os
import shutil
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

END = b"\n--end of output--\n"
INIT = """#!/bin/busybox sh
/bin/busybox --install -s /bin
mount -t devtmpfs none /dev
exec </dev/ttyS0 >/dev/ttyS0 2>/dev/null
stty raw -echo
printf '\\n--end of output--\\n'
sh /dev/ttyS0
"""


def find_kernel() -> Path:
    """Return the image that VTPROOF_LINUX names, or else the newest in /boot."""
    named = os.environ.get("VTPROOF_LINUX")
    images = [Path(named)] if named else list(Path("/boot").glob("vmlinuz-*"))
    readable = [image for image in images if os.access(image, os.R_OK)]
    if not readable:
        sys.exit(f"{named or '/boot/vmlinuz-*'} is missing: apt-get install linux-image-amd64")
    return max(readable, key=lambda image: image.stat().st_mtime)


def release(kernel: Path) -> str:
    """Return the version to which the header of an x86 image points."""
    with kernel.open("rb") as file:
        head = file.read(0x10400)
    if head[0x202:0x206] != b"HdrS":
        sys.exit(f"{kernel} is not the image of an x86 kernel")
    start = 0x200 + int.from_bytes(head[0x20E:0x210], "little")
    return head[start:].split(b" ", 1)[0].decode(errors="replace")


def write_initrd(directory: Path) -> Path:
    root, initrd = directory / "root", directory / "initrd"
    (root / "bin").mkdir(parents=True)
    shutil.copy(shutil.which("busybox") or "busybox", root / "bin")
    (root / "init").write_text(INIT)
    (root / "init").chmod(0o755)
    pack = ["busybox", "cpio", "-o", "-H", "newc", "-F", str(initrd)]
    names = b"bin\nbin/busybox\ninit\n"
    subprocess.run(pack, input=names, cwd=root, check=True, capture_output=True)
    return initrd


class Machine:
    def __init__(self, kernel: Path) -> None:
        with TemporaryDirectory() as directory:
            # The open file outlives its name, so nothing is left behind if this is killed.
            initrd = write_initrd(Path(directory)).open("rb")
        command = [
            *("qemu-system-x86_64", "-nodefaults", "-vga", "std", "-display", "none", "-no-reboot"),
            *("-m", "192", "-chardev", "stdio,id=line,signal=off", "-serial", "chardev:line"),
            *("-kernel", str(kernel), "-initrd", f"/dev/fd/{initrd.fileno()}"),
            *("-append", "quiet panic=-1 mitigations=off cryptomgr.notests"),
        ]
        with initrd:
            self.qemu = subprocess.Popen(
                command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, pass_fds=[initrd.fileno()]
            )
        self.read_output()

    def run(self, script: str) -> bytes:
        """Run shell commands, and return what they print."""
        assert self.qemu.stdin
        self.qemu.stdin.write(f"{script}\nprintf '{END.decode()}'\n".encode())
        self.qemu.stdin.flush()
        return self.read_output()

    def read_output(self) -> bytes:
        assert self.qemu.stdout
        output = b""
        while not output.endswith(END):
            more = os.read(self.qemu.stdout.fileno(), 1 << 16)
            if not more:
                raise EOFError("the kernel has stopped; a BusyBox that is not static stops it too")
            output += more
        return output.removesuffix(END)
