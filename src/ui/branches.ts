/** Whether a condition made of `defined(NAME)`, `!`, `&&` and `||` holds. For anything else, every branch is taken to. */
function holds(condition: string, defined: Set<string>): boolean {
  const term = (text: string): boolean => {
    const [, not, name] = /^\s*(!?)\s*defined\s*\(\s*(\w+)\s*\)\s*$/.exec(text) ?? [];
    return name === undefined || defined.has(name) !== Boolean(not);
  };
  return condition.split('||').some((all) => all.split('&&').every(term));
}

/** The numbers of the lines that the preprocessor drops. */
export function inactiveLines(text: string, defined: Set<string>): number[] {
  const open: { active: boolean; taken: boolean }[] = [];
  return text.split('\n').flatMap((line, i) => {
    const [, directive, rest = ''] = /^\s*#\s*(ifdef|ifndef|if|elif|else|endif)\b\s*([^/]*)/.exec(line) ?? [];
    if (!directive) return open.every(({ active }) => active) ? [] : [i + 1];
    const conditions: Record<string, string> = { ifdef: `defined(${rest.trim()})`, ifndef: `!defined(${rest.trim()})` };
    const taken = directive.startsWith('if') ? false : (open.pop()?.taken ?? false);
    const active = !taken && holds(conditions[directive] ?? rest, defined);
    if (directive !== 'endif') open.push({ active, taken: taken || (active && !/[=<>]/.test(rest)) });
    return open.every((branch) => branch.active) ? [] : [i + 1];
  });
}
