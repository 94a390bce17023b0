// Draws the rings, the wishes within them, and those between them.
/** @import {Dot} from './layout.js' */
import { classes, h } from '../core/dom.js';

/** @typedef {{from: Dot, to: Dot, mutual: boolean}} Wish */

const DOT = 7;
const LONGEST_NAME = 16;

/**
 * @param {ReturnType<typeof import('./layout.js').layOut>} layout
 * @param {Wish[]} wishes those to draw, a mutual one once
 * @param {string} chosen
 * @param {(name: string) => void} choose
 */
export function drawing({ cells, dots, cellWidth, cellHeight, width, height }, wishes, chosen, choose) {
  const own = wishes.filter(({ from, to }) => from.name === chosen || to.name === chosen);
  const near = new Set([chosen, ...own.flatMap(({ from, to }) => [from.name, to.name])]);
  const rest = wishes.filter(({ from, to }) => from.name !== chosen && to.name !== chosen);
  return h(
    'svg',
    {
      class: classes({ picture: true, focused: chosen, crowded: dots[0]?.radial }),
      viewBox: `0 0 ${width} ${height}`,
      role: 'img',
      'aria-label': 'Who wished for whom, by team. Choose a person above to read their wishes.',
    },
    cells.map(({ name, x, y }) => [
      h('rect', {
        x: x + 5,
        y: y + 5,
        width: cellWidth - 10,
        height: cellHeight - 10,
        rx: 10,
        onclick: () => choose(''),
      }),
      h('text', { class: 'team-name', x: x + 18, y: y + 28 }, name),
    ]),
    lines(rest, 'rest'),
    lines(own, 'own'),
    dots.map((dot) =>
      h(
        'g',
        {
          class: classes({ dot: true, unlucky: dot.unlucky, near: near.has(dot.name), chosen: dot.name === chosen }),
          transform: `translate(${dot.x} ${dot.y})`,
          onclick: () => choose(dot.name === chosen ? '' : dot.name),
        },
        h('title', {}, dot.name),
        h('circle', { r: DOT }),
        h('text', label(dot), shortened(dot.name)),
      ),
    ),
  );
}

/** One path for each style, since thousands of elements would be slow. @param {Wish[]} wishes @param {string} layer */
function lines(wishes, layer) {
  /** @param {boolean} within @param {boolean} mutual */
  const path = (within, mutual) => {
    const some = wishes.filter((wish) => (wish.from.team === wish.to.team) === within && wish.mutual === mutual);
    return h('path', { class: classes({ within, across: !within, mutual }), d: some.map(stroke).join('') });
  };
  return h(
    'g',
    { class: `wish-lines ${layer}` },
    path(false, false),
    path(false, true),
    path(true, false),
    path(true, true),
  );
}

/** A line, bowed between teams so that it does not run along a row, with a head unless it is mutual. @param {Wish} wish */
function stroke({ from, to, mutual }) {
  const bow = from.team === to.team ? 0 : 0.1;
  const middle = { x: (from.x + to.x) / 2 + (to.y - from.y) * bow, y: (from.y + to.y) / 2 - (to.x - from.x) * bow };
  const heading = Math.atan2(to.y - middle.y, to.x - middle.x);
  /** @param {number} distance @param {number} turn */
  const back = (distance, turn) =>
    `${(to.x - distance * Math.cos(heading + turn)).toFixed(1)} ${(to.y - distance * Math.sin(heading + turn)).toFixed(1)}`;
  const line = `M${from.x.toFixed(1)} ${from.y.toFixed(1)}Q${middle.x.toFixed(1)} ${middle.y.toFixed(1)} ${back(mutual ? 0 : DOT + 2, 0)}`;
  return mutual ? line : `${line}M${back(DOT + 9, 0.25)}L${back(DOT + 2, 0)}L${back(DOT + 9, -0.25)}`;
}

/** @param {Dot} dot */
function label({ angle, radial }) {
  const [across, down] = [Math.cos(angle), Math.sin(angle)];
  const left = across < -1e-6;
  if (radial)
    return {
      transform: `rotate(${(angle * 180) / Math.PI + (left ? 180 : 0)})`,
      x: left ? -12 : 12,
      y: 4,
      'text-anchor': left ? 'end' : 'start',
    };
  return Math.abs(across) < 0.1
    ? { y: down < 0 ? -13 : 22, 'text-anchor': 'middle' }
    : { x: left ? -12 : 12, y: 4 + 3 * down, 'text-anchor': left ? 'end' : 'start' };
}

/** @param {string} name */
function shortened(name) {
  const letters = [...name];
  return letters.length > LONGEST_NAME ? `${letters.slice(0, LONGEST_NAME - 1).join('')}…` : name;
}
