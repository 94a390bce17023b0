// The teams as cards.
/** @import {Board, Member, Team, Work} from '../core/types.js' */
import { classes, h, valueOf } from '../core/dom.js';
import { isSolving, redraw } from '../core/store.js';
import { count, ordinal } from '../core/words.js';
import { button } from '../parts/controls.js';
import { icon } from '../parts/icons.js';
import { choicesOf } from '../places/choices.js';
import { heldBar } from '../places/held.js';
import { vacantPlaces } from '../places/vacant.js';
import { hand, moveTo, onKey, putBack, swapWith, target, toggleLock, touch } from './moves.js';

/**
 * @typedef {{most: number | null, rank: number}} Room the seats of a team's place, and its rank for whoever is held
 * @typedef {{faulty: boolean, leaving: string[], held: string, still: boolean, room: Room | null}} Look
 */

/** With more places than this, the board can be searched. */
const MOST_AT_A_GLANCE = 12;

let sought = '';

/**
 * The cards on show, by all that they depend on. An edit redraws only the few that change.
 * @type {Map<string, import('../core/dom.js').Spec>}
 */
let drawn = new Map();

/** @param {Work} work @param {Board} board */
export function cards(work, board) {
  const faulty = new Set(board.violations.flatMap(({ people }) => people));
  const still = !isSolving(work);
  const { allocation } = board;
  const seats = new Map(allocation?.places.map(({ name, most }) => [name, most]));
  const ranks = new Map(choicesOf(work, hand.holding).map(({ place, rank }) => [place, rank]));
  const wanted = isSearchable(work) ? sought.trim().toLowerCase() : '';
  const matches = (/** @type {string} */ name) => name.toLowerCase().includes(wanted);
  const places = allocation?.places.filter(({ name }) => matches(name)) ?? [];
  const earlier = drawn;
  drawn = new Map();
  for (const team of board.teams) {
    const names = team.members.map(({ name }) => name);
    // Whoever is held stays in sight.
    if (![team.name, ...names].some(matches) && !names.includes(hand.holding)) continue;
    const look = {
      faulty: !allocation?.incomplete && names.some((name) => faulty.has(name)),
      leaving: names.filter((name) => !allocation?.incomplete && Object.hasOwn(board.figures.breakAway, name)),
      held: names.includes(hand.holding) ? hand.holding : '',
      still,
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
    drawn.size + places.length === 0 && h('p', { class: 'hint' }, 'No person or place has that name.'),
    allocation && [vacantPlaces(places, ranks), heldBar(work, board, allocation)],
  ];
}

/** How to move people, and the way to find them. @param {Work} work */
export function boardTools(work) {
  const oninput = (/** @type {Event} */ event) => {
    sought = valueOf(event);
    redraw();
  };
  const label = 'Find a person or place';
  return h(
    'div',
    { class: 'board-tools' },
    howToMove(work),
    isSearchable(work) && h('input', { value: sought, oninput, placeholder: label, 'aria-label': label }),
  );
}

/** @param {Work} work */
function isSearchable({ reading }) {
  return reading.places.length > MOST_AT_A_GLANCE;
}

/** The keys take the place of the rest while the keyboard is in use. @param {Work} work */
function howToMove({ reading }) {
  const hasPlaces = reading.places.length > 0;
  return h(
    'div',
    { class: 'how hint' },
    h(
      'p',
      { class: 'by-pointer' },
      hasPlaces
        ? 'Drag onto a person to swap, or onto a place to move. Click someone for more.'
        : 'Drag onto a person to swap, or onto a team’s name to move.',
      reading.hasScores && (hasPlaces ? ' Fractions are wishes met.' : ' Numbers are wishes met.'),
    ),
    h(
      'p',
      { id: 'how-to-move', class: 'by-keys' },
      `Arrows to go, Enter to pick up and to swap, M to move, L to lock, ${hasPlaces ? 'P to pin, ' : ''}Esc to put back.`,
    ),
  );
}

/** @param {Team} team @param {Look} look */
function card(team, look) {
  const { faulty, held } = look;
  const locked = team.members.every((member) => member.locked);
  const open = held === '';
  const shared = Object.values(team.shared).flat().join(', ');
  return h(
    'div',
    {
      class: classes({ team: true, faulty, locked }),
      role: 'group',
      'aria-label': team.name,
      ...target(open, () => moveTo(team)),
    },
    h(
      'div',
      { class: 'team-head' },
      h('h2', {}, team.name),
      faulty && h('span', { class: 'tag bad' }, 'Breaks a rule'),
      open && button('Move here', () => moveTo(team), { class: 'small here', 'aria-label': `Move here: ${team.name}` }),
      lockButton(locked, team.name, () => toggleLock(team.members, team.name), 0),
    ),
    look.room && seatsLine(team, look.room),
    shared && h('p', { class: 'shared' }, shared),
    h(
      'ul',
      {},
      team.members.map((member) => person(member, team, look)),
    ),
  );
}

/** @param {Team} team @param {Room} room */
function seatsLine({ place, members }, { most, rank }) {
  const taken =
    most === null ? count(members.length, 'person', 'people') : `${members.length} of ${count(most, 'seat')}`;
  return h(
    'p',
    { class: 'seats' },
    place ? h('span', {}, taken) : h('span', { class: 'none' }, 'No place yet'),
    rank > 0 && h('span', { class: 'wanted' }, `${ordinal(rank)} choice`),
  );
}

/** @param {Member} member @param {Team} team @param {Look} look */
function person(member, team, look) {
  const { name, made, met, locked, rank, outside, pinned } = member;
  const leaving = look.leaving.includes(name);
  const unlucky = made > 0 && met === 0;
  const wishes = made > 0 ? `${met} of ${made} wishes met` : '';
  const choice = [rank > 0 && `${ordinal(rank)} choice`, outside && 'outside their list'].filter(Boolean).join(', ');
  const ondragstart = (/** @type {DragEvent} */ event) => {
    event.dataTransfer?.setData('text/plain', name);
    hand.holding = name;
    // A browser cancels the drag if the page changes while it starts.
    setTimeout(redraw);
  };
  return h(
    'li',
    {
      class: classes({ held: look.held === name, locked }),
      ...target(look.held === '' && !locked, () => swapWith(member)),
    },
    h(
      'div',
      {
        class: 'person',
        role: 'button',
        tabindex: 0,
        draggable: String(look.still && !locked),
        'data-name': name,
        'aria-pressed': look.held === name,
        'aria-label': [name, choice, wishes, leaving && 'would break away', pinned && 'pinned', locked && 'locked']
          .filter(Boolean)
          .join(', '),
        'aria-describedby': 'how-to-move',
        onclick: () => touch(member),
        onkeydown: (/** @type {KeyboardEvent} */ event) => onKey(event, member, team),
        ondragstart,
        ondragend: putBack,
      },
      h('span', { class: 'name' }, name),
      leaving && h('span', { class: 'leaving', title: 'Would break away' }, icon('leave')),
      pinned && h('span', { class: 'pinned', title: 'Pinned to this place' }, icon('pin')),
      made > 0 && h('span', { class: classes({ wishes: true, unlucky }), title: wishes }, `${met}/${made}`),
      choice &&
        h(
          'span',
          { class: classes({ rank: true, later: rank > 1 && !outside, unlucky: outside }), title: choice },
          rank > 0 ? ordinal(rank) : 'Unlisted',
        ),
    ),
    lockButton(locked, name, () => toggleLock([member], name), -1),
  );
}

/** @param {boolean} locked @param {string} name @param {() => unknown} toggle @param {number} tabindex */
function lockButton(locked, name, toggle, tabindex) {
  return button(icon(locked ? 'lock' : 'unlock'), toggle, {
    class: 'lock',
    tabindex,
    'aria-pressed': locked,
    'aria-label': `Lock ${name}`,
    title: locked ? 'Unlock' : 'Lock',
  });
}
