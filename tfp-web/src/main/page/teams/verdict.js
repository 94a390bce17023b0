// What is proven about the teams, their figures, and the button that forms or stops.
/** @import {Board, Figures, Proof, Work} from '../core/types.js' */
import { h } from '../core/dom.js';
import { goTo } from '../core/steps.js';
import { act, isSolving } from '../core/store.js';
import { count, number, sentence, signed } from '../core/words.js';
import { button } from '../parts/controls.js';
import { icon } from '../parts/icons.js';
import { revisingAction } from '../revise/ways.js';
import { given } from '../survey/settings.js';

const WITHOUT_TEAMS = {
  waiting: { tone: 'plain', title: 'No teams yet', text: 'The first appear at once, and then improve.' },
  impossible: { tone: 'bad', title: 'No teams are possible', text: 'Change a rule or the sizes, and try again.' },
};

export async function formTeams() {
  if (await act('solve')) goTo('teams');
}

/**
 * What can be said for some teams. No sentence here claims more than the proof does.
 * @param {Work} work
 * @param {Board} board
 * @param {Proof} proof
 * @returns {{tone: 'good' | 'plain' | 'bad', title: string, text: string}}
 */
export function claim(work, board, proof) {
  const { revision } = work;
  if (board.teams.some(({ waiting }) => waiting)) {
    const text = revision
      ? 'The published teams stay as they are wherever they can.'
      : 'If the class knows these teams, keep them: they are marked as published, and as few move as possible.';
    return { tone: 'plain', title: board.violations[0]?.text ?? '', text };
  }
  if (board.allocation?.incomplete) {
    return {
      tone: 'plain',
      title: 'Some teams have no place yet',
      text: 'Move their people to places, or form teams again. Lock a team first to keep it together.',
    };
  }
  if (board.violations.length > 0) {
    return {
      tone: 'bad',
      title: 'These teams break your rules',
      text: `Move people, undo, or let tfp ${revision ? 'mend them with the fewest moves' : 'form them again'}.`,
    };
  }
  if (revision && board === work.board) {
    const [most] = given(work, 'max-moves');
    const moved = most ? `at most ${most.value}` : 'as few as it can';
    return revision.changes.length === 0
      ? { tone: 'good', title: 'Published', text: `If people join or leave, tfp moves ${moved}.` }
      : {
          tone: 'good',
          title: `${count(revision.changes.length, 'change')} since publishing`,
          text: proof.gap === null ? 'The teams keep every rule.' : proof.text,
        };
  }
  const within = hasLocks(board) ? 'what you asked and locked' : 'what you asked';
  const more = proof.fewestBreaches ? '' : ' Others may keep more requests.';
  if (!work.reading.hasScores && !work.reading.hasChoices) {
    return {
      tone: 'good',
      title: 'These teams keep your rules',
      text: `With no wishes or scores, there is nothing else to improve.${more}`,
    };
  }
  if (proof.status === 'optimal') {
    return { tone: 'good', title: 'Proven best', text: `No better teams exist for ${within}.` };
  }
  if (proof.gap === null || proof.bound === null) {
    const point = work.tradeOffs?.points.find(({ shown }) => shown && board === work.board);
    return point?.proven
      ? {
          tone: 'good',
          title: 'A proven trade-off',
          text: `For ${within}, no teams beat these on both satisfaction and stability.`,
        }
      : {
          tone: 'plain',
          title: 'Your teams',
          text: 'They keep every rule. Form them again to see if better ones exist.',
        };
  }
  return { tone: 'plain', title: proof.title, text: sentence(proof.text) };
}

/** @param {Work} work */
export function verdict(work) {
  const { board, proof, job } = work;
  const { hasScores, hasChoices } = work.reading;
  const said = board && proof && claim(work, board, proof);
  const running = isSolving(work) && job;
  const { tone, title, text } = running
    ? {
        tone: 'plain',
        title: job.stopping ? 'Stopping…' : `Looking for better teams… ${Math.floor(job.seconds)} s`,
        text: said && proof?.gap !== null ? said.text : 'The best so far appears here.',
      }
    : (said ?? WITHOUT_TEAMS[work.noTeams?.status === 'infeasible' ? 'impossible' : 'waiting']);
  const label = !board ? 'Form teams' : hasLocks(board) ? 'Solve the rest again' : 'Form teams again';
  const main = revisingAction(work, board) ?? { label, go: formTeams, urgent: tone !== 'good' };
  const whole = board && !board.allocation?.incomplete && !board.teams.some(({ waiting }) => waiting);
  return h(
    'section',
    { class: `verdict ${tone}`, 'aria-label': 'Verdict' },
    h(
      'span',
      { class: 'mark' },
      running ? h('span', { class: 'spinner' }) : icon(tone === 'good' ? 'check' : tone === 'bad' ? 'alert' : 'info'),
    ),
    h('div', { class: 'claim' }, h('h1', { tabindex: -1 }, title), h('p', {}, text)),
    whole && (hasScores || hasChoices) && figures(work, board),
    !running && !work.revision && main.go !== formTeams && button(label, formTeams),
    running
      ? button('Stop', () => act('stop'), { class: 'run' })
      : button(main.label, main.go, { class: main.urgent ? 'run primary' : 'run' }),
  );
}

/** What the strongest break-away would gain, as far as that is known. @param {Figures} figures */
export function temptation({ gain, mostGain }) {
  return gain === mostGain ? number(gain) : `${number(gain)} to ${number(mostGain)}`;
}

/** @param {Board} board */
export function hasLocks(board) {
  return board.teams.some((team) => team.members.some(({ locked }) => locked));
}

/** @param {Work} work @param {Board} board */
function figures({ reading, change: last }, board) {
  const before = last?.before;
  const choosers = reading.choices.filter((listed) => listed.length > 0).length;
  const now = board.figures;
  const wishers = board.teams.flatMap((team) => team.members).filter(({ made }) => made > 0);
  const exact = before && now.gain === now.mostGain && before.gain === before.mostGain;
  /** @param {string} name @param {string} meaning @param {string} value @param {number} [change] @param {number} [good] */
  const figure = (name, meaning, value, change = 0, good = 1) =>
    h(
      'div',
      { title: meaning },
      h('dt', {}, name),
      h(
        'dd',
        {},
        value,
        change !== 0 && h('small', { class: change * good > 0 ? 'good' : 'bad' }, ` ${signed(change)}`),
      ),
    );
  return h(
    'dl',
    { class: 'figures' },
    figure(
      'Satisfaction',
      `Everyone’s scores for their teammates${reading.hasChoices ? ' and their place' : ''}, added up.`,
      number(now.total),
      before && now.total - before.total,
    ),
    reading.hasChoices &&
      figure('First choice', 'Of those who chose places.', `${board.allocation?.choicesMet[0] ?? 0} of ${choosers}`),
    reading.hasScores &&
      figure(
        'Have a wish',
        'Of those who made any.',
        `${wishers.filter(({ met }) => met > 0).length} of ${wishers.length}`,
      ),
    reading.hasScores &&
      figure(
        'Break-away gain',
        'The most that a group could gain by forming its own team. 0 is fully stable.',
        temptation(now),
        exact ? now.gain - before.gain : 0,
        -1,
      ),
  );
}
