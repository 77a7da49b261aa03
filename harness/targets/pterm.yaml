format: 1
name: pterm
kind: x11
# It would start a message bus, which leaves its socket in /tmp.
command: >-
  DBUS_SESSION_BUS_ADDRESS=disabled: pterm -geometry 80x24 -e {}
version: dpkg-query --show --showformat='pterm ${Version}' pterm
needs: [pterm, Xvfb]
install: apt-get install pterm xvfb xfonts-base
