- id: packlint
  name: packlint
  description: Fails a commit that Minecraft would reject, or that breaks another file of the packs.
  # pre-commit passes no deleted files, so --staged asks git, and the hook runs even if there are no others.
  entry: packlint check --staged --changed
  language: node
  always_run: true
  require_serial: true

- id: packlint-fix
  name: packlint --fix
  description: Makes the certain fixes in the changed files, then checks as the packlint hook does.
  entry: packlint check --fix --staged --changed
  language: node
  always_run: true
  require_serial: true
