// How large the teams are to be.
/** @import {Choice, Work} from '../core/types.js' */
import { fieldsOf, h, valueOf } from '../core/dom.js';
import { changeSettings } from '../core/store.js';
import { count } from '../core/words.js';
import { card, field, hint, select } from '../parts/controls.js';
import { given } from '../survey/settings.js';

const SIZES = ['team-size', 'team-sizes', 'team-count'];

/** @type {[string, string][]} */
const MODES = [
  ['most', 'People in a team'],
  ['range', 'A range of sizes'],
  ['count', 'Number of teams'],
  ['list', 'Each team’s size'],
];

/** Replaces all that was said of sizes. @param {Work} work @param {...Choice} sizes */
export function setSizes(work, ...sizes) {
  return changeSettings(sizes, given(work, ...SIZES));
}

/** @param {Work} work */
export function sizes(work) {
  const people = work.reading.people.length;
  const value = (/** @type {string} */ setting) => given(work, setting)[0]?.value ?? '';
  const range = value('team-size').split('..');
  const asked = value('team-sizes') ? 'list' : range.length > 1 ? 'range' : value('team-count') ? 'count' : 'most';
  const mode = work.files.places && given(work, ...SIZES).length === 0 ? 'places' : asked;
  const most = Number(range.at(-1)) || work.reading.teamSize;
  const teams = Number(value('team-count')) || Math.ceil(people / most);
  const even = Array.from({ length: teams }, (_, team) => Math.ceil((people - team) / teams));

  /** What each mode begins with, which is the present sizes. @type {Record<string, Choice>} */
  const openings = {
    most: { setting: 'team-size', value: String(most) },
    range: { setting: 'team-size', value: `${Math.max(1, Math.min(most - 1, ...even))}..${most}` },
    count: { setting: 'team-count', value: String(teams) },
    list: { setting: 'team-sizes', value: even.join(',') },
  };
  const switchTo = (/** @type {Event} */ event) => {
    event.stopPropagation();
    const opening = openings[valueOf(event)];
    setSizes(work, ...(opening ? [opening] : []));
  };
  const apply = (/** @type {Event} */ event) => setSizes(work, ...typed(fieldsOf(event)));
  /** @param {string} label @param {string} name @param {string | number | undefined} shown */
  const whole = (label, name, shown) =>
    field(
      label,
      h('input', { key: name, name, type: 'number', min: 1, max: people, value: shown, placeholder: 'Any' }),
    );

  return card(
    'Team sizes',
    h(
      'form',
      { class: 'row ends', onchange: apply, onsubmit: apply },
      field(
        'Set by',
        select({ value: mode, onchange: switchTo }, work.files.places ? [['places', 'The places'], ...MODES] : MODES),
      ),
      mode === 'most' && whole('At most', 'most', most),
      mode === 'range' && [whole('From', 'least', range[0]), whole('To', 'most', most)],
      (mode === 'range' || mode === 'count') && whole('Teams', 'count', value('team-count')),
      mode === 'list' && field('Sizes, with commas between', h('input', { name: 'list', value: value('team-sizes') })),
    ),
    hint(
      mode === 'range' || mode === 'list' || mode === 'places'
        ? `There are ${count(people, 'person', 'people')} to place.`
        : `${count(people, 'person', 'people')} make ${summary(even)}.`,
      work.files.places &&
        (mode === 'places' ? ' Each place has its own sizes.' : ' The places’ own sizes hold as well.'),
    ),
  );
}

/** @param {(name: string) => string} get */
function typed(get) {
  return [
    { setting: 'team-size', value: get('least') ? `${get('least')}..${get('most')}` : get('most') },
    { setting: 'team-count', value: get('count') },
    { setting: 'team-sizes', value: get('list') },
  ].filter((choice) => choice.value !== '');
}

/** @param {number[]} even */
function summary(even) {
  return [...new Set(even)]
    .map((size) => `${count(even.filter((other) => other === size).length, 'team')} of ${size}`)
    .join(' and ');
}
