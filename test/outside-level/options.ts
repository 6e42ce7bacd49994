import { choice, range, toggle, type SettingsOf } from '../../src/state/options';

export const options = {
  finish: choice({
    label: 'Finish',
    imitates: true,
    default: 'chrome',
    values: { chrome: ['Chrome', 'A cube map.'], paint: ['Paint', 'No reflection.'] },
  }),
  veil: toggle({ label: 'Veil', default: false, on: 'The left half turns blue.', off: 'No veil.' }),
  stripes: range({ label: 'Stripes', default: 4, min: 1, max: 9, step: 1, hint: 'On the second ball.' }),
};

export type YardSettings = SettingsOf<typeof options>;
