// Shared by the pages and by the code that writes them.
import { percentOf, type Tally } from '../../results/score';

const NUMBER = new Intl.NumberFormat('en-US');

export const figure = (value: number): string => NUMBER.format(value);

export const counted = (count: number, noun: string): string =>
  `${figure(count)} ${noun}${count === 1 ? '' : 's'}`;

export const percent = (tally: Tally): string =>
  tally.total === 0 ? '–' : `${percentOf(tally).toFixed(1)}%`;
