// Every function exported here is a task that the page can run by name.
export * from './article';
export * from './clean';
export * from './cleanInk';
export * from './cleanProfiles';
export * from './cleanRegions';
export * from './cleanShapes';
export * from './detection';
export * from './export';
export * from './guided';
export * from './labels';
export * from './layers';
export * from './layout';
export * from './reading';
export * from './tiles';
export * from './samples';
