import { t } from '../../src/language/t';

export const SCENERY_LABELS = {
  floor: t('floor'),
  boards: t('boards'),
  roof: t('roof'),
  'front wall': t('front wall'),
  'left wall': t('left wall'),
  'right wall': t('right wall'),
  'back wall': t('back wall'),
  scenery: t('dojo'),
  vases: t('vases'),
  'map board': t('map board'),
  garden: t('garden'),
  cellar: t('cellar'),
  lantern: t('lantern'),
  'lantern cord': t('cord'),
  carp: t('carp'),
};

export const SUBJECT_LABELS = { ninja: t('ninja'), sphere: t('sphere'), torus: t('torus'), plate: t('plate') };

/** In the order of `STANDING_MIRRORS`. */
export const MIRROR_LABELS = [
  { glass: t('tilting mirror'), frame: t("tilting mirror's frame") },
  { glass: t('fixed mirror'), frame: t("fixed mirror's frame") },
];
