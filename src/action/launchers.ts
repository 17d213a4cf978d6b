// The scripts that start the command line from a `run` step.

/** Absolute paths. */
export interface Launch {
  readonly node: string;
  /** The command line's entry file. */
  readonly entry: string;
  /** The folder for Node's compile cache. */
  readonly cache: string;
}

/** Git for Windows would rewrite an argument that looks like a path, such as `path=/api`. */
function forShell({ node, entry, cache }: Launch): string {
  const quoted = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;
  return [
    '#!/bin/sh',
    `export NODE_COMPILE_CACHE=${quoted(cache)} MSYS2_ARG_CONV_EXCL='*'`,
    `exec ${quoted(node)} ${quoted(entry)} "$@"`,
    '',
  ].join('\n');
}

function forCmd({ node, entry, cache }: Launch): string {
  const escaped = (text: string): string => text.replaceAll('%', '%%');
  return [
    '@echo off',
    'setlocal',
    `set "NODE_COMPILE_CACHE=${escaped(cache)}"`,
    `"${escaped(node)}" "${escaped(entry)}" %*`,
    'exit /b %errorlevel%',
    '',
  ].join('\r\n');
}

/**
 * Without this PowerShell would start the script for cmd, which reads `%`, `^` and `|` in arguments again. A script shares
 * its caller's environment, and Windows PowerShell needs the byte order mark to read it as UTF-8.
 */
function forPowerShell({ node, entry, cache }: Launch): string {
  const quoted = (text: string): string => `'${text.replace(/['\u2018-\u201B]/g, '$&$&')}'`;
  const command = `& ${quoted(node)} ${quoted(entry)} @args`;
  return [
    '\uFEFF$callersCache = $env:NODE_COMPILE_CACHE',
    `$env:NODE_COMPILE_CACHE = ${quoted(cache)}`,
    'try {',
    `  if ($MyInvocation.ExpectingInput) { $input | ${command} } else { ${command} }`,
    '} finally {',
    '  $env:NODE_COMPILE_CACHE = $callersCache',
    '}',
    'exit $LASTEXITCODE',
    '',
  ].join('\r\n');
}

/** The text of each launcher that a system needs, by its file's name. */
export function launchersOf(launch: Launch, platform: NodeJS.Platform): Record<string, string> {
  const windows = { 'infill.cmd': forCmd(launch), 'infill.ps1': forPowerShell(launch) };
  return { infill: forShell(launch), ...(platform === 'win32' && windows) };
}
