import type { Identity } from '@argclass/render';
import { reject, type Manifest, type Schema } from '@argclass/schema';
import { fileSystem, scriptName } from './process/host.js';

/** The program's name, version and help. The manifest is read only now, when something is about to be shown. */
export function identityOf({ program, where }: Schema): Identity {
  const manifest = typeof program.package === 'string' ? findManifest(program.package, where) : program.package;
  const commands = typeof manifest?.bin === 'object' ? Object.keys(manifest.bin) : [];
  return {
    name: program.name ?? (commands.length === 1 ? commands[0] : manifest?.name?.split('/').pop()) ?? scriptName(),
    version: program.version ?? manifest?.version,
    help: program.help ?? manifest?.description,
  };
}

/** What a command does. The root's may come from its manifest. */
export function helpOfCommand(schema: Schema): string | undefined {
  return schema.parent ? schema.help : identityOf(schema).help;
}

/** The nearest `package.json` that has a name. One that only sets `type`, as in a `dist` folder, is passed over. */
function findManifest(moduleUrl: string, where: string): Manifest {
  const fs = fileSystem();
  if (fs && moduleUrl.startsWith('file:')) {
    for (let path = 'package.json', depth = moduleUrl.split('/').length; depth--; path = '../' + path) {
      const file = new URL(path, moduleUrl);
      const manifest = fs.existsSync(file) && (JSON.parse(fs.readFileSync(file, 'utf8').trim()) as Manifest);
      if (manifest && manifest.name) return manifest;
    }
  }
  reject(where, `no package.json is above ${moduleUrl}; give \`package\` import.meta.url or the parsed manifest`);
}
