import sources from 'virtual:starter';
import { t } from '../../language/t';
import { starterZip } from './starter-project';

/** One way to take an example home. */
export interface ExampleForm {
  title: string;
  advice: string;
  /** What is shown, and what is copied: that has the classes' script in the place of one line. */
  shown: string;
  whole: string;
  /** By the texts of their buttons. */
  downloads: Record<string, () => File>;
}

export function formsOf(name: string): ExampleForm[] {
  const { examples, script, scriptLine } = sources;
  const texts = (shown: string): Pick<ExampleForm, 'shown' | 'whole'> => ({
    shown,
    whole: shown.replace(scriptLine, () => script),
  });
  const { program, page, createScene } = examples[name];
  return [
    {
      title: t('A project'),
      advice: t('For npm and a bundler. It has the source of the classes too.'),
      ...texts(program),
      downloads: { [t('Download a starter project')]: () => new File([starterZip(name)], `my-${name}.zip`) },
    },
    {
      title: t('One HTML file'),
      advice: t('Open it from your disk. It fetches Babylon.js, and has all the rest inside.'),
      ...texts(page),
      downloads: {
        [t('Download the page')]: () => new File([texts(page).whole], `my-${name}.html`),
        [t('Download only the script')]: () => new File([script], 'lustro.umd.js'),
      },
    },
    {
      title: t('Babylon’s Playground'),
      advice: t('Copy it, and paste it over all the code at playground.babylonjs.com, in JavaScript and WebGL 2.'),
      ...texts(createScene),
      downloads: {},
    },
  ];
}
