import { Compass, ImageUp } from 'lucide-react';
import type { ReactElement } from 'react';
import { ActionButton } from '../actions';
import { describeKeys } from '../actions/keys';
import { DetectOnOpening } from '../detect/DetectButton';
import { EXAMPLES, exampleUrl } from '../shell/examples';
import { HelpControls } from '../shell/HelpControls';
import { OPEN_PICTURE, OPEN_PROJECT } from '../shell/incomingFiles';
import { openExample } from '../shell/session';
import { startTour } from '../shell/tour/tourState';
import { Button, Hint, Row } from '../ui';
import { RecentProjects } from './RecentProjects';
import styles from './StartScreen.module.css';

export function StartScreen(): ReactElement {
  return (
    <main className={styles.screen}>
      <header className={styles.masthead}>
        <img src={`${import.meta.env.BASE_URL}favicon.svg`} alt="" width={44} height={44} />
        <div>
          <h1>Stratitrace</h1>
          <p>Turn a picture of a pollen or other stratigraphic diagram back into its table.</p>
        </div>
        <div className={styles.help}>
          <Button icon={Compass} onClick={() => void startTour()}>
            Take the tour
          </Button>
          <HelpControls />
        </div>
      </header>
      <div className={styles.begin}>
        <div className={styles.dropZone}>
          <ImageUp size={32} strokeWidth={1.5} aria-hidden />
          <h2>Drop a diagram here</h2>
          <p>Its columns, names and scales are found for you. Check them, then export.</p>
          <Row>
            <ActionButton action={OPEN_PICTURE} variant="primary" />
            <ActionButton action={OPEN_PROJECT} />
          </Row>
          <Hint>
            PNG, JPEG, TIFF, WebP, BMP, GIF or PDF, or a Stratitrace or straditize project.
            <br />
            You can also paste a picture with {describeKeys('Mod+V')}.
          </Hint>
          <DetectOnOpening />
        </div>
        {EXAMPLES.map((example) => (
          <div key={example.name} className={styles.card}>
            <button type="button" className={styles.open} onClick={() => void openExample(example)}>
              <img src={exampleUrl(example)} alt="" className={styles.thumbnail} draggable={false} />
              <strong>{example.label}</strong>
              <span>{example.note}</span>
            </button>
          </div>
        ))}
      </div>
      <RecentProjects />
      <footer className={styles.footer}>
        <span>Your files are read in this browser. Nothing leaves this computer.</span>
        <a href={`${import.meta.env.BASE_URL}third-party-notices.txt`} target="_blank" rel="noreferrer">
          Third-party notices
        </a>
      </footer>
    </main>
  );
}
