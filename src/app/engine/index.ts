export { isAbort } from './abort';
export { runTask } from './runTask';
export { useTask } from './useTask';
