import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestContext } from 'node:test';

/** A path for the bookmarks, in a folder that is removed after the test. */
export function temporaryFile(test: TestContext): string {
  const folder = mkdtempSync(join(tmpdir(), 'bookmarks-'));
  test.after(() => rmSync(folder, { recursive: true }));
  return join(folder, 'bookmarks.json');
}
