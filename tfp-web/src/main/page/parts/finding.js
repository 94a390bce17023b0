// One point of the review.
/** @import {Child} from '../core/dom.js' */
import { h } from '../core/dom.js';
import { number, sentence } from '../core/words.js';
import { folded } from './controls.js';
import { icon } from './icons.js';

export const MOST_LISTED = 5;

const MARKS = /** @type {const} */ ({ good: 'check', warn: 'alert', bad: 'alert', leave: 'leave', plain: 'info' });

/** @param {keyof typeof MARKS} tone @param {string} title @param {...Child} content */
export function finding(tone, title, ...content) {
  return h('div', { class: `finding ${tone}` }, icon(MARKS[tone]), h('div', {}, h('h2', {}, title), content));
}

/** The first few, and the rest folded away. @param {string[]} texts @param {(index: number) => Child} [after] */
export function some(texts, after) {
  const lines = texts.map((text, index) => h('p', {}, sentence(text), after?.(index)));
  return [
    lines.slice(0, MOST_LISTED),
    lines.length > MOST_LISTED && folded(`${number(lines.length - MOST_LISTED)} more`, lines.slice(MOST_LISTED)),
  ];
}
