format: 1
name: urxvt
kind: x11
# Of Meta and Alt it heeds only one, and a PC keyboard has only Alt.
command: >-
  urxvt -geometry 80x24 -mod alt -xrm 'URxvt.print-pipe: cat >>printed' -e {}
version: urxvt -help 2>&1 | head -n 1
needs: [urxvt, Xvfb]
install: apt-get install rxvt-unicode xvfb xfonts-base
