name: mdfix
description: Check the format of Markdown files and lint them, with annotations
branding:
  icon: align-left
  color: green

inputs:
  paths:
    description: Files, folders or globs, one on each line
    default: .
  format:
    description: Whether to check the format
    default: "true"
  lint:
    description: Whether to lint
    default: "true"
  only-changes:
    description: On a pull request, look only at what it changes
    default: "false"

runs:
  using: composite
  steps:
    - shell: bash
      env:
        MDFIX_PATHS: ${{ inputs.paths }}
        MDFIX_FORMAT: ${{ inputs.format }}
        MDFIX_LINT: ${{ inputs.lint }}
        MDFIX_ONLY_CHANGES: ${{ inputs.only-changes }}
        MDFIX_PULL_BASE: ${{ github.event.pull_request.base.sha }}
        MDFIX_PULL_HEAD: ${{ github.event.pull_request.head.sha }}
      run: bash "$GITHUB_ACTION_PATH/action/run.sh"
