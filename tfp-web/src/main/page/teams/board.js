// The teams as cards.
/** @import {Board, Person, Work} from '../core/types.js' */
import { classes, h } from '../core/dom.js';
import { button } from '../parts/controls.js';
import { choicesOf } from '../places/choices.js';
import { vacantPlaces } from '../places/vacant.js';
import { card } from './card.js';
import { pointedAt } from './findings.js';
import { hand, moveTo, target } from './moves.js';
import { search } from './tools.js';

/** Of a larger break-away, only those who would gain are marked. */
const MOST_LEAVING = 6;

/**
 * The cards on show, by all that they depend on. An edit redraws only the few that change.
 * @type {Map<string, import('../core/dom.js').Spec>}
 */
let drawn = new Map();

/** @param {Work} work @param {Board} board @param {Person | null} known of whoever is held */
export function cards(work, board, known) {
  const { allocation } = board;
  const judged = !allocation?.incomplete;
  const faulty = new Set(judged ? board.violations.flatMap(({ people }) => people) : []);
  const involved = new Set(judged ? board.violations.flatMap((breach) => breach.involved) : []);
  const pointed = new Set(pointedAt(board));
  const gains = Object.entries(judged && !board.teams.some(({ waiting }) => waiting) ? board.figures.breakAway : {});
  const leaving = new Set(gains.filter(([, gain]) => gain > 0 || gains.length <= MOST_LEAVING).map(([name]) => name));
  const swaps = known?.swaps ?? [];
  const seats = new Map(allocation?.places.map(({ name, most }) => [name, most]));
  const ranks = new Map(choicesOf(work, hand.holding).map(({ place, rank }) => [place, rank]));
  const matches = search();
  const places = allocation?.places.filter(({ name }) => !matches || matches(name)) ?? [];
  const earlier = drawn;
  drawn = new Map();
  // Those who wait come first, where they are seen.
  for (const team of [...board.teams].sort((one, other) => Number(other.waiting) - Number(one.waiting))) {
    const names = team.members.map(({ name }) => name);
    const held = names.includes(hand.holding) ? hand.holding : '';
    const partners = names.filter((name) => swaps.some(({ partner }) => partner === name));
    const roomy = swaps.some((swap) => swap.team === team.label && !swap.partner);
    // Whoever is held stays in sight, and so do their best swaps.
    if (matches && ![team.name, team.place, ...names].some(matches) && !held && !partners.length && !roomy) continue;
    const look = {
      faulty: !team.waiting && names.some((name) => faulty.has(name)),
      // A mark on everyone would say no more than the card's red edge.
      involved: names.every((name) => involved.has(name)) ? [] : names.filter((name) => involved.has(name)),
      found: names.filter((name) => pointed.has(name) || matches?.(name)),
      leaving: names.filter((name) => leaving.has(name)),
      partners,
      roomy,
      held,
      room: allocation && { most: seats.get(team.place) ?? null, rank: ranks.get(team.place) ?? 0 },
    };
    const key = JSON.stringify([team, look]);
    drawn.set(key, earlier.get(key) ?? card(team, look));
  }
  return [
    h(
      'div',
      { class: classes({ board: true, holding: hand.holding }) },
      [...drawn.values()],
      hand.holding &&
        !allocation &&
        button('Move to a new team', () => moveTo(null), { class: 'new-team', ...target(true, () => moveTo(null)) }),
    ),
    drawn.size + places.length === 0 && h('p', { class: 'hint', role: 'status' }, 'Nobody here has that name.'),
    allocation && vacantPlaces(places, ranks),
  ];
}
