format: 1
name: urxvt
kind: x11
command: >-
  urxvt -geometry 80x24 -xrm 'URxvt.print-pipe: cat >>printed' -e {}
version: urxvt -help 2>&1 | head -n 1
needs: [urxvt, Xvfb]
install: apt-get install rxvt-unicode xvfb xfonts-base
