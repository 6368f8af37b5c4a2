/** What takes the place of the modules that plugin.ts leaves out of xterm.js. */
export { Emitter, Event } from './events.js';
export { Viewport } from './viewport.js';

const nothing = () => undefined;
const never = () => ({ dispose: nothing });

/** Has each member that the rest of xterm.js uses of the classes below. */
class Idle {
  dispose = nothing;
  reset = nothing;
  forEachDecorationAtCell = nothing;
  updateCompositionElements = nothing;
  onDecorationRegistered = never;
  onDecorationRemoved = never;
  onShowLinkUnderline = never;
  onHideLinkUnderline = never;
  getJoinedCharacters = () => [];
}

export {
  Idle as AccessibilityManager,
  Idle as BufferDecorationRenderer,
  Idle as CharacterJoinerService,
  Idle as CompositionHelper,
  Idle as DecorationService,
  Idle as JoinedCellData,
  Idle as Linkifier,
  Idle as OscLinkProvider,
  Idle as OverviewRulerRenderer,
};

export const evaluateKeyboardEvent = () => ({});
export const moveToCellSequence = () => '';

export function addDisposableListener(target, type, listener, options) {
  target.addEventListener(type, listener, options);
  return { dispose: () => target.removeEventListener(type, listener, options) };
}
