import type { Class } from '@argclass/schema';
import { manualOf } from './gather.js';
import { manPageOf } from './man-page.js';
import { markdownOf } from './markdown.js';

/** A man page for a program and all its commands. Its date is that of `SOURCE_DATE_EPOCH`, else today's. */
export async function manPage(target: Class): Promise<string> {
  return manPageOf(await manualOf(target));
}

/** A Markdown reference for a program and all its commands. */
export async function markdown(target: Class): Promise<string> {
  return markdownOf(await manualOf(target));
}
