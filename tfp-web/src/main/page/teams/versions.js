// Teams kept under a name, and two of them compared.
/** @import {Board, Comparison, Side, Work} from '../core/types.js' */
import { fieldsOf, h, valueOf } from '../core/dom.js';
import { act, answered, isSolving, redraw, remembered } from '../core/store.js';
import { count, listed, number } from '../core/words.js';
import { button, field, folded, hint, row, select } from '../parts/controls.js';
import { icon } from '../parts/icons.js';
import { temptation } from './verdict.js';

const NOW = 'Now';
const comparisonAt = remembered('compare');
/** The empty name stands for the present teams. @type {{one: string | null, other: string}} */
const compared = { one: null, other: '' };

/** @param {Work} work @param {Board} board */
export function versions(work, board) {
  const onsubmit = async (/** @type {Event} */ event) => {
    const form = /** @type {HTMLFormElement} */ (event.currentTarget);
    const name = fieldsOf(event)('name');
    if (await answered(act('keep-version', { name }), `Kept these teams as ${name}.`)) form.reset();
  };
  return h(
    'div',
    { class: 'stack versions' },
    h(
      'form',
      { class: 'row ends', onsubmit },
      field('Name of this version', h('input', { name: 'name', required: true, autocomplete: 'off' })),
      h('button', { disabled: isSolving(work) }, 'Keep'),
    ),
    work.versions.length === 0
      ? hint('Keep these teams under a name, try something else, and compare the two.')
      : [h('ul', { class: 'lines' }, work.versions.map(version)), comparison(work, board)],
  );
}

/** @param {string} name */
function version(name) {
  const remove = () =>
    confirm(`Delete the version ${name}? This cannot be undone.`) &&
    answered(act('delete-version', { name }), `Deleted the version ${name}.`);
  return h(
    'li',
    { key: name },
    h('strong', {}, name),
    row(
      button('Use', () => answered(act('restore-version', { name }), `Showing the teams of ${name}.`), {
        class: 'small',
        'aria-label': `Use ${name}`,
      }),
      button(icon('close'), remove, { class: 'small quiet', 'aria-label': `Delete ${name}` }),
    ),
  );
}

/** @param {Work} work @param {Board} board */
function comparison(work, board) {
  const known = (/** @type {string | null} */ name) => name === '' || work.versions.includes(name ?? '');
  const one = (known(compared.one) ? compared.one : work.versions.at(-1)) ?? '';
  const other = known(compared.other) ? compared.other : '';
  /** @param {'one' | 'other'} side @param {string} value */
  const choice = (side, value) => {
    const onchange = (/** @type {Event} */ event) => {
      compared[side] = valueOf(event);
      redraw();
    };
    return select({ value, onchange }, [['', NOW], ...work.versions]);
  };
  const key = JSON.stringify([one, other, work.serial, work.versions, board.teams]);
  const found = /** @type {Comparison | null} */ (isSolving(work) ? null : comparisonAt(key, { one, other }));
  return [
    h('div', { class: 'why' }, field('Compare', choice('one', one)), field('with', choice('other', other))),
    h('div', { class: 'stack', role: 'status' }, found && differences(work, [one || NOW, other || NOW], found)),
  ];
}

/** @param {Work} work @param {string[]} names @param {Comparison} found */
function differences({ reading }, names, { sides, sentences, moves }) {
  /** @param {string} title @param {(side: Side) => string} value */
  const line = (title, value) =>
    h(
      'tr',
      {},
      h('th', { scope: 'row' }, title),
      sides.map((side) => h('td', {}, value(side))),
    );
  const head = names.map((name) => h('th', { scope: 'col' }, name));
  return [
    h(
      'table',
      { class: 'tally compared' },
      h('thead', {}, h('tr', {}, h('td', {}), head)),
      h(
        'tbody',
        {},
        (reading.hasScores || reading.hasChoices) && line('Satisfaction', ({ figures }) => number(figures.total)),
        reading.hasScores && [
          line('No wish met', ({ withoutWish }) => number(withoutWish)),
          line('Break-away gain', ({ figures }) => temptation(figures)),
        ],
        line('Broken rules', ({ violations, waiting }) => (waiting.length > 0 ? '–' : number(violations))),
        line('Requests not kept', ({ breaches }) => number(breaches)),
      ),
    ),
    sides.map(({ waiting }, side) => waiting.length > 0 && hint(`${names[side]}: no team for ${listed(waiting, 5)}.`)),
    moves.length === 0
      ? h('p', {}, 'Nobody is in another team.')
      : folded(
          `${count(moves.length, 'person is', 'people are')} in another team`,
          h(
            'ul',
            { class: 'bullets' },
            moves.map(({ person, from, to }) => h('li', {}, `${person}: ${from} to ${to}`)),
          ),
          sentences.slice(1).map((text) => hint(text)),
        ),
  ];
}
