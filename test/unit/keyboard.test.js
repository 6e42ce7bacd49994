import { describe, expect, test } from 'vitest';
import { KeyboardLayout } from '../../src/browser/keyboard-layout';

const CODES = [...'QWERTYUIOPASDFGHJKL;ZXCVBNM,./'].map(
  (us) => ({ ';': 'Semicolon', ',': 'Comma', '.': 'Period', '/': 'Slash' })[us] ?? `Key${us}`,
);
const MOVING = [...'WASDCIJKL'].map((us) => `Key${us}`);
const COMMANDS = [...'tprnfogmvxbyeuqzh'];
const LAYOUTS = {
  QWERTY: 'qwertyuiopasdfghjkl;zxcvbnm,./',
  QWERTZ: 'qwertzuiopasdfghjklöyxcvbnm,./',
  AZERTY: 'azertyuiopqsdfghjklmwxcvbn,;:!',
  Dvorak: "',.pyfgcrlaoeuidhtns;qjkxbmwvz",
  Colemak: 'qwfpgjluy;arstdhneiozxcvbkm,./',
  Workman: 'qdrwbjfup;ashtgyneoizxmcvkl,./',
  Greek: ';ςερτυθιοπασδφγηξκλ΄ζχψωβνμ,./',
};
const pressesOf = (name) => CODES.map((code, i) => ({ code, key: LAYOUTS[name][i] }));
function knowing(presses) {
  const layout = new KeyboardLayout();
  for (const press of presses) layout.learn(press);
  return layout;
}

describe.each(Object.keys(LAYOUTS))('on %s', (name) => {
  test('each command has one key of its own, which does not move, and which the help names', () => {
    const layout = knowing(pressesOf(name));
    const keys = COMMANDS.map((command) => {
      const giving = pressesOf(name).filter((press) => layout.gives(press, command));
      expect(giving, command).toHaveLength(1);
      const [{ code, key }] = giving;
      expect(layout.nameOf(command)).toBe(name === 'Greek' ? code.at(-1) : key.toUpperCase());
      return code;
    });
    expect(new Set([...keys, ...MOVING]).size).toBe(COMMANDS.length + MOVING.length);
  });
});

test('one letter tells a common layout, and another layout can follow it', () => {
  const layout = knowing([{ code: 'KeyW', key: 'z' }]);
  expect([layout.nameOf('q'), layout.nameOf('z'), layout.nameAt('a')]).toEqual(['A', 'W', 'Q']);
  layout.learn({ code: 'KeyW', key: ',' });
  expect([...'teonh'].map((command) => layout.nameOf(command))).toEqual([...'KDSLI']);
});
