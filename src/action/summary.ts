import { summary } from '@actions/core';
import { diffText } from '../report/diff-text.js';
import type { RunResult } from '../report/result.js';
import { type Table, tablesOf } from '../report/tables.js';
import { count, headline, printable } from '../report/wording.js';
import type { Message } from '../values/messages.js';

/** GitHub drops a summary of more than 1 MiB. Each of its seven tables gets this many bytes, and the diff twice as many. */
const ROOM = 100_000;

/** Markdown is not read inside an HTML block, which only a blank line could end. Its characters are escaped all the same. */
function escape(text: string): string {
  return printable(text).replace(/[&<>"|`*]|(?<=\])\(/g, (character) => `&#${character.charCodeAt(0)};`);
}

function row(tag: string, cells: readonly string[]): string {
  return `<tr>${cells.map((cell) => `<${tag}>${escape(cell)}</${tag}>`).join('')}</tr>`;
}

function render({ title, columns, rows, total, isFolded }: Table): string {
  const lines: string[] = [];
  let room = ROOM;
  for (const cells of rows) {
    const line = row('td', cells);
    if ((room -= Buffer.byteLength(line) + 1) < 0) break;
    lines.push(line);
  }
  const more = total > lines.length ? `\n${total - lines.length} more are not listed.\n` : '';
  const table = `<table>\n${[row('th', columns), ...lines].join('\n')}\n</table>\n${more}`;
  return isFolded
    ? `<details><summary>${title} (${total})</summary>\n\n${table}\n</details>\n`
    : `#### ${title}\n\n${table}`;
}

function verdict(result: RunResult): string {
  const countOf = (wanted: Message['level']): number => result.messages.filter(({ level }) => level === wanted).length;
  if (result.failed) return `### infill failed, with ${count(countOf('error'), 'error')}\n\nNo file was changed.\n`;
  const warnings = countOf('warning') === 0 ? '' : `, with ${count(countOf('warning'), 'warning')}`;
  return `### infill passed${warnings}\n\n${headline(result)}\n`;
}

function renderDiff(result: RunResult): string[] {
  const { lines, note } = diffText(result, 2 * ROOM);
  return lines.length === 0 ? [] : ['#### Diff\n', '```diff', lines.join('\n'), '```\n', ...note];
}

/** Writes the job summary. Returns a warning if it could not be written. */
export async function writeSummary(result: RunResult): Promise<string[]> {
  if (!process.env.GITHUB_STEP_SUMMARY) return [];
  const tables = tablesOf(result).map(render);
  const text = [verdict(result), ...tables, ...renderDiff(result), ''].join('\n');
  try {
    await summary.addRaw(text).write();
    return [];
  } catch {
    return ['The job summary could not be written. Check the disk, or set summary to false.'];
  }
}
