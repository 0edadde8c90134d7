/** Matches, through shadow roots. */
export function all(root, selector) {
  const hosts = [...root.querySelectorAll('*')].filter((element) => element.shadowRoot);
  return [
    ...root.querySelectorAll(selector),
    ...hosts.flatMap((host) => all(host.shadowRoot, selector)),
  ];
}
