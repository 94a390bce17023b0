// The ways to revise published teams, and the main button that takes the first.
/** @import {Board, Revision, Way, Work} from '../core/types.js' */
import { h } from '../core/dom.js';
import { act, answered } from '../core/store.js';
import { listed, sentence } from '../core/words.js';
import { button, folded, hint } from '../parts/controls.js';
import { settingField } from '../survey/options.js';
import { descriptionOf, given } from '../survey/settings.js';
import { publish, publishChanges } from './publishing.js';

const MOST_CHANGES = 4;
const WHAT_IF = 'See what moves would gain';

/** @param {Way} way @param {number} index */
function take({ changes, sizes }, index) {
  const done = [sizes && `Teams may now have ${sizes}.`, ...changes.slice(0, MOST_CHANGES).map(sentence)];
  return answered(act('revise', { way: index }), done.filter(Boolean).join(' ') || 'The teams are as published.');
}

/**
 * What the main button does once a class knows its teams, or may know them; null if it forms teams.
 * @param {Work} work
 * @param {Board | null} board
 * @returns {{label: string, go: () => unknown, urgent: boolean} | null}
 */
export function revisingAction({ revision, job }, board) {
  if (!revision) {
    const waiting = board?.teams.find((team) => team.waiting)?.members.map(({ name }) => name);
    const unplaced = board?.teams.some((team) => board.allocation && !team.waiting && !team.place);
    return waiting && !unplaced
      ? { label: `Keep these teams and place ${listed(waiting, 1)}`, go: publish, urgent: true }
      : null;
  }
  const [first] = revision.ways;
  if (board && board.violations.length === 0) {
    return revision.changes.length > 0
      ? { label: 'Publish the changes', go: () => publishChanges(revision), urgent: true }
      : { label: WHAT_IF, go: () => act('plan'), urgent: false };
  }
  if (first) return { label: label(first), go: () => take(first, 0), urgent: true };
  return job?.kind === 'plan'
    ? { label: 'Stop', go: () => act('stop'), urgent: false }
    : { label: 'Look for longer', go: () => act('solve'), urgent: true };
}

/** @param {Way} way */
function label({ title, sizes }) {
  return sizes ? `Allow teams of ${sizes}: ${title.charAt(0).toLowerCase()}${title.slice(1)}` : title;
}

/** @param {Work} work @param {Revision} revision */
export function ways(work, { changes, planned, ways: all, note }) {
  const working = work.job?.kind === 'plan';
  // With no changes, the main button offers this.
  if (!planned && !working) return changes.length > 0 && button(WHAT_IF, () => act('plan'), { class: 'small' });
  const offers = all.map((way, index) =>
    button(
      [
        h('strong', {}, label(way)),
        h('small', {}, way.text),
        !way.extra && [
          way.changes.slice(0, MOST_CHANGES).map((change) => h('span', {}, sentence(change))),
          way.changes.length > MOST_CHANGES && h('span', {}, `And ${way.changes.length - MOST_CHANGES} more.`),
        ],
      ],
      () => take(way, index),
      { class: 'offer', 'aria-pressed': way.shown, title: way.changes.join('\n') },
    ),
  );
  const unproven = all.some(({ shown, extra, proven }) => shown && !extra && !proven);
  return h(
    'section',
    { class: 'ways', 'aria-label': 'Ways to revise' },
    h('h2', {}, 'Ways to revise'),
    offers,
    note && hint(sentence(note)),
    working &&
      h(
        'p',
        { class: 'row hint' },
        h('span', { class: 'spinner' }),
        planned ? 'Looking for other ways…' : 'Looking for the fewest moves…',
      ),
    unproven && !working && button('Look for longer', () => act('solve'), { class: 'small' }),
    limit(work),
  );
}

/** The standing limit of `--max-moves`. @param {Work} work */
function limit(work) {
  const [most] = given(work, 'max-moves');
  return folded(
    most ? `Moving at most ${most.value}` : 'Always allow some moves',
    settingField(work, descriptionOf('max-moves'), true),
    hint('Up to this many may move wherever that gives better teams. Leave it empty to move the fewest.'),
  );
}
