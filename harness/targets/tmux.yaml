format: 1
name: tmux
kind: pty
command: tmux -u -T 256,RGB,usstyle,overline,strikethrough,hyperlinks -S socket -f tmux.conf new-session env {}
version: tmux -V
needs: [tmux]
install: apt-get install tmux
inside: TMUX
screen: tmux capture-pane -p -e -N -t "$TMUX_PANE"
history: tmux capture-pane -p -e -J -S - -t "$TMUX_PANE"
files:
  tmux.conf: |
    set -g status off
    set -s escape-time 0
    # From 3.6 on, keys that come as fast as these are passed on as pasted text.
    set -g assume-paste-time 0
    set -s focus-events on
    set -g allow-passthrough on
    set -s extended-keys on
