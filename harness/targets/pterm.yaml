format: 1
name: pterm
kind: x11
command: pterm -geometry 80x24 -e {}
version: dpkg-query --show --showformat='pterm ${Version}' pterm
needs: [pterm, Xvfb]
install: apt-get install pterm xvfb xfonts-base
