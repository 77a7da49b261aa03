format: 1
name: my-tmux
kind: pty
command: tmux -u -S socket -f settings/tmux.conf new-session {}
version: echo my version
needs: [tmux]
install: apt-get install tmux
files:
  settings/tmux.conf: |
    set -g status-position top
switched_off:
  "CU[DB]": These are switched off for the test.
