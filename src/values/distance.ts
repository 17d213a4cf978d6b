/** Edits between two texts, with a swap of neighbours as one. Gives up with Infinity above `limit`. */
export function distance(a: string, b: string, limit: number): number {
  if (Math.abs(a.length - b.length) > limit) return Infinity;
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  const [x, y] = [a.slice(same), b.slice(same)];
  if (x === '' || y === '') return x.length + y.length;
  if (limit === 0) return Infinity;
  const swapped = x[0] === y[1] && x[1] === y[0] ? distance(x.slice(2), y.slice(2), limit - 1) : Infinity;
  const [restX, restY] = [x.slice(1), y.slice(1)];
  return (
    1 +
    Math.min(swapped, distance(restX, restY, limit - 1), distance(restX, y, limit - 1), distance(x, restY, limit - 1))
  );
}

/** How many edits a slip of the hand may make in a word of this length. */
function slipsIn({ length }: string): number {
  return length < 3 ? 0 : length < 6 ? 1 : length < 12 ? 2 : 3;
}

/** The first of the candidates whose spelling is nearest to `wanted`, within `limit` edits. */
export function nearestOf<Each>(
  wanted: string,
  candidates: Iterable<Each>,
  spelling: (candidate: Each) => string = String,
  limit: number = slipsIn(wanted),
): Each | undefined {
  let best: Each | undefined;
  let most = limit;
  for (const candidate of candidates) {
    const edits = distance(wanted, spelling(candidate), most);
    if (edits > most) continue;
    best = candidate;
    most = edits - 1;
  }
  return best;
}
