// What each column was taken for, and the way to change it.
/** @import {Column, Work} from '../core/types.js' */
import { h, valueOf } from '../core/dom.js';
import { changeSettings } from '../core/store.js';
import { capital } from '../core/words.js';
import { card, folded, select } from '../parts/controls.js';
import { given } from './settings.js';

const MOST_SCORE_COLUMNS_SHOWN = 6;

/** @type {[string, string][]} */
const ROLES = [
  ['respondent', 'Who answered'],
  ['wishes', 'Wishes'],
  ['must', 'Must be with'],
  ['avoid', 'People to avoid'],
  ['attribute', 'A fact about them'],
  ['unused', 'Not used'],
];

/** The roles that only the reader gives. @type {[string, string][]} */
const FOUND = [
  ['scores', 'Scores'],
  ['group', 'Signed up together'],
  ['unclear', 'Choose…'],
];

/** @param {Work} work */
export function columns(work) {
  const all = work.reading.columns;
  const scores = all.filter((column) => column.role === 'scores');
  const many = scores.length > MOST_SCORE_COLUMNS_SHOWN;
  return (
    all.length > 0 &&
    card(
      'What each column is',
      table(work, many ? all.filter((column) => column.role !== 'scores') : all),
      many && folded(`${scores.length} columns of scores`, table(work, scores)),
    )
  );
}

/** @param {Work} work @param {Column[]} shown */
function table(work, shown) {
  const head = ['Column', 'It seems to hold', 'Taken as'].map((title) => h('th', { scope: 'col' }, title));
  return (
    shown.length > 0 &&
    h(
      'table',
      { class: 'columns' },
      h('thead', {}, h('tr', {}, head)),
      h(
        'tbody',
        {},
        shown.map((column) => line(work, column)),
      ),
    )
  );
}

/** @param {Work} work @param {Column} column */
function line(work, { number, header, role, seemed }) {
  const name = header || `Column ${number}`;
  const onchange = (/** @type {Event} */ event) => {
    const chosen = valueOf(event);
    const replaced = given(work, 'column').filter(
      ({ value }) => value.startsWith(`${number}=`) || (chosen === 'respondent' && value.endsWith('=respondent')),
    );
    changeSettings([{ setting: 'column', value: `${number}=${chosen}` }], replaced, false);
  };
  return h(
    'tr',
    { class: role },
    h('th', { scope: 'row' }, name),
    h('td', {}, capital(seemed)),
    h(
      'td',
      {},
      select({ value: role, onchange, 'aria-label': `${name} is taken as` }, [
        ...FOUND.filter(([id]) => id === role),
        ...ROLES,
      ]),
    ),
  );
}
