/**
 * After a mouse has pressed a button or made a choice, typing should reach the terminal again.
 * Someone who works by keyboard or by touch keeps their place. Gives the function that stops.
 */
export function returnFocus(root: Document | HTMLElement, focus: () => void): () => void {
  const stop = new AbortController();
  const options = { signal: stop.signal, capture: true };
  let byMouse = false;
  const after =
    (selector: string) =>
    (event: Event): void => {
      const target = event.target as HTMLElement;
      if (byMouse && target.closest(selector) && !target.closest('dialog, .story')) focus();
    };
  root.addEventListener('pointerdown', (event) => (byMouse = (event as PointerEvent).pointerType === 'mouse'), options);
  root.addEventListener('keydown', () => (byMouse = false), options);
  root.addEventListener('click', after('button:not(form button)'), options);
  root.addEventListener('change', after('select:not(form select), [type=range]'), options);
  return () => stop.abort();
}
