// The frontier: from the most stable teams to the most satisfying.
/** @import {Point, Work} from '../core/types.js' */
import { classes, h } from '../core/dom.js';
import { act, tell } from '../core/store.js';
import { count, number } from '../core/words.js';
import { button, hint } from '../parts/controls.js';
import { runButton } from './running.js';
import { temptation } from './verdict.js';

const CHART = { width: 300, height: 130, left: 22, right: 14, top: 12, bottom: 28 };

/** @param {Work} work */
export function tradeOffs({ tradeOffs: found, job }) {
  const points = found?.points ?? [];
  return h(
    'div',
    { class: 'stack' },
    !found &&
      h(
        'p',
        {},
        'The most satisfying teams are not always the most stable: a few people may be better off leaving. See the choices, and pick one.',
      ),
    points.length > 1 && chart(points),
    points.length > 0 &&
      h(
        'ol',
        { class: 'points' },
        points.map((point, index) => h('li', {}, choice(point, index, points.length))),
      ),
    found && hint(summary(found.complete, points.length)),
    !found?.complete && runButton(job, 'frontier', found ? 'Look again' : 'Find the trade-offs', () => act('frontier')),
  );
}

/** @param {boolean} complete @param {number} points */
function summary(complete, points) {
  if (points === 0) return 'No teams were found.';
  if (!complete)
    return `${count(points, 'choice')} found before the search ended. Some may be missing, and those not proven may be beaten.`;
  return points === 1
    ? 'There is nothing to trade: the most satisfying teams are also the most stable.'
    : 'Each is proven, and none is missing.';
}

/** @param {number} index */
async function choose(index) {
  if (await act('choose', { point: index + 1 })) tell(`Showing the teams of choice ${index + 1}.`);
}

/** @param {Point} point @param {number} index @param {number} points */
function choice({ figures, proven, shown }, index, points) {
  const name =
    points === 1
      ? 'Best on both'
      : index === 0
        ? 'Most stable'
        : index === points - 1
          ? 'Most satisfying'
          : 'In between';
  return button(
    [
      h('strong', {}, `${index + 1}. ${name}${proven ? '' : ' (not proven)'}`),
      h('small', {}, `Satisfaction ${number(figures.total)} · break-away gain ${temptation(figures)}`),
    ],
    () => choose(index),
    { class: 'offer', 'aria-pressed': shown },
  );
}

/** The list below it holds the same choices for the keyboard and a screen reader. @param {Point[]} points */
function chart(points) {
  const { width, height, left, right, top, bottom } = CHART;
  /** @param {number[]} values @param {number} from @param {number} to */
  const scaled = (values, from, to) => {
    const least = Math.min(...values);
    const span = Math.max(...values) - least || 1;
    return values.map((value) => from + ((value - least) / span) * (to - from));
  };
  const xs = scaled(
    points.map(({ figures }) => figures.total),
    left + 16,
    width - right,
  );
  const ys = scaled(
    points.map(({ figures }) => figures.gain),
    top,
    height - bottom - 10,
  );
  return h(
    'svg',
    { class: 'frontier', viewBox: `0 0 ${width} ${height}`, 'aria-hidden': true },
    h('path', { class: 'axis', d: `M${left} 0V${height - bottom + 6}H${width}` }),
    h('text', { x: width, y: height - 5, 'text-anchor': 'end' }, 'More satisfying →'),
    h('text', { transform: `translate(13 0) rotate(-90)`, 'text-anchor': 'end' }, 'More stable →'),
    h('polyline', { points: xs.map((x, index) => `${x},${ys[index]}`).join(' ') }),
    points.map(({ shown }, index) =>
      h(
        'g',
        {
          class: classes({ point: true, shown }),
          transform: `translate(${xs[index]} ${ys[index]})`,
          onclick: () => choose(index),
        },
        h('circle', { r: 9 }),
        h('text', { y: 4, 'text-anchor': 'middle' }, index + 1),
      ),
    ),
  );
}
