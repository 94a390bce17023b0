// The buttons, fields and boxes that every step uses.
/** @import {Child, Prop} from '../core/dom.js' */
import { h } from '../core/dom.js';
import { icon } from './icons.js';

/** @param {Child} label @param {() => unknown} onclick @param {Record<string, Prop>} [props] */
export function button(label, onclick, props = {}) {
  return h('button', { type: 'button', onclick, ...props }, label);
}

/** @param {string} label @param {Child} control */
export function field(label, control) {
  return h('label', { class: 'field' }, h('span', {}, label), control);
}

/** @param {Record<string, Prop>} props @param {(string | [string, string])[]} options values, or values with labels */
export function select(props, options) {
  return h(
    'select',
    props,
    options.map((option) => {
      const [value, label] = typeof option === 'string' ? [option, option] : option;
      return h('option', { value }, label);
    }),
  );
}

/** @param {string} label @param {string} help @param {boolean} checked @param {(on: boolean) => unknown} change */
export function toggle(label, help, checked, change) {
  return h(
    'label',
    { class: 'toggle' },
    h('input', { type: 'checkbox', checked, onchange: () => change(!checked) }),
    h('span', {}, h('strong', {}, label), help && h('small', {}, help)),
  );
}

/** @param {string} title @param {...Child} content */
export function card(title, ...content) {
  return h('section', { class: 'card', key: title }, h('h2', {}, title), content);
}

/** @param {'bad' | 'warn' | 'info'} tone @param {...Child} content */
export function callout(tone, ...content) {
  return h('div', { class: `callout ${tone}` }, icon(tone === 'info' ? 'info' : 'alert'), h('div', {}, content));
}

/** @param {string} title @param {string} lead @param {Child} [action] */
export function heading(title, lead, action) {
  return h('div', { class: 'heading' }, h('div', {}, h('h1', { tabindex: -1 }, title), h('p', {}, lead)), action);
}

/** @param {...Child} content */
export function row(...content) {
  return h('div', { class: 'row' }, content);
}

/** @param {...Child} content */
export function hint(...content) {
  return h('p', { class: 'hint' }, content);
}

/** @param {string} summary @param {...Child} content */
export function folded(summary, ...content) {
  return h('details', {}, h('summary', {}, summary), h('div', { class: 'stack' }, content));
}

/** @param {string[]} people */
export function alphabetical(people) {
  return [...people].sort(new Intl.Collator(undefined, { numeric: true }).compare);
}
