// Asks what became of people who had a team, or who answered, and are not in the class.
/** @import {Missing, Work} from '../core/types.js' */
import { h, valueOf } from '../core/dom.js';
import { act, answered } from '../core/store.js';
import { count, listed, sentence } from '../core/words.js';
import { button, hint, row, select } from '../parts/controls.js';

const MOST_SHOWN = 12;
const MOST_LIKELY = 2;

/** @param {Work} work */
export function missingPeople({ missing }) {
  const names = missing.map(({ name }) => name);
  return (
    missing.length > 0 &&
    h(
      'section',
      { class: 'card question' },
      h('h2', {}, missing.length === 1 ? `What about ${names[0]}?` : `What about these ${missing.length} people?`),
      h('ul', { class: 'lines' }, missing.slice(0, MOST_SHOWN).map(line)),
      missing.length > MOST_SHOWN && hint(`${count(missing.length - MOST_SHOWN, 'more name')} will follow these.`),
      missing.length > 1 &&
        row(
          button('All have left', () => haveLeft(names)),
          button('Keep them all in the class', () => stay(names)),
        ),
    )
  );
}

/** @param {string[]} people */
function haveLeft(people) {
  return answered(act('has-left', { people }), `${listed(people, 3)} left the class.`);
}

/** @param {string[]} people */
function stay(people) {
  return answered(act('is-staying', { people }), `Kept ${listed(people, 3)} in the class.`);
}

/** @param {Missing} person */
function line({ name, question, likely, candidates }) {
  const is = (/** @type {string} */ as) => answered(act('is-same', { people: [name], as }), `${name} is ${as}.`);
  const offered = likely.slice(0, MOST_LIKELY);
  const others = candidates.filter((other) => !offered.includes(other));
  return h(
    'li',
    { key: name },
    h('div', {}, sentence(question)),
    row(
      offered.map((other) => button(`It is ${other}`, () => is(other), { 'aria-label': `${name} is ${other}` })),
      button('Has left', () => haveLeft([name]), { 'aria-label': `${name} has left` }),
      button('Keep in the class', () => stay([name]), { 'aria-label': `Keep ${name} in the class` }),
      others.length > 0 &&
        select(
          {
            value: '',
            'aria-label': `${name} is someone else`,
            onchange: (/** @type {Event} */ event) => is(valueOf(event)),
          },
          [['', 'Same person as…'], ...others],
        ),
    ),
  );
}
