// Step 3: form the teams, adjust them, and question them.
/** @import {Board, Work} from '../core/types.js' */
/** @import {PanelName} from './panel.js' */
import { h } from '../core/dom.js';
import { isSolving, onChange, say, state } from '../core/store.js';
import { sentence } from '../core/words.js';
import { button, callout } from '../parts/controls.js';
import { conflictNotice, conflictOf } from '../rules/conflict.js';
import { boardTools, cards } from './board.js';
import { findings, lastChange } from './findings.js';
import { openPanel, panel } from './panel.js';
import { tradeOffs } from './trade-offs.js';
import { claim, verdict } from './verdict.js';
import { why } from './why.js';

const PANELS = { Review: findings, 'Trade-offs': tradeOffs, 'Ask why': why };

/** @type {string | undefined} */
let wasRunning;

// A run ends with no action of the teacher's, so a screen reader has to be told.
onChange(() => {
  const work = state.desk?.work;
  const ended = work?.job?.kind === wasRunning ? undefined : wasRunning;
  wasRunning = work?.job?.kind;
  if (ended === 'frontier') say('The trade-offs are listed.');
  if (ended === 'solve' && work?.board && work.proof) {
    const { title, text } = claim(work, work.board, work.proof);
    say(`${title}. ${text}`);
  }
});

/** @param {Work} work */
export function teamsStep(work) {
  const { board } = work;
  return h(
    'main',
    { class: 'wide', key: 'teams' },
    verdict(work),
    h('div', { role: 'status' }, !isSolving(work) && trouble(work)),
    board &&
      h(
        'div',
        { class: 'workspace' },
        side(work, board),
        h('div', { class: 'teams' }, boardTools(work), cards(work, board)),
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

/** @param {Work} work @param {Board} board */
function side(work, board) {
  const { hasScores, hasChoices } = work.reading;
  const scored = (hasScores || hasChoices) && !board.allocation?.incomplete;
  // Break-aways are about teammates, so choices of places alone leave nothing to trade.
  const names = /** @type {PanelName[]} */ (Object.keys(PANELS)).filter((name) => hasScores || name !== 'Trade-offs');
  const shown = scored && names.includes(panel.open) ? panel.open : 'Review';
  const tab = (/** @type {PanelName} */ name) =>
    button(name, () => openPanel(name), { 'aria-pressed': name === shown });
  return h(
    'aside',
    { class: 'side', 'aria-label': 'About these teams', tabindex: 0 },
    scored && h('div', { class: 'tabs' }, names.map(tab)),
    work.change && scored && shown === 'Review' && lastChange(work.change),
    h('div', { key: shown }, PANELS[shown](work, board)),
    work.change && scored && shown !== 'Review' && lastChange(work.change),
    shown === 'Review' &&
      board.violations.length === 0 &&
      h('a', { href: '#export', class: 'button' }, 'Export these teams'),
  );
}
