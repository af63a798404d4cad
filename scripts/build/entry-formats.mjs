// The two forms of an entry whose parts are read on demand.

/** How the other entries reach the main one's code. Like every name with a tilde, it is no part of the API. */
const PARTS = "'~parts'";

/** What the main entry starts with. The first use of a name reaches the proxy, which leaves the answer in its place. */
export const AT_THE_TOP = `// The code of each entry and each part, by name. A part is read when it is first used.
const onDemand = Object.create(new Proxy({}, {
	get: (_, name) => Object.defineProperty(onDemand, name, { value: onDemand.readers[name]() })[name],
}), { readers: { value: {} } });`;

/**
 * Even making a `require` takes time, so that waits until a part is needed, and a full path is the quickest to find.
 * `bun build --target=node` picks this file as Node would, so each part also has a plain `require` for it to follow.
 */
const READ_PART = `function readPart(file, fromBundle) {
	try {
		return process.getBuiltinModule('node:module').createRequire(import.meta.filename)(import.meta.dirname + file);
	} catch (error) {
		if (typeof require !== 'function') throw error;
		return fromBundle();
	}
}
`;

const usesParts = ({ body }) => /\bonDemand\.\w/.test(body);
const localNameOf = ({ key, value }) => (value.startsWith('onDemand.') ? key : value);

/** An entry for `require`. */
export function commonJs(entry) {
  const { name, externals, body, publics } = entry;
  return [
    "'use strict';\n",
    ...externals.map(({ variable, path }) => `${variable ? `const ${variable} = ` : ''}require('${path}');`),
    name !== 'index' && usesParts(entry) ? `const onDemand = require('./index.cjs')[${PARTS}];\n` : '',
    body + '\n',
    ...publics.map(
      (each) => `${each.key === 'default' ? 'module.exports' : `exports.${each.key}`} = ${localNameOf(each)};`,
    ),
    name === 'index' ? `Object.defineProperty(exports, ${PARTS}, { value: onDemand });\n` : '',
  ].join('\n');
}

/** An entry for Node's `import`. */
export function esModule(entry) {
  const { name, externals, publics } = entry;
  const body = entry.body
    .replace(/require\('\.(\/on-demand\/.*?)'\)/g, "readPart('$1', () => $&)")
    .replace('__filename', 'import.meta.url');
  const exported = publics.map((each) => ({ key: each.key, local: localNameOf(each) }));
  const [members, variables] = [true, false].map((isMember) =>
    exported.filter(({ local }) => local.includes('.') === isMember),
  );
  if (name === 'index') variables.push({ key: PARTS, local: 'onDemand' });
  return [
    ...externals.map(({ variable, path }) => `import ${variable ? `${variable} from ` : ''}'${path}';`),
    name !== 'index' && usesParts(entry) ? `import { ${PARTS} as onDemand } from './index.mjs';\n` : '',
    body.includes("require('./on-demand/") ? READ_PART : '',
    body + '\n',
    ...members.map(({ key, local }) => `export const ${key} = ${local};`),
    `export { ${variables.map(({ key, local }) => (key === local ? key : `${local} as ${key}`)).join(', ')} };\n`,
  ].join('\n');
}
