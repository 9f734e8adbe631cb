name: coercelint
description: Find bugs caused by JavaScript's implicit type coercion.

inputs:
  args:
    description: Flags and paths for coercelint, separated by white space.
    default: ""
  sarif-file:
    description: >-
      Where to write a SARIF report, relative to the working directory. If set,
      findings do not fail the step. If not, they become annotations and do.
    default: ""
  working-directory:
    description: The folder to run in.
    default: "."

runs:
  using: composite
  steps:
    - name: Download coercelint
      id: download
      shell: bash
      env:
        ACTION_PATH: ${{ github.action_path }}
        ACTION_REPOSITORY: ${{ github.action_repository }}
        ACTION_REF: ${{ github.action_ref }}
      run: bash "$ACTION_PATH/scripts/release/download.sh"

    - if: steps.download.outputs.missing
      uses: actions/setup-go@v6
      with:
        go-version-file: ${{ github.action_path }}/go.mod
        cache: false

    - name: Build coercelint
      if: steps.download.outputs.missing
      shell: bash
      working-directory: ${{ github.action_path }}
      env:
        CGO_ENABLED: "0"
        GOBIN: ${{ runner.temp }}/coercelint
        GOWORK: "off"
      run: |
        go install ./cmd/coercelint
        echo "$GOBIN" >> "$GITHUB_PATH"

    - name: Run coercelint
      shell: bash
      working-directory: ${{ inputs.working-directory }}
      # Inputs arrive as variables, so that they are never read as shell code.
      env:
        ARGS: ${{ inputs.args }}
        SARIF_FILE: ${{ inputs.sarif-file }}
      run: |
        set -f
        if [ -n "$SARIF_FILE" ]; then
          coercelint --format sarif --output "$SARIF_FILE" --exit-zero $ARGS
        else
          coercelint --format github $ARGS
        fi
