import { type FC, useEffect } from 'react';

/**
 * Takes the place of the package react-style-singleton, through which dialogs and menus stop the page from scrolling.
 * That adds style elements, which the Content-Security-Policy forbids. It allows a constructed sheet.
 */
export function styleSingleton(): FC<{ styles: string }> {
  return function Sheet({ styles }): null {
    useEffect(() => {
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(styles);
      document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
      return (): void => {
        document.adoptedStyleSheets = document.adoptedStyleSheets.filter((other) => other !== sheet);
      };
    }, [styles]);
    return null;
  };
}
