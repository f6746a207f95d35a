export { isAbort } from './abort';
export { findToEdit } from './findToEdit';
export { runTask } from './runTask';
export { useTask } from './useTask';
