// What the latest change cost, and what is amiss with the teams.
/** @import {Board, Breach, Change, Work} from '../core/types.js' */
import { h } from '../core/dom.js';
import { redraw } from '../core/store.js';
import { count, listed, sentence } from '../core/words.js';
import { button, callout } from '../parts/controls.js';
import { MOST_LISTED, finding, some } from '../parts/finding.js';
import { placeFindings } from '../places/summary.js';
import { setSizes } from '../rules/sizes.js';

/** The text of the breach whose people are marked. */
let pointed = '';

/** Those in the breach that the teacher asked to see, as long as it lasts. @param {Board} board */
export function pointedAt({ violations, breaches }) {
  return [...violations, ...breaches].find(({ text }) => text === pointed)?.involved ?? [];
}

/** @param {Breach[]} breaches */
function listOf(breaches) {
  const point = (/** @type {string} */ text) => {
    pointed = text === pointed ? '' : text;
    redraw();
    document.querySelector('.found')?.scrollIntoView({ block: 'nearest' });
  };
  const show = (/** @type {number} */ index) => {
    const { text = '', involved = [] } = breaches[index] ?? {};
    const props = { class: 'link', 'aria-pressed': text === pointed };
    return involved.length > 0 && [' ', button(text === pointed ? 'Hide who' : 'Show who', () => point(text), props)];
  };
  return some(
    breaches.map(({ text }) => text),
    show,
  );
}

/** All that a change did, for a screen reader or an answer. @param {Work} work @param {Board} board @param {Change} change */
export function changeInWords({ reading }, board, change) {
  return [
    ...change.sentences,
    ...[...board.violations, ...newBreaches(change)].slice(0, MOST_LISTED).map(({ text }) => sentence(text)),
    ...(reading.hasScores || !board.allocation ? [board.breakAway] : []),
  ];
}

/** @param {Change} change */
export function lastChange({ sentences, difference }) {
  const [total, ...rest] = sentences;
  const tone = difference.total < 0 || difference.lostLastWish.length > 0 ? 'worse' : 'better';
  return h(
    'section',
    { class: `change ${tone}`, 'aria-label': 'Last change' },
    h('h2', {}, 'Last change'),
    h('strong', {}, total),
    rest.map((text) => h('p', {}, text)),
  );
}

/** @param {Work} work @param {Board} board */
export function findings(work, board) {
  if (board.teams.some(({ waiting }) => waiting)) {
    // The figures would count those who wait as a team.
    return finding('plain', 'To place them yourself', h('p', {}, 'Drag them from “To place” onto a team.'));
  }
  if (board.allocation?.incomplete) {
    const waiting = board.teams.filter(({ place }) => !place).map(({ name }) => name);
    return finding(
      'warn',
      `${count(waiting.length, 'team has', 'teams have')} no place`,
      h('p', {}, listed(waiting, 12)),
    );
  }
  const unlucky = board.teams.flatMap((team) => team.members).filter(({ made, met }) => made > 0 && met === 0);
  // A wish that is unmet is said once, below.
  const breaches = board.breaches.filter(
    ({ people }) => people.length > 1 || !unlucky.some(({ name }) => name === people[0]),
  );
  const stable = board.figures.mostGain === 0;
  return h(
    'div',
    { class: 'findings' },
    work.proof?.notes.map((note) => callout('warn', note)),
    board.violations.length > 0
      ? finding('bad', 'Broken rules', listOf(board.violations), allowSizes(work, board))
      : finding('good', 'Every rule holds'),
    board.allocation && placeFindings(work, board.allocation),
    breaches.length > 0 && finding('warn', `${count(breaches.length, 'request')} not kept`, listOf(breaches)),
    work.reading.hasScores && [
      unlucky.length > 0
        ? finding(
            'warn',
            `${count(unlucky.length, 'person has', 'people have')} no wish met`,
            h(
              'p',
              {},
              listed(
                unlucky.map(({ name }) => name),
                12,
              ),
            ),
          )
        : finding('good', 'Everyone with wishes has one'),
      stable
        ? finding('good', 'Stable', h('p', {}, board.breakAway))
        : finding('leave', 'Who would break away', h('p', {}, board.breakAway)),
    ],
  );
}

/** Those of unmet wishes are among the change's own sentences. @param {Change} change */
function newBreaches({ difference }) {
  return difference.newBreaches.filter(
    ({ people }) => people.length > 1 || !difference.lostLastWish.includes(people[0] ?? ''),
  );
}

/** Offered when a team's size, and no rule or place, is at fault. @param {Work} work @param {Board} board */
function allowSizes(work, board) {
  const sizes = board.teams.map((team) => team.members.length);
  const range = `${Math.min(...sizes)}..${Math.max(...sizes)}`;
  const sizesAtFault = board.teams.some(({ size }) => size?.kept === false);
  const label = `Allow teams of ${[...new Set(range.split('..'))].join(' to ')}`;
  return (
    sizesAtFault &&
    !board.allocation &&
    Math.min(...sizes) > 1 &&
    button(label, () => setSizes(work, { setting: 'team-size', value: range }), { class: 'small' })
  );
}
