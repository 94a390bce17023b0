// The teams as cards.
/** @import {Board, Member, Team, Work} from '../core/types.js' */
import { classes, h } from '../core/dom.js';
import { isSolving, redraw } from '../core/store.js';
import { button } from '../parts/controls.js';
import { icon } from '../parts/icons.js';
import { hand, moveTo, onKey, putBack, swapWith, toggleLock, touch } from './moves.js';

/** @typedef {{faulty: boolean, leaving: string[], held: string, still: boolean}} Look */

/**
 * The cards on show, by all that they depend on. An edit redraws only the few that change.
 * @type {Map<string, import('../core/dom.js').Spec>}
 */
let drawn = new Map();

/** @param {Work} work @param {Board} board */
export function cards(work, board) {
  const faulty = new Set(board.violations.flatMap(({ people }) => people));
  const still = !isSolving(work);
  const earlier = drawn;
  drawn = new Map();
  for (const team of board.teams) {
    const names = team.members.map(({ name }) => name);
    const look = {
      faulty: names.some((name) => faulty.has(name)),
      leaving: names.filter((name) => Object.hasOwn(board.figures.breakAway, name)),
      held: names.includes(hand.holding) ? hand.holding : '',
      still,
    };
    const key = JSON.stringify([team, look]);
    drawn.set(key, earlier.get(key) ?? card(team, look));
  }
  return h(
    'div',
    { class: classes({ board: true, holding: hand.holding }) },
    [...drawn.values()],
    hand.holding &&
      button('Move to a new team', () => moveTo(null), { class: 'new-team', ...target(true, () => moveTo(null)) }),
  );
}

/** The keys take the place of the rest while the keyboard is in use. @param {Work} work */
export function howToMove({ reading }) {
  return h(
    'div',
    { class: 'how hint' },
    h(
      'p',
      { class: 'by-pointer' },
      'Drag onto a person to swap, or onto a team’s name to move.',
      reading.hasScores && ' Numbers are wishes met.',
    ),
    h(
      'p',
      { id: 'how-to-move', class: 'by-keys' },
      'Arrows to go, Enter to pick up and to swap, M to move, L to lock, Esc to put back.',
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
    shared && h('p', { class: 'shared' }, shared),
    h(
      'ul',
      {},
      team.members.map((member) => person(member, team, look)),
    ),
  );
}

/** @param {Member} member @param {Team} team @param {Look} look */
function person(member, team, look) {
  const { name, made, met, locked } = member;
  const leaving = look.leaving.includes(name);
  const unlucky = made > 0 && met === 0;
  const wishes = made > 0 ? `${met} of ${made} wishes met` : '';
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
        'aria-label': [name, wishes, leaving && 'would break away', locked && 'locked'].filter(Boolean).join(', '),
        'aria-describedby': 'how-to-move',
        onclick: () => touch(member),
        onkeydown: (/** @type {KeyboardEvent} */ event) => onKey(event, member, team),
        ondragstart,
        ondragend: putBack,
      },
      h('span', { class: 'name' }, name),
      leaving && h('span', { class: 'leaving', title: 'Would break away' }, icon('leave')),
      made > 0 && h('span', { class: classes({ wishes: true, unlucky }), title: wishes }, `${met}/${made}`),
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

/** The handlers of a place where someone can be dropped. @param {boolean} open @param {() => unknown} drop */
function target(open, drop) {
  /** @param {DragEvent} event @param {boolean} over */
  const hover = (event, over) => {
    // Always, so that a drop on someone who is locked is not taken for a drop on their team.
    event.stopPropagation();
    const welcome = open && hand.holding !== '';
    if (welcome) event.preventDefault();
    /** @type {Element} */ (event.currentTarget).toggleAttribute('data-over', welcome && over);
  };
  return {
    ondragenter: (/** @type {DragEvent} */ event) => hover(event, true),
    ondragover: (/** @type {DragEvent} */ event) => hover(event, true),
    ondragleave: (/** @type {DragEvent} */ event) => hover(event, false),
    ondrop: (/** @type {DragEvent} */ event) => {
      hover(event, false);
      if (open) drop();
    },
  };
}
