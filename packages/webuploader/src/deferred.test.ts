import { expect } from 'chai';
import { Deferred, when } from './deferred.js';

it('calls back at once, with every argument, and only for the first outcome', () => {
  const { resolve, reject, notify, promise } = Deferred();
  const seen = [];
  promise()
    .progress((step) => seen.push(step))
    .done((...values) => seen.push(values))
    .fail(() => seen.push('failed'));
  notify(0.5);
  resolve(1, 2);
  reject();
  notify(1);
  promise().always(() => seen.push(promise().state()));
  expect(seen).to.deep.equal([0.5, [1, 2], 'resolved']);
});

it('chains as jQuery 1 does: a failure stays one unless a promise replaces it', () => {
  const failed = Deferred().reject('no');
  expect(failed.then(null, () => 'handled').state()).to.equal('rejected');
  expect(failed.pipe(null, () => Deferred().resolve()).state()).to.equal('resolved');
});

it('waits for values, deferreds and native promises together', async () => {
  const values = await new Promise((resolve) =>
    when(1, Deferred().resolve(2, 3), Promise.resolve(4)).done((...all) => resolve(all)),
  );
  expect(values).to.deep.equal([1, [2, 3], 4]);
});
