- id: ECHO
  syntax: "OSC 7777 ; {text} ST"
  effect: [{ reply: "\e]{text}\e\\" }]
  examples:
    - { name: answers with its text, send: "\e]7777;some text\e\\", reply: "\e]some text\e\\" }
