// This keeps the manual's part of the catalogue in the declarations of `argclass/docs`.
import './wording.js';

export { manualOf } from './gather.js';
export { manPageOf } from './man-page.js';
export { markdownOf } from './markdown.js';
export { manPage, markdown } from './pages.js';
