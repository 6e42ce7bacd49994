import { byId } from '../ui/dom';
import { messageOf, notify, RELOAD } from '../ui/notices';
import type { Tool, ToolEntry, ToolHost } from './tool';

/** Opens and closes the tools. One is open at a time, besides those that go alongside. */
export class Toolbox {
  readonly host: ToolHost;
  /** A tool that is still downloading has an empty slot. */
  private readonly slots = new Map<string, { tool?: Tool }>();

  constructor(
    readonly entries: Record<string, ToolEntry>,
    services: Omit<ToolHost, 'tools'>,
  ) {
    this.host = { ...services, tools: this };
  }

  get opened(): Tool[] {
    return [...this.slots.values()].flatMap(({ tool }) => tool ?? []);
  }

  isOpen(name: string): boolean {
    return this.slots.has(name);
  }

  toggle(name: string): void {
    if (this.isOpen(name)) this.close(name);
    else void this.open(name);
  }

  async open(name: string, make?: () => Tool): Promise<void> {
    if (this.isOpen(name)) return;
    const entry = this.entries[name];
    if (!entry.alongside) this.closeExclusive();
    const slot: { tool?: Tool } = {};
    this.slots.set(name, slot);
    const isWanted = (): boolean => this.slots.get(name) === slot;
    try {
      const module = make ? { open: make } : await entry.load();
      if (!isWanted()) return;
      const tool = await module.open(this.host);
      if (!isWanted()) return tool.close?.();
      slot.tool = tool;
      (tool.sheet.classList.contains('left') ? document.body : byId('stage')).append(tool.sheet);
    } catch (error) {
      if (isWanted()) this.slots.delete(name);
      notify('tool', `"${entry.label}" did not open.`, [messageOf(error)], RELOAD);
    }
  }

  close(name: string): void {
    const slot = this.slots.get(name);
    if (!slot) return;
    this.slots.delete(name);
    slot.tool?.close?.();
    slot.tool?.sheet.remove();
    byId('view').focus();
  }

  /** Closes the one tool that does not go alongside. Says whether there was one. */
  closeExclusive(): boolean {
    const name = [...this.slots.keys()].find((each) => !this.entries[each].alongside);
    if (name) this.close(name);
    return name !== undefined;
  }
}
