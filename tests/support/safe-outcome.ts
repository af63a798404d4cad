import { tryParse } from 'argclass';

// eslint-disable-next-line no-control-regex -- none may reach a terminal
const UNSAFE = /[\0-\x09\x0b-\x1f\x7f-\x9f\u202e\ud800-\udfff]/u;

/** 'ok', or the code of a line's error. It throws if the error is not fit to show. */
export function outcome(target: new () => object, words: string[], env = {}) {
  const result = tryParse(target, words, { env });
  const text = result.ok ? '' : result.error.format();
  if (UNSAFE.test(text) || text.length > 2000) throw new Error(`${JSON.stringify(words)} gave ${JSON.stringify(text)}`);
  if (!result.ok && result.error.index !== undefined && !(result.error.index in words))
    throw new Error('index is outside argv');
  return result.ok ? 'ok' : result.error.code;
}
