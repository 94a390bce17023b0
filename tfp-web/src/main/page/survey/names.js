// Names in the answers that match nobody, each with its nearest matches.
/** @import {UnknownName, Work} from '../core/types.js' */
import { fieldsOf, h } from '../core/dom.js';
import { changeSettings, tell } from '../core/store.js';
import { count } from '../core/words.js';
import { button, hint, row } from '../parts/controls.js';

const MOST_SHOWN = 30;
const MOST_MATCHES = 3;

/** @param {Work} work */
export function unknownNames({ reading }) {
  const names = reading.unknownNames.filter(({ name }) => name !== '');
  return [
    h('ul', { class: 'lines' }, names.slice(0, MOST_SHOWN).map(unknown)),
    names.length > MOST_SHOWN && hint(`${count(names.length - MOST_SHOWN, 'more name')} will follow these.`),
  ];
}

/** @param {UnknownName} unknown */
function unknown({ name, place, nearest }) {
  const means = async (/** @type {string} */ person) => {
    if (await changeSettings([{ setting: 'same', value: `${name}=${person}` }], [], false)) {
      tell(`${name} is taken as ${person}.`);
    }
  };
  return h(
    'li',
    {},
    h('div', {}, h('strong', {}, `“${name}”`), hint(place)),
    row(
      nearest.slice(0, MOST_MATCHES).map((person) =>
        button(`It is ${person}`, () => means(person), {
          'aria-label': `${name} is ${person}`,
        }),
      ),
      h(
        'form',
        { class: 'row', key: name, onsubmit: (/** @type {Event} */ event) => means(fieldsOf(event)('person')) },
        h('input', {
          name: 'person',
          required: true,
          size: 14,
          placeholder: 'Someone else',
          'aria-label': `Who is ${name}?`,
        }),
        h('button', { 'aria-label': `Match ${name}` }, 'Match'),
      ),
    ),
  );
}
