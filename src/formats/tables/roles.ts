import { ageUnitOf, anyWord, asWords, DEPTH_HEADING, lengthUnitOf, namesAnAge } from './units';

/** What a heading says that its column holds. An `aside` is neither depths nor ages, whatever words it shares with them. */
export type Role = 'depth' | 'age' | 'aside' | 'unknown';

const RATE = anyWord('rates?|acc ?rate|accumulation|sed ?rate|per|influx|flux|par|resolution|deposition|duration|span');
/** As in cm/yr or cm yr-1, but not in AD/BC. */
const DIVIDED_UNIT =
  /\/ ?(\d+ ?)?([cm]?m|k?yrs?|years?|k?a|g|samples?)(?!\p{L})|(?<!\p{L})([cm]?m|k?yr|k?a) ?\^?[-−]\d/u;
const SPREAD = anyWord(
  'min(imum)?|max(imum)?|err(ors?)?|s[de]|std|stdev|sigma|σ|lower|upper|low|high|young(er|est)?|old(er|est)?|' +
    'uncertainty|unc|range|ci|hpd|reservoir|offset|diff(erence)?',
);
/** OxCal's limits of a range. "Depth from top" is no limit. */
const LIMIT = /(^|[)\]] )(from|to)( [\d .%]+)?$|±|\+\/?-/;
const OTHER_DEPTH = anyWord('water|secchi|lake depth|thickness');
const LABEL = /^(#|(sample|lab|core|row|section)? ?(no|nr|number|id|code|name|label|index)|sample|core|section)$/;
/** The best estimate of an age model, as Bacon, clam, Bchron and OxCal head it. */
const ESTIMATE = /(^|[)\]] )(best|median|w?mean|mu|mode|mid(point)?)( ?[([].*)?$/;
const CALENDAR = anyWord('cal|calibrated|modell?ed|dates?|chron(ology)?');
const QUANTILE = /^[xqp]? ?(\d+(?:\.\d+)?) ?%?$/;
/** OxCal's and Bchron's names for a depth. */
const POSITION = /^(z|positions?|levels?)( ?[([].*)?$/;

export function roleOf(heading: string): Role {
  const words = asWords(heading);
  const quantile = QUANTILE.exec(words);
  if (quantile) return [50, 0.5].includes(Number(quantile[1])) ? 'age' : 'aside';
  if ([RATE, DIVIDED_UNIT, LIMIT, LABEL].some((pattern) => pattern.test(words))) return 'aside';
  const isAge = namesAnAge(heading) || ESTIMATE.test(words) || CALENDAR.test(words) || !!ageUnitOf(heading).dating;
  if (DEPTH_HEADING.test(words) && !(isAge && !lengthUnitOf(heading) && ageUnitOf(heading).years)) {
    // The upper and lower depths of a sample are both depths, and the user must choose.
    return OTHER_DEPTH.test(words) || anyWord('err(ors?)?|sd|uncertainty').test(words) ? 'aside' : 'depth';
  }
  if (SPREAD.test(words) || words.endsWith(' %')) return 'aside';
  if (POSITION.test(words) || (!words.includes(' ') && lengthUnitOf(heading))) return 'depth';
  return isAge ? 'age' : 'unknown';
}
