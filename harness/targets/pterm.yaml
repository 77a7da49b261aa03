format: 1
name: pterm
kind: x11
# It would start a message bus, which leaves its socket in /tmp.
# Its keys are those of the terminfo entry putty, and not of xterm, which it names by default.
# In the default font of later releases, 230 columns would not fit the display.
command: >-
  DBUS_SESSION_BUS_ADDRESS=disabled: pterm -geometry 80x24 -fn server:fixed
  -xrm 'pterm.TerminalType: putty' -e {}
version: pterm --version
needs: [pterm, Xvfb]
install: apt-get install pterm xvfb xfonts-base
