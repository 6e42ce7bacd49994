import type { ToolEntry } from './tool';

/** A tool is a folder here, and a line of this list. It gets its button and its key, and is downloaded when first opened. */
// prettier-ignore
export const TOOLS: Record<string, ToolEntry> = {
  probe: { label: 'Probe', key: 'q', help: 'Ray probe: click a pixel', load: () => import('./probe/probe-tool') },
  passes: { label: 'Passes', key: 'u', help: 'Step through the passes, with , and .', load: () => import('./stepper/stepper-tool') },
  explain: { label: 'Explain', key: 'e', help: 'Explain, and edit the shader', load: () => import('./explain/explain-tool') },
  rank: { label: 'Rank', key: '#', help: 'Rank the techniques by error and cost', load: () => import('./rank/rank-tool') },
  tour: { label: 'Tour', key: 'y', help: 'Guided tour (or Page Down)', alongside: true, load: () => import('./tour/tour-tool') },
  recorder: { label: 'Record', help: 'Record your own tour', load: () => import('./recorder/recorder-tool') },
  files: { label: 'Files', help: 'Open your own files', load: () => import('./files/files-tool') },
  present: { label: 'Present', help: 'Share the link, or save the picture', load: () => import('./present/present-tool') },
};
