// Describes elements as data, and patches the document to match, so that focus, scrolling and half-typed text survive.
// Strings only ever become text nodes and attribute values: no name can turn into markup.

/**
 * @typedef {string | number | boolean | null | undefined | ((event: never) => unknown)} Prop
 * @typedef {{tag: string, props: Record<string, Prop>, children: Child[]}} Spec
 * @typedef {Spec | string | number | false | null | undefined} Leaf
 * @typedef {Leaf | Children} Child
 * @typedef {{length: number, [place: number]: Child}} Children an array, which JSDoc cannot nest in itself
 */

const SVG = 'http://www.w3.org/2000/svg';
const NO_PROPS = /** @type {Record<string, Prop>} */ ({});

/** @type {WeakMap<Node, Spec>} */
const drawn = new WeakMap();

/**
 * An element. A different `key` makes a new one, and a property that starts with `on` is a handler.
 * A field is given `initial` in place of `value` if what is typed is to stay.
 * @param {string} tag
 * @param {Record<string, Prop>} props
 * @param {...Child} children
 * @returns {Spec}
 */
export function h(tag, props = NO_PROPS, ...children) {
  return { tag, props, children };
}

/**
 * Makes the parent's children match. A missing child keeps its place, so that its siblings are not rebuilt.
 * @param {Element} parent
 * @param {Child[]} children
 */
export function draw(parent, children) {
  let node = parent.firstChild;
  for (const child of flat(children)) {
    const next = node?.nextSibling ?? null;
    const patched = typeof child === 'string' ? text(node, child) : element(parent, node, child);
    if (!node) parent.append(patched);
    else if (patched !== node) node.replaceWith(patched);
    node = next;
  }
  while (node) {
    const next = node.nextSibling;
    node.remove();
    node = next;
  }
}

/** The names whose condition holds, for a `class` attribute. @param {Record<string, unknown>} conditions */
export function classes(conditions) {
  return Object.keys(conditions)
    .filter((name) => conditions[name])
    .join(' ');
}

/** The value of the field that an event came from. @param {Event} event */
export function valueOf(event) {
  return /** @type {HTMLInputElement} */ (event.target).value;
}

/** The fields of the form that handles an event, which is not then submitted. @param {Event} event */
export function fieldsOf(event) {
  event.preventDefault();
  const data = new FormData(/** @type {HTMLFormElement} */ (event.currentTarget));
  return (/** @type {string} */ name) => String(data.get(name) ?? '').trim();
}

/** @param {Child[]} children @returns {(Spec | string)[]} */
function flat(children) {
  return children.flatMap((child) => {
    if (child === false || child === null || child === undefined) return '';
    if (typeof child !== 'object') return String(child);
    return 'tag' in child ? child : flat(Array.from(child));
  });
}

/** @param {ChildNode | null} node @param {string} content */
function text(node, content) {
  if (!(node instanceof Text)) return document.createTextNode(content);
  if (node.data !== content) node.data = content;
  return node;
}

/** @param {Element} parent @param {ChildNode | null} node @param {Spec} spec */
function element(parent, node, spec) {
  const old = node && drawn.get(node);
  if (node && old === spec) return node;
  const reused = node instanceof Element && old?.tag === spec.tag && old.props.key === spec.props.key;
  const inSvg = spec.tag === 'svg' || parent.namespaceURI === SVG;
  const target = reused ? node : inSvg ? document.createElementNS(SVG, spec.tag) : document.createElement(spec.tag);
  const before = reused ? old.props : NO_PROPS;
  for (const name in before) if (!(name in spec.props)) set(target, name, undefined);
  for (const name in spec.props) if (spec.props[name] !== before[name]) set(target, name, spec.props[name]);
  draw(target, spec.children);
  if (target instanceof HTMLInputElement || target instanceof HTMLSelectElement) fill(target, spec.props, before);
  drawn.set(target, spec);
  return target;
}

/** @param {Element} target @param {string} name @param {Prop} value */
function set(target, name, value) {
  if (name === 'key') return;
  if (name === 'initial') target.setAttribute('value', String(value));
  else if (name.startsWith('on')) Reflect.set(target, name, value || null);
  else if (typeof value === 'boolean' && !name.startsWith('aria-')) target.toggleAttribute(name, value);
  else if (value === null || value === undefined) target.removeAttribute(name);
  else target.setAttribute(name, String(value));
}

/**
 * A field shows what the server holds, except while someone types in it.
 * @param {HTMLInputElement | HTMLSelectElement} field
 * @param {Record<string, Prop>} props
 * @param {Record<string, Prop>} before
 */
function fill(field, props, before) {
  const typing = field instanceof HTMLInputElement && field === document.activeElement && props.value === before.value;
  if ('value' in props && !typing && field.value !== String(props.value)) field.value = String(props.value);
  if ('checked' in props && field instanceof HTMLInputElement) field.checked = Boolean(props.checked);
}
