// Adds, renames and removes a person.
/** @import {Work} from '../core/types.js' */
import { h } from '../core/dom.js';
import { act, answered } from '../core/store.js';
import { ordinal } from '../core/words.js';
import { alphabetical, button, field, hint, select } from '../parts/controls.js';
import { closeDialog, nameField, openDialog } from '../parts/dialog.js';

const WISHES = 3;
const MOST_PLACES = 3;
/** With more different values, a column holds something of each person's own, such as a login. */
const MOST_SUGGESTED = 30;

/** @param {Work} work */
export function addPerson({ reading }) {
  /** @param {string} label @param {string} name @param {string[]} options */
  const pick = (label, name, options) => field(label, select({ name }, [['', '–'], ...alphabetical(options)]));
  const numbers = (/** @type {number} */ length) => Array.from({ length }, (_, index) => index + 1);
  const wishes = numbers(reading.hasScores ? WISHES : 0);
  const choices = numbers(reading.hasChoices ? Math.min(MOST_PLACES, reading.places.length) : 0);
  const places = reading.places.map(({ name }) => name);
  const facts = reading.attributes.map(({ header, values, choices: known }, index) => {
    const example = known.length <= MOST_SUGGESTED && values.find(Boolean);
    return field(header, [
      h('input', { name: `fact${index}`, list: `known${index}`, placeholder: example ? `As in ${example}` : null }),
      h('datalist', { id: `known${index}` }, example && known.map((value) => h('option', { value }))),
    ]);
  });
  openDialog({
    title: 'Add a person',
    label: 'Add',
    content: [
      nameField(''),
      hint('Fill in what your rules use. The rest can stay empty.'),
      h(
        'div',
        { class: 'fields' },
        facts,
        wishes.map((wish) => pick(`Wish ${wish}`, `wish${wish}`, reading.people)),
        reading.hasAvoidList && pick('Rather not with', 'avoid', reading.people),
        choices.map((rank) => pick(`${ordinal(rank)} choice`, `place${rank}`, places)),
      ),
    ],
    submit: (get) => {
      const all = (/** @type {string[]} */ names) => [...new Set(names.map(get).filter(Boolean))];
      const given = reading.attributes.map(({ header }, index) => [header, get(`fact${index}`)]);
      const person = {
        name: get('name'),
        facts: Object.fromEntries(given.filter(([, value]) => value)),
        wishes: all(wishes.map((wish) => `wish${wish}`)),
        avoids: all(['avoid']),
        places: all(choices.map((rank) => `place${rank}`)),
      };
      return answered(act('add-person', person), `Added ${person.name}.`);
    },
  });
}

/** @param {string} person */
export function editPerson(person) {
  const remove = async () => (await removePerson(person)) && closeDialog();
  openDialog({
    title: person,
    label: 'Rename',
    content: [nameField(person), hint('A new name keeps their seat, their lock and all wishes.')],
    other: button('Remove from the class', remove, { class: 'quiet danger' }),
    submit: (get) =>
      get('name') === person
        ? Promise.resolve(true)
        : answered(act('rename-person', { person, name: get('name') }), `${person} is now ${get('name')}.`),
  });
}

/** @param {string} person */
export function removePerson(person) {
  return answered(act('remove-person', { person }), `Removed ${person} from the class. Undo brings them back.`);
}
