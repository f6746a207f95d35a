import { CircleAlert, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { create } from 'zustand';
import { messageOf } from '../../core/inputError';
import { isAbort } from '../engine/abort';
import { IconButton } from './Button';
import styles from './overlays.module.css';

interface Message {
  text: string;
  role: 'status' | 'alert';
}

/** Long enough to read two lines. */
const NOTICE_MS = 5000;
const MOST_SHOWN = 3;

const useMessages = create<{ messages: Message[] }>(() => ({ messages: [] }));

function show(message: Message): void {
  useMessages.setState(({ messages }) => ({
    messages: [...messages.filter(({ text }) => text !== message.text), message].slice(-MOST_SHOWN),
  }));
}

function dismiss(message: Message): void {
  useMessages.setState(({ messages }) => ({ messages: messages.filter((other) => other !== message) }));
}

export function clearMessages(): void {
  useMessages.setState({ messages: [] });
}

/** A notice that goes away by itself. */
export function notify(text: string): void {
  const message: Message = { text, role: 'status' };
  show(message);
  setTimeout(() => dismiss(message), NOTICE_MS);
}

/** A notice that must not be missed, and so stays until it is dismissed. */
export function notifyLastingly(text: string): void {
  show({ text, role: 'status' });
}

/** Stays until it is dismissed. Cancelling is no error, so it shows nothing. */
export function notifyError(error: unknown): void {
  if (!isAbort(error)) show({ text: messageOf(error), role: 'alert' });
}

export function Messages(): ReactElement {
  const { messages } = useMessages();
  return (
    <div className={styles.messages} aria-live="polite">
      {messages.map((message) => (
        <div key={message.text} role={message.role} className={styles.message}>
          {message.role === 'alert' && <CircleAlert size={16} aria-hidden />}
          {message.text}
          <IconButton icon={X} label="Dismiss" onClick={() => dismiss(message)} />
        </div>
      ))}
    </div>
  );
}
