// The search as it runs on Windows, with `path.win32` and a disk that takes no notice of case.
import * as fs from 'node:fs';
import { win32 } from 'node:path';
import { option, Options } from 'argclass';
import { configFile, responseFiles } from 'argclass/config';
import { path } from 'argclass/values';
import { fails, ok } from '../../../tests/support/cli.js';
import { folderWith } from './support.js';

const App = Options.define(
  { config: option(), port: option(), input: option({ type: path({ exists: true }) }) },
  { name: 'forge', use: [configFile({ app: 'forge', option: 'config' }), responseFiles()] },
);
const platform = Object.getOwnPropertyDescriptor(process, 'platform')!;

/** `files` are on drive C, and are named in lower case. `USER~1` is the short name of `me`. */
function onWindows(cwd: string, files: Record<string, string>) {
  const at = folderWith(files);
  const longPath = (file: string) => win32.resolve(cwd, file).replace('USER~1', 'me');
  const onDisk = (file: string) => at(longPath(file).slice(3).toLowerCase().replaceAll('\\', '/'));
  const disk = {
    ...fs,
    statSync: (file: string, options: fs.StatSyncOptions) => fs.statSync(onDisk(file), options),
    lstatSync: (file: string) => fs.lstatSync(onDisk(file)),
    existsSync: (file: string) => fs.existsSync(onDisk(file)),
    openSync: (file: string) => fs.openSync(onDisk(file), 'r'),
    // It leaves the case as it was given, as Wine and some network drives do.
    realpathSync: { native: longPath },
  };
  const standIns: Record<string, object> = { fs: disk, path: win32 };
  const { getBuiltinModule } = process;
  jest
    .spyOn(process, 'getBuiltinModule')
    .mockImplementation((name) => standIns[name.replace('node:', '')] ?? getBuiltinModule(name));
  jest.spyOn(process, 'cwd').mockReturnValue(cwd);
  Object.defineProperty(process, 'platform', { value: 'win32' });
}

afterEach(() => {
  jest.restoreAllMocks();
  Object.defineProperty(process, 'platform', platform);
});

test.each([
  ['c:\\users\\me\\x', 'C:\\Users\\me'],
  ['C:\\Users\\me\\x', 'c:/users/ME/'],
  ['C:\\Users\\USER~1\\x', 'C:\\Users\\me'],
])('a search from %s ends at the home folder %s', (cwd, home) => {
  onWindows(cwd, { 'users/forge.json': '{"port": 1}' });
  expect(ok(App, '', { USERPROFILE: home }).port).toBeUndefined();
  expect(ok(App, '', { USERPROFILE: 'C:\\Users\\other' }).port).toBe('1');
});

test('Package.json is package.json there, and nowhere else', () => {
  const text = '{"name": "x", "forge": {"port": 1}}';
  const file = folderWith({ 'Package.json': text })('Package.json');
  expect(fails(App, ['--config', file]).message).toMatch(/unknown key 'name'/);
  onWindows('C:\\x', { 'x/package.json': text });
  expect(ok(App, '--config Package.json').port).toBe('1');
});

test.each(['NUL', 'nul', 'Nul:'])('%s is an empty file there, and nowhere else', (name) => {
  expect(fails(App, ['--config', name]).message).toMatch(/no such file/);
  onWindows('C:\\x', { 'x/forge.json': '{"port": 1}' });
  expect(ok(App, ['--config', name, '--input', name, `@${name}`])).toEqual({ config: name, input: name });
});
