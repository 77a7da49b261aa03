format: 1
name: kitty
kind: x11
# It would start a message bus, which leaves its socket in /tmp.
# Without a cache it compiles its Python at each start.
command: >-
  DBUS_SESSION_BUS_ADDRESS=disabled: PYTHONDONTWRITEBYTECODE= PYTHONPYCACHEPREFIX="$XDG_CACHE_HOME/python"
  kitty --config kitty.conf --listen-on "unix:$PWD/socket" {}
version: kitty --version
needs: [kitty, Xvfb]
install: apt-get install kitty xvfb fonts-dejavu-core fonts-wqy-microhei libgl1-mesa-dri libglx-mesa0 libegl1 libxkbcommon-x11-0
inside: KITTY_LISTEN_ON
screen: kitty @ get-text --ansi --add-wrap-markers
history: kitty @ get-text --ansi --extent all
files:
  kitty.conf: |
    remember_window_size no
    initial_window_width 80c
    initial_window_height 24c
    font_size 7.5
    repaint_delay 2
    sync_to_monitor no
    paste_actions no-op
    enable_audio_bell no
    allow_remote_control socket-only
    clipboard_control write-clipboard write-primary read-clipboard read-primary
