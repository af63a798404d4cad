import { free, Options } from 'argclass';

const App = Options.define({ words: free({ multi: true }) });

function started(argv: string[], more: object, check: () => void) {
  const real = globalThis.process;
  const fake = Object.create(real, Object.getOwnPropertyDescriptors({ argv, execArgv: [], ...more })) as typeof process;
  globalThis.process = fake;
  try {
    check();
  } finally {
    globalThis.process = real;
  }
}

const versions = { electron: '30.0.0' };

test.each<[string, string[], object, string]>([
  ['a packaged Electron app', ['/opt/notes/notes', 'a', 'b'], { versions }, 'notes'],
  ['Electron with a script', ['electron', 'main.js', 'a', 'b'], { versions, defaultApp: true }, 'main'],
  ['Electron run as Node', ['electron', 'cli.js', 'a', 'b'], { versions, env: { ELECTRON_RUN_AS_NODE: '1' } }, 'cli'],
  ['node -e', ['node', 'a', 'b'], { execArgv: ['-e', 'code'] }, 'program'],
  ['a script on standard input', ['node', '-', 'a', 'b'], {}, 'program'],
])('%s has its arguments and its name', (_, argv, more, name) => {
  started(argv, more, () => expect([App.parse().words, App.synopsis().split(' ')[1]]).toEqual([['a', 'b'], name]));
});
