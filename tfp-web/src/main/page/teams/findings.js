// What the latest change cost, and what is amiss with the teams.
/** @import {Board, Change, Figures, Work} from '../core/types.js' */
import { h } from '../core/dom.js';
import { count, listed, sentence } from '../core/words.js';
import { button, callout } from '../parts/controls.js';
import { MOST_LISTED, finding, some } from '../parts/finding.js';
import { placeFindings } from '../places/summary.js';
import { setSizes } from '../rules/sizes.js';

/** All that a change did, for a screen reader or an answer. @param {Work} work @param {Board} board @param {Change} change */
export function changeInWords({ reading }, board, change) {
  return [
    ...change.sentences,
    ...[...board.violations, ...newBreaches(change)].slice(0, MOST_LISTED).map(({ text }) => sentence(text)),
    ...(reading.hasScores || !board.allocation ? [breakAway(board.figures)] : []),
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
      ? finding('bad', 'Broken rules', some(board.violations.map(({ text }) => text)), allowSizes(work, board))
      : finding('good', 'Every rule holds'),
    board.allocation && placeFindings(work, board.allocation),
    breaches.length > 0 &&
      finding('warn', `${count(breaches.length, 'request')} not kept`, some(breaches.map(({ text }) => text))),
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
        ? finding('good', 'Stable', h('p', {}, breakAway(board.figures)))
        : finding('leave', 'Who would break away', h('p', {}, breakAway(board.figures))),
    ],
  );
}

/** @param {Figures} figures */
function breakAway({ breakAway: gains, gain, mostGain }) {
  const names = Object.keys(gains);
  if (names.length === 0) {
    return mostGain === 0
      ? 'No group would gain by forming its own team.'
      : 'No group was found that would break away, but there may be one.';
  }
  const doubt = gain === mostGain ? '' : ' Another group may gain more.';
  return `${listed(names)} would gain ${count(gain, 'point')} in all by forming their own team.${doubt}`;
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
  const sizesAtFault = board.violations.some(({ text }) => !text.includes(' breaks the rule '));
  const label = `Allow teams of ${[...new Set(range.split('..'))].join(' to ')}`;
  return (
    sizesAtFault &&
    !board.allocation &&
    Math.min(...sizes) > 1 &&
    button(label, () => setSizes(work, { setting: 'team-size', value: range }), { class: 'small' })
  );
}
