import assert from 'node:assert/strict';
import { test } from 'node:test';
import { printable } from '../../support/base/text/printable';
import { renderInteropPage } from '../../support/formats/web/interop-page';
import { LOOSE, sample, STRICT } from '../formats/interop-sample';
import { HOSTILE } from '../results/matrix/reports';
import { listed, scrollsSideways, usePages } from './chromium';

const { open } = usePages();
const html = renderInteropPage(sample());

test('a cell opens its failures, the false pass first, each with the written pact', async () => {
  const page = await open(html);
  assert.equal(await page.getByRole('heading', { level: 2 }).first().textContent(), '1 false pass');
  await page.getByTitle('Written by two, verified by one').click();
  assert.deepEqual(await listed(page, '2 checks'), [STRICT, LOOSE]);
  await page.locator('.row > summary').first().click();
  assert.equal(await page.getByRole('group', { name: 'The written pact' }).textContent(), '{"by": "two"}');
  assert.match(await page.locator('.detail').innerText(), /at fault: the writer.*"the suite".*--only v3/is);
});

test("a driver's count opens the failures that are its fault", async () => {
  const page = await open(html);
  const faults = page.locator('section', { hasText: 'Who is at fault' });
  await faults.getByRole('row', { name: /^two/ }).getByRole('link').last().click();
  assert.deepEqual(await listed(page, '1 check'), [LOOSE]);
  assert.equal(await page.locator('.row .between').textContent(), 'one → two');
});

test('hostile text stays text, and a narrow window holds it', async () => {
  const page = await open(html, `#check=two/one/${LOOSE}`, { viewport: { width: 360, height: 700 } });
  assert.equal(await page.getByRole('group', { name: 'Got' }).textContent(), printable(HOSTILE));
  assert.equal(await page.locator('img, a:not([href^="#"])').count(), 0);
  assert.equal(await page.evaluate('window.attacked'), undefined);
  assert.equal(await scrollsSideways(page), false);
});
