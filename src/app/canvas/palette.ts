/**
 * Overlay colours, from Okabe and Ito's colour-blind-safe set. They lie on the paper of the picture, so they do not
 * follow the theme. Every difference in colour is doubled by one in shape or dash.
 */
export const PALETTE = {
  layout: '#0072b2',
  selected: '#d55e00',
  proposal: '#009e73',
  curve: '#56b4e9',
  attention: '#e69f00',
  edited: '#cc79a7',
  presence: '#009e73',
  zone: '#009e73',
  halo: '#ffffff',
  text: '#1b1f24',
} as const;
