format: 1
name: xtermjs
kind: adapter
command: node {}/xtermjs.mjs
needs: [node]
install: npm install @xterm/headless
