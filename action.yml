name: vtproof
description: Checks or fuzzes a terminal against a baseline, and uploads the report
inputs:
  target:
    description: A target file, or any other value of --target
    required: true
  baseline:
    description: From `vtproof init` or --update-baseline; for fuzz, an earlier findings.json
    default: ""
  command:
    description: check or fuzz
    default: check
  args:
    description: More flags, quoted as for a shell
    default: ""
  packages:
    description: Debian packages to install first, such as xvfb and fonts for a graphical terminal
    default: ""
  features:
    description: The Cargo features to build vtproof with
    default: x11
  artifact:
    description: The name of the uploaded report; each job of a workflow needs its own
    default: vtproof-report

runs:
  using: composite
  steps:
    - id: build
      shell: bash
      env:
        FEATURES: ${{ inputs.features }}
      run: '"$GITHUB_ACTION_PATH/scripts/action" key'
    - id: cache
      uses: actions/cache/restore@v6
      with:
        key: ${{ steps.build.outputs.key }}
        path: ${{ runner.temp }}/vtproof
    - shell: bash
      env:
        FEATURES: ${{ inputs.features }}
        PACKAGES: ${{ inputs.packages }}
      run: '"$GITHUB_ACTION_PATH/scripts/action" install'
    # Saved now, since a job that finds a regression would not save it at its end.
    - if: steps.cache.outputs.cache-hit != 'true'
      uses: actions/cache/save@v6
      with:
        key: ${{ steps.build.outputs.key }}
        path: ${{ runner.temp }}/vtproof
    - shell: bash
      env:
        COMMAND: ${{ inputs.command }}
        TARGET: ${{ inputs.target }}
        BASELINE: ${{ inputs.baseline }}
        ARGS: ${{ inputs.args }}
      run: '"$GITHUB_ACTION_PATH/scripts/action" run'
    - if: ${{ !cancelled() }}
      uses: actions/upload-artifact@v7
      with:
        name: ${{ inputs.artifact }}
        path: vtproof-report
