- id: coercelint
  name: coercelint
  description: Find bugs caused by JavaScript's implicit type coercion.
  # A user's `args` replace ours, so the flags that must stay are in `entry`.
  entry: coercelint --force-exclude --with-importers
  language: golang
  # pre-commit has no file type for .mts and .cts.
  files: (?i)\.([cm]?[jt]s|[jt]sx|html?|vue|svelte|astro)$
  # One process checks files in parallel and shares what it learns of imports.
  require_serial: true
