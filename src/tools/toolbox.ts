import type { Vec2 } from '../optics/vec3';
import { byId } from '../ui/dom';
import { messageOf, notify, RELOAD } from '../ui/notices';
import type { App } from '../app/app';

/** An open tool. */
export interface Tool {
  close(): void;
  /** The HTML that it shows beside the canvas. */
  sheet: HTMLElement;
  /** Says whether it used the key. */
  key?(event: KeyboardEvent): boolean;
  /** Takes over clicks on the world. */
  click?(place: Vec2): void;
  /** Called once a frame of the page. */
  update?(): void;
}

/** Each is downloaded when first opened. */
const TOOLS = {
  probe: () => import('./probe/probe-tool'),
  passes: () => import('./stepper/stepper-tool'),
  explain: () => import('./explain/explain-tool'),
  recorder: () => import('./recorder/recorder-tool'),
  present: () => import('./present/present-tool'),
  files: () => import('./files/files-tool'),
};

export type ToolName = keyof typeof TOOLS;

/** The tools that have a sheet. One is open at a time. */
export class Tools {
  private open: { name: ToolName; tool?: Tool } | undefined;

  constructor(private readonly app: App) {}

  get current(): Tool | undefined {
    return this.open?.tool;
  }

  isOpen(name: ToolName): boolean {
    return this.open?.name === name;
  }

  async toggle(name: ToolName): Promise<void> {
    const wasOpen = this.isOpen(name);
    this.closeAll();
    if (wasOpen) return;
    const opening: { name: ToolName; tool?: Tool } = (this.open = { name });
    try {
      const module = await TOOLS[name]();
      if (this.open !== opening) return;
      opening.tool = module.open(this.app);
      (opening.tool.sheet.classList.contains('bottom') ? byId('stage') : document.body).append(opening.tool.sheet);
    } catch (error) {
      this.open = undefined;
      notify('tool', 'The tool did not open.', [messageOf(error)], RELOAD);
    }
  }

  /** Says whether any was open. */
  closeAll(): boolean {
    const { open } = this;
    this.open = undefined;
    open?.tool?.close();
    open?.tool?.sheet.remove();
    if (open) this.app.canvas.focus();
    return open !== undefined;
  }
}
