format: 1
name: my manual
supported: ["?CH", CUU]
unsupported: [ECH]
