// The entry point of a measuring process. It ends when the runner kills it or goes away.
import type { Reply, Request } from './protocol.js';
import { Service } from './service.js';

const service = new Service();

async function answer({ call, args }: Request): Promise<Reply> {
  try {
    return { value: await Reflect.apply(service[call], service, args) };
  } catch (error) {
    return { failure: error instanceof Error ? error.message : String(error) };
  }
}

process.on('message', async (request: Request) => process.send?.(await answer(request), () => undefined));
process.on('disconnect', () => process.exit());
