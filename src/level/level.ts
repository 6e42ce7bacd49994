import { t } from '../language/t';
import type { Vec3 } from '../optics/vec3';
import { choice, type Optional, type Options, type Settings, type SettingsOf, type Value } from '../state/options';
import type { Camera } from '../state/state';
import type { Exercise } from './exercise';
import type { Explanations } from './explanation';
import type { Loader } from './loader';
import type { Sign } from './sign';
import type { Stage } from './stage';
import type { TourStep } from './tour';
import type { Working } from './working';

/** A place in a level, with a viewpoint and a few options. */
export interface Exhibit<Id extends string = string> extends Optional {
  id: string;
  title: string;
  /** What its sign says, over the buttons of the main technique. About 110 characters fit. */
  summary: string;
  sign: Sign;
  /** A telling view and moment. */
  camera: Camera;
  time: number;
  /** The moment matters, so time stops on arrival. */
  still?: boolean;
  /** What the player orbits, if not the camera's target. */
  centre?: Vec3;
  /** Points around what there is to see, such as a box's corners. The GUI keeps clear of them, and the pair frames them. */
  subject?: Vec3[];
  /** Points around a subject that moves. They fill the screen until the player looks or walks away. */
  follow?(settings: Settings, time: number): Vec3[] | undefined;
  /** Options that show it best. Going to it by the menu sets them, and going on to another sets them back. */
  arrival?: Partial<Record<Id, Value>>;
  /** Coming this near to the viewpoint, in metres, makes it the current exhibit. So does walking up to its sign. */
  reach: number;
  /** The options on show, with the main technique first. */
  main: Id[];
  /** The options that fold away. */
  fine?: Id[];
  /** Those of the above that belong to another exhibit, and are only repeated here. */
  borrowed?: Id[];
}

export interface Hosting {
  exhibit?: string;
  options?: Settings;
}

export interface LevelDeclaration<O extends Options> {
  id: string;
  title: string;
  /** One sentence on what it teaches. */
  summary: string;
  /** Its place in the menu. */
  order: number;
  options: O;
  /** The level opens at the first. */
  exhibits: Exhibit<keyof O & string>[];
  /** Where the doors to the levels before and after this one stand. They get plain frames, unless the level builds its own. */
  doors: { previous: Sign; next: Sign; framed?: boolean };
  /** Where a user's model, environment or motion capture shows, if it does, and the options that bring it into view. */
  hosts?: { model?: Hosting; environment?: Settings; motion?: Hosting };
  tour?(): Promise<TourStep<SettingsOf<O>>[]>;
  /** Imports the level's code and assets. */
  load(loader: Loader): Promise<Stage<SettingsOf<O>>>;
  explain?(): Promise<Explanations<SettingsOf<O>>>;
  /** Its techniques' formulas for the probe to put numbers in, in the order in which they are shown. */
  workings?(): Promise<Working[]>;
  /** Lustro finds them among the techniques, and fills this in. */
  exercises?(): Promise<Exercise[]>;
}

export interface Level extends Omit<LevelDeclaration<Options>, 'load' | 'explain' | 'tour'>, Optional {
  /** Under a course, the level as it was declared. */
  whole?: Level;
  /** The address of its picture in the menu. */
  picture?: string;
  /** The address of the upright picture that a door to it shows. */
  doorway?: string;
  tour(): Promise<TourStep[]>;
  explain(): Promise<Explanations>;
  workings(): Promise<Working[]>;
  exercises(): Promise<Exercise[]>;
  load(loader: Loader): Promise<Stage<Settings>>;
}

const renderer = choice({
  label: t('Renderer'),
  default: 'raster',
  values: {
    raster: [t('Raster'), t('Rasterisation: triangles are drawn one by one, as in a game.')],
    traced: [t('Ray traced'), t('Ray tracing: slow, but physically right. Pause time, and the picture becomes sharp.')],
  },
});

const shaders = choice({
  label: t('Shaders'),
  default: 'edited',
  alike: [['edited', 'original']],
  values: {
    edited: [t('Edited'), t('Your own changes to the shaders are drawn. You can make them in Explain.')],
    original: [t('Original'), t('The shaders are drawn as they came. Your changes are kept.')],
  },
});

/** The options that every level has. They belong to its first exhibit, and are on show at all the others too. */
export const COMMON_OPTIONS = ['renderer', 'shaders'];

export function defineLevel<O extends Options>(declaration: LevelDeclaration<O>): Level {
  const {
    options,
    exhibits: [first, ...rest],
  } = declaration as Level;
  const {
    tour = async () => [],
    explain = async () => ({}),
    workings = async () => [],
  } = declaration as Partial<Level>;
  return {
    ...(declaration as Level),
    tour,
    explain,
    workings,
    exercises: async () => [],
    options: { ...options, renderer, shaders },
    exhibits: [{ ...first, fine: [...(first.fine ?? []), ...COMMON_OPTIONS] }, ...rest],
  };
}

/** The options in an exhibit's panel. */
export const optionsAt = ({ main, fine = [] }: Exhibit): string[] => [
  ...new Set([...main, ...fine, ...COMMON_OPTIONS]),
];

/** Those of them that the course has. A common one that is not at its default shows too, so that it can be set back. */
export const offeredAt = ({ options }: Level, exhibit: Exhibit, settings: Settings = {}): string[] =>
  optionsAt(exhibit).filter((id) => {
    const { isLeftOut, default: usual } = options[id];
    return !isLeftOut || (COMMON_OPTIONS.includes(id) && (settings[id] ?? usual) !== usual);
  });

/** The options that an exhibit demonstrates. Each option of a level belongs to one exhibit. */
export const ownOptions = ({ main, fine = [], borrowed = [] }: Exhibit): string[] =>
  [...main, ...fine].filter((id) => !borrowed.includes(id));

export const withoutCourse = (levels: Level[]): Level[] =>
  levels.map((level) => level.whole ?? level).sort((a, b) => a.order - b.order);
