// Step 3: form the teams, adjust them, and question them.
/** @import {Board, Person, Work} from '../core/types.js' */
/** @import {PanelName} from './panel.js' */
import { h } from '../core/dom.js';
import { isSolving, onChange, say, state } from '../core/store.js';
import { count, sentence } from '../core/words.js';
import { button, callout, heading } from '../parts/controls.js';
import { missingPeople } from '../people/missing.js';
import { publishingButton, whomToTell } from '../revise/publishing.js';
import { ways } from '../revise/ways.js';
import { conflictNotice, conflictOf } from '../rules/conflict.js';
import { cards } from './board.js';
import { findings, lastChange } from './findings.js';
import { openPanel, panel } from './panel.js';
import { heldPerson, personPanel } from './person.js';
import { boardTools, howToMove } from './tools.js';
import { tradeOffs } from './trade-offs.js';
import { claim, verdict } from './verdict.js';
import { versions } from './versions.js';
import { why } from './why.js';

const PANELS = { Review: findings, 'Trade-offs': tradeOffs, 'Ask why': why, Versions: versions };

/** @type {string | undefined} */
let wasRunning;

// A run ends with no action of the teacher's, so a screen reader has to be told.
onChange(() => {
  const work = state.desk?.work;
  const ended = work?.job?.kind === wasRunning ? undefined : wasRunning;
  wasRunning = work?.job?.kind;
  if (ended === 'frontier') say('The trade-offs are listed.');
  if (ended === 'plan') say('The ways to revise are listed.');
  if (ended === 'solve' && work?.board && work.proof) {
    const { title, text } = claim(work, work.board, work.proof);
    say(`${title}. ${text}`);
  }
});

/** @param {Work} work */
export function teamsStep(work) {
  const { board } = work;
  if (work.missing.some(({ seated }) => seated)) {
    const lead = 'Their seats and locks are kept until you have said what became of them.';
    return h('main', { class: 'narrow', key: 'missing' }, heading('The class has changed', lead), missingPeople(work));
  }
  const known = heldPerson(work);
  return h(
    'main',
    { class: 'wide', key: 'teams' },
    verdict(work),
    h('div', { role: 'status' }, !isSolving(work) && trouble(work)),
    work.missing.length > 0 &&
      callout(
        'warn',
        `${count(work.missing.length, 'person', 'people')} answered, but will get no team. `,
        h('a', { href: '#class' }, 'Settle that in step 1'),
      ),
    board &&
      h(
        'div',
        { class: 'workspace' },
        side(work, board, known),
        h(
          'div',
          { class: 'teams' },
          boardTools(work, board, !isSolving(work) && publishingButton(work, board)),
          howToMove(work),
          cards(work, board, known),
        ),
      ),
  );
}

/** @param {Work} work */
function trouble(work) {
  if (work.failure) return callout('bad', work.failure);
  if (!work.noTeams) return null;
  const conflict = work.noTeams.status === 'infeasible' && conflictOf(work);
  return h(
    'div',
    { class: 'stack' },
    conflict ? conflictNotice(work, conflict) : callout('bad', sentence(work.noTeams.whyNoTeams ?? '')),
    h('p', {}, h('a', { href: '#rules' }, conflict ? 'Change the rules' : 'Change the rules, or allow more time')),
  );
}

/** @param {Work} work @param {Board} board @param {Person | null} known of whoever is held */
function side(work, board, known) {
  const { revision } = work;
  const { hasScores, hasChoices } = work.reading;
  const whole = !board.allocation?.incomplete && !board.teams.some(({ waiting }) => waiting);
  const scored = (hasScores || hasChoices) && whole;
  // Break-aways are about teammates, so choices of places alone leave nothing to trade.
  const offered = { Review: true, 'Trade-offs': scored && hasScores && !revision, 'Ask why': scored, Versions: true };
  const names = /** @type {PanelName[]} */ (Object.keys(PANELS)).filter((name) => offered[name]);
  const shown = names.includes(panel.open) ? panel.open : 'Review';
  const tab = (/** @type {PanelName} */ name) =>
    button(name, () => openPanel(name), { 'aria-pressed': name === shown });
  const change = work.change && scored && lastChange(work.change);
  const legal = board.violations.length === 0;
  return h(
    'aside',
    { class: 'side', 'aria-label': 'About these teams', tabindex: 0 },
    personPanel(work, board, known),
    h('div', { class: 'tabs' }, names.map(tab)),
    shown === 'Review' && [change, revision && legal && whomToTell(revision), revision && ways(work, revision)],
    h('div', { key: shown }, PANELS[shown](work, board)),
    shown !== 'Review' && shown !== 'Versions' && change,
    shown === 'Review' && legal && h('a', { href: '#export', class: 'button' }, 'Export these teams'),
  );
}
