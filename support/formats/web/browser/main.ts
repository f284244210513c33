// The entry of the front end: draws whichever page its data is for, in place of the text for no scripts.
import type { PageData } from '../page-data';
import { type Child, fill, button } from './dom';
import { interopPage } from './interop/page';
import { matrixPage } from './matrix/page';
import { reportPage } from './report/page';

function partsOf(data: PageData): Child {
  switch (data.kind) {
    case 'report':
      return reportPage(data);
    case 'matrix':
      return matrixPage(data);
    case 'interop':
      return interopPage(data);
  }
}

fill(
  document.querySelector('main') ?? document.body,
  button('Skip to the checks', () => document.querySelector('input')?.focus(), { class: 'skip' }),
  partsOf(JSON.parse(document.getElementById('data')?.textContent ?? 'null') as PageData),
);
