/** Descriptions come from code, not from users' files, so a fault in one is a programming error. */
export function refuse(title: string, problems: readonly string[]): void {
  if (problems.length > 0) throw new RangeError(`Can't draw "${title}": ${problems.join('; ')}`);
}
