/* global test, expect */
import 'upload-zone';
import { scriptedTransport } from 'upload-zone/testing';

test('a stored file becomes the value', async () => {
  document.body.innerHTML = '<upload-zone endpoint="/uploads" name="docs" required></upload-zone>';
  const zone = document.querySelector('upload-zone');
  zone.protocol = scriptedTransport([{ body: { id: '7' } }]);
  expect(zone.checkValidity()).toBe(false);
  await zone.addFiles(new File(['hello'], 'a.txt'));
  await zone.start();
  await zone.updateComplete;
  expect([zone.value, zone.checkValidity()]).toEqual([['7'], true]);
});
