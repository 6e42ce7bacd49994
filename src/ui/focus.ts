import { modulo } from '../optics/scalar';
import type { Gui } from './gui';
import { flattened, type Mounted } from './mount';
import { keyOf } from './nodes';
import { scrollBy, viewerIn } from './scrolling';

const rowOf = ({ role }: Mounted): string | undefined => role.row ?? role.id;

/** How far each key scrolls the list of keys, in heights of that list. */
const SCROLLS: Record<string, number> = {
  ArrowDown: 0.15,
  ArrowUp: -0.15,
  PageDown: 0.85,
  PageUp: -0.85,
  End: 99,
  Home: -99,
};

/** Works the GUI by keyboard. Tab and the up and down arrows move between rows, left and right along one. */
export class Focus {
  /** The key of the control that has the focus. */
  focused = '';
  /** The key of the control that had it before a menu opened. */
  private opener = '';

  constructor(private readonly gui: Gui) {}

  /** Says whether the key was used. */
  key({ code, shiftKey }: Pick<KeyboardEvent, 'code' | 'shiftKey'>): boolean {
    const { menu, reachable: all } = this;
    if (menu?.role.id === 'help' && code in SCROLLS) {
      scrollBy(viewerIn(menu), SCROLLS[code] * menu.control.heightInPixels);
      return true;
    }
    const current = all.find(({ role }) => keyOf(role) === this.focused);
    if (code === 'Tab' || ((current || menu) && (code === 'ArrowDown' || code === 'ArrowUp'))) {
      const rows = [...new Set(all.map(rowOf))];
      const backward = code === 'Tab' ? shiftKey : code === 'ArrowUp';
      const next = current ? rows.indexOf(rowOf(current)) + (backward ? -1 : 1) : backward ? rows.length - 1 : 0;
      // Tab leaves by either end, so that the page does not trap it.
      const row = all.filter((each) => rowOf(each) === rows[code === 'Tab' ? next : modulo(next, rows.length)]);
      this.moveTo(row.find(({ role }) => role.radio && role.selected) ?? row[0]);
      return row.length > 0;
    }
    if (!current) return menu !== undefined && code.startsWith('Arrow');
    const direction = Number(code === 'ArrowRight') - Number(code === 'ArrowLeft');
    if (code === 'Escape' && !menu) this.moveTo(undefined);
    else if (direction && current.role.step) current.role.step(direction, shiftKey);
    else if (direction) {
      const row = all.filter((each) => rowOf(each) === rowOf(current));
      const next = row[modulo(row.indexOf(current) + direction, row.length)];
      this.moveTo(next);
      if (next.role.radio) next.role.press?.(shiftKey);
    } else if (['Enter', 'NumpadEnter', 'Space'].includes(code)) current.role.press?.(shiftKey);
    else return false;
    return true;
  }

  /** Takes the focus into a menu that the keyboard has opened, and out again when that closes. Says whether it has moved. */
  followMenu(): boolean {
    const { focused } = this;
    if (!focused) return false;
    const { menu, reachable } = this;
    const named = (key: string): Mounted | undefined => reachable.find(({ role }) => keyOf(role) === key);
    if (named(focused)) return false;
    if (menu) this.opener ||= focused;
    this.moveTo(menu ? (reachable.find(({ role }) => role.selected) ?? reachable[0]) : named(this.opener));
    if (!menu) this.opener = '';
    return true;
  }

  private get menu(): Mounted | undefined {
    return this.gui.cards.find(({ role }) => role.card === 'menu');
  }

  private get reachable(): Mounted[] {
    const { menu } = this;
    return (menu ? flattened([menu]) : this.gui.controls).filter(({ role }) => role.press ?? role.slide);
  }

  private moveTo(control: Mounted | undefined): void {
    this.focused = control ? keyOf(control.role) : '';
    if (control) this.gui.reveal(control);
  }
}
