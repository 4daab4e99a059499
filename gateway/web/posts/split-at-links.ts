/** Cuts a text so that every second piece, from the second, is one of its links. */
export function splitAtLinks(text: string, links: string[]): string[] {
  const pieces: string[] = [];
  let rest = text;
  for (const link of links) {
    const start = rest.indexOf(link);
    // A platform may read "example.com" as a link that the text does not spell out.
    if (start === -1) continue;
    pieces.push(rest.slice(0, start), link);
    rest = rest.slice(start + link.length);
  }
  return [...pieces, rest];
}
