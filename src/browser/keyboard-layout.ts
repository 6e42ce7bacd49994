// Movement goes by a key's position, and a command by its letter. Where both want one key, the command moves to another.

/** The letters that a US keyboard has at the positions that move the player. */
const MOVING = [...'wasdcijkl'];

/** What the three rows of letter keys type. The first layout is the US one, which names the positions. */
const LAYOUTS = [
  'qwertyuiop asdfghjkl; zxcvbnm,.',
  'azertyuiop qsdfghjklm wxcvbn,;:', // AZERTY
  "',.pyfgcrl aoeuidhtns ;qjkxbmwv", // Dvorak
  'qwfpgjluy; arstdhneio zxcvbkm,.', // Colemak
].map((layout, _, [us]) => new Map([...layout].map((letter, i) => [us[i], letter])));

const positionOf = (code: string): string =>
  /^(?:Key|Digit)(.)$/.exec(code)?.[1].toLowerCase() ?? { Comma: ',', Period: '.', Semicolon: ';' }[code] ?? '';

type Press = Pick<KeyboardEvent, 'code' | 'key'> & Partial<Pick<KeyboardEvent, 'shiftKey'>>;

/** What is known of the user's keyboard. */
export class KeyboardLayout {
  /** What the keys that were seen have typed, by position. */
  private readonly seen = new Map<string, string>();
  /** The first of the known layouts that agrees with those. */
  private layout: Map<string, string> | undefined = LAYOUTS[0];
  /** A keyboard of another script also has the US letters printed on it. */
  private isLatin = true;

  /** Takes note of what a key types. Not every browser tells that in advance. */
  learn({ code, key, shiftKey }: Press): void {
    const position = positionOf(code);
    const letter = key.toLowerCase();
    if (!LAYOUTS[0].has(position) || key.length !== 1 || (shiftKey && !/\p{L}/u.test(key))) return;
    // The user has switched to another layout.
    if ((this.seen.get(position) ?? letter) !== letter) this.seen.clear();
    this.seen.set(position, letter);
    this.layout = LAYOUTS.find((each) => [...this.seen].every(([at, typed]) => each.get(at) === typed));
    this.isLatin = ![...this.seen.values()].some((typed) => /(?!\p{Script=Latin})\p{L}/u.test(typed));
  }

  /** What is printed on the key at a US letter's position. */
  nameAt(position: string): string {
    return this.letterAt(position).toUpperCase();
  }

  /** What is printed on the key that gives a command. */
  nameOf(command: string): string {
    const position = MOVING.find((each) => this.letterAt(each) === command);
    // The letter that a US keyboard has there is free, unless it moves the player too.
    return position && position !== command ? this.nameOf(position) : command.toUpperCase();
  }

  /** Whether a press gives a command. */
  gives({ code, key }: Press, command: string): boolean {
    const isPrinted = /^[ -~]$/.test(key) && (this.isLatin || !code.startsWith('Key'));
    const position = positionOf(code);
    return !MOVING.includes(position) && (isPrinted ? key : position).toUpperCase() === this.nameOf(command);
  }

  private letterAt(position: string): string {
    if (!this.isLatin) return position;
    return this.seen.get(position) ?? this.layout?.get(position) ?? position;
  }
}

export const keyboard = new KeyboardLayout();

/** Asks the browser for the whole layout. Chromium tells, unless the page is in a frame or is not secure. */
export async function askForLayout(): Promise<void> {
  const { keyboard: own } = navigator as { keyboard?: { getLayoutMap(): Promise<Map<string, string>> } };
  for (const [code, key] of (await own?.getLayoutMap().catch(() => [])) ?? []) keyboard.learn({ code, key });
}
