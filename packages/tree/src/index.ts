export { declaredName, treeOf, type Branch, type Tree } from './command-tree.js';
export { defaultsOf, presetOf, UNKNOWN, type Preset } from './defaults.js';
