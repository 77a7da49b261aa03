format: 1
name: ghostty-web
kind: adapter
command: node {}/ghostty-web.mjs
needs: [node]
install: npm install ghostty-web
