import { CircleHelp, Compass, Keyboard, Moon, Sun, SunMoon } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { type Action, useActions } from '../actions';
import { registeredActions } from '../actions/registry';
import { chooseTheme, THEMES, useTheme } from '../styles/theme';
import { IconButton, Menu } from '../ui';
import { ShortcutSheet } from './ShortcutSheet';
import { startTour } from './tour/tourState';

const THEME_LOOKS = {
  system: { label: 'Follow the system', icon: SunMoon },
  light: { label: 'Light', icon: Sun },
  dark: { label: 'Dark', icon: Moon },
};

export function HelpControls(): ReactElement {
  const { theme } = useTheme();
  const [listed, setListed] = useState<Action[] | null>(null);
  const themes = THEMES.map((id): Action => ({ id, ...THEME_LOOKS[id], run: () => chooseTheme(id) }));
  const help: Action[] = [
    {
      id: 'shortcuts',
      label: 'Keyboard shortcuts',
      icon: Keyboard,
      keys: ['?'],
      run: () => setListed(registeredActions()),
    },
    { id: 'tour', label: 'Take the tour', icon: Compass, run: () => void startTour() },
  ];
  useActions(help);
  return (
    <>
      <Menu trigger={<IconButton icon={THEME_LOOKS[theme].icon} label="Theme" />} actions={themes} chosenId={theme} />
      <Menu trigger={<IconButton icon={CircleHelp} label="Help" />} actions={help} />
      {listed && <ShortcutSheet actions={listed} onClose={() => setListed(null)} />}
    </>
  );
}
