// The comments in a package's C give its maintainers the reasons for each walk, and would add to every install.

/**
 * The same C without its whole lines of comment, except those at its head, which say what the file is for. A line that
 * a backslash joins to another stays.
 */
export function withoutComments(source: string): string {
  const lines = source.split(/(?<=\n)/);
  const isComment = (line: string): boolean => /^\s*\/\//.test(line);
  const isContinued = (line = ''): boolean => /\\\s*$/.test(line);
  const head = lines.findIndex((line) => !isComment(line));
  return lines
    .filter((line, k) => k < head || !isComment(line) || isContinued(line) || isContinued(lines[k - 1]))
    .join('');
}
