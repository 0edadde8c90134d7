/** Matches, through shadow roots. */
export function count(root, selector) {
  const hosts = [...root.querySelectorAll('*')].filter((element) => element.shadowRoot);
  return hosts.reduce(
    (sum, host) => sum + count(host.shadowRoot, selector),
    root.querySelectorAll(selector).length,
  );
}
