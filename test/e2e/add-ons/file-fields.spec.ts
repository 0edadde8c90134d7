import { expectAccessible, inForm } from '../../support/axe.js';
import { diskFile } from '../../support/bytes.js';
import { expect, photo, test } from '../../support/fixtures.js';

const FIELDS = `file-fields='${JSON.stringify([
  { name: 'caption[]', label: 'Caption', required: true },
  {
    name: 'kind',
    label: 'Kind',
    options: ['bill', { value: 'id', label: 'Passport' }],
    value: 'bill',
  },
])}'`;
const formOf = (page) =>
  page.evaluate(() =>
    [...new FormData(document.forms[0])].map(([name, value]) => `${name}=${value.name ?? value}`),
  );

for (const [layout, protocol] of [
  ['list', 'multipart'],
  ['grid', 'resumable'],
]) {
  test(`in the ${layout}, values go with a ${protocol} upload and with the form`, async ({
    zone,
    site,
    page,
  }) => {
    await zone.open(
      inForm(`endpoint="/uploads" manual layout="${layout}" protocol="${protocol}" ${FIELDS}`),
    );
    await zone.element.evaluate((host) =>
      host.addEventListener('input', () => (window.inputs = (window.inputs ?? 0) + 1)),
    );
    await zone.pick(await photo(page, `${'long '.repeat(16)}.jpg`), await diskFile('b.pdf', 9));
    const caption = page.getByRole('textbox', { name: 'Caption' });
    await caption.first().pressSequentially('<b>é');
    await page.getByRole('combobox', { name: 'Kind' }).last().selectOption('Passport');
    await page.getByRole('button', { name: 'Upload', exact: true }).click();
    await expect(caption.last()).toBeFocused();
    await expect(caption.last()).toHaveAttribute('aria-invalid', 'true');
    await expectAccessible(page, `fields-${layout}`);
    expect(
      await page
        .getByRole('listitem')
        .first()
        .evaluate((row) => row.scrollWidth <= row.offsetWidth),
    ).toBe(true);
    expect([site.requests, await page.evaluate('window.inputs')]).toEqual([[], undefined]);

    await caption.last().fill('Two');
    const [a, b] = (await zone.settled()).map(({ response }) =>
      site.stored.find(({ id }) => id === response.id),
    );
    expect([a.fields, b.fields]).toEqual([
      { caption: '<b>é', kind: 'bill' },
      { caption: 'Two', kind: 'id' },
    ]);
    await caption.last().fill('');
    expect(await zone.element.evaluate((host) => host.validationMessage)).toBe(
      'Fill in “Caption” for b.pdf.',
    );
    await caption.last().fill('Later');
    expect(await formOf(page)).toEqual([
      `docs=${a.id}`,
      'caption[]=<b>é',
      'kind=bill',
      `docs=${b.id}`,
      'caption[]=Later',
      'kind=id',
    ]);
    expect(await page.evaluate(() => document.forms[0].checkValidity())).toBe(true);
  });
}

test('existing files bring their values, and a form without an endpoint gets them too', async ({
  zone,
  page,
}) => {
  await zone.open(
    inForm(`file-fields="alt" existing='[{"id":"7","name":"old.txt","fields":{"alt":"Old"}}]'`),
  );
  await expect(page.getByRole('textbox', { name: 'alt' })).toHaveValue('Old');
  await zone.pick(await diskFile('new.txt', 3));
  await expect.poll(() => formOf(page)).toEqual(['docs=7', 'alt=Old', 'docs=new.txt', 'alt=']);
  await page.getByRole('textbox').first().fill('Edited');
  await page.evaluate(() => document.forms[0].reset());
  await expect(page.getByRole('textbox')).toHaveValue('Old');
  await page.getByRole('textbox').fill('Edited');
  await page.evaluate(() => document.forms[0].requestSubmit());
  await page.waitForURL(/alt=Edited/);
  await page.goBack();
  await expect.poll(() => formOf(page)).toEqual(['docs=7', 'alt=Edited']);
  await page.evaluate(() => document.forms[0].reset());
  await expect(page.getByRole('textbox')).toHaveValue('Old');
  expect(await formOf(page)).toEqual(['docs=7', 'alt=Old']);
});

test('in a long list, rows have room for their inputs, and values outlast scrolling', async ({
  zone,
  page,
}) => {
  for (const layout of ['list', 'grid']) {
    await zone.open(inForm(`layout="${layout}" ${FIELDS}`));
    await zone.run((uploader) =>
      uploader
        .add(Array.from({ length: 200 }, (_, at) => new File(['x'], `f${at}`)))
        .then(() => {}),
    );
    const first = page.getByRole('group', { name: 'f0', exact: true }).getByRole('textbox');
    await first.fill('Kept');
    expect(
      await page
        .getByRole('listitem')
        .first()
        .evaluate((row) => row.scrollHeight <= row.offsetHeight),
    ).toBe(true);
    await page.locator('.scroller').evaluate((list) => (list.scrollTop = 1e6));
    await expect(first).toHaveCount(0);
    await page.locator('.scroller').evaluate((list) => (list.scrollTop = 0));
    await expect(first).toHaveValue('Kept');
  }
});

test('a mistake in the attribute is named, and uploads go on', async ({ zone, site, warnings }) => {
  await zone.open(`endpoint="/uploads" file-fields='[{"label":"Caption"}]'`);
  await zone.upload(await diskFile('a', 3));
  expect([site.stored.length, warnings]).toEqual([
    1,
    [expect.stringContaining('each needs a name')],
  ]);
});

test('a reset that comes before the next paint shows the first values', async ({ zone, page }) => {
  const existing = '[{"id":"7","name":"old.txt","fields":{"caption[]":"Old"}}]';
  await zone.open(inForm(`${FIELDS} existing='${existing}'`));
  await page.getByRole('group', { name: 'old.txt' }).evaluate((group) => {
    const [input, select] = group.querySelectorAll('input, select');
    [input.value, select.value] = ['Edited', 'id'];
    for (const field of [input, select]) field.dispatchEvent(new Event('input'));
    document.forms[0].reset();
  });
  await expect.soft(page.getByRole('textbox')).toHaveValue('Old');
  await expect(page.getByRole('combobox')).toHaveValue('bill');
});
