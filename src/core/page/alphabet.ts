export const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹⁻';
export const SUBSCRIPTS = '₀₁₂₃₄₅₆₇₈₉';
export const ACCENTED = 'àáâãäåæçèéêëíîïñóôöøúüýßčćěłńřśšžżęąÅÄÖÜÉØČŠ';
export const SYMBOLS = 'αβγδελµπρσχΔΣ‰±×°≥≤κω';

/** What the recogniser can read. Its class 0 is the blank, and class i + 1 is character i, so a change means training again. */
export const ALPHABET = Array.from(
  `0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ .,-/()[]%<>&+=:;'?_#*$${SUPERSCRIPTS}${SUBSCRIPTS}${ACCENTED}${SYMBOLS}`,
);
