// Who got which choice, who got none, and which places do not run.
/** @import {Allocation, Work} from '../core/types.js' */
import { h } from '../core/dom.js';
import { count, listed, number, ordinal } from '../core/words.js';
import { folded } from '../parts/controls.js';
import { finding, some } from '../parts/finding.js';

const MOST_RANKS = 5;
const MOST_NAMED = 6;
const MOST_WANTED = 10;

/** @param {Work} work @param {Allocation} allocation */
export function placeFindings({ reading }, allocation) {
  const { outside, places } = allocation;
  const idle = places.filter(({ running }) => running === 0).map(({ name }) => name);
  return [
    reading.hasChoices && [
      choicesMet(allocation),
      outside.length > 0
        ? finding('warn', `${count(outside.length, 'person is', 'people are')} outside their list`, some(outside))
        : finding('good', 'Nobody is outside their list'),
    ],
    idle.length > 0 &&
      finding(
        'plain',
        `${count(idle.length, 'place does', 'places do')} not run`,
        h('p', {}, listed(idle, MOST_NAMED)),
      ),
  ];
}

/** @param {Allocation} allocation */
function choicesMet({ choicesMet: met, places }) {
  const lowest = met.map((people) => people > 0).lastIndexOf(true) + 1;
  const apart = lowest > MOST_RANKS ? MOST_RANKS - 1 : lowest;
  const bars = met.slice(0, apart).map((people, index) => ({ rank: `${ordinal(index + 1)} choice`, people }));
  if (lowest > apart) {
    const people = met.slice(apart).reduce((sum, more) => sum + more);
    bars.push({ rank: `${ordinal(apart + 1)} to ${ordinal(lowest)}`, people });
  }
  const most = Math.max(...bars.map(({ people }) => people));
  const rows = bars.map(({ rank, people }) =>
    h(
      'tr',
      {},
      h('th', { scope: 'row' }, rank),
      h(
        'td',
        {},
        h(
          'svg',
          { class: 'share', 'aria-hidden': true },
          h('rect', { width: `${(100 * people) / most}%`, height: '100%', rx: 3 }),
        ),
      ),
      h('td', {}, number(people)),
    ),
  );
  return h(
    'div',
    { class: 'choices-met' },
    h('h2', {}, 'Who got which choice'),
    h('table', { class: 'tally' }, h('tbody', {}, rows)),
    mostWanted(places),
  );
}

/** @param {Allocation['places']} places */
function mostWanted(places) {
  const rows = [...places]
    .sort((one, other) => other.first - one.first)
    .slice(0, MOST_WANTED)
    .filter(({ first }) => first > 0)
    .map(({ name, first, seats }) =>
      h('tr', {}, h('th', { scope: 'row' }, name), h('td', {}, number(first)), h('td', {}, number(seats))),
    );
  const head = ['Place', 'First choices', 'Seats'].map((title) => h('th', { scope: 'col' }, title));
  return folded(
    'The most wanted places',
    h('table', { class: 'tally demand' }, h('thead', {}, h('tr', {}, head)), h('tbody', {}, rows)),
  );
}
