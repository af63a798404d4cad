// Runs each line of cargo-lines.json through the real cargo, on a small package, and writes down what happened.
// It needs cargo, and rustup with the stable toolchain: node tests/ports/record-cargo.mjs
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';

/** A program that prints what it was built with and what it was given. */
const reporter = (name) => `fn main() {
  let features = [("a", cfg!(feature = "a")), ("b", cfg!(feature = "b")), ("c", cfg!(feature = "c"))];
  let on: Vec<_> = features.iter().filter(|each| each.1).map(|each| each.0).collect();
  let profile = if cfg!(debug_assertions) { "dev" } else { "release" };
  let args: Vec<_> = std::env::args().skip(1).collect();
  println!("${name} ({}; {}) [{}]", profile, on.join(" "), args.join(" "));
}`;

const manifest = (name) => `[package]\nname = "${name}"\nversion = "0.1.0"\nedition = "2021"\n`;
const features = '[features]\ndefault = ["c"]\na = []\nb = []\nc = []\n';
const DEMO = `${manifest('demo')}${features}[[bin]]\nname = "demo"\ntest = false\n[[test]]\nname = "it"\nharness = false\n`;

const folder = mkdtempSync(join(tmpdir(), 'argclass-cargo-'));
const demo = join(folder, 'demo');
const files = {
  'demo/Cargo.toml': DEMO,
  'demo/src/main.rs': reporter('run'),
  'demo/tests/it.rs': reporter('test'),
  'dep/Cargo.toml': manifest('dep'),
  'dep/src/lib.rs': '',
  'bin/cargo-hello': '#!/bin/sh\nshift\necho "hello [$*]"\n',
};
for (const [name, text] of Object.entries(files)) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), text, { mode: 0o755 });
}
const env = { ...process.env, CARGO_NET_OFFLINE: 'true', PATH: join(folder, 'bin') + delimiter + process.env.PATH };

function outcomeOf(line) {
  const { status, stdout, stderr, error } = spawnSync('cargo', line.split(' '), { cwd: demo, env, encoding: 'utf8' });
  if (error) throw error;
  if (status !== 0) return 'refused';
  const added = /Adding dep \(local\) to (.*)/.exec(stderr)?.[1];
  if (added) return `add to ${added}`;
  if (existsSync(join(folder, 'made'))) {
    const kind = existsSync(join(folder, 'made/src/lib.rs')) ? 'lib' : 'bin';
    const edition = /edition = "(\d+)"/.exec(readFileSync(join(folder, 'made/Cargo.toml'), 'utf8'))[1];
    rmSync(join(folder, 'made'), { recursive: true });
    return `new ${kind} ${edition}`;
  }
  if (/^Usage: cargo/m.test(stdout)) return `help ${/^Usage: (cargo( [a-z]+)?)/m.exec(stdout)[1]}`;
  return stdout.trim() || `built (${/Finished `(\w+)`/.exec(stderr)?.[1]})`;
}

const record = new URL('cargo-lines.json', import.meta.url);
const lines = Object.keys(JSON.parse(readFileSync(record, 'utf8')).lines);
const version = spawnSync('cargo', ['--version'], { encoding: 'utf8' }).stdout.trim();
const outcomes = Object.fromEntries(lines.map((line) => [line, outcomeOf(line)]));
writeFileSync(record, JSON.stringify({ version, lines: outcomes }, null, 2) + '\n');
rmSync(folder, { recursive: true });
