format: 1
name: zutty
kind: x11
command: zutty -font DejaVuSansMono -fontsize 11 -geometry 80x24 -quiet -e {}
version: zutty -help | head -n 1
needs: [zutty, Xvfb]
install: apt-get install zutty xvfb fonts-dejavu-core libgl1-mesa-dri libglx-mesa0 libegl1 libxkbcommon-x11-0
