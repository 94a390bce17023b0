// Picking someone up and putting them down, by pointer, by drag or by keyboard.
/** @import {Member, Team} from '../core/types.js' */
import { act, complain, isSolving, redraw, say, state, tell } from '../core/store.js';
import { changeInWords } from './findings.js';

export const hand = {
  /** Who has been picked up, or '' for nobody. */
  holding: '',
};

/** Picks someone up, puts them back, or swaps them with whoever is held. @param {Member} member */
export function touch(member) {
  if (!isAdjustable()) return;
  if (hand.holding === member.name) putBack();
  else if (hand.holding && !isHeldLocked()) swapWith(member);
  else {
    hand.holding = member.name;
    redraw();
    const next = 'Go to someone else, then press Enter to swap or M to join their team.';
    say(member.locked ? `${member.name} is locked.` : `Picked up ${member.name}. ${next}`);
  }
}

/** @param {DragEvent} event @param {Member} member */
export function startDrag(event, { name, locked }) {
  if (locked) complain(`${name} is locked. Unlock them first.`);
  if (locked || !isAdjustable()) return event.preventDefault();
  event.dataTransfer?.setData('text/plain', name);
  hand.holding = name;
  // A browser cancels the drag if the page changes while it starts.
  setTimeout(redraw);
}

export function putBack() {
  if (!hand.holding) return;
  const person = hand.holding;
  // These go away with the hold, and the focus would go with them.
  const stranded = document.activeElement?.closest('.held-panel, .vacant');
  hand.holding = '';
  redraw();
  if (stranded) focusOn(person);
  say('Put back.');
}

/** @param {Member} member */
export function swapWith({ name }) {
  return putDown('swap', { one: hand.holding, other: name }, `Swapped ${hand.holding} and ${name}.`);
}

/** @param {Team | null} team null for a new one */
export function moveTo(team) {
  return putDown(
    'move',
    { person: hand.holding, team: team?.label ?? '' },
    `Moved ${hand.holding} to ${team?.name ?? 'a new team'}.`,
  );
}

/** Begins a new team there. @param {string} at */
export function openAt(at) {
  return putDown('move', { person: hand.holding, team: '', place: at }, `Moved ${hand.holding} to ${at}.`);
}

/** Pins someone to the place where they are, or takes the pin away. @param {Member} member @param {Team} team */
export async function togglePin({ name, pinned }, team) {
  if (!isAdjustable()) return;
  hand.holding = '';
  if (!(await act('pin', { person: name, pinned: !pinned }))) return;
  tell(pinned ? `Unpinned ${name}.` : `Pinned ${name} to ${team.place}.`);
  focusOn(name);
}

/** Locks them all, or unlocks them if all are locked. @param {Member[]} members @param {string} name */
export async function toggleLock(members, name) {
  const locked = !members.every((member) => member.locked);
  if (!isAdjustable()) return;
  hand.holding = '';
  if (await act('lock', { people: members.map((member) => member.name), locked }))
    tell(`${locked ? 'Locked' : 'Unlocked'} ${name}.`);
}

/** @param {KeyboardEvent} event @param {Member} member @param {Team} team */
export function onKey(event, member, team) {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const key = event.key.toLowerCase();
  if (key === 'enter' || key === ' ') touch(member);
  else if (key === 'm' && hand.holding && !team.waiting) moveTo(team);
  else if (key === 'l' && event.shiftKey) toggleLock(team.members, team.name);
  else if (key === 'l') toggleLock([member], member.name);
  else if (key === 'p' && team.place) togglePin(member, team);
  else if (key.startsWith('arrow')) neighbour(/** @type {HTMLElement} */ (event.currentTarget), key)?.focus();
  else return;
  event.preventDefault();
}

/** The keys on a place with no team. @param {KeyboardEvent} event @param {string} at */
export function onVacantKey(event, at) {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const key = event.key.toLowerCase();
  const sideways = { arrowup: 'arrowleft', arrowdown: 'arrowright' }[key] ?? key;
  if (key === 'm') openAt(at);
  else if (key.startsWith('arrow')) neighbour(/** @type {HTMLElement} */ (event.currentTarget), sideways)?.focus();
  else return;
  event.preventDefault();
}

/** The handlers of a spot where someone can be dropped. @param {boolean} open @param {() => unknown} drop */
export function target(open, drop) {
  /** @param {DragEvent} event @param {boolean} over */
  const hover = (event, over) => {
    // Always, so that a drop on someone is not also taken for a drop on their team.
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

/** Someone who is locked can be looked at, and the next click then looks at someone else. */
function isHeldLocked() {
  const teams = state.desk?.work?.board?.teams ?? [];
  return teams.some(({ members }) => members.some(({ name, locked }) => locked && name === hand.holding));
}

function isAdjustable() {
  const work = state.desk?.work;
  const solving = Boolean(work && isSolving(work));
  if (solving) complain('The teams are still changing. Press Stop to adjust them.');
  return !solving;
}

/** @param {string} action @param {object} body @param {string} done */
async function putDown(action, body, done) {
  const person = hand.holding;
  hand.holding = '';
  if (!person || !(await act(action, body))) return;
  const work = state.desk?.work;
  tell(done, ...(work?.board && work.change ? changeInWords(work, work.board, work.change) : []));
  focusOn(person);
}

/** @param {string} person */
function focusOn(person) {
  people(document)
    .find((element) => element.dataset.name === person)
    ?.focus();
}

/** Up and down go through people; left and right, through teams and empty places. @param {HTMLElement} from @param {string} key */
function neighbour(from, key) {
  if (key === 'arrowup' || key === 'arrowdown') {
    const all = people(document);
    return all[all.indexOf(from) + (key === 'arrowup' ? -1 : 1)];
  }
  const stops = [.../** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll('.team, button.vacant'))];
  const here = stops.findIndex((stop) => stop.contains(from));
  const next = stops[here + (key === 'arrowleft' ? -1 : 1)];
  const there = next ? people(next) : [];
  const line = Math.max(0, people(stops[here] ?? from).indexOf(from));
  return there[Math.min(there.length - 1, line)] ?? next;
}

/** @param {ParentNode} within */
function people(within) {
  return [.../** @type {NodeListOf<HTMLElement>} */ (within.querySelectorAll('.person'))];
}
