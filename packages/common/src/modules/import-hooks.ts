import Module, {
  type LoadFnOutput,
  type LoadHookContext,
  type ResolveFnOutput,
  type ResolveHookContext,
} from 'node:module';
import { extname } from 'node:path';
import { MessageChannel } from 'node:worker_threads';
import { codeOf, esbuild } from './compile.js';
import { ImportRules } from './import-rules.js';
import type { OwnModules } from './own-modules.js';
import { UserFiles } from './user-files.js';

type Hook<Context, Output> = (
  name: string,
  context: Context,
  next: (name: string, context: Context) => Output,
) => Output;

interface SyncHooks {
  readonly resolve: Hook<ResolveHookContext, ResolveFnOutput>;
  readonly load: Hook<LoadHookContext, LoadFnOutput>;
}

/** These hooks hear of each `require` too, which require-hooks.ts sees to on every version of Node. */
const isRequire = ({ conditions }: { conditions?: Iterable<string> }): boolean =>
  [...(conditions ?? [])].includes('require');

function syncHooks(rules: ImportRules): SyncHooks {
  return {
    resolve(specifier, context, next): ResolveFnOutput {
      if (isRequire(context)) return next(specifier, context);
      const { parentURL } = context;
      const search = (): ResolveFnOutput => {
        try {
          return next(specifier, context);
        } catch (error) {
          return rules.resolveMissing(specifier, parentURL, error);
        }
      };
      return rules.resolveOwn(specifier, parentURL) ?? rules.adopt(search(), specifier, parentURL);
    },
    load(url, context, next): LoadFnOutput {
      const plan = isRequire(context) ? undefined : rules.plan(url, context.format, context.importAttributes?.type);
      if (plan === undefined) return next(url, context);
      return 'write' in plan ? rules.loadCompiled(url, codeOf(esbuild().buildSync(plan))) : plan;
    },
  };
}

/** Node 25 deprecates the hooks thread. Before 25.1, hooks on the main thread change what CommonJS modules get. */
function prefersSyncHooks(): boolean {
  const [major, minor] = process.versions.node.split('.').map(Number);
  return major > 25 || (major === 25 && minor >= 1);
}

/** Makes `import` follow the rules, and returns the list of the files that they apply to. */
export function hookImport(own: OwnModules): UserFiles {
  if (prefersSyncHooks()) {
    const files = new UserFiles();
    (Module as unknown as { registerHooks(hooks: SyncHooks): void }).registerHooks(
      syncHooks(new ImportRules(files, own)),
    );
    return files;
  }
  const { port1, port2 } = new MessageChannel();
  // The hooks lie beside this file, both in the source and in the build.
  const hooks = `./hooks-thread${extname(import.meta.url)}`;
  Module.register(hooks, import.meta.url, { data: { port: port2, own }, transferList: [port2] });
  return new UserFiles(port1);
}
