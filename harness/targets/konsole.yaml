format: 1
name: konsole
kind: x11
command: >-
  dbus-run-session --config-file bus.conf konsole --profile vtproof --hide-menubar --hide-tabbar -e {}
version: QT_QPA_PLATFORM=offscreen konsole --version
needs: [konsole, dbus-run-session, Xvfb]
install: apt-get install konsole dbus-x11 xvfb fonts-dejavu-core fonts-wqy-microhei
files:
  # The stock bus would leave its socket in /tmp.
  bus.conf: |
    <busconfig>
      <type>session</type>
      <listen>unix:runtime=yes</listen>
      <standard_session_servicedirs/>
      <policy context="default">
        <allow send_destination="*"/><allow receive_sender="*"/><allow own="*"/>
      </policy>
    </busconfig>
  # Without full hinting, Qt 6 advances by a fraction of a pixel, and glyphs drift along a row.
  .config/fontconfig/fonts.conf: |
    <fontconfig><match target="font">
      <edit name="hintstyle" mode="assign"><const>hintfull</const></edit>
    </match></fontconfig>
  .local/share/konsole/vtproof.profile: |
    [General]
    Name=vtproof
    TerminalColumns=80
    TerminalRows=24
    ShowTerminalSizeHint=false
    [Appearance]
    Font=DejaVu Sans Mono,7.5
    [Scrolling]
    HighlightScrolledLines=false
    [Terminal Features]
    BellMode=3
