// All of this is downloaded when something is first measured.
export { costOf, costsOfSides } from './cost';
export { optionDifference, wholeDifference } from './error';
export { rank } from './rank';
export { measureInBackground, Session } from './session';
