import { Tooltip } from 'radix-ui';
import { lazy, Suspense, type ReactElement, useEffect, useLayoutEffect, useState } from 'react';
import { useActions } from './actions';
import { CrashScreen } from './shell/CrashScreen';
import { Guard, useCrash } from './shell/Guard';
import { OPEN_PICTURE, useIncomingFiles } from './shell/incomingFiles';
import { JobProgress } from './shell/JobProgress';
import styles from './shell/Workspace.module.css';
import { StartScreen } from './start/StartScreen';
import { useProject } from './store/project';
import { useTheme } from './styles/theme';
import { Messages } from './ui/messages';

// It comes whole, so that no key or click meets a step whose panel is still on its way.
const Workspace = lazy(async () => ({ default: (await import('./shell/Workspace')).Workspace }));

/** No screen is shown until `restored` settles, so that a reload does not flash the start screen. */
export function App({ restored }: { restored: Promise<void> }): ReactElement {
  const id = useProject((state) => state.id);
  const [ready, setReady] = useState(false);
  const { cause } = useCrash();
  const dragging = useIncomingFiles();
  useEffect(() => void restored.finally(() => setReady(true)), [restored]);
  const { theme } = useTheme();
  useLayoutEffect(() => document.documentElement.setAttribute('data-theme', theme), [theme]);
  useActions([OPEN_PICTURE]);

  return (
    <Tooltip.Provider delayDuration={400}>
      {cause === null ? (
        <Guard key={id}>
          {id ? (
            <Suspense>
              <Workspace />
            </Suspense>
          ) : (
            ready && <StartScreen />
          )}
        </Guard>
      ) : (
        <CrashScreen cause={cause} />
      )}
      {dragging && <div className={styles.dropCover}>Drop a picture or a project file to open it</div>}
      <JobProgress />
      <Messages />
    </Tooltip.Provider>
  );
}
