// Finds a Chrome, Chromium or Edge for the tests and the documentation scripts, and installs one if there is none.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, dirname, join } from 'node:path';
import { chromium, type Browser } from 'playwright-core';

const COMMANDS = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
  'microsoft-edge-stable',
];
const MAC_APPS = ['Google Chrome', 'Chromium', 'Microsoft Edge'];
const WINDOWS_PROGRAMS = [
  'Google/Chrome/Application/chrome.exe',
  'Chromium/Application/chrome.exe',
  'Microsoft/Edge/Application/msedge.exe',
];

export function findBrowser(env: NodeJS.ProcessEnv = process.env): string | undefined {
  if (env.CHROME_BIN) {
    if (existsSync(env.CHROME_BIN)) return env.CHROME_BIN;
    throw new Error(`CHROME_BIN is set to ${env.CHROME_BIN}, but there is no such file.`);
  }
  const windowsRoots = [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA].filter(
    (root) => root !== undefined,
  );
  return [
    ...COMMANDS.flatMap((command) => (env.PATH ?? '').split(delimiter).map((folder) => join(folder, command))),
    ...MAC_APPS.map((app) => `/Applications/${app}.app/Contents/MacOS/${app}`),
    ...windowsRoots.flatMap((root) => WINDOWS_PROGRAMS.map((program) => join(root, program))),
    chromium.executablePath(),
  ].find((path) => existsSync(path));
}

export function ensureBrowser(): string {
  const found = findBrowser();
  if (found) return found;
  const run = (command: string, ...words: string[]): unknown =>
    execFileSync(command, words, { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } });
  // Ubuntu has /etc/debian_version too, but its chromium package is only a pointer to a snap.
  const isDebian = existsSync('/etc/debian_version') && !existsSync('/etc/lsb-release');
  if (isDebian && process.getuid?.() === 0) {
    console.log('No browser found. Installing Chromium with apt.');
    run('apt-get', 'update', '-qq');
    run('apt-get', 'install', '-y', '-qq', '--no-install-recommends', 'chromium');
  } else {
    console.log('No browser found. Installing Chromium with Playwright.');
    const playwright = dirname(createRequire(import.meta.url).resolve('playwright-core/package.json'));
    run(process.execPath, join(playwright, 'cli.js'), 'install', 'chromium');
  }
  const installed = findBrowser();
  if (!installed) throw new Error('The browser was installed but cannot be found. Set CHROME_BIN to its path.');
  return installed;
}

/** The two software renderers. SwiftShader comes with the browser, and draws the same pictures on every machine. */
export const RENDERERS = {
  swiftshader: { name: 'SwiftShader', flags: ['--use-angle=swiftshader', '--enable-unsafe-swiftshader'] },
  mesa: { name: 'llvmpipe', flags: ['--use-gl=angle', '--use-angle=gl-egl', '--ignore-gpu-blocklist', '--enable-gpu'] },
};

export const MESA_PACKAGES = ['libegl1', 'libegl-mesa0', 'libgles2', 'libgl1-mesa-dri'];

interface Launch {
  renderer?: keyof typeof RENDERERS;
  flags?: string[];
  env?: NodeJS.ProcessEnv;
}

/** 2D canvases are faster without either renderer. */
export const launchBrowser = ({ renderer = 'swiftshader', flags = [], env }: Launch = {}): Promise<Browser> =>
  chromium.launch({
    executablePath: ensureBrowser(),
    args: [...RENDERERS[renderer].flags, '--disable-accelerated-2d-canvas', ...flags],
    env: { ...process.env, EGL_PLATFORM: 'surfaceless', ...env },
  });

/** Whether the browser really draws with a renderer. Where that is not installed, it takes another, or has no WebGL. */
export async function hasRenderer(renderer: keyof typeof RENDERERS): Promise<boolean> {
  const browser = await launchBrowser({ renderer });
  try {
    const page = await browser.newPage();
    const name: string | undefined = await page.evaluate(() => {
      const gl = document.createElement('canvas').getContext('webgl2');
      const info = gl?.getExtension('WEBGL_debug_renderer_info');
      return info && gl?.getParameter(info.UNMASKED_RENDERER_WEBGL);
    });
    return name?.includes(RENDERERS[renderer].name) ?? false;
  } finally {
    await browser.close();
  }
}
