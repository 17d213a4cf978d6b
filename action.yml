name: infill
description: Fills placeholders, sets and bumps values, and writes files from secrets. Escapes for known formats, all or nothing.
branding:
  icon: edit-3
  color: blue

inputs:
  files:
    description: Globs of the files to fill. A leading ! excludes, and GLOB => TARGET keeps the template. One entry a line. Not needed if headings name the files.
  variable-files:
    description: Paths or globs of JSON, YAML, TOML, dotenv or other maps. FILE => NAME takes a whole text, and optional:FILE may be missing. One entry a line.
  env-variables:
    description: Names or * patterns of the environment variables to use. One entry a line.
  secret-files:
    description: As variable-files, with values that are secret. One entry a line.
  secrets:
    description: 'Inline maps of secrets: JSON, NAME=value lines or NAME: value lines.'
  variables:
    description: 'Inline maps: JSON, NAME=value lines or YAML.'
  set:
    description: 'PATH=VALUE lines: values to set by their paths. Placeholders in the files then stay.'
  stamp:
    description: Lines as they should read afterwards, with a placeholder for the part that changes. One entry a line.
  replace:
    description: 'OLD => NEW lines: texts to replace wherever they stand, exactly as they are spelt. One entry a line.'
  remove:
    description: Paths of the keys, items, elements or tables to remove. One entry a line.
  get:
    description: 'Values to read: PATH, PATH => NAME, or a line with a placeholder as in stamp. One entry a line.'
  template:
    description: 'The text of files to write, each under a heading, or for all of files. {{old}} is the present text, and {{*}} stands for all the variables.'
  if-path-missing:
    description: What to do with a line of set, stamp, replace, remove or get that matches nothing. One of error, warn, ignore, create.
    default: error
  strict:
    description: Escape for every language that infill knows, and fail on a missing name or a known mistake.
    default: 'false'
  delimiters:
    description: 'What marks a placeholder: START END, START SEPARATOR END, envsubst for $NAME and ${NAME}, or none for bare names. One entry a line.'
    default: |-
      {{ }}
      << >>
  default-separator:
    description: Stands between a name and its default. The word none turns defaults off.
    default: ':'
  if-unresolved:
    description: What to do with a placeholder that has no value. One of warn, ignore, empty, error.
    default: warn
  if-no-files-found:
    description: What to do when files matches nothing. One of error, warn, ignore.
    default: error
  ignore-names:
    description: 'Names, * patterns or whole tags that belong to another tool: neither filled nor reported. One entry a line.'
  match-names:
    description: With auto, db.host also finds DB_HOST. With any-case it finds Db.Host too. One of auto, exact, any-case.
    default: auto
  empty-as-missing:
    description: Count empty text and null as not set.
    default: 'false'
  replace-keys:
    description: Fill placeholders in keys too.
    default: 'false'
  expand-variables:
    description: Fill placeholders inside the values of variables, though never of secrets.
    default: 'false'
  format:
    description: The format of all files, and GLOB => FORMAT lines for some. With auto, the name of each decides. One of auto, json, compose, yaml, toml, android, xml, html, script, properties, dotenv, dotenv-expand, env-file, hcl, ini, sql, shell, python, php, ruby, go, java, kotlin, groovy, csharp, rust, c, swift, dart, powershell, text.
    default: auto
  encoding:
    description: The encoding of files that have no byte order mark, such as windows-1252.
    default: auto
  working-directory:
    description: Where relative paths and globs start.
  output-directory:
    description: Write every matched file here, at its path under the working directory, and not in place.
  strip-suffix:
    description: With .tmpl, app.json.tmpl or app.tmpl.json is kept and app.json is written.
  file-mode:
    description: The octal mode of each file that is written, such as 600. It is ignored on Windows.
  dry-run:
    description: Report everything and write nothing.
    default: 'false'
  check:
    description: Write nothing, and fail if a file would change.
    default: 'false'
  diff:
    description: Show each changed line before and after, with secrets hidden.
    default: 'false'
  summary:
    description: Write the summary of files and names.
    default: 'true'

outputs:
  changed:
    description: Whether any file changed or, in a dry run, would change. Either true or false.
  changed-files:
    description: A JSON array of those files, sorted and relative to the workspace.
  replaced-count:
    description: How many placeholders were filled, from a variable or a default. With set, stamp, replace or remove, how many values were matched.
  unresolved-count:
    description: How many placeholders were unresolved.
  unresolved:
    description: A JSON array of the first 500 unresolved placeholders, each with name, file, line and column.
  value:
    description: The value of the first line of get. A map or list is JSON.
  values:
    description: A JSON object of all the values of get, by name.

runs:
  using: node24
  main: dist/action/index.js
