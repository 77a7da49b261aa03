format: 1
name: foot
kind: wayland
command: foot --font "DejaVu Sans Mono:pixelsize=13" -o pad=0x0 {}
version: foot --version
needs: [foot, weston, Xvfb]
install: apt-get install foot weston wl-clipboard xvfb fonts-dejavu-core fonts-wqy-microhei
