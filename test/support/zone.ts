// For the components' tests, which run in the browser.

import 'upload-zone';
import { scriptedTransport } from '../../packages/core/src/testing.js';

afterEach(() => document.querySelectorAll('.fixture').forEach((fixture) => fixture.remove()));

/** Mounts markup. Its zones that have an endpoint upload to the script. */
export async function mount(markup, script?) {
  const root = Object.assign(document.createElement('div'), {
    className: 'fixture',
    innerHTML: markup,
  });
  document.body.append(root);
  const zones = [...root.querySelectorAll('upload-zone')];
  const transport = scriptedTransport(script);
  for (const zone of zones) if (zone.endpoint) zone.protocol = transport;
  await Promise.all(zones.map((zone) => zone.updateComplete));
  return {
    root,
    zones,
    zone: zones[0],
    form: root.querySelector('form'),
    requests: transport.requests,
  };
}

/** Matches, through shadow roots. */
export function all(root, selector) {
  const children = [...(root.shadowRoot?.children ?? []), ...root.children];
  return children.flatMap((child) => [
    ...(child.matches(selector) ? [child] : []),
    ...all(child, selector),
  ]);
}

export async function texts(zone, selector) {
  await zone.updateComplete;
  return all(zone, selector).map((element) => element.textContent.replace(/\s+/g, ' ').trim());
}

export const names = (zone) => zone.uploader.files.map((file) => file.name);

export function fire(target, type, ...files) {
  const transfer = new DataTransfer();
  for (const file of files)
    transfer.items.add(file, ...(typeof file === 'string' ? ['text/plain'] : []));
  const init = {
    bubbles: true,
    composed: true,
    cancelable: true,
    dataTransfer: transfer,
    clipboardData: transfer,
  };
  const event = new (type === 'paste' ? ClipboardEvent : DragEvent)(type, init);
  target.dispatchEvent(event);
  return event;
}
