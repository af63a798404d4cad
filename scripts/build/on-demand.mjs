// Makes the build in which a part is read when a run first calls into it: `dist/*.cjs` for `require`, and
// `dist/*.mjs` for an `import` by Node itself. Both read the parts in `dist/on-demand`.
//
// A part is CommonJS, which can be loaded synchronously under any loader. It imports nothing, but is a function that is
// handed the code that it uses. So no loader or test runner can ever give it a second copy of that.
import { AT_THE_TOP, commonJs, esModule } from './entry-formats.mjs';
import { CARRIED, homeOf, ON_DEMAND, SHARING } from './parts.mjs';

/** It keeps the variable that rollup gives a part from being the name of anything else. */
const PREFIX = 'onDemand_';

/** The rollup plugin. It takes rollup's CommonJS chunks apart, and writes each out again. */
export const onDemand = () => ({
  name: 'on-demand',
  outputOptions: (options) => ({
    ...options,
    chunkFileNames: '[name].cjs',
    onlyExplicitManualChunks: true,
    manualChunks(id) {
      const home = homeOf(id);
      return home in ON_DEMAND ? PREFIX + home : home;
    },
  }),
  generateBundle(_, files) {
    const chunks = new Map(Object.values(files).map((file) => [nameOf(file.fileName), takeApart(file, this)]));
    for (const name of Object.keys(files)) delete files[name];
    const emit = (fileName, source) => this.emitFile({ type: 'asset', fileName, source });
    for (const [name, chunk] of chunks) {
      if (name in ON_DEMAND) emit(pathOfPart(name), codeOfPart(chunk, chunks));
      else if (!chunk.isEntry) this.error(`no line of parts.mjs covers the code that entries share in ${name}`);
      else {
        const entry = { ...chunk, body: bodyOfEntry(name, chunks) };
        emit(`${name}.cjs`, commonJs(entry));
        emit(`${name}.mjs`, esModule(entry));
      }
    }
  },
});

function nameOf(fileName) {
  return fileName.replace(PREFIX, '').replace(/^\.\/|\.cjs$/g, '');
}

function pathOfPart(name) {
  return `on-demand/${name.replace(/[A-Z]/g, (letter) => '-' + letter.toLowerCase())}.cjs`;
}

/** A chunk's own code, what it loads, and what it exports. */
function takeApart({ code, fileName, isEntry, facadeModuleId }, context) {
  const name = nameOf(fileName);
  const [externals, entries, parts, exported] = [[], [], [], []];
  if (/\bonDemand\b/.test(code)) context.error(`${fileName} has the name onDemand, which the build needs`);
  let body = code
    .replace("'use strict';\n", '')
    .replace(/^(?:const (\S+) = )?require\('(.*)'\);\n/gm, (_, variable, path) => {
      const loaded = nameOf(path);
      if (!path.startsWith('./')) externals.push({ variable, path });
      else if (variable) (loaded in ON_DEMAND ? parts : entries).push({ variable, name: loaded });
      return '';
    });
  for (const part of parts) body = body.replaceAll(`${part.variable}.`, `onDemand.${part.name}.`);
  body = body.replace(/^(?:exports\.(\S+)|module\.exports) = (.*);\n/gm, (_, key = 'default', value) => {
    exported.push({ key, value });
    return '';
  });
  const isPublic = ({ key }) =>
    isEntry && (!(name in SHARING) || context.getModuleInfo(facadeModuleId).exports.includes(key));
  return { name, isEntry, externals, entries, parts, exported, publics: exported.filter(isPublic), body: body.trim() };
}

/** The lines by which a chunk gets at the code of the entries that it uses. */
function linksOf({ entries }) {
  return entries.map(({ variable, name }) => `const ${variable} = onDemand.${name};\n`).join('');
}

function objectOf(exported) {
  return `{ ${exported.map(({ key, value }) => (key === value ? key : `${key}: ${value}`)).join(', ')} }`;
}

/** The parentheses have the function compiled at once, where it would first be skimmed and then be read again. */
function codeOfPart(part, chunks) {
  // A part carries what it needs only when something goes wrong, so that is left to be skimmed.
  const carried = (CARRIED[part.name] ?? []).map(
    (name) => `onDemand.readers.${name} = function () {\n${bodyOfPart(chunks.get(name))}\n};\n`,
  );
  return `'use strict';\n\nmodule.exports = (function (onDemand) {\n${carried.join('')}${bodyOfPart(part)}\n});\n`;
}

function bodyOfPart(part) {
  return `${linksOf(part)}\n${part.body}\n\nreturn ${objectOf(part.exported)};`;
}

function bodyOfEntry(name, chunks) {
  const chunk = chunks.get(name);
  const knownAlready = name === 'index' ? new Set() : partsReachedFrom('index', chunks);
  const carried = CARRIED[name] ?? [];
  const toRead = [...partsReachedFrom(name, chunks)].filter(
    (part) => !knownAlready.has(part) && !carried.includes(part),
  );
  const isInPart = ({ value }) => value.startsWith('onDemand.');
  const shared = objectOf(chunk.exported.filter((each) => !isInPart(each)));
  return [
    name === 'index' ? AT_THE_TOP : '',
    toRead.map((part) => `onDemand.readers.${part} ??= () => require('./${pathOfPart(part)}')(onDemand);`).join('\n'),
    ...carried.map((part) => `onDemand.readers.${part} = (function () {\n${bodyOfPart(chunks.get(part))}\n});`),
    linksOf(chunk).trim(),
    chunk.body,
    name in SHARING ? `onDemand.readers.${name} = () => (${shared});` : '',
    ...chunk.publics.filter(isInPart).map((each) => forwarding(each, chunks)),
  ]
    .filter(Boolean)
    .join('\n\n');
}

function partsReachedFrom(name, chunks, reached = new Set()) {
  for (const part of chunks.get(name).parts) {
    if (!reached.has(part.name)) partsReachedFrom(part.name, chunks, reached.add(part.name));
  }
  return reached;
}

/** An entry exports a part's function without reading the part. Nothing but a function can be exported so. */
function forwarding({ key, value }, chunks) {
  const [, part, inner] = value.split('.');
  const { body } = chunks.get(part);
  if (!body.includes(`function ${inner}(`) && !body.includes(`const ${inner} = (function`)) {
    throw new Error(`${key} is exported by an entry and is no function, so it cannot be in the part '${part}'`);
  }
  return `function ${key}(...given) {\n\treturn ${value}(...given);\n}`;
}
