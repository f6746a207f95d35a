export { ActionButton } from './ActionButton';
export type { Action } from './action';
export { useActions } from './registry';
