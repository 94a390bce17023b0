// Takes a file, dropped or chosen.
/** @import {Child} from '../core/dom.js' */
import { h } from '../core/dom.js';
import { complain } from '../core/store.js';

/**
 * @param {{id: string, label: string, class: string}} props
 * @param {(file: File) => unknown} take
 * @param {...Child} content
 */
export function dropZone(props, take, ...content) {
  /** @param {FileList | null | undefined} files */
  const takeOne = (files) => {
    if (files && files.length > 1) complain('Give one file at a time: the survey first, and then the roster.');
    else if (files?.[0]) take(files[0]);
  };
  /** @param {DragEvent} event @param {boolean} over */
  const hover = (event, over) => {
    event.preventDefault();
    event.stopPropagation();
    /** @type {Element} */ (event.currentTarget).classList.toggle('over', over);
  };
  return h(
    'label',
    {
      class: `drop ${props.class}`,
      ondragover: (/** @type {DragEvent} */ event) => hover(event, true),
      ondragleave: (/** @type {DragEvent} */ event) => hover(event, false),
      ondrop: (/** @type {DragEvent} */ event) => {
        hover(event, false);
        takeOne(event.dataTransfer?.files);
      },
    },
    h('input', {
      id: props.id,
      type: 'file',
      class: 'unseen',
      'aria-label': props.label,
      onchange: (/** @type {Event} */ event) => {
        const input = /** @type {HTMLInputElement} */ (event.target);
        takeOne(input.files);
        // Or the same file, once corrected, could not be chosen again.
        input.value = '';
      },
    }),
    content,
  );
}
