export { CLEAN_TOOLS } from './selectionTools';
