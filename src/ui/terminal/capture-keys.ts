import { BACKSPACE, textOf } from './keymap.ts';

/** The key code of a press that belongs to an input method. Safari gives no other sign for the one that ends it. */
const COMPOSING = 229;

/**
 * Takes all typing in the text areas inside `element`, ahead of xterm.js and of the page's own shortcuts.
 * Gives the function that stops.
 */
export function captureKeys(element: HTMLElement, type: (text: string) => void): () => void {
  const stop = new AbortController();
  let afterEscape = false;

  function on<K extends keyof HTMLElementEventMap>(name: K, handle?: (event: HTMLElementEventMap[K]) => void): void {
    const listener = (event: HTMLElementEventMap[K]): void => {
      event.stopPropagation();
      handle?.(event);
    };
    element.addEventListener(name, listener, { capture: true, signal: stop.signal });
  }

  function send(event: Event, text: string): void {
    event.preventDefault();
    type(text.replace(/\r?\n/g, event.type === 'keydown' ? '$&' : '\r'));
  }

  /** Whichever of `input` and `compositionend` comes first empties the field, so text is sent once. */
  function takeField(event: Event): void {
    const field = event.target as HTMLTextAreaElement;
    const text = field.value;
    field.value = '';
    if (text) send(event, text);
  }

  on('keydown', (event) => {
    const leaves = afterEscape && event.key === 'Tab';
    afterEscape = event.key === 'Escape';
    const text = leaves || event.isComposing || event.keyCode === COMPOSING ? undefined : textOf(event);
    if (text !== undefined) send(event, text);
  });
  on(
    'beforeinput',
    (event) => event.inputType === 'deleteContentBackward' && !event.isComposing && send(event, BACKSPACE),
  );
  on('input', (event) => (event as InputEvent).isComposing || takeField(event));
  on('compositionend', takeField);
  on('paste', (event) => send(event, event.clipboardData?.getData('text/plain') ?? ''));
  for (const name of ['keyup', 'keypress', 'compositionstart', 'compositionupdate'] as const) on(name);
  return () => stop.abort();
}
