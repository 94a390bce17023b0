// What if two people were together, or apart?
/** @import {Answer, Board, Work} from '../core/types.js' */
import { h, valueOf } from '../core/dom.js';
import { act, redraw, say } from '../core/store.js';
import { listed, sentence } from '../core/words.js';
import { command } from '../parts/command.js';
import { alphabetical, button, callout, field, folded, hint, row, select } from '../parts/controls.js';
import { changeInWords } from './findings.js';
import { runButton } from './running.js';
import { claim } from './verdict.js';

const pair = { one: '', other: '', together: '' };

/** @param {Work} work @param {Board} board */
export function why(work, board) {
  const people = alphabetical(work.reading.people);
  const areTogether = board.teams.some(
    (team) => team.members.filter(({ name }) => name === pair.one || name === pair.other).length === 2,
  );
  // The natural question is about what is not so now.
  const together = pair.together || (areTogether ? 'no' : 'yes');
  /** @param {keyof typeof pair} name @param {string} value @param {(string | [string, string])[]} options */
  const choice = (name, value, options) => {
    const onchange = (/** @type {Event} */ event) => {
      pair.together = '';
      pair[name] = valueOf(event);
      redraw();
    };
    return select({ value, required: true, onchange }, options);
  };
  const onsubmit = (/** @type {Event} */ event) => {
    event.preventDefault();
    act('why', { one: pair.one, other: pair.other, together: together === 'yes' });
  };
  return h(
    'div',
    { class: 'stack' },
    h(
      'form',
      { class: 'why', onsubmit },
      field('What if', choice('one', pair.one, [['', 'Choose…'], ...people])),
      field('and', choice('other', pair.other, [['', 'Choose…'], ...people])),
      field(
        'were',
        choice('together', together, [
          ['yes', 'together'],
          ['no', 'apart'],
        ]),
      ),
      runButton(work.job, 'why', 'Find out', null),
    ),
    h('div', { role: 'status' }, work.answer && work.job?.kind !== 'why' && answer(work, board, work.answer)),
  );
}

/** @param {Work} work @param {Board} now @param {Answer} answer */
function answer(work, now, { question, board, change, proof, arguments: args }) {
  const { one, other, together } = question;
  const title = h('h2', {}, `${one} and ${other} ${together ? 'together' : 'apart'}`);
  const how = folded('As a command', command(`tfp solve ${args}`));
  if (!board || !change)
    return h('div', { class: 'answer' }, title, callout('warn', sentence(proof.whyNoTeams ?? '')), how);

  const names = (/** @type {Board} */ some) => some.teams.map((team) => team.members.map(({ name }) => name));
  const kept = new Set(names(now).map((team) => JSON.stringify(team.sort())));
  const fresh = names(board).filter((team) => !kept.has(JSON.stringify([...team].sort())));
  const asked = (/** @type {string[]} */ team) => Number(team.includes(one) || team.includes(other));
  const lines = fresh
    .sort((a, b) => asked(b) - asked(a))
    .map((team) => h('li', { class: asked(team) ? 'asked' : '' }, listed(team)));
  const adopt = async (/** @type {boolean} */ keepRule) =>
    (await act('adopt', { keepRule })) && say('Showing these teams.');
  const [total, ...rest] = changeInWords(board, change);
  return h(
    'div',
    { class: 'answer' },
    title,
    fresh.length === 0
      ? h('strong', {}, 'These are the teams that you have.')
      : [h('strong', {}, total), rest.map((text) => h('p', {}, text))],
    hint(
      proof.status === 'optimal'
        ? `Proven the best teams with them ${together ? 'together' : 'apart'}.`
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
