format: 1
name: hterm Control Sequences
supported: [CUU]
