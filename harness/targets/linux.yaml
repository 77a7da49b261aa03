format: 1
name: linux
kind: adapter
command: python3 {}/linux_adapter.py
needs: [python3, qemu-system-x86_64, busybox]
install: apt-get install qemu-system-x86 busybox-static linux-image-amd64
# The first request boots the machine.
timeout: 60
