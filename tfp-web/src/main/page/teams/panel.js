// Which tab of the side panel is open.
import { redraw } from '../core/store.js';

/** @typedef {'Review' | 'Trade-offs' | 'Ask why' | 'Versions'} PanelName */

export const panel = { open: /** @type {PanelName} */ ('Review') };

/** @param {PanelName} name */
export function openPanel(name) {
  panel.open = name;
  redraw();
}
