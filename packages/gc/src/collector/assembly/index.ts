export { mark, shade } from './mark';
export { attach, setBoundary } from './memory';
export { findEither, findFlagged, hits } from './scan';
export {
  firstVacantHandle,
  handlesToKeep,
  objectsMoved,
  planBlocks,
  rewriteDensePrefix,
  slide,
  slideAndRewrite,
  survivorsEnd,
  updateHandles,
  vacantHandles,
  wordsMoved,
} from './slide';
