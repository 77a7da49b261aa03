format: 1
name: pyte
kind: adapter
command: python3 {}/pyte_adapter.py
needs: [python3]
install: python3 -m pip install pyte
