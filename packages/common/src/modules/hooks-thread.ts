// The entry point of Node's hooks thread, for the versions that cannot run hooks on the main one.
import type { InitializeHook, LoadHook, ResolveFnOutput, ResolveHook } from 'node:module';
import type { MessagePort } from 'node:worker_threads';
import { codeOf, esbuild } from './compile.js';
import { ImportRules } from './import-rules.js';
import type { OwnModules } from './own-modules.js';
import { UserFiles } from './user-files.js';

let rules: ImportRules;

export const initialize: InitializeHook<{ port: MessagePort; own: OwnModules }> = ({ port, own }) => {
  rules = new ImportRules(new UserFiles(port), own);
};

export const resolve: ResolveHook = async (specifier, context, next) => {
  const { parentURL } = context;
  const search = async (): Promise<ResolveFnOutput> => next(specifier, context);
  return (
    rules.resolveOwn(specifier, parentURL) ??
    rules.adopt(
      await search().catch((error) => rules.resolveMissing(specifier, parentURL, error)),
      specifier,
      parentURL,
    )
  );
};

export const load: LoadHook = async (url, context, next) => {
  const plan = rules.plan(url, context.format, context.importAttributes?.type);
  if (plan === undefined) return next(url, context);
  return 'write' in plan ? rules.loadCompiled(url, codeOf(await esbuild().build(plan))) : plan;
};
