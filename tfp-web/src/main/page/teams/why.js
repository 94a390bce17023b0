// What if two people were together, or apart? Why is someone not at a place?
/** @import {Answer, Board, Team, Work} from '../core/types.js' */
import { h, valueOf } from '../core/dom.js';
import { act, redraw, tell } from '../core/store.js';
import { listed, ordinal, sentence } from '../core/words.js';
import { command } from '../parts/command.js';
import { alphabetical, button, callout, field, folded, hint, row, select } from '../parts/controls.js';
import { choicesOf, teamOf } from '../places/choices.js';
import { changeInWords } from './findings.js';
import { putBack } from './moves.js';
import { openPanel } from './panel.js';
import { runButton } from './running.js';
import { claim } from './verdict.js';

const asking = { about: 'place', one: '', other: '', together: '', place: '' };

/** Opens the panel, and asks why someone is not there. @param {string} person @param {string} place */
export async function askAboutPlace(person, place) {
  Object.assign(asking, { about: 'place', one: person, place });
  putBack();
  openPanel('Ask why');
  await act('why', { one: person, place, together: true });
}

/** @param {Work} work @param {Board} board */
export function why(work, board) {
  const { fields, question } =
    board.allocation && asking.about === 'place' ? placeForm(work, board) : pairForm(work, board);
  const onsubmit = (/** @type {Event} */ event) => {
    event.preventDefault();
    act('why', question);
  };
  const subjects = choice('about', asking.about, [
    ['place', 'Someone’s place'],
    ['pair', 'Two people'],
  ]);
  return h(
    'div',
    { class: 'stack' },
    h(
      'form',
      { class: 'why', onsubmit },
      board.allocation && h('div', { class: 'whole' }, field('Ask about', subjects)),
      fields,
      runButton(work.job, 'why', 'Find out', null),
    ),
    h('div', { role: 'status' }, work.answer && work.job?.kind !== 'why' && answer(work, board, work.answer)),
  );
}

/** @param {Work} work @param {Board} board */
function pairForm(work, board) {
  const { one, other } = asking;
  const people = alphabetical(work.reading.people);
  const areTogether = one !== other && teamOf(board, one)?.members.some(({ name }) => name === other);
  // The natural question is about what is not so now.
  const together = asking.together || (areTogether ? 'no' : 'yes');
  return {
    question: { one, other, together: together === 'yes' },
    fields: [
      field('What if', choice('one', one, [['', 'Choose…'], ...people])),
      field('and', choice('other', other, [['', 'Choose…'], ...people])),
      field(
        'were',
        choice('together', together, [
          ['yes', 'together'],
          ['no', 'apart'],
        ]),
      ),
    ],
  };
}

/** The person's own choices are offered first. @param {Work} work @param {Board} board */
function placeForm(work, board) {
  const { one, place } = asking;
  const isThere = teamOf(board, one)?.place === place;
  const ranks = new Map(choicesOf(work, one).map((listed) => [listed.place, listed.rank]));
  const places = [...new Set([...ranks.keys(), ...alphabetical(work.reading.places.map(({ name }) => name))])].map(
    (name) =>
      /** @type {[string, string]} */ ([name, ranks.has(name) ? `${name} (${ordinal(ranks.get(name) ?? 0)})` : name]),
  );
  return {
    question: { one, place, together: !isThere },
    fields: [
      field('Why is', choice('one', one, [['', 'Choose…'], ...alphabetical(work.reading.people)])),
      field(isThere ? 'at' : 'not at', choice('place', place, [['', 'Choose…'], ...places])),
    ],
  };
}

/** @param {keyof typeof asking} name @param {string} value @param {(string | [string, string])[]} options */
function choice(name, value, options) {
  const onchange = (/** @type {Event} */ event) => {
    asking.together = '';
    asking[name] = valueOf(event);
    redraw();
  };
  return select({ value, required: true, onchange }, options);
}

/** @param {Work} work @param {Board} now @param {Answer} answer */
function answer(work, now, { question, obstacle, board, change, proof, arguments: args }) {
  const { one, other, together, aboutPlace } = question;
  const state = aboutPlace ? `${together ? 'at' : 'not at'} ${other}` : together ? 'together' : 'apart';
  const title = [
    obstacle && h('p', {}, `As the teams are, ${obstacle}.`),
    h('h2', {}, aboutPlace ? `If ${one} were ${state}` : `${one} and ${other} ${state}`),
  ];
  const how = folded('As a command', command(`tfp solve ${args}`));
  if (!board || !change)
    return h('div', { class: 'answer' }, title, callout('warn', sentence(proof.whyNoTeams ?? '')), how);

  const names = (/** @type {Team} */ team) => team.members.map(({ name }) => name);
  const identity = (/** @type {Team} */ team) => JSON.stringify([team.place, names(team).sort()]);
  const kept = new Set(now.teams.map(identity));
  const fresh = board.teams.filter((team) => !kept.has(identity(team)));
  const asked = (/** @type {Team} */ team) =>
    Number(names(team).includes(one) || (!aboutPlace && names(team).includes(other)));
  const lines = fresh
    .sort((a, b) => asked(b) - asked(a))
    .map((team) =>
      h(
        'li',
        { class: asked(team) ? 'asked' : '' },
        team.place && h('strong', {}, `${team.place}: `),
        listed(names(team)),
      ),
    );
  const adopt = async (/** @type {boolean} */ keepRule) =>
    (await act('adopt', { keepRule, keepLabels: true })) && tell('Showing these teams.');
  const [total, ...rest] = changeInWords(work, board, change).map((text, line) =>
    h(line === 0 ? 'strong' : 'p', {}, text),
  );
  // A change of places reaches many people, who would crowd out the faults that follow them.
  const affected = board.allocation ? rest.splice(0, change.sentences.length - 1) : [];
  return h(
    'div',
    { class: 'answer' },
    title,
    fresh.length === 0
      ? h('strong', {}, 'These are the teams that you have.')
      : [total, rest, affected.length > 0 && folded('Who moves, gains and loses', affected)],
    hint(
      proof.status === 'optimal'
        ? `Proven the best teams with ${aboutPlace ? one : 'them'} ${state}.`
        : claim(work, board, proof).text,
    ),
    row(
      fresh.length > 0 && button('Use these teams', () => adopt(false), { class: 'small' }),
      button('Use, and make it a rule', () => adopt(true), { class: 'small' }),
    ),
    fresh.length > 0 && [h('h3', {}, 'The teams that differ'), h('ul', { class: 'other-teams' }, lines)],
    how,
  );
}
