// What each column was taken for, and the way to change it.
/** @import {Column, Work} from '../core/types.js' */
import { h, valueOf } from '../core/dom.js';
import { changeSettings } from '../core/store.js';
import { capital } from '../core/words.js';
import { card, folded, select } from '../parts/controls.js';
import { given } from './settings.js';

const MOST_ALIKE_SHOWN = 6;
/** The roles of which a survey may have many columns, and what those hold. */
const FOLDED = { scores: 'scores', places: 'choices of places' };

/** @type {[string, string][]} */
const ROLES = [
  ['respondent', 'Who answered'],
  ['wishes', 'Wishes'],
  ['places', 'Choices of places'],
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
  const many = Object.entries(FOLDED)
    .map(([role, holding]) => ({ holding, alike: all.filter((column) => column.role === role) }))
    .filter(({ alike }) => alike.length > MOST_ALIKE_SHOWN);
  const folds = new Set(many.flatMap(({ alike }) => alike));
  return (
    all.length > 0 &&
    card(
      'What each column is',
      table(
        work,
        all.filter((column) => !folds.has(column)),
      ),
      many.map(({ holding, alike }) => folded(`${alike.length} columns of ${holding}`, table(work, alike))),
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
