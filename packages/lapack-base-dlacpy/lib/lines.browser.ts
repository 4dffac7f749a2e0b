// Takes the place of lines.ts in browser builds, which have no clock fine enough for its trials.
export { copyPaced as copyAtBestPace, needsPacing as mayGainFromPace } from './paced';
