let observer: PerformanceObserver | undefined;
let latest: PerformanceResourceTiming | undefined;

function keep(entries: PerformanceEntryList): void {
  for (const entry of entries as PerformanceResourceTiming[])
    if (entry.initiatorType === 'xmlhttprequest') latest = entry;
}

/**
 * The browser's account of the XHR that ended last, from the first call on. It uses an observer,
 * since the page's own buffer fills up. Another origin's is blank without `Timing-Allow-Origin`.
 */
export function latestTiming(): PerformanceResourceTiming | undefined {
  if (!observer && globalThis.PerformanceObserver?.supportedEntryTypes?.includes('resource')) {
    observer = new PerformanceObserver((list) => keep(list.getEntries()));
    observer.observe({ type: 'resource' });
  }
  keep(observer?.takeRecords() ?? []);
  return latest;
}
