format: 1
name: mlterm
kind: x11
command: mlterm --geometry=80x24 --fontsize=12 --bel=none -e {}
version: mlterm --version
needs: [mlterm, Xvfb]
install: apt-get install mlterm xvfb fonts-dejavu-core fonts-wqy-microhei
