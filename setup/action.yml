name: Set up infill
description: Puts the command infill on the PATH of the later steps. It downloads nothing, and the job needs no Node of its own.
branding:
  icon: terminal
  color: blue

runs:
  using: node24
  main: ../dist/setup/index.js
