format: 1
name: libvterm
kind: adapter
command: python3 {}/libvterm_adapter.py
needs: [python3]
install: apt-get install libvterm0
