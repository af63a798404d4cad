import { EventEmitter } from 'node:events';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { Children } from '../src/children.js';

const childProcess = process.getBuiltinModule('node:child_process');
const { platform } = process;

afterEach(() => {
  Object.defineProperty(process, 'platform', { value: platform });
  jest.restoreAllMocks();
});

test.each([
  [{ SystemRoot: 'D:\\WinNT' }, 'D:\\WinNT\\System32\\taskkill.exe'],
  [{ SystemRoot: '.' }, 'C:\\Windows\\System32\\taskkill.exe'],
  [{}, 'C:\\Windows\\System32\\taskkill.exe'],
])('on Windows with %j, a cancelled call gets %s, and ends even if that fails', async (env, taskkill) => {
  const child = Object.assign(new EventEmitter(), {
    pid: 7,
    exitCode: null,
    signalCode: null as string | null,
    kill() {
      child.signalCode = 'SIGTERM';
      child.emit('exit', null, 'SIGTERM');
      child.emit('close');
    },
  });
  Object.defineProperty(process, 'platform', { value: 'win32' });
  jest.replaceProperty(process, 'env', env);
  jest.spyOn(childProcess, 'spawn').mockReturnValue(child as never);
  const spawnSync = jest.spyOn(childProcess, 'spawnSync').mockReturnValue({ error: new Error('ENOENT') } as never);

  const [children, controller] = [new Children(), new AbortController()];
  const ending = children.run({ words: [], env: {} }, controller.signal);
  await nextTurn();
  controller.abort();
  expect(await ending).toMatchObject({ signal: 'SIGTERM' });
  await children.close();
  expect(spawnSync.mock.calls).toEqual([[taskkill, ['/pid', '7', '/t', '/f'], expect.anything()]]);
});
