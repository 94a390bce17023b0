// Numbers and lists, as sentences have them.

const NUMBER = new Intl.NumberFormat('en', { maximumFractionDigits: 2 });
const SMALL = new Intl.NumberFormat('en', { maximumSignificantDigits: 2 });
const LIST = new Intl.ListFormat('en-GB');
const ORDINAL = new Intl.PluralRules('en', { type: 'ordinal' });
/** @type {Record<string, string>} */
const ENDINGS = { one: 'st', two: 'nd', few: 'rd' };

/** Nothing but 0 is shown as 0. @param {number} value */
export function number(value) {
  return (Math.abs(value) < 0.01 ? SMALL : NUMBER).format(value);
}

/** @param {number} value */
export function signed(value) {
  return (value > 0 ? '+' : '−') + number(Math.abs(value));
}

/** @param {number} amount @param {string} one @param {string} [many] */
export function count(amount, one, many = `${one}s`) {
  return `${number(amount)} ${amount === 1 ? one : many}`;
}

/** Such as "2nd". @param {number} rank */
export function ordinal(rank) {
  return rank + (ENDINGS[ORDINAL.select(rank)] ?? 'th');
}

/** @param {string[]} items @param {number} [most] */
export function listed(items, most = Infinity) {
  return LIST.format(items.length > most + 1 ? [...items.slice(0, most), `${items.length - most} more`] : items);
}

/** Leaves a file's name as it is. @param {string} text */
export function capital(text) {
  return /^\S*[._]\w/.test(text) ? text : text.charAt(0).toUpperCase() + text.slice(1);
}

/** @param {string} text */
export function sentence(text) {
  return capital(text) + (/[.?!]$/.test(text) ? '' : '.');
}
