# Written by `vtproof check --update-baseline`. A case with a finding is named; any other is
# four characters made from its name.
format: 2
revision: 1
target: mine
version: mine 1.0
profile: xterm
intermittent:
  fail:
  - '*/on-wide/*'
  crash:
  - ICH
remeasured:
  DCH:
    2: '*'
  ICH:
    2: middle/usual
entries:
  DCH:
    pass: 01d0 0884
  ICH:
    pass: 01d0 0884
    fail: middle/usual
...
