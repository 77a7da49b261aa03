format: 1
name: hterm
kind: adapter
command: node {}/hterm.mjs
needs: [node]
install: npm install hterm-umdjs jsdom@24
