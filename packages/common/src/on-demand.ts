import { warnOnce } from './warn.js';

/**
 * The one way to load a feature's code. Callers share a load. One that fails is named in the
 * console, rejects with words for the person at the page, and is tried again by the next call.
 * So a caller that only fetches ahead needn't catch.
 */
export function onDemand<Code>(feature: string, load: () => Promise<Code>): () => Promise<Code> {
  let loading: Promise<Code> | undefined;
  return () => {
    loading ??= load().catch((cause: unknown) => {
      loading = undefined;
      warnOnce(
        `The code for ${feature} did not load (${cause}). Serve every file of the package.`,
        feature,
      );
      throw new Error('Part of this page did not load. Try again, or reload it.', { cause });
    });
    loading.catch(() => {});
    return loading;
  };
}
