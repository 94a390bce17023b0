// The bar for whoever is picked up: their choices, a pin, and the question why.
/** @import {Allocation, Board, Work} from '../core/types.js' */
import { h } from '../core/dom.js';
import { ordinal } from '../core/words.js';
import { button, row } from '../parts/controls.js';
import { icon } from '../parts/icons.js';
import { hand, moveTo, openAt, putBack, target, togglePin } from '../teams/moves.js';
import { askAboutPlace } from '../teams/why.js';
import { choicesOf, teamOf } from './choices.js';

const MOST_CHOICES = 6;

/** @param {Work} work @param {Board} board @param {Allocation} allocation */
export function heldBar(work, board, allocation) {
  const person = hand.holding;
  const team = teamOf(board, person);
  const member = team?.members.find(({ name }) => name === person);
  if (!team || !member) return null;
  const choices = choicesOf(work, person);
  const missed = choices.find(({ place }) => place !== team.place);
  const offers = choices.slice(0, MOST_CHOICES).map(({ place, rank }) => {
    const go = () => join(board, allocation, place);
    const here = place === team.place;
    return button([h('small', {}, ordinal(rank)), place], here ? putBack : go, {
      class: 'small choice',
      'aria-current': here,
      'aria-label': `${here ? 'Stay at' : 'Move to'} ${place}, ${ordinal(rank)} choice`,
      ...target(!here, go),
    });
  });
  return h(
    'section',
    { class: 'held-bar', 'aria-label': `Picked up: ${person}` },
    row(h('strong', {}, person), offers),
    row(
      team.place &&
        button([icon('pin'), member.pinned ? 'Unpin' : `Pin to ${team.place}`], () => togglePin(member, team), {
          class: 'small quiet',
        }),
      missed &&
        !allocation.incomplete &&
        button(`Why not ${missed.place}?`, () => askAboutPlace(person, missed.place), { class: 'small quiet' }),
      button(icon('close'), putBack, { class: 'small quiet', 'aria-label': 'Put back' }),
    ),
  );
}

/**
 * Into the smallest team there, unless that is full and the place can host another.
 * @param {Board} board @param {Allocation} allocation @param {string} place
 */
function join(board, allocation, place) {
  const use = allocation.places.find(({ name }) => name === place);
  const [smallest] = board.teams
    .filter((team) => team.place === place)
    .sort((one, other) => one.members.length - other.members.length);
  const full = smallest && use && smallest.members.length >= (use.most ?? Infinity) && use.running < use.teams;
  return smallest && !full ? moveTo(smallest) : openAt(place);
}
