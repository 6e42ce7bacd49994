import { t } from '../language/t';
import { isSolving } from '../state/state';
import { byId } from '../ui/dom';
import { notify, notifyFailure } from '../ui/notices';
import type { Tool, ToolEntry, ToolHost } from './tool';

/** In the order in which they are offered a key, and closed by Esc. */
const SLOTS: ToolEntry['slot'][] = ['beside', 'shown', 'tour', 'formula'];

/** Opens and closes the tools. */
export class Toolbox {
  readonly host: ToolHost;
  /** A tool that is still downloading has none in its entry. */
  private readonly stays = new Map<string, { tool?: Tool }>();
  private wanted: string[] = [];

  constructor(
    readonly entries: Record<string, ToolEntry>,
    services: Omit<ToolHost, 'tools'>,
  ) {
    this.host = { ...services, tools: this };
  }

  get opened(): Tool[] {
    return this.names.flatMap((name) => this.named(name) ?? []);
  }

  private get names(): string[] {
    const rank = (name: string): number => SLOTS.indexOf(this.entries[name].slot);
    return [...this.stays.keys()].sort((a, b) => rank(a) - rank(b));
  }

  /** Called once a frame of the page. */
  update(now: number): void {
    for (const tool of this.opened) tool.update?.(now);
    const wanted = Object.keys(this.entries).filter((name) => this.entries[name].isWanted?.(this.host.store.state));
    for (const name of wanted) if (!this.wanted.includes(name)) void this.open(name);
    this.wanted = wanted;
  }

  isOpen(name: string): boolean {
    return this.stays.has(name);
  }

  /** An open tool, once it has downloaded. */
  named(name: string): Tool | undefined {
    return this.stays.get(name)?.tool;
  }

  toggle(name: string): void {
    if (this.isOpen(name)) this.close(name);
    else void this.open(name);
  }

  async open(name: string): Promise<void> {
    if (this.isOpen(name)) return;
    const entry = this.entries[name];
    if (entry.givesAnswers && isSolving(this.host.store.state))
      return notify('tool', t('{tool} would give the answer away.', { tool: entry.label }), [
        t('Try a hint, or close the exercise first.'),
      ]);
    for (const other of this.names) if (this.entries[other].slot === entry.slot) this.close(other);
    const stay: { tool?: Tool } = {};
    this.stays.set(name, stay);
    const isStillOpen = (): boolean => this.stays.get(name) === stay;
    try {
      const module = await entry.load();
      if (!isStillOpen()) return;
      const tool = await module.open(this.host);
      if (!isStillOpen()) return tool.close?.();
      stay.tool = tool;
      (tool.sheet.classList.contains('left') ? document.body : byId('stage')).append(tool.sheet);
    } catch (error) {
      if (isStillOpen()) this.stays.delete(name);
      notifyFailure('tool', t('"{tool}" did not open.', { tool: entry.label }), error);
    }
  }

  close(name: string): void {
    const stay = this.stays.get(name);
    if (!stay) return;
    this.stays.delete(name);
    this.wanted = this.wanted.filter((each) => each !== name || !stay.tool);
    stay.tool?.close?.();
    stay.tool?.sheet.remove();
    byId('view').focus();
  }

  /** Closes the first tool whose sheet is on show. Says whether there was one. */
  closeFront(): boolean {
    const name = this.names.find((each) => !this.named(each)?.sheet.hidden);
    if (name) this.close(name);
    return name !== undefined;
  }
}
