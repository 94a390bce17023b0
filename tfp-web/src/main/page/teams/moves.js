// Picking someone up and putting them down, by pointer, by drag or by keyboard.
/** @import {Member, Team} from '../core/types.js' */
import { act, complain, isSolving, redraw, say, state } from '../core/store.js';
import { changeInWords } from './findings.js';

export const hand = {
  /** Who has been picked up, or '' for nobody. */
  holding: '',
};

/** Picks someone up, puts them back, or swaps them with whoever is held. @param {Member} member */
export function touch(member) {
  if (!isAdjustable()) return;
  if (member.locked) complain(`${member.name} is locked. Unlock them first.`);
  else if (hand.holding === member.name) putBack();
  else if (hand.holding) swapWith(member);
  else {
    hand.holding = member.name;
    redraw();
    say(`Picked up ${member.name}. Go to someone else, then press Enter to swap or M to join their team.`);
  }
}

export function putBack() {
  if (!hand.holding) return;
  hand.holding = '';
  redraw();
  say('Put back.');
}

/** @param {Member} member */
export function swapWith({ name }) {
  return place('swap', { one: hand.holding, other: name }, `Swapped ${hand.holding} and ${name}.`);
}

/** @param {Team | null} team null for a new one */
export function moveTo(team) {
  return place(
    'move',
    { person: hand.holding, team: team?.label ?? '' },
    `Moved ${hand.holding} to ${team?.name ?? 'a new team'}.`,
  );
}

/** Locks them all, or unlocks them if all are locked. @param {Member[]} members @param {string} name */
export async function toggleLock(members, name) {
  const locked = !members.every((member) => member.locked);
  if (!isAdjustable()) return;
  hand.holding = '';
  if (await act('lock', { people: members.map((member) => member.name), locked }))
    say(`${locked ? 'Locked' : 'Unlocked'} ${name}.`);
}

/** @param {KeyboardEvent} event @param {Member} member @param {Team} team */
export function onKey(event, member, team) {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const key = event.key.toLowerCase();
  if (key === 'enter' || key === ' ') touch(member);
  else if (key === 'm' && hand.holding) moveTo(team);
  else if (key === 'l' && event.shiftKey) toggleLock(team.members, team.name);
  else if (key === 'l') toggleLock([member], member.name);
  else if (key.startsWith('arrow')) neighbour(/** @type {HTMLElement} */ (event.currentTarget), key)?.focus();
  else return;
  event.preventDefault();
}

function isAdjustable() {
  const work = state.desk?.work;
  const solving = Boolean(work && isSolving(work));
  if (solving) complain('The teams are still changing. Press Stop to adjust them.');
  return !solving;
}

/** @param {string} action @param {object} body @param {string} done */
async function place(action, body, done) {
  const person = hand.holding;
  hand.holding = '';
  if (!person || !(await act(action, body))) return;
  const work = state.desk?.work;
  say([done, ...(work?.board && work.change ? changeInWords(work.board, work.change) : [])].join(' '));
  people(document)
    .find((element) => element.dataset.name === person)
    ?.focus();
}

/** Up and down go through people; left and right, through teams. @param {HTMLElement} from @param {string} key */
function neighbour(from, key) {
  if (key === 'arrowup' || key === 'arrowdown') {
    const all = people(document);
    return all[all.indexOf(from) + (key === 'arrowup' ? -1 : 1)];
  }
  const team = from.closest('.team');
  const next = key === 'arrowleft' ? team?.previousElementSibling : team?.nextElementSibling;
  const there = next ? people(next) : [];
  return team ? there[Math.min(there.length - 1, people(team).indexOf(from))] : undefined;
}

/** @param {ParentNode} within */
function people(within) {
  return [.../** @type {NodeListOf<HTMLElement>} */ (within.querySelectorAll('.person'))];
}
