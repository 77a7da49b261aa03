format: 1
name: alacritty
kind: x11
# Its hints underline a link that the pointer is left on.
# Without the pad, software OpenGL gives its memory back after each frame and faults it in again.
command: >-
  MALLOC_TOP_PAD_=67108864
  alacritty -o window.dimensions.columns=80 -o window.dimensions.lines=24 -o font.size=7.5
  -o 'hints.enabled=[]' -e {}
version: alacritty --version
needs: [alacritty, Xvfb]
install: apt-get install alacritty xvfb fonts-dejavu-core fonts-wqy-microhei libgl1-mesa-dri libglx-mesa0 libegl1 libxkbcommon-x11-0
