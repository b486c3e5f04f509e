import { descriptor as adaptive } from './adaptive/descriptor.js';
import { descriptor as forwarding } from './forwarding/descriptor.js';
import { descriptor as handles } from './handles/descriptor.js';
import { descriptor as sweep } from './sweep/descriptor.js';

/** The built-in strategies, in the order in which the tools show them. The first is their default. */
export const DESCRIPTORS = [sweep, handles, forwarding, adaptive] as const;
