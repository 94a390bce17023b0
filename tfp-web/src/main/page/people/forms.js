// Adds, renames and removes a person.
/** @import {Attribute, Work} from '../core/types.js' */
import { h } from '../core/dom.js';
import { act, answered } from '../core/store.js';
import { ordinal } from '../core/words.js';
import { alphabetical, button, field, hint, select } from '../parts/controls.js';
import { closeDialog, nameField, openDialog } from '../parts/dialog.js';
import { factColumns } from './facts.js';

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
  const columns = factColumns(reading);
  openDialog({
    title: 'Add a person',
    label: 'Add',
    content: [
      nameField(''),
      hint('Fill in what your rules use. The rest can stay empty.'),
      h(
        'div',
        { class: 'fields' },
        factFields(columns, -1),
        wishes.map((wish) => pick(`Wish ${wish}`, `wish${wish}`, reading.people)),
        reading.hasAvoidList && pick('Rather not with', 'avoid', reading.people),
        choices.map((rank) => pick(`${ordinal(rank)} choice`, `place${rank}`, places)),
      ),
    ],
    submit: (get) => {
      const all = (/** @type {string[]} */ names) => [...new Set(names.map(get).filter(Boolean))];
      const person = {
        name: get('name'),
        facts: changedFacts(columns, -1, get),
        wishes: all(wishes.map((wish) => `wish${wish}`)),
        avoids: all(['avoid']),
        places: all(choices.map((rank) => `place${rank}`)),
      };
      return answered(act('add-person', person), `Added ${person.name}.`);
    },
  });
}

/** @param {Work} work @param {string} name */
export function editFacts({ reading }, name) {
  const columns = factColumns(reading);
  const person = reading.people.indexOf(name);
  openDialog({
    title: `Facts about ${name}`,
    label: 'Save',
    content: h('div', { class: 'fields' }, factFields(columns, person)),
    submit: (get) =>
      answered(
        act('change-facts', { person: name, facts: changedFacts(columns, person, get) }),
        `Saved ${name}’s facts.`,
      ),
  });
}

/** A fact can be replaced, but not emptied. @param {Attribute[]} columns @param {number} person -1 for a newcomer */
function factFields(columns, person) {
  return columns.map(({ header, values, choices }, index) => {
    const example = choices.length <= MOST_SUGGESTED && values.find(Boolean);
    const initial = values[person] ?? '';
    const placeholder = example ? `e.g. ${example}` : null;
    return field(header, [
      h('input', { name: `fact${index}`, list: `known${index}`, initial, placeholder, required: initial !== '' }),
      h('datalist', { id: `known${index}` }, example && choices.map((value) => h('option', { value }))),
    ]);
  });
}

/** @param {Attribute[]} columns @param {number} person @param {(field: string) => string} get */
function changedFacts(columns, person, get) {
  return Object.fromEntries(
    columns.flatMap(({ header, values }, index) => {
      const typed = get(`fact${index}`);
      return typed === (values[person] ?? '') ? [] : [[header, typed]];
    }),
  );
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
