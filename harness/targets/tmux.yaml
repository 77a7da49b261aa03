format: 1
name: tmux
kind: pty
command: tmux -u -T 256,RGB,usstyle,overline,strikethrough -S socket -f tmux.conf new-session {}
version: tmux -V
needs: [tmux]
install: apt-get install tmux
files:
  tmux.conf: |
    set -g status off
    set -s escape-time 0
