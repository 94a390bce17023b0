// One team: its name, its head count, its make-up and its people.
/** @import {Line, Member, Team} from '../core/types.js' */
import { classes, h } from '../core/dom.js';
import { act, answered } from '../core/store.js';
import { count, ordinal } from '../core/words.js';
import { button } from '../parts/controls.js';
import { nameField, openDialog } from '../parts/dialog.js';
import { icon } from '../parts/icons.js';
import { moveTo, onKey, putBack, startDrag, swapWith, target, toggleLock, touch } from './moves.js';

/**
 * @typedef {{most: number | null, rank: number}} Room the seats of a team's place, and its rank for whoever is held
 *
 * @typedef {object} Look
 * @property {boolean} faulty
 * @property {string[]} involved in a broken rule
 * @property {string[]} found by a search, or pointed at in the review
 * @property {string[]} leaving
 * @property {string[]} partners in the best swaps of whoever is held
 * @property {boolean} roomy whether a move here is among those
 * @property {string} held
 * @property {Room | null} room
 */

/** @param {Team} team @param {Look} look */
export function card(team, look) {
  const { faulty, held } = look;
  const { waiting } = team;
  const locked = team.members.every((member) => member.locked);
  const open = held === '' && !waiting;
  return h(
    'div',
    {
      class: classes({ team: true, faulty, locked, unplaced: waiting }),
      role: 'group',
      'aria-label': team.name,
      ...target(open, () => moveTo(team)),
    },
    h(
      'div',
      { class: 'team-head' },
      h('h2', {}, team.name),
      open &&
        button('Move here', () => moveTo(team), {
          class: classes({ 'small here': true, primary: look.roomy }),
          'aria-label': `Move here: ${team.name}`,
        }),
      !waiting && [
        button(icon('edit'), () => rename(team), {
          class: 'lock rename',
          'aria-label': `Rename ${team.name}`,
          title: 'Rename',
        }),
        lockButton(locked, team.name, () => toggleLock(team.members, team.name), 0),
      ],
    ),
    !waiting && [seatsLine(team, look), makeUp(team)],
    h(
      'ul',
      {},
      team.members.map((member) => person(member, team, look)),
    ),
  );
}

/** @param {Team} team */
function rename({ label, name }) {
  openDialog({
    title: `Rename ${name}`,
    label: 'Rename',
    content: nameField(name),
    submit: (get) => answered(act('name-team', { team: label, name: get('name') }), `${name} is now ${get('name')}.`),
  });
}

/** @param {Team} team @param {Look} look */
function seatsLine({ name, place, members, size }, { room, faulty }) {
  const allowed = size?.parts[0]?.allowed ?? '';
  const taken = room?.most
    ? `${members.length} of ${count(room.most, 'seat')}`
    : count(members.length, 'person', 'people');
  return h(
    'p',
    { class: 'seats' },
    place && !name.includes(place) && h('span', {}, place),
    h('span', { class: size && !size.kept ? 'broken' : '' }, taken),
    allowed !== String(members.length) && (!room?.most || !size?.kept) && allowance(allowed, false),
    faulty && h('span', { class: 'broken fault' }, 'Breaks a rule'),
    room && !place && h('span', { class: 'none' }, 'No place yet'),
    room && room.rank > 0 && h('span', { class: 'wanted' }, `${ordinal(room.rank)} choice`),
  );
}

/** @param {Team} team */
function makeUp({ makeUp: lines, shared }) {
  /** What is shared says more than how much. @param {string} name */
  const values = (name) => (Object.hasOwn(shared, name) ? shared[name]?.join(', ') : '');
  /** @param {Line} line */
  const entry = ({ name, parts, kept, preferred }) =>
    h(
      'div',
      { class: classes({ broken: !kept && !preferred, bent: !kept && preferred }) },
      h('dt', {}, name, !kept && h('span', { class: 'unseen' }, ', not kept')),
      h(
        'dd',
        {},
        parts.map(({ found, allowed }) => h('span', {}, values(name) || found, ' ', allowance(allowed, preferred))),
      ),
    );
  const others = Object.keys(shared)
    .filter((name) => values(name) && !lines.some((line) => line.name === name))
    .map((name) => ({ name, parts: [{ found: '', allowed: '' }], kept: true, preferred: false }));
  const all = [...lines, ...others];
  return all.length > 0 && h('dl', { class: 'make-up' }, all.map(entry));
}

/** @param {string} allowed @param {boolean} preferred */
function allowance(allowed, preferred) {
  const title = `${preferred ? 'Preferred' : 'Allowed'}: ${allowed}`;
  return allowed && h('span', { class: 'allowed', title }, `(${allowed.replace(/(?<=\d) to (?=\d)/g, '–')})`);
}

/** @param {Member} member @param {Team} team @param {Look} look */
function person(member, team, look) {
  const { name, made, met, locked, rank, outside, pinned } = member;
  const [leaving, involved, partner] = [look.leaving, look.involved, look.partners].map((all) => all.includes(name));
  const unlucky = made > 0 && met === 0 && !team.waiting;
  const wishes = made > 0 ? `${met} of ${made} wishes met` : '';
  const choice = [rank > 0 && `${ordinal(rank)} choice`, outside && 'outside their list'].filter(Boolean).join(', ');
  const marks = { 'a good swap': partner, 'in a broken rule': involved, 'would break away': leaving, pinned, locked };
  return h(
    'li',
    {
      class: classes({ held: look.held === name, locked, involved, partner, found: look.found.includes(name) }),
      ...target(look.held === '', () => swapWith(member)),
    },
    h(
      'div',
      {
        class: 'person',
        role: 'button',
        tabindex: 0,
        draggable: 'true',
        'data-name': name,
        'aria-pressed': look.held === name,
        'aria-label': [name, choice, wishes, ...Object.entries(marks).map(([mark, on]) => on && mark)]
          .filter(Boolean)
          .join(', '),
        'aria-describedby': 'how-to-move',
        onclick: () => touch(member),
        onkeydown: (/** @type {KeyboardEvent} */ event) => onKey(event, member, team),
        ondragstart: (/** @type {DragEvent} */ event) => startDrag(event, member),
        ondragend: putBack,
      },
      h('span', { class: 'name' }, name),
      partner && h('span', { class: 'good-swap', title: 'Among the best swaps' }, icon('swap')),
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
    !team.waiting && lockButton(locked, name, () => toggleLock([member], name), -1),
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
