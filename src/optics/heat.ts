/** The colours of the difference view, in sRGB, at even steps from no difference to `HEAT_RANGE`. */
export const HEAT_RAMP = [0x000008, 0x40127a, 0xb0307a, 0xf56a30, 0xfcd040, 0xffffff];

export const HEAT_RANGE = 50;
