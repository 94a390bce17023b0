// The panel for whoever is picked up: the best swaps, their wishes and their facts.
/** @import {Board, Person, Swap, Work} from '../core/types.js' */
import { h } from '../core/dom.js';
import { remembered } from '../core/store.js';
import { capital, listed } from '../core/words.js';
import { button, callout, hint, row } from '../parts/controls.js';
import { icon } from '../parts/icons.js';
import { factColumns } from '../people/facts.js';
import { editFacts, editPerson, removePerson } from '../people/forms.js';
import { teamOf } from '../places/choices.js';
import { placeOffers } from '../places/offers.js';
import { hand, moveTo, putBack, swapWith, target, toggleLock } from './moves.js';

const MOST_NAMED = 8;
const personAt = remembered('person');

/** What is known of whoever is held; null until it has come. @param {Work} work */
export function heldPerson({ serial, board }) {
  if (!hand.holding) return null;
  const seating = board?.teams.map(({ label, members }) => [label, members.map(({ name, locked }) => [name, locked])]);
  const key = JSON.stringify([hand.holding, serial, seating]);
  return /** @type {Person | null} */ (personAt(key, { name: hand.holding }));
}

/** @param {Work} work @param {Board} board @param {Person | null} known */
export function personPanel(work, board, known) {
  const name = hand.holding;
  const team = teamOf(board, name);
  const member = team?.members.find((each) => each.name === name);
  if (!team || !member) return null;
  const place = work.reading.people.indexOf(name);
  /** @param {string} title @param {string} text */
  const entry = (title, text) => text && [h('dt', {}, title), h('dd', {}, text)];
  /** Each with the team in which to look for them. @param {string[]} people */
  const where = (people) =>
    listed(
      people.map((other) => `${other} (${teamOf(board, other) === team ? 'teammate' : teamOf(board, other)?.name})`),
      MOST_NAMED,
    );
  const leaving = (/** @type {(person: string) => unknown} */ go) => () => {
    putBack();
    go(name);
  };
  return h(
    'section',
    { class: 'held-panel', 'aria-label': `Picked up: ${name}` },
    h(
      'div',
      { class: 'row apart' },
      h('h2', {}, name, h('small', {}, team.name)),
      button(icon('close'), putBack, { class: 'quiet square', 'aria-label': 'Put back' }),
    ),
    member.locked
      ? callout(
          'info',
          `${name} is locked. `,
          button('Unlock', () => toggleLock([member], name), { class: 'link' }),
        )
      : known && !board.allocation?.incomplete && swaps(board, known.swaps),
    !member.locked && board.allocation && placeOffers(work, board, board.allocation, team, member),
    known &&
      h(
        'dl',
        { class: 'facts' },
        work.reading.hasScores && [
          entry('Wishes', where(known.wishes) || 'None'),
          entry('Wished for by', where(known.wishedBy) || 'Nobody'),
        ],
        entry('Avoids', where(known.avoids)),
        factColumns(work.reading).map(({ header, values }) => entry(header, values[place] ?? '')),
      ),
    row(
      button('Rename', leaving(editPerson), { class: 'small' }),
      factColumns(work.reading).length > 0 &&
        button(
          'Change facts',
          leaving(() => editFacts(work, name)),
          { class: 'small' },
        ),
      button('Remove from the class', leaving(removePerson), { class: 'small quiet danger' }),
    ),
  );
}

/** @param {Board} board @param {Swap[]} best */
function swaps(board, best) {
  const offers = best.map(({ partner, team, action, effect, gain }) => {
    const to = board.teams.find(({ label }) => label === team) ?? null;
    const member = to?.members.find(({ name }) => name === partner);
    const go = () => (member ? swapWith(member) : moveTo(to));
    return button([h('strong', {}, action), h('small', { class: gain ? 'gain' : '' }, capital(effect))], go, {
      class: 'offer',
      ...target(true, go),
    });
  });
  return h(
    'div',
    { class: 'swaps' },
    h('h3', {}, 'Best swaps that keep the rules'),
    offers.length > 0 ? offers : hint('There is none.'),
  );
}
