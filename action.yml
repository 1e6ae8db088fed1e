name: packlint
description: Tells you what Minecraft Java will do with your packs, and annotates the lines that it would reject.
branding:
  icon: check-square
  color: green

inputs:
  paths:
    description: What to lint, one path a line. The default is the packs in packlint.json, or the whole folder.
    default: ""
  mc:
    description: The target, a release or a range such as 1.20.1..1.21.8.
    default: ""
  args:
    description: Further options, split at white space.
    default: ""
  working-directory:
    description: The folder to run in.
    default: .

runs:
  using: composite
  steps:
    - name: Build packlint
      shell: bash
      working-directory: ${{ github.action_path }}
      run: npm ci --include=dev --ignore-scripts --no-audit --no-fund && npm run bundle

    - name: Run packlint
      shell: bash
      working-directory: ${{ inputs.working-directory }}
      # The inputs go through the environment, so that the shell never reads them as code.
      env:
        PACKLINT_PATHS: ${{ inputs.paths }}
        PACKLINT_MC: ${{ inputs.mc }}
        PACKLINT_ARGS: ${{ inputs.args }}
      run: |
        set -f
        args=(check --format github $PACKLINT_ARGS)
        if [ -n "$PACKLINT_MC" ]; then args+=(--mc "$PACKLINT_MC"); fi
        args+=(--)
        while IFS= read -r path; do
          if [ -n "$path" ]; then args+=("$path"); fi
        done <<< "$PACKLINT_PATHS"
        node "$GITHUB_ACTION_PATH/bin/packlint.js" "${args[@]}"
