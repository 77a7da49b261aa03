# tmux's pass-through. To any other terminal the doubled ESC ends the string, and the sequence inside it runs;
# the reference does that, and so ends up as the terminal outside a multiplexer should.
format: 1

sources:
  - { id: tmux-manual, title: "tmux(1), manual page" }

readings:
  # It is read on the outer terminal.
  - { name: passed_through, value: "{icon_label}" }

entries:
  - id: TMUX.PASSTHROUGH
    name: Pass a Sequence Through a Multiplexer
    syntax: "DCS t mux; {text} ST"
    sources: [tmux-manual]
    rule: A multiplexer sends the text, in which each ESC is doubled, to its own terminal.
    reaches: [title]
    examples:
      - name: reaches the outer terminal
        send: "\ePtmux;\e\e]1;one\a\e\\"
        state: { passed_through: one }
        de_facto: It is tmux's own, and off unless `allow-passthrough` is set.
