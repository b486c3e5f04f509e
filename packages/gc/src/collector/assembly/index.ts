export { mark, shade } from './mark';
export { attach } from './memory';
export { findEither, findFlagged, hits } from './scan';
export {
  firstVacantHandle,
  objectsMoved,
  planBlocks,
  rewriteDensePrefix,
  slide,
  slideAndRewrite,
  updateHandles,
  vacantHandles,
  wordsMoved,
} from './slide';
