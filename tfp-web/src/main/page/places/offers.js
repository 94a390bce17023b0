// For whoever is picked up: their choices of places, a pin, and the question why.
/** @import {Allocation, Board, Member, Team, Work} from '../core/types.js' */
import { h } from '../core/dom.js';
import { ordinal } from '../core/words.js';
import { button, row } from '../parts/controls.js';
import { icon } from '../parts/icons.js';
import { moveTo, openAt, putBack, target, togglePin } from '../teams/moves.js';
import { askAboutPlace } from '../teams/why.js';
import { choicesOf } from './choices.js';

const MOST_CHOICES = 6;

/** @param {Work} work @param {Board} board @param {Allocation} allocation @param {Team} team @param {Member} member */
export function placeOffers(work, board, allocation, team, member) {
  const person = member.name;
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
    'div',
    { class: 'swaps' },
    offers.length > 0 && h('h3', {}, 'Their choices'),
    row(offers),
    row(
      team.place &&
        button([icon('pin'), member.pinned ? 'Unpin' : `Pin to ${team.place}`], () => togglePin(member, team), {
          class: 'small quiet',
        }),
      missed &&
        !allocation.incomplete &&
        button(`Why not ${missed.place}?`, () => askAboutPlace(person, missed.place), { class: 'small quiet' }),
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
