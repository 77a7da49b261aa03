format: 1
name: xterm
kind: x11
command: >-
  xterm -geometry 80x24 -xrm 'xterm*decTerminalID: 420' -xrm 'xterm*disallowedWindowOps:'
  -xrm 'xterm*disallowedFontOps:' -xrm 'xterm*disallowedTcapOps:' -xrm 'xterm*disallowedColorOps:'
  -xrm 'xterm*printerCommand: cat >>printed' -xrm 'xterm*printerAutoClose: true'
  -xrm 'xterm*printAttributes: 0' -e {}
version: xterm -version
needs: [xterm, Xvfb]
install: apt-get install xterm xvfb xfonts-base
