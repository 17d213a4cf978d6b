// Where SQL wants the name of a database, a table or a role, and so no string.

const OBJECT = /(?:DATABASE|SCHEMA|TABLE|VIEW|INDEX|SEQUENCE|EXTENSION|TABLESPACE|PUBLICATION|SUBSCRIPTION)/.source;
const IF_EXISTS = /(?:\s+IF(?:\s+NOT)?\s+EXISTS)?/.source;
const EARLIER_NAMES = /\s+(?:\w+\s*,\s*)*$/.source;

function before(...patterns: string[]): RegExp {
  return new RegExp(`(?:${patterns.join('|')})${EARLIER_NAMES}`, 'i');
}

const BEFORE_OBJECT = before(
  `\\b(?:CREATE|ALTER|DROP|TRUNCATE|ON|IN|RENAME)(?:\\s+(?:OR REPLACE|UNIQUE|TEMP|TEMPORARY|MATERIALIZED))*\\s+${OBJECT}${IF_EXISTS}`,
  /\b(?:INSERT\s+INTO|DELETE\s+FROM|JOIN|REFERENCES|OWNER\s+TO|RENAME\s+TO)/.source,
  /^\s*CREATE\s+(?:DATABASE|SCHEMA|TABLESPACE)\b[^()]*\b(?:OWNER(?:\s*=)?|AUTHORIZATION)/.source,
  /^\s*(?:USE|UPDATE|TRUNCATE)|\\c(?:onnect)?/.source,
  /\bSELECT\b[^()]*(?<!DISTINCT)\sFROM|\b(?:GRANT|REVOKE)\b[^]*\sON/.source,
);
const BEFORE_ROLE = before(
  `\\b(?:CREATE|ALTER|DROP|FOR|IN)\\s+(?:ROLE|USER|GROUP)${IF_EXISTS}`,
  /\bGRANT\b[^]*\sTO|\bREVOKE\b[^]*\sFROM|^\s*(?:GRANT|REVOKE)/.source,
);

/** The words that PostgreSQL (its Appendix C) or MySQL reserves, and that people may well choose for a name. */
const KEYWORDS = new Set(
  (
    'all analyze and any array as asc authorization between both by case cast change check collate column condition constraint ' +
    'create cross current_date current_role current_time current_user database databases default delete desc distinct do drop else ' +
    'end except exists false fetch for foreign from full function grant group groups having if in index inner insert intersect ' +
    'interval into is join key keys left like limit load lock match not null of offset on only option or order outer primary ' +
    'range rank read references release right row rows schema select session_user set show some sql system table then to trigger true ' +
    'union unique update usage use user using values when where window with write'
  ).split(' '),
);

/** A statement is looked at for so many characters before a placeholder. */
const REACH = 400;

/** What kind of name a statement wants at an offset, if any. */
export function nameWantedAt(text: string, at: number): 'object' | 'role' | undefined {
  const front = text.slice(Math.max(at - REACH, 0), at);
  if (!/(?:[A-Za-z,=])\s+$/.test(front.slice(-40))) return undefined;
  const statement =
    front
      .replace(/--.*|\/\*[^]*?\*\/|'[^'\n]*'/g, ' ')
      .split(';')
      .at(-1) ?? '';
  return BEFORE_OBJECT.test(statement) ? 'object' : BEFORE_ROLE.test(statement) ? 'role' : undefined;
}

export function isPlainName(text: string): boolean {
  return /^[A-Za-z_]\w*$/.test(text) && !KEYWORDS.has(text.toLowerCase());
}
