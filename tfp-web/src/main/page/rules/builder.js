// Builds a rule from the class's own columns and names.
/** @import {Attribute, Work} from '../core/types.js' */
/** @import {Draft, Kind} from './kinds.js' */
import { h, valueOf } from '../core/dom.js';
import { changeSettings, redraw, say } from '../core/store.js';
import { alphabetical, field, hint, select } from '../parts/controls.js';
import { KINDS } from './kinds.js';

/** @returns {Draft & {keyword: string, strength: string}} */
const blank = () => ({
  keyword: '',
  strength: '',
  column: '',
  value: '',
  least: '1',
  most: '',
  amount: '',
  people: [],
  person: '',
  place: '',
});

let draft = blank();

/** @param {Work} work */
export function builder(work) {
  const kinds = KINDS.filter(({ aboutPlaces }) => !aboutPlaces || work.reading.places.length > 0);
  const kind = kinds.find(({ keyword }) => keyword === draft.keyword);
  const choose = (/** @type {Event} */ event) => {
    draft = { ...blank(), keyword: valueOf(event) };
    redraw();
  };
  const titles = kinds.map(({ keyword, title }) => /** @type {[string, string]} */ ([keyword, title]));
  return h(
    'form',
    { class: 'builder', onsubmit: (/** @type {Event} */ event) => add(event, kind) },
    field(
      'Add a rule',
      select({ id: 'rule-kind', value: draft.keyword, onchange: choose }, [['', 'Choose a kind…'], ...titles]),
    ),
    kind && (kind.aboutPlaces ? placeDetails(work, kind) : details(work, kind)),
  );
}

/** @param {Work} work @param {Kind} kind */
function details(work, kind) {
  const asks = (/** @type {Kind['asks'][number]} */ what) => kind.asks.includes(what);
  const usable = work.reading.attributes.filter(
    ({ values }) => values.some(Boolean) && (!asks('numbers') || areNumbers(values)),
  );
  if (!asks('people') && usable.length === 0) {
    return hint(
      `This needs a column of ${asks('numbers') ? 'numbers' : 'facts'} about each person. Add a roster that has one in step 1.`,
    );
  }
  const column = usable.find(({ header }) => header === draft.column);
  const values = alphabetical(column?.choices ?? []);
  /** @param {string} label @param {'least' | 'most' | 'amount'} name @param {object} more */
  const amount = (label, name, more) => field(label, h('input', { type: 'number', min: 0, ...bound(name), ...more }));
  // Only with no scores can the closest balance be asked for.
  const closest = !work.reading.hasScores && draft.strength === '';
  const headers = asks('shared') ? withFamilies(usable) : usable.map(({ header }) => header);
  return [
    asks('people') && people(work),
    h(
      'div',
      { class: 'row ends' },
      !asks('people') && field('Column', select({ required: true, ...bound('column') }, [['', 'Choose…'], ...headers])),
      asks('value') && field('Value', select({ required: true, ...bound('value') }, [['', 'Choose…'], ...values])),
      asks('range') && [
        amount('At least', 'least', { required: !draft.most }),
        amount('At most', 'most', { placeholder: 'Any' }),
      ],
      asks('tolerance') &&
        amount('Within', 'amount', { step: 'any', required: !closest, placeholder: closest ? 'The least' : '0.5' }),
      asks('distance') && amount('At most apart', 'amount', { step: 'any', required: true, placeholder: '2' }),
      asks('shared') && amount('How many', 'amount', { min: 1, placeholder: '1' }),
      field(
        'How firm',
        select(bound('strength'), [
          ['', 'Must hold'],
          ['prefer ', 'If possible'],
        ]),
      ),
      h('button', { class: 'primary' }, 'Add rule'),
    ),
  ];
}

/** @param {Work} work @param {Kind} kind */
function placeDetails({ reading }, { asks }) {
  /** @param {string} label @param {'person' | 'place' | 'column'} name @param {string[]} options */
  const list = (label, name, options) =>
    field(label, select({ required: true, ...bound(name) }, [['', 'Choose…'], ...options]));
  const sitting = asks.includes('sitting');
  const limit = asks.includes('limit');
  const ofPeople = reading.attributes.map(({ header }) => header.toLowerCase());
  const columns = reading.placeColumns.filter((header) => limit || ofPeople.includes(header.toLowerCase()));
  if (!sitting && columns.length === 0) {
    return hint(
      limit
        ? 'This needs a further column about each place, such as Supervisor. Add one to the places in step 1.'
        : 'This needs a column, such as Language, that both the people and the places have. Add it in step 1.',
    );
  }
  const limits = columns
    .filter((header, at) => header !== draft.column && areNumbers(reading.places.map(({ cells }) => cells[at] ?? '')))
    .map((header) => /** @type {[string, string]} */ ([header, `As “${header}” says`]));
  return h(
    'div',
    { class: 'row ends' },
    sitting
      ? [
          list('Person', 'person', alphabetical(reading.people)),
          list('Place', 'place', alphabetical(reading.places.map(({ name }) => name))),
        ]
      : list('Column', 'column', columns),
    limit && [
      limits.length > 0 && field('Limit', select(bound('value'), [['', 'The same for all'], ...limits])),
      !draft.value && field('Most teams', h('input', { type: 'number', min: 0, required: true, ...bound('amount') })),
    ],
    h('button', { class: 'primary' }, 'Add rule'),
  );
}

/** @param {Work} work */
function people(work) {
  /** @param {string[]} chosen */
  const set = (chosen) => {
    draft.people = chosen;
    redraw();
  };
  const others = alphabetical(work.reading.people).filter((name) => !draft.people.includes(name));
  const lists = [...Array(Math.max(2, draft.people.length + 1)).keys()].map((place) => {
    const own = draft.people[place];
    const onchange = (/** @type {Event} */ event) => {
      const chosen = [...draft.people];
      chosen[place] = valueOf(event);
      set(chosen.filter(Boolean));
    };
    const options = alphabetical(own ? [own, ...others] : others);
    return field(
      `Person ${place + 1}`,
      select({ value: own ?? '', required: place < 2, onchange }, [
        ['', place < 2 ? 'Choose…' : 'Nobody else'],
        ...options,
      ]),
    );
  });
  return h('div', { class: 'row ends' }, lists);
}

/** @param {'column' | 'value' | 'least' | 'most' | 'amount' | 'strength' | 'person' | 'place'} name */
function bound(name) {
  const oninput = (/** @type {Event} */ event) => {
    draft[name] = valueOf(event);
    if (name === 'column') draft.value = '';
    redraw();
  };
  return { value: draft[name], oninput };
}

/** @param {Event} event @param {Kind | undefined} kind */
async function add(event, kind) {
  event.preventDefault();
  if (
    kind &&
    (await changeSettings([{ setting: 'rule', value: `${draft.strength}${kind.keyword} ${kind.write(draft)}` }]))
  ) {
    draft = blank();
    redraw();
    say('Rule added.');
    document.getElementById('rule-kind')?.focus();
  }
}

/** @param {string[]} values */
function areNumbers(values) {
  return values.some((value) => /^[-+]?[\d.,]+$/.test(value));
}

/**
 * The headers, after the words with which several begin: "Free on" stands for "Free on Monday" and its like.
 * @param {Attribute[]} attributes
 * @returns {(string | [string, string])[]}
 */
function withFamilies(attributes) {
  const headers = attributes.map(({ header }) => header);
  const stems = headers.map((header) => header.replace(/\s*(\[.*\]|\s\S+)$/, ''));
  const families = [...new Set(stems)].filter(
    (stem) => !headers.includes(stem) && stems.indexOf(stem) !== stems.lastIndexOf(stem),
  );
  return [
    ...families.map((stem) => /** @type {[string, string]} */ ([stem, `${stem} … (all such columns)`])),
    ...headers,
  ];
}
