// Step 4: who wished for whom.
/** @import {Board, Work} from '../core/types.js' */
/** @import {Wish} from './drawing.js' */
/** @import {Dot} from './layout.js' */
import { h, valueOf } from '../core/dom.js';
import { redraw, remembered } from '../core/store.js';
import { listed } from '../core/words.js';
import { alphabetical, button, field, heading, select, toggle } from '../parts/controls.js';
import { formTeams } from '../teams/verdict.js';
import { drawing } from './drawing.js';
import { layOut } from './layout.js';

const TITLE = 'Who wished for whom';
const WIDEST = 1560;
const MARGINS = 38;
/** With more, the lines between teams would cover the picture. */
const MOST_BETWEEN_TEAMS = 2000;
const MOST_NAMED = 10;

const wishesAt = remembered('wishes');
let chosen = '';
let everyWish = false;

/** @param {Work} work */
export function pictureStep(work) {
  const { board, reading } = work;
  return h(
    'main',
    { class: 'wide', key: 'picture' },
    !reading.hasScores
      ? heading(TITLE, 'This class made no wishes for teammates, so there is nothing to draw.')
      : board
        ? picture(work, board)
        : heading(
            TITLE,
            'The picture is grouped by team, and there are none yet.',
            button('Form teams', formTeams, { class: 'primary' }),
          ),
  );
}

/** @param {string} name */
function choose(name) {
  chosen = name;
  redraw();
}

/** @param {Work} work @param {Board} board */
function picture({ reading, serial }, board) {
  const { people } = reading;
  const wished = /** @type {number[][] | null} */ (wishesAt(String(serial))) ?? [];
  const person = people.includes(chosen) ? chosen : '';
  const layout = layOut(board.teams, Math.min(WIDEST, document.documentElement.clientWidth) - MARGINS);
  const byName = new Map(layout.dots.map((dot) => [dot.name, dot]));
  const dots = people.map((name) => byName.get(name));
  const members = board.teams.flatMap((team) => team.members);
  const met = members.reduce((sum, member) => sum + member.met, 0);
  const made = members.reduce((sum, member) => sum + member.made, 0);
  const canShowAll = made - met <= MOST_BETWEEN_TEAMS;
  const showAll = (/** @type {boolean} */ on) => {
    everyWish = on;
    redraw();
  };
  const key = (/** @type {string} */ style, /** @type {string} */ meaning) =>
    h('li', {}, h('span', { class: `key ${style}` }), meaning);
  return [
    heading(
      TITLE,
      `${met} of ${made} wishes are met.`,
      h('a', { href: '#export', class: 'button primary' }, 'Next: export'),
    ),
    h(
      'div',
      { class: 'picture-tools' },
      h(
        'div',
        { class: 'row' },
        field(
          'Follow',
          select({ value: person, onchange: (/** @type {Event} */ event) => choose(valueOf(event)) }, [
            ['', 'Nobody'],
            ...alphabetical(people),
          ]),
        ),
        canShowAll && toggle('Show all unmet wishes', '', everyWish, showAll),
        h(
          'ul',
          { class: 'legend' },
          key('mutual', 'Both ways'),
          key('within', 'One way'),
          key('across', 'Not met'),
          key('unlucky', 'No wish met'),
        ),
      ),
      h(
        'p',
        { role: 'status' },
        person
          ? inWords(people.indexOf(person), wished, dots)
          : 'Click someone to follow their wishes into other teams.',
      ),
    ),
    drawing(layout, toDraw(wished, dots, person, everyWish && canShowAll), person, choose),
  ];
}

/** @param {number[][]} wished @param {(Dot | undefined)[]} dots @param {string} person @param {boolean} all */
function toDraw(wished, dots, person, all) {
  /** @type {Wish[]} */
  const wishes = [];
  wished.forEach((others, wisher) => {
    for (const other of others) {
      const [from, to] = [dots[wisher], dots[other]];
      if (from && to && (all || from.team === to.team || from.name === person || to.name === person)) {
        const mutual = wished[other]?.includes(wisher) ?? false;
        if (!mutual || wisher < other) wishes.push({ from, to, mutual });
      }
    }
  });
  return wishes;
}

/** @param {number} person @param {number[][]} wished @param {(Dot | undefined)[]} dots */
function inWords(person, wished, dots) {
  /** Teammates first, and marked. @param {number[]} places */
  const names = (places) => {
    const isMate = (/** @type {number} */ place) => dots[place]?.team === dots[person]?.team;
    const all = [...places.filter(isMate), ...places.filter((place) => !isMate(place))];
    return (
      listed(
        all.map((place) => dots[place]?.name + (isMate(place) ? ' (teammate)' : '')),
        MOST_NAMED,
      ) || 'nobody'
    );
  };
  const admirers = [...wished.keys()].filter((other) => wished[other]?.includes(person));
  return `${dots[person]?.name} wished for ${names(wished[person] ?? [])}. Wished for by ${names(admirers)}.`;
}
