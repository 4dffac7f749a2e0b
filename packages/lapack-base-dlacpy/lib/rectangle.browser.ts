// Takes the place of rectangle.ts in browser builds, which have no clock fine enough for its races.
export { copyBands as copyRectangle } from './bands';
