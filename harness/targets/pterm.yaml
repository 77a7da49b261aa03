format: 1
name: pterm
kind: x11
command: pterm -geometry 80x24 -e {}
version: pterm --version
needs: [pterm, Xvfb]
install: apt-get install pterm xvfb xfonts-base
